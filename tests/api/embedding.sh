#!/bin/sh
# Usage: embedding.sh PROGRAM. Runs the modes of embedding.cpp.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"
program=$1

# printed COUNT TEXT
printed() { [ "$(grep -cF -e "$2" out)" = "$1" ] || fail "expected $1 times: $2"; }

for level in single funneled serialized multiple; do
  succeeds launch -n 3 "$program" embed-part $level
  printed 3 'the sum is 60'
  printed_once 'this rank was left out'
  printed_once 'Tutti has shut down'
done

for level in single multiple; do
  succeeds launch -n 2 "$program" embed-bursts $level
  printed 2 'all bursts arrived'
done

for level in single multiple; do
  succeeds launch -n 3 "$program" embed-beside $level
  printed 3 'the host was not held up'
done

succeeds launch -n 2 "$program" embed-alone
for text in 'call MPI_Init before' 'on an intercommunicator' 'Tutti starts once' created; do
  printed 2 "$text"
done

# Two programs that are one file, beside a plain federate.
succeeds launch -n 2 "$program" embed-program led : -n 1 "$program" connect \
  : -n 2 "$program" embed-program all
for text in 'led 0/2 is 0/4' 'was left out' connected 'all 0/2 is 2/4' 'all 1/2 is 3/4'; do
  printed_once "$text"
done
succeeds launch -n 1 env TUTTI_PROGRAM=7 "$program" embed-program led \
  : -n 1 env TUTTI_PROGRAM=7 "$program" embed-program led
printed_once 'led 0/2 is 0/1'

# What each task sees when srun has not joined them into one MPI job.
if SLURM_STEP_NUM_TASKS=3 SLURM_PROCID=1 "$program" connect >out 2>err; then
  fail 'separate jobs were not refused'
fi
printed_once 'srun started 3 separate one-rank jobs'
SLURM_STEP_NUM_TASKS=3 succeeds launch -n 1 "$program" connect
