#!/usr/bin/env bash
# usage: tutorial.sh PREFIX
# Follows docs/first-federate.md as a user who has installed Tutti in ~/tutti.
set -euo pipefail
# shellcheck source=tests/package/page_commands.sh
source "$(dirname "$0")/page_commands.sh"

check_mention() { false; }

ln -s "$1" ~/tutti
cd
follow docs/first-federate.md
