#!/bin/sh
# tutti fom, on the project's own modules.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=../factory/common.sh
. "$here/../factory/common.sh"

cp "$here"/../fom/models/* .

# With this, Open MPI cannot start.
export OMPI_MCA_pml=absent

prints() {
  succeeds "$TUTTI" fom "$@"
  diff - out >&2 || fail "the output of: $*"
  case $* in
    *ferries_2025.xml)
      [ "$(wc -l <err)" -eq 1 ] || fail "not one warning from: $*"
      grep -q '^tutti: warning: ferries_2025.xml:12: <directedInteraction> is ignored' err ||
        fail "another warning from: $*"
      ;;
    *) [ ! -s err ] || fail "errors from: $*" ;;
  esac
}

for harbour in harbour.fed harbour_2000.xml; do
  prints check "$harbour" <<'TEXT'
1 module loads: 2 object classes, 2 attributes, 2 interaction classes, 2 parameters, 3 dimensions
TEXT
  prints check "$harbour" --json ferries_2025.xml <<'TEXT'
{
  "object_classes": 4,
  "attributes": 5,
  "interaction_classes": 2,
  "parameters": 2,
  "dimensions": 4
}
TEXT
  prints show "$harbour" ferries_2025.xml <<'TEXT'
HLAobjectRoot
  Vessel
    Tug-boat
    Ferry
      Hovercraft
HLAinteractionRoot
  Hail
    Mayday
TEXT
done

prints show --members harbour.fed <<'TEXT'
HLAobjectRoot
  Vessel
    - Position (TimeStamp, HLAbestEffort; Sea.North, Sea.East)
    Tug-boat
      - Pull (Receive, HLAreliable)
HLAinteractionRoot (TimeStamp, HLAreliable)
  Hail (TimeStamp, HLAreliable; Radio.Channel)
    - Caller
    Mayday (Receive, HLAreliable)
      - Souls
TEXT
succeeds "$TUTTI" fom show --all --members harbour.fed
printed_once '- HLAprivilegeToDeleteObject'
printed_once '- HLAcurrentFDD'
printed_once '- FederateHost'
succeeds "$TUTTI" fom show --json harbour.fed
printed_once '"name": "HLAobjectRoot.Vessel.Tug-boat"'
printed_once '"transportation": "HLAbestEffort"'

sed 's/Pull reliable/Pull best_effort/' harbour.fed >other.fed
refuses 'other.fed:17: attribute "Pull"' "$TUTTI" fom check harbour.fed other.fed
refuses 'but HLAreliable in harbour.fed:17' "$TUTTI" fom check --json harbour.fed other.fed
refuses 'absent.xml: cannot read the file' "$TUTTI" fom show absent.xml

# Each file that is wrong gets its line.
echo '(FED' >short.fed
status=0
"$TUTTI" fom check short.fed harbour.fed absent.xml 2>out || status=$?
[ "$status" = 1 ] || fail "status $status for a set that does not load"
printed_once 'tutti: short.fed:1: the file ends'
printed_once 'tutti: absent.xml: cannot read'

# A declaration that would be ignored fails the check, though the set loads.
refuses_with 1 'objects.xml:1: the element <interactionClass> cannot be in <objects>' \
  "$TUTTI" fom check interaction-in-objects.xml
refuses_with 1 'it belongs inside <objectClass>' "$TUTTI" fom check --json attribute-after-class.xml
succeeds "$TUTTI" fom show attribute-after-class.xml
printed_once Car
grep -q '^tutti: warning: attribute-after-class.xml:1: ' err || fail "no warning from show"
sed 's/<size>16/<size>32/' cargo.xml >wider.xml
refuses_with 1 'wider.xml:20: data type "Word"' "$TUTTI" fom check cargo.xml wider.xml

succeeds "$TUTTI" fom show --xml cargo.xml
cp out merged.xml
mv out expected
prints show --xml merged.xml <expected

# No name can steer the terminal.
sed 's/>Ship</>Sh\&#155;2J\&#127;ip</; s/>Hold</>H\&#133;old</' cargo.xml >controls.xml
for form in --members --json --xml; do
  succeeds "$TUTTI" fom show $form controls.xml
  printed_once 2J
  if LC_ALL=C grep -q "$(printf '[\177\233\205]')" out; then fail "a control character: $form"; fi
done
sed 's/>Flag<\/tr/>\&#27;[2J<\/tr/' cargo.xml >controls.xml
refuses '"\x1b[2J"' "$TUTTI" fom check controls.xml
