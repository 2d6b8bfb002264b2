#!/bin/sh
# Usage: cases.sh MPIEXEC PROGRAM PART. Runs the cases of endings.cpp, or of another such file.
set -u
# shellcheck source=tests/life/launch.sh
. "$(dirname "$0")/launch.sh"

use_tcp() { export TUTTI_SHARED_MEMORY=off OMPI_MCA_btl=tcp,self; }

endings() {
  for mode in early call-in-service blocked-signal twice cancel join-in-destructor \
    callback-in-destructor dead-receiver entity; do
    launch endings $mode
    carried_on
    printed 0 "tutti:"
  done
  launch endings unflushed
  carried_on
  printed 1 "unflushed words"
  launch endings blocked-callback
  carried_on
  printed 1 "rank 0 ends without waiting any longer for a callback"

  launch endings in-service
  was_interrupted
  printed 1 "the exit handlers ran"
  launch endings in-service-blocked
  was_interrupted
  # A sanitizer has a malloc of its own.
  if ! ldd "$program" | grep -q libasan; then
    launch endings in-malloc
    was_interrupted
  fi
  ranks=1
  launch endings connecting : -n 1 env TUTTI_TEST_NEVER_CONNECTS=1 "$program" endings connecting
  ended_because "a rank has ended while it was connecting"
  ranks=2
  launch endings twice-failing
  ended_with 3
  launch endings reading
  ended_with 3
  printed 1 "unflushed words"
  launch endings unfinalised
  ended_because "rank 0 ends without MPI_Finalize"

  launch endings uncaught
  ended_because 'tutti: uncaught rti1516e::NameNotFound: '
  printed 1 'did you mean "Vehicle"?'
  launch endings uncaught-hla13
  ended_because 'tutti: uncaught RTI::FederationExecutionDoesNotExist: '
  printed 1 '"nothing"'
  ranks=1 TUTTI_TIME=slow launch starts chat
  ended_because 'TUTTI_TIME cannot be "slow"'

  ranks=2
  use_tcp
  launch endings cancel
  carried_on
  # Which of two lines gives the cause depends on where in MPI the signal lands.
  launch endings in-host
  [ "$status" != 0 ] || fail "status 0"
  grep -qE '^tutti: rank 1 (was made to exit|ends without MPI_Finalize)' "$output" || fail "no cause"
}

children() {
  for mode in before program host callback hla13 wrapper signals; do
    launch children $mode
    ended_with 0
    printed 2 "the ranks met"
    case $mode in wrapper | signals) ;; *) printed 2 "the child was refused" ;; esac
  done
}

starts() {
  export TUTTI_START=in-order
  for ranks in 1 4 18; do
    launch starts chat
    ended_with 0
    printed $ranks "joined in turn"
  done
  ranks=4
  launch starts creator
  ended_with 0
  printed 2 "joined in turn"

  # One rank's wish is enough.
  unset TUTTI_START
  ranks=3
  launch starts chat : -n 1 env TUTTI_START=in-order "$program" starts chat
  ended_with 0
  printed 4 "joined in turn"
}

polling() {
  for network in host tcp; do
    [ $network = host ] || use_tcp
    for loop in "one 0.0001" "one 0.001" "many 0.001" "advancing 0.001" "refused 0.001"; do
      # shellcheck disable=SC2086 # two arguments
      launch polling $loop
      ended_with 0
    done
  done
}

case $3 in
endings) endings ;;
children) children ;;
starts) starts ;;
polling) polling ;;
*) exit 2 ;;
esac
