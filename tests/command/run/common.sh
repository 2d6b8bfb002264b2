# shellcheck shell=bash
# For the tests of tutti run.
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../../factory/common.sh
. "$here/../../factory/common.sh"
scratch=$(pwd -P)

unset "${!SLURM_@}" "${!SRUN_@}" "${!TUTTI_@}"
# Open MPI need not wait a second before it ends the other ranks.
export OMPI_MCA_odls_base_sigkill_timeout=0 PRTE_MCA_odls_base_sigkill_timeout=0

enter_mock_allocation() {
  mkdir -p slurm
  ln -sf "$here/mock_srun.sh" slurm/srun
  ln -sf "$here/mock_scancel.sh" slurm/scancel
  ln -sf "$here/../../jobs/mock_scontrol.sh" slurm/scontrol
  export PATH=$scratch/slurm:$PATH SLURM_JOB_ID=77 MOCK_STEP=$scratch/slurm/step
}

# script FILE: makes a program of standard input.
script() {
  { echo '#!/usr/bin/env bash' && cat; } >"$1"
  chmod +x "$1"
}

# ends_with STATUS COMMAND...
ends_with() {
  local expected=$1 status=0
  shift
  "$@" >out 2>err || status=$?
  [[ $status == "$expected" ]] || fail "status $status, and not $expected, from: $*"
}

last_said() { [[ $(tail -n 1 err) == "$1" ]] || fail "expected last: $1"; }

# eventually COMMAND...
eventually() {
  local try
  for ((try = 0; try < 1000; ++try)); do
    "$@" && return
    sleep 0.03
  done
  fail "never true: $*"
}
