#!/usr/bin/env bash
# Each rank's cores, in a job script that reads tutti-slurm-env.sh and then uses any launcher.
# shellcheck source-path=SCRIPTDIR source=../checks.sh
source "$(dirname "$0")/../checks.sh"

# The cores of the first thread, once OpenMP has had its say, as it has in every federate.
cat >cores <<'TEXT'
#!/bin/bash
echo "rank on $(hostname) has $(LD_PRELOAD=libgomp.so.1 grep Cpus_allowed_list /proc/self/status | cut -f2)"
echo "its step has $SLURM_CPUS_ON_NODE"
TEXT
chmod +x cores
echo 'program = [{command = "./cores", ranks = 4}]' >cores.toml

# job LINE SBATCH_OPTION...
job() {
  printf '#!/bin/bash\nset -euo pipefail\nsource tutti-slurm-env.sh\n%s\n' "$1" >job.sh
  job_succeeds "${@:2}" job.sh
}

# cores_of HOST: those of each of its ranks, a line for each core.
cores_of() {
  sed -n "s/.*rank on $1 has //p" out | tr , '\n' | while IFS=- read -r first last; do
    seq "$first" "${last:-$first}"
  done
}

# spreads LINE: the two ranks of each host can use two cores between them.
spreads() {
  local host
  job "$1" --ntasks=4 --ntasks-per-node=2
  for host in host1 host2; do
    [[ $(grep -c "rank on $host" out) == 2 ]] || fail "not two ranks on $host: $1"
    (($(cores_of $host | sort -u | wc -l) >= 2)) || fail "the ranks of $host have one core: $1"
  done
  # Most clusters confine a step to the cores that it was given. This one has no control groups.
  if grep -q 'its step has 1$' out; then fail "a step has one core of its host: $1"; fi
}

# parts LINE: and neither can use the other's.
parts() {
  spreads "$1"
  [[ -z $(cores_of host1 | sort | uniq -d)$(cores_of host2 | sort | uniq -d) ]] ||
    fail "ranks share a core: $1"
  ok "each rank has its own core: $1"
}

parts 'mpirun --bind-to core ./cores'
lines=('mpirun ./cores' 'mpirun --bind-to none ./cores' 'tutti run --launcher mpirun cores.toml')
if command -v mpirun.mpich >/dev/null; then lines+=('mpirun.mpich ./cores'); fi
for line in "${lines[@]}"; do
  spreads "$line"
  ok "no host's ranks are confined to one core: $line"
done
for line in 'srun ./cores' 'exec timeout 100 srun ./cores' 'tutti run cores.toml'; do parts "$line"; done

# OpenMP binds tutti run too, which must not hand that one core on to the program.
cat >wide.toml <<'TEXT'
program = [{command = "grep", arguments = ["Cpus_allowed_list", "/proc/self/status"], ranks = 2}]
TEXT
for line in 'exec srun grep Cpus_allowed_list /proc/self/status' 'tutti run wide.toml'; do
  job "$line" --ntasks=2 --cpus-per-task=2
  [[ $(grep -cE 'Cpus_allowed_list:\s+[0-9]+[-,]' out) == 2 ]] || fail "not two cores each: $line"
  ok "a rank has all of its --cpus-per-task: $line"
done
