#!/usr/bin/env bash
# One short job, again and again, whose ranks share their cores with those of the other host. MPI
# cannot see that, so a rank that never sleeps starves another. TUTTI_TEST_REPEATS is how often.
# shellcheck source-path=SCRIPTDIR source=../checks.sh
source "$(dirname "$0")/../checks.sh"

repeats=${TUTTI_TEST_REPEATS:-5}
seconds_each=60
tanks=(tutti-tank-ddm --federates 4 --tanks 100 --steps 20)
digest=$("${tanks[@]}" --sequential | grep -oE 'digest [0-9a-f]{16}$')
export SLURM_MPI_TYPE=pmix

queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

finished=0 slowest=0
for ((run = 1; run <= repeats; ++run)); do
  status=0 start=${EPOCHREALTIME/./}
  timeout --kill-after=5 $seconds_each srun --nodes=2 --ntasks=4 "${tanks[@]}" &>out || status=$?
  milliseconds=$(((${EPOCHREALTIME/./} - start) / 1000))
  if ((milliseconds > slowest)); then slowest=$milliseconds; fi
  if ((status == 0)) && grep -qF "$digest" out; then
    ((++finished))
  else
    echo "run $run has no right digest after $milliseconds ms, and status $status:"
    tail -n 10 out
    scancel --partition all
  fi
  # A job that is submitted while the last one still completes may wait for half a minute.
  within 60 queue_is_empty
  if ((run % 20 == 0 && run < repeats)); then echo "$finished of $run so far"; fi
done

summary="$finished of $repeats runs finished; the slowest took $slowest ms"
rm out
((finished == repeats)) || fail "$summary"
ok "$summary"
