#!/usr/bin/env bash
# What tutti run makes of a federation file, with nothing started.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"
real=$(realpath "$TUTTI")

mkdir -p model/bin
script model/controller </dev/null
script model/bin/plant </dev/null
cp "$here/format-1.toml" model/all.toml
enter_mock_allocation

succeeds "$TUTTI" run --dry-run model/all.toml
settings=TUTTI_ONE_SIDED=off,TUTTI_STALL_SECONDS=2.5
tr ' ' '\n' <out | diff - <(
  tr ' ' '\n' <<TEXT
(cd $scratch/model && $scratch/slurm/srun --ntasks=4 --kill-on-bad-exit=1 --export=ALL --input=0
--mpi=pmix_v4 $real run --rank slurm folder=$scratch/model
program=0,controller ranks=0,0 set=$settings,TUTTI_TIME=sync command=$scratch/model/controller
program=1,caf%C3%A9 ranks=1,3 set=OMP_NUM_THREADS=2,$settings,TUTTI_TIME=pull
command=$scratch/model/bin/plant,--seed,7,two%20words)
TEXT
) >&2 || fail "the command for format 1"
cp out expected

succeeds "$TUTTI" run --sbatch --no-labels model/all.toml
diff - out >&2 <<TEXT || fail "the script for format 1"
#!/bin/bash
#SBATCH --ntasks=4
#SBATCH --job-name="the \\"big\\" one"
#SBATCH --account=physics
#SBATCH --partition=short
#SBATCH --time=10:00
#SBATCH --nodes=2
#SBATCH --mem=4G
#SBATCH --ntasks-per-node=2
#SBATCH --cpus-per-task=2
#SBATCH --output=run-%j.log
#SBATCH --exclusive
#SBATCH --signal=B:USR1@60

# With exec, a signal for the batch shell reaches the ranks.
exec $real run --no-labels $scratch/model/all.toml
TEXT

# The same file, saved in other ways.
cd model
(printf '\357\273\277' && cat all.toml) >mark
iconv -f UTF-8 -t UTF-16 all.toml >utf16
sed 's/$/\r/' all.toml >windows_line_ends
sed -E 's/^(name|command|account) = "(.*)"/\1 = " \2\xC2\xA0"/' all.toml >spaced_names
iconv -f UTF-8 -t WINDOWS-1252 all.toml >code_page
cd ..
for file in mark utf16 windows_line_ends spaced_names; do
  if cmp -s model/all.toml "model/$file"; then fail "$file is no different"; fi
  succeeds "$TUTTI" run --dry-run "model/$file"
  cmp expected out || fail "$file"
done
refuses 'save the file as UTF-8' "$TUTTI" run model/code_page

# The choice of launcher.
echo 'program = [{command = "controller", ranks = 2}, {command = "true"}]' >model/two.toml
succeeds "$TUTTI" run --dry-run model/two.toml
printed_once "/slurm/srun --ntasks=3 --kill-on-bad-exit=1 --export=ALL --input=0 --mpi=pmi"
if "$MPIEXEC" --version | grep -qE 'Open ?(MPI|RTE)'; then plugin=pmix; else plugin=pmi2; fi
printed_once " --mpi=$plugin $real"
SLURM_MPI_TYPE=none SLURM_CPUS_PER_TASK=8 succeeds "$TUTTI" run --dry-run model/two.toml
printed_once "--input=0 --cpus-per-task=8 $real"
for default in pmi2 pmix_v4 cray_shasta; do
  MOCK_MPI_DEFAULT=$default succeeds "$TUTTI" run --dry-run model/two.toml
  printed_once "--input=0 $real"
done
MOCK_MPI_DEFAULT='(null)' succeeds "$TUTTI" run --dry-run model/two.toml
printed_once " --mpi=$plugin $real"
SLURM_JOB_ID='' succeeds "$TUTTI" run --dry-run model/two.toml
printed_once "/${MPIEXEC##*/} -n 2 $real run --rank "
printed_once " : -n 1 $real run --rank "
succeeds "$TUTTI" run --dry-run --launcher mpirun model/all.toml
printed_once "/${MPIEXEC##*/} --bind-to none -n 1 "
refuses 'cannot use the launcher: no program "absent"' "$TUTTI" run --launcher absent model/two.toml
succeeds "$TUTTI" run --sbatch model/two.toml
printed_once '#SBATCH --job-name=two'

