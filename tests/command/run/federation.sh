#!/usr/bin/env bash
# tutti run with programs that use the RTI.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

# The factory is found beside tutti, and the model beside the file.
mkdir model
"$FACTORY" --print-model >model/bicycles.toml
write_file() {
  cat >model/f.toml <<TEXT
[[program]]
name = "first"
command = "${FACTORY##*/}"
arguments = ["--json", "--end-time", "2000", "--model", "$1"]
[[program]]
name = "others"
command = "${FACTORY##*/}"
arguments = ["--json", "--end-time", "2000", "--model", "bicycles.toml"]
ranks = 2
TEXT
}

write_file bicycles.toml
digest=$("$FACTORY" --sequential --json --end-time 2000 | grep '"digest"')
succeeds "$TUTTI" run model/f.toml
printed_once "[first:0] $digest"

# This rank fails once the RTI has started, and the others wait for it.
write_file absent.toml
ends_with 1 "$TUTTI" run model/f.toml
grep -q '^\[first:0\] .*absent.toml: cannot read' err || fail "the rank's own message"
last_said "tutti: rank 0 (first) on $(uname -n) exited with status 1"
if grep -qi MPI_Abort err; then fail "an abort, which can kill a rank before it is named"; fi

# OpenMP binds tutti run's own processes as they are loaded. The program has the launcher's cores.
cat >cores.toml <<'TEXT'
launcher.mpirun_arguments = ["--bind-to", "none"]
program = [{command = "grep", arguments = ["Cpus_allowed_list", "/proc/self/status"]}]
TEXT
OMP_PROC_BIND=close OMP_PLACES=threads succeeds "$TUTTI" run cores.toml
printed_once "$(grep Cpus_allowed_list /proc/self/status)"

# A setting reaches every rank, from the file and from the environment.
echo 'program = [{command = "printenv", arguments = ["TUTTI_START"], ranks = 2}]' >start.toml
TUTTI_START=in-order succeeds "$TUTTI" run start.toml
[[ $(grep -c '] in-order$' out) == 2 ]] || fail "TUTTI_START from the environment"
echo 'settings.start = "in-order"' >>start.toml
succeeds "$TUTTI" run start.toml
[[ $(grep -c '] in-order$' out) == 2 ]] || fail "TUTTI_START from the file"
