#!/usr/bin/env bash
# The page has the figures of --json and no address, and names stay text in it. If Chromium is
# installed, it draws the page.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

trace=$'<img src=x>\xff.json'
TUTTI_TRACE=$trace succeeds "$JOBS" names
report "$trace"
gives figures '[.federates[].name] | sort' "$(jq -c sort <<'NAMES'
["</script><img src=x onerror=\"document.title='broken'\">",
 "<!--<script> 'a' \"b\" \\ &amp;\n\t", "Größe 工場 🚲 \u2028 \ufffd"]
NAMES
)"
succeeds "$TUTTI" report "$trace"
mv "${trace%.json}.html" page.html
sed -n 's|^<script id="figures" type="application/json">\([^<]*\)</script>$|\1|p' \
  page.html >embedded
[[ $(jq -c . embedded) == "$(jq -c . report.json)" ]] || fail "the page's figures differ"
! grep -E '[a-z]://' page.html || fail "the page has an address"

# Three ranks on one core.
first_core=$(sed -n 's/^Cpus_allowed_list:[^0-9]*\([0-9]*\).*/\1/p' /proc/self/status)
cp "$here/../../examples/first_federate/greeting.xml" .
TUTTI_TRACE=crowded.json succeeds launch -n 3 taskset -c "$first_core" "$GREETER"
report crowded.json
gives report.json '[.shared_cores[] | .ranks]' '[3]'
succeeds "$TUTTI" report crowded.json
[[ $(<out) == crowded.html ]] || fail "the page's name is not all of the output"
grep -q 'the cores were shared.* has more ranks than cores for them (3 on' err || fail "no remark"

browser=$(command -v chromium || command -v chromium-browser) || {
  echo "not drawn: Chromium is not installed"
  exit 0
}
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND'
  --user-data-dir="$PWD/profile")
((EUID != 0)) || flags+=(--no-sandbox)
succeeds "$browser" "${flags[@]}" --dump-dom "file://$PWD/page.html"
printed_once '.json: Tutti report</title>'
grep -qF '>&lt;/script&gt;&lt;img src=x onerror=' out || fail "a name is not shown as text"
! sed 's/="[^"]*"//g' out | grep -F '<img' || fail "a name has become an element"
grep -qF '&amp;amp;\n\t</bdi>' out || fail "control characters are not escaped"
grep -qF '🚲 \u2028 ' out || fail "a line separator is not escaped"
grep -qF '>Held the others back most<b>' out || fail "one rank is said to share cores"
grep -qF '>Messages, pair by pair</h3><svg' out || fail "the last section is not drawn"

succeeds "$browser" "${flags[@]}" --dump-dom "file://$PWD/crowded.html"
grep -qF '>The cores were shared<b>3 ranks on ' out || fail "the headline is not the shared cores"
! grep -F '>Held the others back most<b>' out || fail "a federate is blamed for shared cores"
