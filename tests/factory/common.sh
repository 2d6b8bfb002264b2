# shellcheck shell=sh
# For scripts that test a program. MPIEXEC names the launcher.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1

# With epoll, libevent in Open MPI's launcher now and then warns as it closes a failed rank's pipes.
export EVENT_NOEPOLL=1

fail() {
  echo "FAILED: $*" >&2
  tail -n 40 out err >&2
  exit 1
}

# Keeps MPI's own notice of a failed rank out of standard error.
# And it need not wait a second before it ends the other ranks.
launch() {
  OMPI_MCA_odls_base_sigkill_timeout=0 PRTE_MCA_odls_base_sigkill_timeout=0 \
    OMPI_MCA_orte_execute_quiet=1 PRTE_MCA_prte_execute_quiet=1 \
    MPIR_CVAR_SUPPRESS_ABORT_MESSAGE=1 "$MPIEXEC" "$@"
}

succeeds() {
  "$@" >out 2>err || fail "status $? from: $*"
}

# printed_once TEXT: exactly one line of the last command's output has it.
printed_once() {
  [ "$(grep -cF -e "$1" out)" = 1 ] || fail "expected once: $1"
}

# refuses TEXT COMMAND...: the command fails, and all that it prints is one line of error.
refuses() {
  text=$1
  shift
  status=0
  "$@" >out 2>err || status=$?
  [ $status != 0 ] || fail "no error from: $*"
  [ ! -s out ] || fail "output from: $*"
  # MPICH's launcher ends no job for a rank that fails before MPI starts, so each gets to speak.
  # And of its notice of an abort, the first words cannot be turned off.
  if [ "$(wc -l <err)" -gt 1 ] && "$MPIEXEC" --version | grep HYDRA >/dev/null; then
    sed '/^Abort([0-9]*) on node /d' err | sort -u -o err
  fi
  [ "$(wc -l <err)" -eq 1 ] || fail "not one line of error from: $*"
  grep -qF -e "$text" err || fail "expected the error: $text"
}

# refuses_with STATUS TEXT COMMAND...
refuses_with() {
  expected=$1
  shift
  refuses "$@"
  [ "$status" = "$expected" ] || fail "status $status, and not $expected, with the error: $1"
}
