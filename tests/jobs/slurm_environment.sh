#!/usr/bin/env bash
# What a job script gets from tutti-slurm-env.sh, on made-up sites.
# shellcheck disable=SC2016
set -euo pipefail
scontrol=$(realpath "$(dirname "$0")/mock_scontrol.sh")
# shellcheck source-path=SCRIPTDIR source=../command/run/common.sh
. "$(dirname "$0")/../command/run/common.sh"
unset "${!OMP_@}" "${!OMPI_@}" "${!UCX_@}" "${!CRAY_@}"

# The package, somewhere else, so that it can be said to have any MPI.
mkdir -p 'the package/bin' mocks
cp "$BUILT/bin/tutti-slurm-env.sh" 'the package/bin'
cp -r "$BUILT/libexec" 'the package'
library='the package/libexec/tutti/mpi-library'
if [[ $("$MPIEXEC" --version) == *HYDRA* ]]; then mpi=mpich; else mpi=open-mpi; fi
[[ $(<"$library") == "$mpi" ]] || fail "the build has not recorded its MPI"
echo open-mpi >"$library"

cp "$scontrol" mocks/scontrol
script mocks/srun <<'TEXT'
if [[ $1 == --mpi=list ]]; then
  printf 'srun: %s\n' 'MPI types are...' ${MOCK_PLUGINS:-none pmi2 pmix pmix_v4} >&2
  exit
