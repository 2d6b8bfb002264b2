#!/bin/sh
# Usage: matrix.sh MPIEXEC PROGRAM EVENT. Runs the event of matrix.cpp in all 36 situations.
set -u
# shellcheck source=tests/life/launch.sh
. "$(dirname "$0")/launch.sh"
event=$3

check() {
  launch matrix "$event" "$@"
  case $event.$3.$status in
  fail-in-thread.*) ended_with 3 ;;
  signal-*.idle.* | signal-*.0) carried_on ;;
  signal-*) was_interrupted ;;
  *) carried_on ;;
  esac
  [ "$event" != pthread-exit ] || printed 1 "the last thread has finished"
  # Otherwise Tutti has nothing to say.
  [ "$status" != 0 ] || printed 0 "tutti:"
}

# A launch mostly sleeps, so several run side by side. Half of them go without shared memory.
lanes=
for callbacks in evoked immediate; do
  for rank in 0 1; do
    (
      output=$output.$callbacks.$rank
      case $callbacks.$rank in evoked.1 | immediate.0) export TUTTI_SHARED_MEMORY=off ;; esac
      for storage in stack heap static; do
        for activity in idle waiting sending; do
          check $callbacks $storage $activity $rank
        done
      done
    ) &
    lanes="$lanes $!"
  done
done
result=0
for lane in $lanes; do wait "$lane" || result=1; done
exit $result
