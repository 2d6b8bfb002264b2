# shellcheck shell=bash
# Follows a page of the manual, with the commands taken from its own text.

# shellcheck source=tests/package/greeting.sh
source "$(dirname "$0")/greeting.sh"

checkout=$(realpath "$(dirname "$0")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export HOME=$work CMAKE_GENERATOR=Ninja
mkdir "$work/blocks" "$work/bin"

# stand_in NAME: makes standard input the program of that name, for the page's commands.
stand_in() {
  { printf '#!/usr/bin/env bash\nset -eu\n' && cat; } >"$work/bin/$1"
  chmod +x "$work/bin/$1"
}
CMAKE=$(command -v "$CMAKE") CXX=$(command -v "$CXX") MPIEXEC=$(command -v "$MPIEXEC")
export CMAKE CXX MPIEXEC PATH=$work/bin:$PATH
# These are the tools that Tutti was built with.
stand_in cmake <<<"exec '$CMAKE' \"\$@\""
stand_in c++ <<<"exec '$CXX' \"\$@\""
stand_in mpirun <<<"exec timeout 100 '$MPIEXEC' \"\$@\" </dev/null"

unindented() { sed 's/^ *//' "$@"; }

# One by one, since `set -e` would overlook a failure before `&&`.
run_commands() {
  local command
  while read -r -u 3 command; do
    eval "$command" || fail "$place: status $? from: $command"
  done 3< <(sed -e ':a' -e '/\\$/{N;s/\\\n//;ba}' "$1")
}

# follow PAGE: its `sh` blocks are run, a `text` block is what the one before it prints, and any
# other block must quote the example. Code in a sentence that reads as a command is given to the
# caller's `check_mention`.
follow() {
  local block place mention example
  awk -v folder="$work/blocks" '
    /^ *(```|~~~)/ { file = file ? "" : sprintf("%s/%04d.%s", folder, NR, substr($1, 4)); next }
    { print > (file ? file : folder "/../prose") }' "$checkout/$1"
  if grep -E '^(    |	)' "$work/prose"; then fail "$1 has a block with no fence"; fi

  example=$(unindented "$checkout"/examples/first_federate/*)
  for block in "$work"/blocks/*; do
    place=$1:$((10#$(basename "${block%.*}")))
    echo "$place"
    case $block in
    *.sh) run_commands "$block" >"$work/printed" ;;
    *.text) diff "$block" "$work/printed" || fail "$place is not what was printed" ;;
    *) [[ $example == *"$(unindented "$block")"* ]] || fail "$place is not in the example" ;;
    esac
  done

  # shellcheck disable=SC2016 # the backticks are Markdown's
  tr '\n' ' ' <"$work/prose" | grep -o '`[^`]*`' | tr -d '`' | sort -u >"$work/mentions"
  while read -r -u 3 mention; do
    [[ $mention == *' '* || $mention == .*/* ]] || continue
    check_mention "$mention" || fail "$1 has the command \"$mention\", which fails or has no test"
  done 3<"$work/mentions"
}
