#!/usr/bin/env bash
# A user who cannot install packages: what ./dev does, and what CMake says of an old library.
# shellcheck disable=SC2016
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
# shellcheck source-path=SCRIPTDIR source=../command/run/common.sh
. "$root/tests/command/run/common.sh"
unset LOADEDMODULES

mkdir mocks checkout
cp "$root/dev" checkout
export CALLS=$scratch/calls
script mocks/id <<<'echo 1000'
script mocks/dpkg-query <<<'exit 1'
script mocks/sudo <<<'echo "sudo $*" >>"$CALLS"; exit "${SUDO_STATUS:-1}"'
script mocks/cmake <<<'echo "cmake $*" >>"$CALLS"; exit "${CMAKE_STATUS:-0}"'
script mocks/mpirun <<<'echo "the demo runs"'
demo() { : >"$CALLS" && PATH=$scratch/mocks:$PATH checkout/dev demo; }

succeeds demo
printed_once 'the demo runs'
grep -q '"Without root" in docs/installing.md' err || fail "no word of the manual"
SUDO_STATUS=0 LOADEDMODULES=gcc/13 CMAKE_BUILD_PARALLEL_LEVEL=3 succeeds demo
if grep -q sudo "$CALLS"; then fail "sudo on a cluster"; fi
grep -qF -- '--build build -j 3' "$CALLS" || fail "not the cores that were asked for"
SUDO_STATUS=0 succeeds demo
grep -q '^sudo .*apt-get install .*libfmt-dev' "$CALLS" || fail "no packages, though sudo works"
CMAKE_STATUS=1 ends_with 1 demo
grep -q 'docs/installing.md lists what it needs' err || fail "no remedy"

# too_old TEXT: with the made-up library in old/. Each try takes up the last one's cache.
too_old() {
  ends_with 1 "$CMAKE" -S "$root" -B build -U 'fmt_DIR' -U '*hwloc*' -DTUTTI_BUILD_TESTS=OFF \
    -DCMAKE_PREFIX_PATH="$scratch/old"
  cat out err | tr -s ' \n' ' ' | grep -qE "$1" || fail "expected: $1"
  rm -r old
}
mkdir -p old/lib/cmake/fmt
touch old/lib/cmake/fmt/fmt-config.cmake
echo 'set(PACKAGE_VERSION 8.1.1)' >old/lib/cmake/fmt/fmt-config-version.cmake
too_old 'Tutti needs \{fmt\} 9 or later, but found 8.1.1'
mkdir -p old/lib/pkgconfig
printf '%s\n' 'Name: hwloc' 'Description: old' 'Version: 2.0.4' >old/lib/pkgconfig/hwloc.pc
PKG_CONFIG_LIBDIR=$scratch/old/lib/pkgconfig too_old 'hwloc *>= *2.1'
