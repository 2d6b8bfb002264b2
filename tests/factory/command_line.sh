#!/bin/sh
# The program without a launcher.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$here/common.sh"

succeeds "$FACTORY" --print-model
cmp out "$here/../../apps/bicycle_factory/bicycle_factory.toml"
cp out copy.toml

# These digests hold the random numbers, the order of events and format 1 to what they are today.
succeeds "$FACTORY" --sequential --model copy.toml
printed_once 'digest d2758ee74617a4bb'
printed_once 'Made: 2494 x Bicycle at Dispatch'
[ ! -s err ] || fail "progress without a terminal"
succeeds "$FACTORY" --sequential --model "$here/bakery.toml"
printed_once 'digest 5791249af2b049d3'
pinned() {
  succeeds "$FACTORY" --sequential --model "$here/../../apps/bicycle_factory/reference_models/$1.toml"
  printed_once "digest $2"
}
pinned bounded_queue 78d60a7910911b0e
pinned shared_resource b15733d2fab823f1
pinned shared_event 1bb092b4b1000ab4
pinned shared_data d6755c61da9b3b5d
pinned shared_conveyor 04904be3f5ec8da4
printed_once 'Belt (conveyor): 4.36 on it on average'

succeeds "$FACTORY" --sequential --progress
grep -qF '0 of 100000 minutes' err || fail "no progress"

refuses 'unknown option "--lookahaed"; did you mean "--lookahead"?' "$FACTORY" --lookahaed 5
refuses '--lookahead is "-1", but must be a number from 0' "$FACTORY" --lookahead -1
refuses '--granularity is "nan"' "$FACTORY" --granularity nan
refuses '--end-time is "1,000"' "$FACTORY" --end-time 1,000
refuses '--seed is "-1", but must be a whole number' "$FACTORY" --seed -1
refuses 'must be "fixed" or "normal"' "$FACTORY" --travel fast
refuses_with 2 '--save-at has "", but takes times above 0' "$FACTORY" --save-at 5,,6
refuses_with 2 '--save-at has "0"' "$FACTORY" --save-at 0
refuses_with 2 '--save-at needs the RTI' "$FACTORY" --sequential --save-at 5
refuses_with 2 '--restore needs the RTI' "$FACTORY" --sequential --restore
refuses_with 2 '--save-name does nothing without' "$FACTORY" --save-name noon
refuses_with 2 '--save-dir must not be empty' "$FACTORY" --restore --save-dir ''
refuses '--model' "$FACTORY" --model
refuses 'write --model copy.toml' "$FACTORY" copy.toml
refuses 'must not exceed 100' "$FACTORY" --sequential --lookahead 101
refuses 'absent.toml: cannot read the factory file: No such file' \
  "$FACTORY" --sequential --model absent.toml
refuses 'Is a directory' "$FACTORY" --sequential --model .
printf 'format = 1\n"two\\nlines" = 1\n' >odd.toml
refuses 'odd.toml:2: unknown key "two\nlines"' "$FACTORY" --sequential --model odd.toml

"$FACTORY" --print-model | sed 's/"Bicycle factory"/"a\\u001b[2J"/
  s/"Assembly"/"Assembly\\u202e"/; s/^time_unit = .*/time_unit = "min\\u009b"/' >odd.toml
succeeds "$FACTORY" --sequential --model odd.toml
for escape in '\x1b[2J' '\u202e' 'min\u009b'; do grep -qF "$escape" out || fail "no $escape"; done
if LC_ALL=C grep '[^ -~]' out; then fail 'a control character in the report'; fi
