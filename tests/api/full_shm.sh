#!/bin/sh
# Usage: full_shm.sh API_TESTS. Runs a federation where /dev/shm, in a mount namespace of the test's
# own, cannot hold the shared window.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
if [ "${2:-}" != inside ]; then
  unshare --mount mount -t tmpfs tmpfs /dev/shm 2>/dev/null || {
    echo 'skipped: this user cannot mount in a namespace'
    exit 77
  }
  exec unshare --mount "$0" "$1" inside
fi
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"
program=$1

# MPI's own messages must not need /dev/shm.
export OMPI_MCA_btl=self,tcp UCX_TLS=sysv,self

# run_with MOUNT_OPTIONS NOTICES
run_with() {
  mount -t tmpfs -o "$1" tmpfs /dev/shm
  succeeds launch -n 4 "$program" '--gtest_filter=Time.ZeroLookahead*'
  grep -q ' OK ' out || fail 'no test ran'
  [ "$(grep -c 'going without the shared window' err)" = "$2" ] || fail "not $2 notices with $1"
  [ -z "$(find /dev/shm -name 'tutti*')" ] || fail "a file was left with $1"
  umount /dev/shm
}

run_with size=64m 0
# MPI then keeps the file elsewhere.
run_with ro 0
run_with size=1500k 1
grep -q 'kB in /dev/shm, which has 1... kB free' err || fail 'the notice gives no cause'
# MPICH cannot start with much less.
if "$MPIEXEC" --version | grep -q HYDRA; then exit 0; fi
# Nor is there room for the small window that takes puts.
run_with size=8k 1
run_with size=64m,nr_inodes=1 1
grep -q 'cannot be made in /dev/shm' err || fail 'the notice gives no cause'
# The site's own choice of folder counts.
mkdir windows
export OMPI_MCA_osc_sm_backing_directory="$PWD/windows"
run_with size=8k 0
