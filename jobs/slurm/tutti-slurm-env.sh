# shellcheck shell=bash
# What a Tutti job needs of Slurm, OpenMP and Open MPI, where neither the site nor the user has
# chosen. docs/clusters.md has the rules. A job script reads it with
#
#   source tutti-slurm-env.sh
#
# sbatch runs a copy of the script, away from its siblings. So this file is installed beside the
# programs, where bash finds it through PATH.

_tutti_libexec=$(realpath -m "$(dirname "$(realpath "${BASH_SOURCE[0]}")")/../libexec/tutti")
_tutti_slurm_config=$(scontrol show config 2>/dev/null) || true

# Which MPI the programs were built with. A checkout has no such file, and goes by what is loaded.
_tutti_mpi=$(cat "$_tutti_libexec/mpi-library" 2>/dev/null) ||
  if [[ -n ${CRAY_MPICH_VERSION:-} ]]; then
    _tutti_mpi=cray-mpich
  elif command -v ompi_info >/dev/null; then
    _tutti_mpi=open-mpi
  else
    _tutti_mpi=mpich
  fi

# _tutti_slurm_setting NAME: nothing if slurm.conf leaves it out.
_tutti_slurm_setting() { sed -n "/= *(null/d; s/^$1 *= *//p" <<<"$_tutti_slurm_config"; }

# _tutti_open_mpi_has FRAMEWORK COMPONENT
_tutti_open_mpi_has() { [[ $(ompi_info 2>/dev/null) == *"MCA $1: $2 "* ]]; }

# With no MPI plugin, the tasks that srun starts are not one MPI job.
_tutti_choose_mpi_plugin() {
  # Cray's MPICH has its own way to start, which the site has set up.
  [[ -z ${SLURM_MPI_TYPE:-} && $_tutti_mpi != cray-mpich ]] || return 0
  local default offered plugin
  default=$(_tutti_slurm_setting MpiDefault)
  if [[ $default == pmi2 && $_tutti_mpi == open-mpi ]] && ! _tutti_open_mpi_has pmix s2; then
    echo "tutti: Slurm's MpiDefault is pmi2, which this Open MPI lacks; if srun cannot start the" \
      "job, set SLURM_MPI_TYPE=pmix" >&2
  fi
  [[ ${default:-none} == none ]] || return 0

  offered=$(srun --mpi=list 2>&1) || true
  plugin=pmi2
  if [[ $_tutti_mpi == open-mpi ]]; then
    if grep -qw pmix <<<"$offered" || ! _tutti_open_mpi_has pmix s2; then plugin=pmix; fi
  fi
  if grep -qw "$plugin" <<<"$offered"; then
    export SLURM_MPI_TYPE=$plugin
  else
    echo "tutti: srun has no MPI plugin $plugin; use mpirun, or set SLURM_MPI_TYPE to one of those" \
      "from srun --mpi=list" >&2
  fi
}

# Whether Slurm can bind ranks, and the site has not asked for anything but cores.
_tutti_may_bind() {
  local plugins chosen
  plugins=$(_tutti_slurm_setting TaskPlugin)
  [[ $plugins == *affinity* || $_tutti_slurm_config != *TaskPlugin* ]] || return 1
  chosen=$(
    _tutti_slurm_setting TaskPluginParam
    {
      [[ -z ${SLURM_JOB_PARTITION:-} ]] || scontrol show partition "$SLURM_JOB_PARTITION" || true
      [[ -z ${SLURMD_NODENAME:-} ]] || scontrol show node "$SLURMD_NODENAME" || true
    } 2>/dev/null | sed -n 's/.*\bCpuBind=\([^ ]*\).*/\1/p'
  )
  ! grep -qiwE 'none|sockets|ldoms|threads' <<<"$chosen"
}

