#!/usr/bin/env bash
# Tests the installed package on two test hosts under a real Slurm. docs/clusters.md describes it.
# usage: tests/cluster/run.sh BUILD_FOLDER [PART...]
set -euo pipefail

here=$(realpath "$(dirname "$0")")
root=$(realpath "$here/../..")
build=$(realpath "$1")
shift
kit=$build/cluster

mapfile -t parts < <(basename -s .sh "$here"/parts/*.sh)
for part in "$@"; do
  [[ -f $here/parts/$part.sh ]] && continue
  echo "there is no part \"$part\"; the parts are: ${parts[*]}" >&2
  exit 2
done
mapfile -t parts < <(printf '%s\n' "${parts[@]}" | grep -vx endurance)
if (($# > 0)); then parts=("$@"); fi

if [[ ! ${TUTTI_TEST_REPEATS:-1} =~ ^[1-9][0-9]*$ ]]; then
  echo "TUTTI_TEST_REPEATS is \"$TUTTI_TEST_REPEATS\", but must be a whole number from 1" >&2
  exit 2
fi

for script in "$root"/jobs/slurm/*; do
  name=${script##*/}
  [[ $name == @(CMakeLists.txt|tutti-slurm-env.sh) ]] && continue
  grep -qsF "\"\$SCRIPTS/$name\"" "$here/parts/$name" && continue
  echo "FAILED: jobs/slurm/$name is untested; tests/cluster/parts/$name must submit it" >&2
  exit 1
done

as_root=()
if ((EUID != 0)); then
  echo "making namespaces needs root, so this uses sudo" >&2
  as_root=(sudo)
fi

# Installing these would add users and a key, and start services. So they are only unpacked, with
# whatever they need that the machine lacks.
unpack_slurm() (
  local packages=(munge slurm-client slurm-wlm-basic-plugins slurmctld slurmd) plan lacking
  echo "unpacking ${packages[*]} in $kit/slurm" >&2
  rm -rf "$kit/unpacking"
  mkdir -p "$kit/unpacking"
  cd "$kit/unpacking"
  "${as_root[@]}" apt-get update -qq
  plan=$(apt-get install --simulate --no-install-recommends "${packages[@]}")
  mapfile -t lacking < <(awk '$1 == "Inst" && $3 ~ /^\(/ { print $2 }' <<<"$plan")
  printf '%s\n' "${packages[@]}" "${lacking[@]}" | sort -u | xargs apt-get download -qq
  for package in *.deb; do dpkg-deb --extract "$package" .; done
  rm ./*.deb
  for daemon in slurmctld slurmd slurmstepd; do
    [[ -e usr/sbin/$daemon ]] || ln -s "$daemon-wlm" "usr/sbin/$daemon"
  done
  mv "$kit/unpacking" "$kit/slurm"
)

build_yardstick() {
  local source=${TUTTI_SHARED_DIR:-$root/../shared}/yardstick/yardstick.cpp library
  [[ -f $source ]] || return 0
  library=$(dirname "$(find "$kit/tutti" -name librti1516e.so)")
  c++ -O1 -std=c++17 "$source" -I"$kit/tutti/include" -L"$library" -Wl,-rpath,"$library" \
    -lrti1516e -lfedtime1516e -o "$kit/tutti/bin/yardstick"
}

build_heat_example() {
  cmake -S "$root/examples/heat" -B "$kit/heat" -DCMAKE_PREFIX_PATH="$kit/tutti" >/dev/null
  cmake --build "$kit/heat" >/dev/null
}

will_run() { [[ " ${parts[*]} " == *" $1 "* ]]; }

# A second run would install over the programs of the first.
mkdir -p "$kit"
exec 9>"$kit/lock"
if ! flock --nonblock 9; then
  echo "another cluster test is using $kit; wait for it, or use another build folder" >&2
  exit 1
fi

[[ -d $kit/slurm ]] || unpack_slurm
rm -rf "$kit/tutti"
cmake --install "$build" --prefix "$kit/tutti" >/dev/null
if will_run yardstick; then build_yardstick; fi
if will_run federation; then build_heat_example; fi

exec "${as_root[@]}" "$here/contain.sh" env TUTTI_TEST_REPEATS="${TUTTI_TEST_REPEATS:-}" \
  "$here/run_parts.sh" "$kit" "${parts[@]}"
