#!/usr/bin/env bash
# What tutti-slurm-env.sh sets: the binding, and UCX where there is InfiniBand.
# shellcheck source-path=SCRIPTDIR source=../checks.sh
source "$(dirname "$0")/../checks.sh"

cat >binding.sh <<'TEXT'
#!/bin/bash
source tutti-slurm-env.sh
srun bash -c 'echo "$(hostname) $(grep Cpus_allowed_list /proc/self/status)"'
OMP_DISPLAY_ENV=true srun tutti-tank-ddm --version
TEXT
job_succeeds --ntasks=4 --ntasks-per-node=2 binding.sh
[[ $(grep Cpus_allowed_list out | sort -u | wc -l) == 4 ]] || fail "ranks share cores"
printed "OMP_NUM_THREADS = '1'"
job_succeeds --ntasks=2 --cpus-per-task=2 binding.sh
printed "OMP_NUM_THREADS = '2'"
printed "OMP_PROC_BIND = 'CLOSE'"
printed "OMP_PLACES = '\{[0-9]+(:2|\},\{[0-9]+)\}'"
ok "each rank has its own cores, and an OpenMP thread for each"

# OpenMP has bound the first thread to one of them before Tutti looks.
printf '#!/bin/bash\nsource tutti-slurm-env.sh\nsrun tutti doctor\n' >doctor.sh
job_succeeds --ntasks=2 --cpus-per-task=2 doctor.sh
printed '^ +1 +host2 +[2-9] '
ok "Tutti matches regions on all of a rank's cores"

# There is no such hardware, so host1's /sys only says that it has a port.
mkdir class
cp -a /sys/class/net class
port=class/infiniband/mlx5_0/ports/1
mkdir -p $port
mount --bind class /sys/class
trap 'umount /sys/class' EXIT
options=(--travel normal --end-time 5000)

echo InfiniBand >$port/link_layer
echo '1: DOWN' >$port/state
job_succeeds "$SCRIPTS/factory.sh" "${options[@]}"
printed 'no InfiniBand port is up'
ok "a port that is down is not used"

echo '4: ACTIVE' >$port/state
job_fails "$SCRIPTS/factory.sh" "${options[@]}"
printed 'InfiniBand is up on host1: pml ucx, osc ucx,sm'
printed 'pml framework|PML ucx cannot be selected'
ok "if the port does not work, the job fails and does not go on over TCP"

echo 'pml = ob1' >site.conf
OMPI_MCA_mca_base_param_files=$PWD/site.conf job_succeeds "$SCRIPTS/factory.sh" "${options[@]}"
printed '"pml = ob1" is kept'
ok "a choice in a file of MCA parameters is kept"

export UCX_TLS=tcp,self OMPI_MCA_pml_ucx_tls=any OMPI_MCA_pml_ucx_devices=any
OMPI_MCA_pml_base_verbose=10 job_succeeds "$SCRIPTS/factory.sh" "${options[@]}"
printed 'component ucx selected'
has_digest_of tutti-bicycle-factory "${options[@]}"
ok "with UCX told to use TCP, the same settings give the digest of a sequential run"