# The srun in libexec does the work. It says why.
_tutti_give_ranks_cores() {
  # A job that is submitted from within an srun inherits that one's report of its own cores.
  if [[ -n ${SLURM_CPU_BIND_VERBOSE:-} ]]; then unset "${!SLURM_CPU_BIND@}"; fi
  export _TUTTI_BINDS_RANKS=false
  if _tutti_may_bind; then _TUTTI_BINDS_RANKS=true; fi
  if [[ ! -x $_tutti_libexec/srun ]]; then
    echo "tutti: $_tutti_libexec/srun is missing, so give srun --cpus-per-task yourself" >&2
  elif [[ $PATH != "$_tutti_libexec":* ]]; then
    PATH=$_tutti_libexec:$PATH
  fi
  # These are not exported. They are for a job script that reads them.
  : "${SRUN_CPUS_PER_TASK:=${SLURM_CPUS_PER_TASK:-1}}" "${SLURM_CPU_BIND:=cores}"
  : "${OMP_PLACES:=cores}" "${OMP_PROC_BIND:=close}"
  export OMP_NUM_THREADS=${OMP_NUM_THREADS:-$SRUN_CPUS_PER_TASK}
}

# The same adapters also carry Ethernet. SYSFS_PATH is as for libibverbs.
_tutti_has_infiniband() {
  local port
  for port in "${SYSFS_PATH:-/sys}"/class/infiniband/mlx*/ports/*; do
    if grep -qsw ACTIVE "$port/state" && grep -qsx InfiniBand "$port/link_layer"; then return 0; fi
  done
  return 1
}

# _tutti_is_as_packaged FILE: whether it is a Debian package's, and nobody has changed it.
_tutti_is_as_packaged() {
  local sum
  sum=$(md5sum 2>/dev/null <"$1") || return 1
  # shellcheck disable=SC2016
  [[ $(dpkg-query -W -f '${Conffiles}\n' '*openmpi*' 2>/dev/null) == *" $1 ${sum%% *}"* ]]
}

# _tutti_mca_choice FRAMEWORK: its components, if the site or the user has chosen them. It reads
# the caller's $parameters.
_tutti_mca_choice() {
  local variable=OMPI_MCA_$1 origin
  if [[ -n ${!variable:-} ]]; then
    echo "${!variable}"
    return
  fi
  origin=$(sed -n "s/^mca:$1:base:param:$1:source://p" <<<"$parameters")
  if [[ $origin =~ ^file\ \((.*):[0-9]+\)$ ]] && _tutti_is_as_packaged "${BASH_REMATCH[1]}"; then
    return
  fi
  sed -n "s/^mca:$1:base:param:$1:value://p" <<<"$parameters"
}

# Debian's Open MPI has UCX switched off, and would use TCP without a word.
_tutti_choose_network() {
  local host parameters framework choice
  host=$(uname -n)
  if ! _tutti_has_infiniband; then
    echo "tutti: no InfiniBand port is up on $host, so MPI's own settings choose the network" >&2
    return
  fi
  local found="tutti: InfiniBand is up on $host"
  if [[ $_tutti_mpi != open-mpi ]]; then
    echo "$found, and MPI's own settings choose the network" >&2
    return
  fi
  if ! _tutti_open_mpi_has pml ucx; then
    echo "$found, but ompi_info lists no UCX, so MPI's own settings choose the network" >&2
    return
  fi
  parameters=$(ompi_info --parsable --level 9 --param all all 2>/dev/null) || true
  for framework in pml mtl btl; do
    choice=$(_tutti_mca_choice $framework)
    if [[ $framework == pml && $choice == ucx ]]; then break; fi
    # A btl or an mtl that is only ruled out says nothing against UCX.
    if [[ -z $choice || ($framework != pml && $choice == ^*) ]]; then continue; fi
    echo "$found, and Open MPI's setting \"$framework = $choice\" is kept" >&2
    return
  done
  export OMPI_MCA_pml=ucx
  choice=$(_tutti_mca_choice osc)
  if [[ -z $choice ]] && _tutti_open_mpi_has osc ucx; then
    choice=ucx,sm # the second, for the ranks of one host
    export OMPI_MCA_osc=$choice
  fi
  echo "$found: pml ucx, osc ${choice:-as by default}" >&2
}

# Otherwise the other ranks may wait until the time limit for one that has crashed.
export SLURM_KILL_BAD_EXIT=${SLURM_KILL_BAD_EXIT:-1}
_tutti_choose_mpi_plugin
_tutti_give_ranks_cores
_tutti_choose_network

# shellcheck disable=SC2046
unset -f $(compgen -A function _tutti_)
unset "${!_tutti_@}"
