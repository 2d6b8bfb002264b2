#!/bin/sh
# Usage: stalls.sh MPIEXEC PROGRAM [CASE...]. Runs the modes of stalls.cpp, and reads their reports.
# Named cases run alone, and show what they printed.
set -u
mpiexec=$1
program=$2
shift 2
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
export TUTTI_STALL_SECONDS=1

fail() {
  echo "FAILED: $name: $*" >&2
  cat output >&2
  [ ! -s stopped ] || kill -CONT "$(cat stopped)"
  kill "$job" 2>/dev/null
  exit 1
}

# launch MPIEXEC-ARGUMENT...
launch() {
  : >output
  TMPDIR=$PWD timeout 50 "$mpiexec" "$@" >>output 2>&1 &
  job=$!
}

start() { launch -n 3 "$program" "$1"; }

eventually() {
  tries=400
  until "$@"; do
    [ $((tries -= 1)) -gt 0 ] || fail "waited in vain for: $*"
    sleep 0.05
  done
}

says() { eventually grep -qE -e "$1" output; }

# row FEDERATE RANK THE-REST
row() { says "^    $1 +$2 +[^ ]+ +$3\$"; }

# On a loaded machine the start can take longer than the limit, so reports about that are not counted.
has_reported() {
  reports=$(($(grep -c '^tutti: no progress' output) - $(grep -c 'called connect' output)))
  [ "$reports" = "$1" ]
}

# ends_after REPORTS: lets the job go on.
ends_after() {
  touch go go-again
  [ ! -s stopped ] || kill -CONT "$(cat stopped)"
  rm -f stopped
  wait "$job" || fail "status $?"
  has_reported "$1" || fail "$reports reports instead of $1"
}

outside='[0-9]+\.[0-9] s'
advancing='timeAdvanceRequest\(10\) +no'

check() {
  case $name in
  advance)
    start advance
    says '^tutti: no progress for 1 s'
    says '^  In federation "factory":$'
    says '"press" waits for "paint" to advance in time'
    row paint 1 "3 +2 +- +$outside"
    row press 0 "3 +1 +$advancing"
    touch seen
    sleep 2 # in which the stall, with one more waiter, must not be reported again
    touch go
    says '"pack", "press" wait for "paint" to advance in time'
    row paint 1 "5 +2 +- +$outside"
    ends_after 2
    ;;
  chain)
    start chain
    says '"pack" waits for "press" to achieve "Ready"'
    says '"press" waits for "paint" to advance in time'
    row pack 2 '3 +- +- +no'
    ends_after 1
    ;;
  point)
    start point
    says '"paint", "press" wait for "pack" to achieve "Ready"'
    row pack 2 "3 +3 +- +$outside"
    sleep 1
    ends_after 1
    ;;
  deadlock)
    start deadlock
    says '"pack", "press" wait for "paint" to advance in time'
    says '"paint" waits for "pack", "press" to achieve "Ready"'
    row paint 1 '3 +2 +- +no'
    ends_after 1
    ;;
  treadmill)
    start treadmill
    says '"pack", "press" wait for "paint" to advance in time'
    ends_after 1
    ;;
  creep)
    TUTTI_TIME=async start creep
    says "to advance in time, though no federate's time is in the way"
    says 'TUTTI_TIME=async creeps .* TUTTI_TIME=hybrid does not'
    ends_after 1
    ;;
  read)
    start read
    says '"press" waits for "paint" to leave time 3, so that it can read "Fuel" of "tank"'
    says '"pack" waits for the shared variable "drum" to be created'
    row paint 1 "3 +2 +- +$outside"
    ends_after 1
    ;;
  history)
    TUTTI_SHARED_HISTORY_KB=1 start history
    says '"paint" waits for "pack" to reach time 4, because its writes fill TUTTI_SHARED_HISTORY_KB'
    row paint 1 '5 +2 +timeAdvanceRequest\(6\) +no'
    ends_after 1
    ;;
  stop-1)
    start stop-1
    says '^  No answer from rank 1 on [^ ]+: stopped'
    says '"pack", "press" wait for "paint" to advance in time'
    row paint 1 '\? +\? +\? +\?'
    sleep 3 # long enough for another inquiry to run out
    ends_after 1
    ;;
  stop-0)
    start stop-0
    eventually test -s stopped
    eventually grep -q '^State:.T' "/proc/$(cat stopped)/status"
    touch seen
    says '^  No answer from rank 0 on [^ ]+: stopped'
    says 'A call on rank 2 waits'
    says '"paint" waits for "press" to advance in time'
    ends_after 1
    ;;
  late)
    launch -n 2 "$program" prompt : -n 1 "$program" late
    says '^  Not connected: ranks? .*2 of 3'
    sleep 1.5
    ends_after 0
    [ "$(grep -c 'called connect' output)" = 1 ] || fail "more than one report"
    ;;
  absent | absent-immediate)
    start "$name"
    says '^  Rank 1 has ended.$'
    says '^  Rank 2 has no federate.$'
    says '^    "press[^ ]+" waits for a callback or for another federate to join.$'
    ! grep -q "$(printf '\033')" output || fail "a control character was printed"
    sleep 2
    has_reported 1 || fail "it was reported again"
    if [ "$name" = absent ]; then
      touch go
      eventually has_reported 2
      ends_after 2
    else
      ends_after 1
    fi
    ;;
  absent-elsewhere)
    start "$name"
    says '^    Rank 2 has joined only other federations.$'
    ends_after 1
    ;;
  alone)
    launch -n 1 "$program" absent-immediate
    says '^    The job has one rank. Other programs can join only if one mpirun starts them all.$'
    ends_after 1
    ;;
  uncreated)
    start uncreated
    says '^  Ranks 0, 2 have ended.$'
    says '^  Rank 1 keeps calling the RTI without joining'
    ends_after 1
    ;;
  turn)
    TUTTI_START=in-order start turn
    says '^  Rank 0 has no federate.$'
    says '^  Ranks 1, 2 wait in connect for rank 0 to join or end \(TUTTI_START=in-order\).$'
    sleep 1
    ends_after 1
    ;;
  slow | idle)
    start "$name"
    ends_after 0
    ;;
  never)
    TUTTI_STALL_SECONDS=0 start never
    ends_after 0
    [ ! -s output ] || fail "it was not silent"
    ;;
  esac
}

in_turn() {
  for name; do
    mkdir "$folder/$name" && cd "$folder/$name" || exit 1
    check
  done
}

if [ $# -gt 0 ]; then
  in_turn "$@"
  cat "$folder"/*/output
  exit
fi

# The jobs mostly sleep, so several run side by side.
lanes=
for cases in "advance chain turn" "stop-1 never uncreated" "stop-0 point creep alone" "late slow idle" \
  "deadlock treadmill absent" "read history absent-immediate absent-elsewhere"; do
  # shellcheck disable=SC2086 # split into its cases
  in_turn $cases &
  lanes="$lanes $!"
done
status=0
for lane in $lanes; do wait "$lane" || status=1; done
exit $status
