#!/bin/sh
# tutti doctor, in jobs whose faults are known.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"

succeeds launch -n 2 "$TUTTI" doctor --json
for text in '"can_start": true' '"hosts": 1' '"between_hosts": false' '"tcp": false' \
  '"thread_level": "MPI_THREAD_' '"latency_us": '; do
  printed_once "$text"
done

if grep -qF '"library": "Open MPI' out; then
  printed_once '"puts": "one_sided"'
  OMPI_MCA_btl=tcp,self OMPI_MCA_osc=^sm,pt2pt,ucx succeeds launch -n 2 "$TUTTI" doctor
  printed_once 'over TCP; MPI has no window for puts'
  printed_once 'travel in messages'
  printed_once 'Ranks of one host talk over TCP'
  if grep -F 'UCX in single' out; then fail 'a note about UCX in a job without it'; fi
fi

if grep -qE '^MPI +Open MPI v(4\.1\.[0-6]|5\.0\.[0-3])$' out &&
  "$(dirname "$(command -v "$MPIEXEC")")/ompi_info" | grep -q 'pml: ucx'; then
  succeeds launch -n 1 env UCX_TLS=tcp,self UCX_NET_DEVICES=lo OMPI_MCA_pml=ucx \
    OMPI_MCA_pml_ucx_tls=any OMPI_MCA_pml_ucx_devices=any "$TUTTI" doctor
  printed_once 'runs UCX in single-thread mode under MPI_THREAD_SERIALIZED'
fi

first_core=$(sed -n 's/^Cpus_allowed_list:[^0-9]*\([0-9]*\).*/\1/p' /proc/self/status)
TUTTI_ONE_SIDED=off succeeds launch -n 2 taskset -c "$first_core" "$TUTTI" doctor
printed_once 'travel in messages'
printed_once 'The cores are shared: '
printed_once 'has more ranks than cores for them (2 on '
printed_once 'shared cores hide the latency'
if grep -E 'µs|give it more|held back|arrive' out; then fail 'a finding that shared cores spoil'; fi
succeeds taskset -c "$first_core" "$TUTTI" doctor
printed_once 'Each rank is bound to one core'

printf '\ntime = "sync"\nsave_dir = "a\\u001bb"\n' >tutti.toml
succeeds launch -n 1 "$TUTTI" doctor : -n 2 env TUTTI_TIME=pull TUTTI_DMM=grid "$TUTTI" doctor
tr -s ' ' <out >squeezed && mv squeezed out
printed_once 'TUTTI_TIME sync tutti.toml:2, on rank 0'
printed_once 'TUTTI_TIME pull the environment, on ranks 1-2'
printed_once 'TUTTI_SAVE_DIR a\x1bb tutti.toml:3'
printed_once 'TUTTI_DDM auto default'
printed_once 'rank 1: ignoring the environment variable "TUTTI_DMM"'
succeeds "$TUTTI" doctor --json
tr -d ' \n' <out >squeezed && mv squeezed out
printed_once '{"name":"TUTTI_TIME","value":"sync","source":"tutti.toml:2","ranks":[0]}'
rm tutti.toml

# OpenMP binds the first thread to one core, but the rank still has them all.
succeeds "$TUTTI" doctor
grep -E '^ +0 ' out >unbound
OMP_PLACES=threads OMP_PROC_BIND=close succeeds "$TUTTI" doctor
printed_once "$(cat unbound)"

export SLURM_STEP_NUM_TASKS=4
if SLURM_PROCID=0 "$TUTTI" doctor >out 2>err; then fail 'separate jobs passed'; fi
printed_once 'srun started 4 separate one-rank jobs'
SLURM_PROCID=1 succeeds "$TUTTI" doctor
[ ! -s out ] || fail 'the second of the separate jobs spoke too'
