#!/usr/bin/env bash
# Stands in for srun on this host. It keeps its options in $MOCK_STEP.options and its tasks' process
# groups in $MOCK_STEP. Like srun, it answers SIGTERM with SIGKILL, passes on no first SIGINT, and
# returns the highest status, which is often that of a task that it killed.
set -um

if [[ $1 == --mpi=list ]]; then
  printf '%s\n' none pmi2 pmix
  exit
fi

tasks=0 kills=false input=all
: >"$MOCK_STEP"
: >"$MOCK_STEP.options"
while [[ $1 == -* ]]; do
  case $1 in
  --ntasks=*) tasks=${1#*=} ;;
  --kill-on-bad-exit=1) kills=true ;;
  --input=*) input=${1#*=} ;;
  --mpi=* | --export=ALL | --cpus-per-task=*) ;;
  *) echo "srun: unrecognized option '$1'" >&2 && exit 255 ;;
  esac
  echo "$1" >>"$MOCK_STEP.options"
  shift
done
for word; do
  [[ $word != : ]] || { echo "srun: a colon starts another component" >&2 && exit 255; }
done

if ((tasks > ${MOCK_CORES:-tasks})); then
  echo "srun: error: Unable to create step for job 77: More processors requested than permitted" >&2
  exit 1
fi

groups=()
signal_tasks() { kill -s "$1" -- "${groups[@]/#/-}" 2>/dev/null; }
trap 'signal_tasks KILL' TERM HUP
trap 'echo "srun: interrupt" >&2' INT
trap 'signal_tasks USR1' USR1
trap 'signal_tasks USR2' USR2

export SLURM_STEP_ID=4
for ((task = 0; task < tasks; ++task)); do
  (
    echo "$BASHPID" >>"$MOCK_STEP"
    [[ $input == all || $input == "$task" ]] || exec </dev/null
    SLURM_PROCID=$task exec "$@"
  ) <&0 &
  groups+=($!)
done

highest=0
left=("${groups[@]}")
while ((${#left[@]} > 0)); do
  sleep 0.02
  for index in "${!left[@]}"; do
    kill -0 "${left[index]}" && continue
    wait "${left[index]}"
    status=$?
    unset 'left[index]'
    ((status <= highest)) || highest=$status
    ((status == 0)) || echo "srun: error: task $index: Exited with exit code $status" >&4
    if ((status != 0)) && $kills; then signal_tasks KILL; fi
  done
done 4>&2 2>/dev/null
exit "$highest"
