#!/usr/bin/env bash
# `tutti report` on a kept trace of each format, and on what is not a whole trace.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"
cp "$here/format-1.json" kept.json

report "$here/format-2.json"
gives report.json .shared_cores '[{"host":"localhost","ranks":2,"cores":1,"by_quota":false}]'
gives figures '[.traffic[] | [.from, .interactions]]' '[["greeter1",1],["greeter0",1]]'

report kept.json
gives report.json .shared_cores []
gives figures '[.traffic[] | [.[]]]' \
  '[["press","paint",0,7,0,49],["press","pack",0,7,0,49],["paint","pack",11,0,1,33]]'
gives figures '[.federates[] | [.last_logical_time, .seconds.computing, .held_others]]' \
  '[[10,0.00277435,0],[10,0.4340419,0.871511528],[10,0.101866153,0.206574884]]'
# "paint" computes at time 4 through the middle of the run, and the others wait.
gives figures '[.federates[] | [.logical_times[8], .strip.computing[100], .strip.time[100]]]' \
  '[[4,0,100],[4,100,0],[4,0,100]]'
jq . kept.json >indented.json
succeeds "$TUTTI" report indented.json --json
[[ $(jq -c .federations out) == "$(jq -c .federations report.json)" ]] || fail "the layout matters"

refused() { refuses_with 1 "\"bad.json\" $1" "$TUTTI" report bad.json; }
edited() {
  jq -c "$1" kept.json >bad.json
  refused "$2"
}

refused 'cannot be read: No such file'
: >bad.json
refused 'is empty'
size=$(wc -c <kept.json)
for kept in 1 20 70 300 $((size / 2)) $((size - 4)) $((size - 2)); do
  head -c "$kept" kept.json >bad.json
  refused "is cut short after $kept bytes"
done
for text in 'hello' '[]' '{"a": 1}' '{"traceEvents":[]}' '{"traceEvents":[{"ph":"X"}]}'; do
  echo "$text" >bad.json
  refused 'is not a trace that Tutti wrote'
done
gzip <kept.json >bad.json
refused 'is not a trace that Tutti wrote'
edited '.traceEvents[0].args = {format: 3}' 'has format 3, and this Tutti reads up to 2'
edited '.traceEvents[1].args.rank = 3' 'is damaged at event 2: there is no rank 3'
edited '.traceEvents[1].args.grain_ns = 0' 'is damaged at event 2: the grain is not a power of two'
edited '.traceEvents[1].args.advances = -1' 'is damaged at event 2: "advances" is not a whole'
edited 'del(.traceEvents[1].args.name)' "is damaged at event 2: key 'name' not found"
edited 'del(.traceEvents[1])' 'is damaged at event 4: no federate has pid'
edited '(.traceEvents[] | select(.ph == "X")).ts = 1e300' \
  'is damaged at event 6: "ts" is out of range'
LC_ALL=C sed 's/"press"/"pr\xffss"/' kept.json >bad.json
refused 'is damaged at event 2: byte'
edited '(.traceEvents[] | select(.ph == "X")).cat = "\u001b[2J\u0000\u202e"' \
  'is damaged at event 6: "\x1b[2J\x00\u202e" is no activity'

# The limits.
{ head -n 2 kept.json && head -c 200000 /dev/zero | tr '\0' '['; } >bad.json
refused 'is damaged at event 2: its JSON may nest at most 64 levels deep'
head -n 2 kept.json >bad.json
truncate -s 8T bad.json
refused "has 8388608 MiB, and a trace must fit in this machine's"
refuses_with 1 'an event may take at most 64 MiB' \
  "$TUTTI" report --json <(head -n 2 kept.json && yes "$(printf '%4000s' '')")
refuses_with 1 'is not a trace that Tutti wrote' "$TUTTI" report --json /dev/zero
[[ ! -e bad.html ]] || fail "a page from a bad trace"

refuses_with 1 '"." is a folder' "$TUTTI" report . --json
refuses_with 1 'cannot write the report to "absent/page.html"' \
  "$TUTTI" report kept.json -o absent/page.html
refuses_with 1 'No space left' "$TUTTI" report kept.json -o /dev/full
refuses_with 2 'the page would replace the trace' "$TUTTI" report kept.json -o ./kept.json
refuses_with 2 'TRACE is required' "$TUTTI" report
