# shellcheck shell=sh
# What matrix.sh and cases.sh share. Their first arguments are MPIEXEC and PROGRAM.
mpiexec=$1
program=$2
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
output=$folder/output
ranks=2
# Open MPI otherwise waits a second between the signals that end a failed job.
export OMPI_MCA_odls_base_sigkill_timeout=0
export TUTTI_SAVE_DIR="$folder/saves"

fail() {
  echo "FAILED: $launched: $*" >&2
  cat "$output" >&2
  exit 1
}

# launch ARGUMENT...: runs the program, and sets `status`. It may fail, but must not hang.
launch() {
  launched=$*
  timeout -k 5 40 "$mpiexec" -n "$ranks" "$program" "$@" >"$output" 2>&1 </dev/null
  status=$?
  [ "$status" != 124 ] || fail "it hung"
}

ended_with() { [ "$status" = "$1" ] || fail "status $status instead of $1"; }

# printed COUNT TEXT
printed() { [ "$(grep -cF -e "$2" "$output")" = "$1" ] || fail "expected $1 times: $2"; }

carried_on() {
  ended_with 0
  printed 1 "the job carried on"
}

# ended_because TEXT
ended_because() {
  [ "$status" != 0 ] || fail "status 0"
  printed 1 "$1"
}

was_interrupted() {
  ended_because "was made to exit or resign in the middle of a call"
  printed 0 "Segmentation fault"
}