# refuses_file TEXT LINE...
refuses_file() {
  printf '%s\n' "${@:2}" >model/bad.toml
  refuses_with 1 "$1" "$TUTTI" run model/bad.toml
  [[ ! -e $MOCK_STEP ]] || fail "the job was started"
}
good=('[[program]]' 'command = "controller"')
touch model/data
refuses_file 'bad.toml:1: the file has no [[program]]' ''
refuses_file 'format 2 needs a later release' 'format = 2' '[[actor]]'
refuses_file 'unknown key "programs" in the file; did you mean "program"?' '[[programs]]'
refuses_file 'bad.toml:3: unknown key "rank" in "program"; did you mean "ranks"?' "${good[@]}" 'rank = 2'
refuses_file 'did you mean "partition"?' "${good[@]}" '[slurm]' 'partiton = "a"'
refuses_file 'did you mean "srun_arguments"?' "${good[@]}" '[launcher]' 'srun_argument = []'
refuses_file 'lacks the key "command"' '[[program]]'
refuses_file '"ranks" is 0, but must be a whole number from 1' "${good[@]}" 'ranks = 0'
refuses_file 'ranks in all' "${good[@]}" "${good[@]}" 'ranks = 10_000_000'
refuses_file '"arguments" is "-n 5", but must be a list' "${good[@]}" 'arguments = "-n 5"'
refuses_file '"arguments" has 5, but takes only text' "${good[@]}" 'arguments = ["-n", 5]'
refuses_file 'give the program a file' "${good[@]}" "arguments = ['$(printf '%41000s' '')']"
refuses_file 'has a NUL character' "${good[@]}" 'arguments = ["a\u0000b"]'
refuses_file '"name" must be one line' "${good[@]}" 'name = "a\nb"'
refuses_file 'TUTTI_PROGRAM is set by tutti run' "${good[@]}" 'environment.TUTTI_PROGRAM = 3'
refuses_file '"A=B" cannot be the name' "${good[@]}" 'environment."A=B" = 3'
refuses_file 'bad.toml:2: TUTTI_TIME cannot be "fast"; it takes hybrid' '[settings]' 'time = "fast"'
refuses_file 'did you mean "TUTTI_ONE_SIDED"?' '[settings]' 'onesided = "on"'
refuses_file 'TUTTI_TIME is set twice' '[settings]' 'time = "sync"' 'TIME = "pull"'
refuses_file '"time" must be one line' "${good[@]}" '[slurm]' 'time = "1\nls"'
refuses_file 'must have the form --name' "${good[@]}" '[slurm]' 'options = ["--qos", "low"]'
refuses_file "bad.toml:4: no program $scratch/model/bin/plnt; did you mean \"plant\"?" \
  "${good[@]}" '[[program]]' 'command = "bin/plnt"'
refuses_file 'or on PATH; its arguments go in "arguments"' '[[program]]' 'command = "controller -v"'
refuses_file '/model/data is not executable' '[[program]]' 'command = "data"'
refuses_file '/model/bin is a folder' '[[program]]' 'command = "bin"'
refuses_file 'bad.toml:1: ' '[[program]'

# The settings that the ranks would read, from the file's folder and from each one's environment.
refuses_file 'TUTTI_DDM cannot be "best"' "${good[@]}" 'environment.TUTTI_DDM = "best"'
for option in --dry-run --sbatch --no-labels; do
  echo 'time = ' >model/tutti.toml
  refuses_with 1 '/model/tutti.toml:1: ' "$TUTTI" run $option model/two.toml
  echo 'time = "fast"' >model/tutti.toml
  refuses_with 1 'tutti.toml:1: TUTTI_TIME cannot be "fast"' "$TUTTI" run $option model/two.toml
  rm model/tutti.toml
  refuses_with 1 'TUTTI_START cannot be "soon"' env TUTTI_START=soon "$TUTTI" run $option model/two.toml
done
echo 'time = ' >tutti.toml
printf '%s\n' "${good[@]}" 'environment.TUTTI_START = "in-order"' >model/own.toml
TUTTI_START=soon TUTTI_STALL_SECOND=5 succeeds "$TUTTI" run --dry-run model/own.toml
[[ $(grep -c 'TUTTI_STALL_SECOND.*TUTTI_STALL_SECONDS' err) == 1 ]] || fail "not one warning"
rm tutti.toml

refuses_with 1 'absent.toml: cannot read the federation file' "$TUTTI" run absent.toml
refuses_with 1 'not a pipe' "$TUTTI" run --sbatch <(echo 'program.command = "true"')
refuses_with 2 'excludes' "$TUTTI" run --sbatch --dry-run model/two.toml
refuses_with 2 'FILE is required' "$TUTTI" run
