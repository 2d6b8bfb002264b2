#!/usr/bin/env bash
# run_parts.sh KIT PART...: brings the cluster up, and runs each part on its first host.
set -euo pipefail
if (($$ != 1)); then
  echo "this changes mounts and host names, so it runs only under contain.sh" >&2
  exit 2
fi
exec 2>&1

here=$(dirname "$0")
export KIT=$1
shift
work=$PWD
# shellcheck source-path=SCRIPTDIR
source "$here/hosts.sh"
# shellcheck source-path=SCRIPTDIR
source "$here/slurm.sh"

export PATH=$KIT/tutti/bin:$PATH
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
make_hosts
start_slurm

passed=0 failed=0 skipped=0
for part in "$@"; do
  echo "== $part"
  mkdir -p "$work/$part"
  cd "$work/$part"
  # A job that is submitted while the last one still completes may wait for half a minute.
  eventually "two idle hosts" hosts_are_idle
  status=0
  # Those that repeat a job limit each run instead.
  if [[ $part == @(repeat|endurance) ]]; then limit=0; else limit=900; fi
  on host1 timeout --kill-after=5 $limit "$here/parts/$part.sh" || status=$?
  case $status in
  0) ((++passed)) ;;
  77) ((++skipped)) ;;
  *)
    ((++failed))
    echo "FAILED: $part, with status $status"
    show_slurm_logs
    cancel_all_jobs
    ;;
  esac
done
echo "cluster: $passed passed, $failed failed, $skipped skipped"
((failed == 0))
