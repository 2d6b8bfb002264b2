#!/bin/sh
# The shape of the reports. The program fails if a read is wrong. Nothing here depends on speed.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"

bench() { launch -np 2 "$BENCH" shared-state "$@"; }

succeeds bench --updates 20 --repeats 1 --lookahead 0,1000 --ratio 0.1,5 --processing 3,200 \
  --pattern 4,128 --chen-updates 20 --memory-updates 2000 --plots plots
for table in low-lookahead-0-time low-lookahead-1000-requests low-table-1 chen-processing-history \
  chen-pattern-future-list local memory memory-resident; do
  printed_once "($table)"
done
printed_once "low: adaptive is within 15 % of the best fixed policy in"
printed_once "at ratio 0.1 and lookahead 1000, pull-tso/adaptive is"
[ "$(find plots -name 'shared-state-*.svg' | wc -l)" -eq 25 ] || fail "not 25 plots"
for plot in plots/*; do
  for text in '>adaptive<' '>pull-future<' '</svg>'; do
    grep -qF "$text" "$plot" || fail "no $text in $plot"
  done
  if grep -qwE 'nan|inf' "$plot"; then fail "a coordinate of $plot is not a number"; fi
done

succeeds bench --scenario low,local,memory --policy pull-ro,pull-future,adaptive --advance step \
  --updates 50 --repeats 3 --lookahead 0,100 --ratio 0.5 --reader slow --memory-updates 1000 --json
"$CMAKE" -P "$here/check_shared_state_json.cmake" || fail "wrong JSON"
# The best fixed policy has the greatest median of adaptive's time over its own, repeat by repeat.
jq -e 'def over($times): [.adaptive_samples, $times] | transpose | map(.[0] / .[1]) | sort[1];
  [.tables[].rows[] | select(has("best_fixed"))
    | {"pull-ro": over(.pull_ro_samples), "pull-future": over(.pull_future_samples)} as $ratios
    | $ratios[.best_fixed] == ([$ratios[]] | max)
      and (.adaptive_over_best / $ratios[.best_fixed] - 1 | fabs) < 1e-9
      and .on_target == (.adaptive_over_best <= 1.15)] == [true, true]' out >err ||
  fail "the best fixed policy, or the verdict"

# One policy has nothing to be compared with, and this reader's first read would lie past the end.
succeeds bench --scenario low --policy push --updates 1 --repeats 1 --lookahead 10 --ratio 10
if grep -q "on target" out; then fail "a verdict without adaptive"; fi

refuses 'no scenario "gan"; choose from: low, chen' "$BENCH" shared-state --scenario low,gan
refuses 'no policy "pull"; choose from: adaptive' "$BENCH" shared-state --policy pull
refuses 'a value of --ratio is "0", but must be a number from' "$BENCH" shared-state --ratio 1,0
refuses 'a value of --lookahead is ""' "$BENCH" shared-state --lookahead 10,
refuses "must be event or step" "$BENCH" shared-state --advance flush
refuses "needs 2 ranks, but has 1" "$BENCH" shared-state
refuses "needs 2 ranks, but has 3" launch -np 3 "$BENCH" shared-state
