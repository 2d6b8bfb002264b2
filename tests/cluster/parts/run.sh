#!/usr/bin/env bash
# "tutti run" under srun and under mpirun, and the script that it writes for sbatch.
# shellcheck source-path=SCRIPTDIR source=../checks.sh
source "$(dirname "$0")/../checks.sh"

# Writes what it was given, and where.
cat >'the witness' <<'TEXT'
#!/bin/bash
printf '<%s>\n' "$@" "$TUTTI_TIME" >"given$PMIX_RANK"
hostname
TEXT
chmod +x 'the witness'
cat >'awkward names.toml' <<'TEXT'
[settings]
time = "sync"

[[program]]
name = "first"
command = "./the witness"
arguments = ["two words", "", "$HOME", "it's", 'a "b"', '\n\', "*", "%t %o", ":", "#1", "x\ny", "é"]
ranks = 3

[[program]]
name = "second"
command = "./the witness"
arguments = ["`id`", ";", "--ntasks=9"]
TEXT

arguments_arrived() {
  local rank
  for rank in 0 1 2; do
    # shellcheck disable=SC2016,SC1003
    printf '<%s>\n' 'two words' '' '$HOME' "it's" 'a "b"' '\n\' '*' '%t %o' : '#1' $'x\ny' é sync |
      diff - "given$rank" || fail "the arguments of rank $rank"
  done
  # shellcheck disable=SC2016
  printf '<%s>\n' '`id`' ';' --ntasks=9 sync | diff - given3 || fail "the arguments of rank 3"
  printed '^\[first:0\] host1$'
  printed '^\[second:3\] host2$'
  rm given?
  ok "arguments and settings reach both hosts unchanged $1"
}

allocate=(salloc --quiet --nodes=2 --ntasks-per-node=2)
succeeds "${allocate[@]}" tutti run --dry-run 'awkward names.toml'
printed '\bsrun '
succeeds "${allocate[@]}" tutti run 'awkward names.toml'
arguments_arrived "under srun"
succeeds "${allocate[@]}" tutti run --launcher mpirun 'awkward names.toml'
arguments_arrived "under mpirun"
tutti run --sbatch 'awkward names.toml' >awkward.sbatch
job_succeeds --ntasks-per-node=2 awkward.sbatch
arguments_arrived "by the script from --sbatch"

cat >factory.toml <<'TEXT'
[[program]]
command = "tutti-bicycle-factory"
arguments = ["--end-time", "20000"]
ranks = 3
TEXT
tutti run --sbatch factory.toml >factory.sbatch
job_succeeds factory.sbatch
has_digest_of tutti-bicycle-factory --end-time 20000
ok "the factory, by such a script, has the digest of a sequential run"

refuses salloc --quiet --nodes=1 --ntasks=1 tutti run factory.toml
[[ $(wc -l <out) == 1 ]] || fail "not one line"
printed 'the file has 3 ranks.*--ntasks=3'
ok "more ranks than the allocation has cores get one line, with the remedy"

cat >failing.toml <<'TEXT'
[[program]]
command = "sleep"
arguments = ["100"]
ranks = 2

[[program]]
name = "quitter"
command = "sh"
arguments = ["-c", "exit 7"]
TEXT
tutti run --sbatch failing.toml >failing.sbatch
job_fails failing.sbatch
[[ $(job_field ExitCode) == 7:0 ]] || fail "the job's status is $(job_field ExitCode)"
printed 'rank 2 \(quitter\) on host2'
ok "a rank that fails ends the job with its status, and is named"