fi
echo "process=$$" "arguments=$#" | tr ' ' '\n'
env
TEXT
# As the real ones do, it finds srun through PATH.
printf '#!/bin/bash\nsrun --ntasks-per-node=1 daemon\nexit\n' >mocks/mpirun
chmod +x mocks/mpirun
# Its parameters are those in mca.conf.
script mocks/ompi_info <<'TEXT'
if (($# == 0)); then
  for component in ${MOCK_COMPONENTS:-pml:ob1 pml:ucx osc:sm osc:ucx pmix:ext3x}; do
    echo "     MCA ${component/:/: } (MCA v2.1.0, API v2.0.0, Component v4.1.4)"
  done
fi
for framework in btl mtl osc pml; do
  value=$(sed -n "s/^$framework = //p" mca.conf)
  echo "mca:$framework:base:param:$framework:value:$value"
  if [[ -n $value ]]; then origin="file ($PWD/mca.conf:1)"; else origin=default; fi
  echo "mca:$framework:base:param:$framework:source:$origin"
done
TEXT
script mocks/dpkg-query <<<'echo " $PWD/mca.conf $(md5sum <packaged.conf | cut -d" " -f1)"'
printf '%s\n' 'mtl = ^ofi' 'btl = ^uct,openib,ofi' 'pml = ^ucx' 'osc = ^ucx,pt2pt' >packaged.conf
: >mca.conf
export PATH="$scratch/the package/bin:$scratch/mocks:$PATH" SYSFS_PATH=$scratch/sys
export SLURM_JOB_ID=7 SLURM_JOB_PARTITION=all SLURMD_NODENAME=node1 SLURM_CPUS_PER_TASK=4

# job [LINE]: the output is the environment of the srun that it starts.
job() { succeeds bash -euo pipefail -c "source tutti-slurm-env.sh; ${1:-srun ./federate}"; }
has() { for line; do grep -qxF -- "$line" out || fail "expected $line, at line $(caller)"; done; }
lacks() { for name; do ! grep -q "^$name=" out || fail "$name is set, at line $(caller)"; done; }
said() { grep -qF -- "$1" err || fail "expected to hear: $1"; }

own_cores=(SRUN_CPUS_PER_TASK=4 SLURM_CPU_BIND=cores OMP_PLACES=cores OMP_PROC_BIND=close)

# The ranks' srun gets the cores, however it is called.
for line in 'srun a "b c"' 'exec srun a b' 'timeout 60 srun a b' 'sh -c "srun a b"' \
  'source tutti-slurm-env.sh; srun a b' 'srun a b & wait $!; grep -qx process=$! out'; do
  job "$line"
  has arguments=2 "${own_cores[@]}" OMP_NUM_THREADS=4 SLURM_KILL_BAD_EXIT=1 SLURM_MPI_TYPE=pmix
done
job 'echo "$SRUN_CPUS_PER_TASK"; compgen -A function -v _tutti_ || true'
[[ $(<out) == 4 ]] || fail "the job script's own variables"

# Nothing else does.
for line in env 'mpirun ./federate' 'timeout 60 mpirun ./federate' 'srun -N 2 /usr/bin/orted' \
  'srun prted' 'srun /opt/bin/hydra_pmi_proxy' 'srun --external-launcher daemon'; do
  job "$line"
  has OMP_NUM_THREADS=4
  lacks "${own_cores[@]%=*}"
done
SRUN_CPUS_PER_TASK=4 job 'mpirun ./federate'
lacks SRUN_CPUS_PER_TASK

# A binding that someone has chosen stays. Ranks may then share cores, so OpenMP is not bound.
for choice in SLURM_HINT=nomultithread MOCK_TASK_PLUGIN_PARAM={none,'verbose,threads'} \
  MOCK_TASK_PLUGIN={task/cgroup,'(null)'} MOCK_PARTITION=CpuBind=sockets MOCK_NODE=CpuBind=ldoms; do
  (export "${choice?}" && job)
  has SRUN_CPUS_PER_TASK=4
  lacks SLURM_CPU_BIND OMP_PROC_BIND
done
job 'srun --cpu-bind=none ./federate'
lacks SLURM_CPU_BIND OMP_PROC_BIND
SLURM_CPU_BIND=sockets SRUN_CPUS_PER_TASK=2 SLURM_KILL_BAD_EXIT=0 job
has SLURM_CPU_BIND=sockets SRUN_CPUS_PER_TASK=2 SLURM_KILL_BAD_EXIT=0
lacks OMP_PROC_BIND
job 'export OMP_PROC_BIND=spread; srun ./federate'
has SLURM_CPU_BIND=cores OMP_PROC_BIND=spread
SLURM_CPUS_PER_GPU=2 job
lacks SRUN_CPUS_PER_TASK
# This is no choice, but the report of an srun from within which the job was submitted.
SLURM_CPU_BIND=quiet,mask_cpu:0x10 SLURM_CPU_BIND_VERBOSE=quiet job
has "${own_cores[@]}"

# Slurm's MPI plugin.
MOCK_MPI_DEFAULT='(null)' job
has SLURM_MPI_TYPE=pmix
SLURM_MPI_TYPE=none job
has SLURM_MPI_TYPE=none
for default in pmix_v3 cray_shasta pmi2; do
  MOCK_MPI_DEFAULT=$default job
  lacks SLURM_MPI_TYPE
done
said 'MpiDefault is pmi2, which this Open MPI lacks'
MOCK_PLUGINS='none pmi2' job
lacks SLURM_MPI_TYPE
said 'srun has no MPI plugin pmix; use mpirun'
MOCK_PLUGINS='none pmi2' MOCK_COMPONENTS=pmix:s2 job
has SLURM_MPI_TYPE=pmi2

# The network. port NUMBER STATE LINK_LAYER
port() {
  local folder=sys/class/infiniband/mlx5_$1/ports/1
  mkdir -p "$folder"
  echo "$2" >"$folder/state"
  echo "$3" >"$folder/link_layer"
}
network=(OMPI_MCA_pml OMPI_MCA_osc UCX_TLS)
port 0 '4: ACTIVE' Ethernet
port 1 '1: DOWN' InfiniBand
job
lacks "${network[@]}"
said 'no InfiniBand port is up'

port 2 '4: ACTIVE' InfiniBand
for parameters in '' "$(<packaged.conf)" 'btl = ^openib'; do
  echo "$parameters" >mca.conf
  job
  has OMPI_MCA_pml=ucx OMPI_MCA_osc=ucx,sm
  lacks UCX_TLS
done
for choice in 'pml = ob1' 'pml = ^ucx' 'mtl = ofi' 'btl = openib,self'; do
  echo "$choice" >mca.conf
  job
  lacks "${network[@]}"
  said "\"$choice\" is kept"
done
echo 'osc = rdma' >mca.conf
job
has OMPI_MCA_pml=ucx
lacks OMPI_MCA_osc
: >mca.conf
OMPI_MCA_pml=ob1 job
has OMPI_MCA_pml=ob1
lacks OMPI_MCA_osc
MOCK_COMPONENTS=pml:ob1 job
lacks "${network[@]}"
said 'ompi_info lists no UCX'

# Other libraries, on a host that has Open MPI as well.
echo mpich >"$library"
job
has SLURM_MPI_TYPE=pmi2
lacks "${network[@]}"
echo cray-mpich >"$library"
job
lacks SLURM_MPI_TYPE "${network[@]}"
