#!/usr/bin/env bash
# Builds federates against the installed package, with the folders and macros of other RTIs.
set -euo pipefail
prefix=$1
sources=$(dirname "$0")/../hla_types
program=$prefix/../foreign_federate
strict=(-Wall -Wextra -Wpedantic -Werror)
libraries=(-L"$prefix/$LIBDIR" "-Wl,-rpath,$prefix/$LIBDIR")

for folder in HLA1516E rti1516e ieee1516-2010 ieee1516e; do
  cmp "$prefix/include/$folder/RTI/RTI1516.h" "$prefix/include/RTI/RTI1516.h"
done

"$CXX" -std=c++11 "${strict[@]}" -fsyntax-only -I"$prefix/include/rti1516e" \
  "$sources/foreign_federate.cpp"
for pointer in -UTUTTI_USE_UNIQUE_PTR -DTUTTI_USE_UNIQUE_PTR; do
  "$CXX" -std=c++17 "${strict[@]}" "$pointer" -I"$prefix/include/HLA1516E" \
    "$sources/foreign_federate.cpp" "${libraries[@]}" -lrti1516e64 -lfedtime1516e64 -o "$program"
  "$program"
done

for version in 98 17; do
  "$CXX" -std=c++$version "${strict[@]}" -I"$prefix/include/RTI13" \
    "$sources/foreign_federate13.cpp" "${libraries[@]}" -lRTI-NG -lFedTime -o "$program"
  "$program"
done
