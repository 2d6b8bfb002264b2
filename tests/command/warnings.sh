#!/usr/bin/env bash
# What a job says about settings that have no effect, with the tutorial's federate.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"
cp "$here/../../examples/first_federate/greeting.xml" .

# warns TEXT COMMAND...: the job runs, and Tutti says only this.
warns() {
  succeeds "${@:2}"
  grep -q ' hears ' out || fail 'the job did not run'
  [[ $(grep -c '^tutti: ' err) == 1 ]] || fail 'not one warning'
  grep -qE -e "$1" err || fail "expected the warning: $1"
}

slip='"TUTTI_STALL_SECOND", which is not a setting; did you mean "TUTTI_STALL_SECONDS"'
TUTTI_STALL_SECOND=5 warns "$slip" launch -n 3 "$GREETER"
warns "rank [12]: .*$slip" launch -n 1 "$GREETER" : -n 2 env TUTTI_STALL_SECOND=5 "$GREETER"
warns 'TUTTI_TRACE is "[ab].json" on rank . and "[ab].json" on rank ., but only one' \
  launch -n 1 env TUTTI_TRACE=a.json "$GREETER" : -n 2 env TUTTI_TRACE=b.json "$GREETER"
warns 'ignoring TUTTI_TIME=(sync|pull) from the environment: the federation "Greetings" was created' \
  launch -n 1 env TUTTI_TIME=sync "$GREETER" : -n 1 env TUTTI_TIME=pull "$GREETER"

printf '[settings]\ntime = "sync"\n[[program]]\ncommand = "%s"\nranks = 2\n' "$GREETER" >run.toml
TUTTI_KILLS=1 succeeds "$TUTTI" run run.toml
if grep -q 'ignoring' err; then fail "a warning about Tutti's own variables"; fi

TUTTI_TIME=fast refuses_with 1 'TUTTI_TIME cannot be "fast"; it takes hybrid' "$GREETER"
