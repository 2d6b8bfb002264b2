#!/usr/bin/env bash
# Ranks that fail, and signals. The argument is mpirun or srun.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"
[[ $1 == mpirun ]] || enter_mock_allocation
host=$(uname -n)

all_ready() { [[ $(cat pid.* 2>/dev/null | wc -l) == 3 ]]; }
none_left() {
  local pid
  while read -r pid; do
    ! grep -qs '^State:[[:space:]]*[^Z[:space:]]' "/proc/$pid/status" || return 1
  done < <(cat pid.*)
}
# The first program has two ranks and the second one. Each prepares, acts once all are there, and
# then waits.
script rank <<'TEXT'
mkfifo "never.$$"
eval "$1"
echo $$ >"pid.$$"
until [[ -z $2 || $(cat pid.* | wc -l) == 3 ]]; do sleep 0.02; done
eval "$2"
while :; do read -rt 0.05 <>"never.$$"; done
TEXT
# write_file PREPARATION [ACTION OF THE LAST RANK]
write_file() {
  rm -f pid.*
  cat >f.toml <<TEXT
program = [{command = "rank", ranks = 2, arguments = ['''$1''', ""]},
           {command = "rank", name = "odd", arguments = ['''$1''', '''${2:-}''']}]
TEXT
}

# The others end with higher and lower statuses.
write_file 'trap "exit 1" TERM' 'echo "my last words" >&2; exit 3'
ends_with 3 "$TUTTI" run f.toml
last_said "tutti: rank 2 (odd) on $host exited with status 3"
grep -qxF '[odd:2] my last words' err || fail "the failing rank's message"
eventually none_left

write_file 'ulimit -c 0' 'kill -SEGV $$'
ends_with 139 "$TUTTI" run f.toml
last_said "tutti: rank 2 (odd) on $host died of SIGSEGV (Segmentation fault)"
eventually none_left

# As after MPI_Abort, the rank is killed whole, and only the library's notice tells why.
for notice in 'Abort(7) on node 2: application called MPI_Abort(MPI_COMM_WORLD, 7) - process 2' \
  'MPI_ABORT was invoked on rank 2 in communicator MPI_COMM_WORLD\nwith errorcode 7.'; do
  write_file : "printf \"$notice\n\" >notice; cat notice >&2
                until grep -q -i MPI_Abort err; do sleep 0.02; done; kill -KILL 0"
  ends_with 7 "$TUTTI" run f.toml
  last_said "tutti: rank 2 (odd) on $host called MPI_Abort with code 7"
  eventually none_left
done

printf '#!/bin/sh\r\n' >from_windows
chmod +x from_windows
echo 'program.command = "from_windows"' >windows.toml
ends_with 127 "$TUTTI" run windows.toml
grep -qF "cannot start the interpreter of $scratch/from_windows" err || fail "the cause"

echo "launcher.$1_arguments = ['--no-such-option']" >>windows.toml
if "$TUTTI" run windows.toml >out 2>err; then fail "no error from the launcher"; fi
grep -q '^tutti: .* exited with status .*; of 1 rank, 0 started' err || fail "the launcher's failure"

# More ranks than cores. MPICH's launcher does not mind.
crowd=$(($(nproc --all) + 1))
echo "program = [{command = 'true', ranks = $crowd}]" >crowd.toml
if [[ $1 == srun ]]; then
  refuses_with 1 "has $crowd ranks, more than Slurm has cores for; ask it for --ntasks=$crowd" \
    env MOCK_CORES=1 "$TUTTI" run crowd.toml
elif [[ $("$MPIEXEC" --version) != *HYDRA* ]]; then
  refuses 'share cores with mpirun_arguments = ["--oversubscribe"]' env \
    -u OMPI_MCA_rmaps_base_oversubscribe -u PRTE_MCA_rmaps_default_mapping_policy \
    "$TUTTI" run crowd.toml
fi

# start PREPARATION [OPTION FOR ENV]
start() {
  write_file "$1"
  env "${2:---default-signal=HUP}" "$TUTTI" run f.toml >out 2>err &
  job=$!
  eventually all_ready
}
job_ends_with() {
  local status=0
  wait "$job" || status=$?
  [[ $status == "$1" ]] || fail "status $status, and not $1"
  eventually none_left
}
heard_by_all() { [[ $(grep -c "heard $1$" out) == 3 ]]; }

# Each rank gets each signal once, as itself, and may take its time to stop.
for stop in INT TERM HUP; do
  start "for s in USR1 USR2; do trap \"echo heard \$s\" \$s; done
         trap 'echo heard $stop; until [ -e go ]; do sleep 0.02; done; exit 0' $stop"
  for signal in USR1 USR2 $stop; do
    kill -s "$signal" "$job"
    eventually heard_by_all "$signal"
  done
  touch go
  job_ends_with 0
  [[ $(wc -l <out) == 9 ]] || fail "a signal came twice"
  rm go
done

# Under nohup a hangup is no request to stop.
start 'echo ready' --ignore-signal=HUP
eventually grep -q 'odd:2' out
kill -s HUP "$job"
kill -s INT "$job"
job_ends_with 130
last_said 'tutti: the job was stopped by SIGINT'

# Ranks that just die of it end the job with one line, and what they have started goes with them.
for stop in INT TERM; do
  # shellcheck disable=SC2016
  start '(trap "" INT TERM; echo $BASHPID >child.$$; exec sleep 60) &
         until [ -s child.$$ ]; do sleep 0.02; done'
  for child in child.*; do mv "$child" "pid.$child"; done
  kill -s $stop "$job"
  job_ends_with $((128 + $(kill -l $stop)))
  [[ ! -s out && $(<err) == "tutti: the job was stopped by SIG$stop" ]] || fail "noise after $stop"
done

# Asked again, it ends ranks that will not stop.
start 'trap "echo heard HUP" HUP'
ask_again() { ! kill -s HUP "$job" 2>/dev/null; }
eventually ask_again
job_ends_with 129

# A reader that takes nothing does not keep the job from stopping.
mkfifo unread
exec 3<>unread
write_file : 'seq 40000; touch printed'
"$TUTTI" run f.toml >unread 2>err &
job=$!
eventually test -e printed
kill -s TERM "$job"
job_ends_with 143

start 'trap "" TERM'
kill -s KILL "$job"
job_ends_with 137
