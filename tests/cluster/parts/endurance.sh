#!/usr/bin/env bash
# The part "repeat", 200 times or TUTTI_TEST_REPEATS. It runs only when it is named.
TUTTI_TEST_REPEATS=${TUTTI_TEST_REPEATS:-200} exec "$(dirname "$0")/repeat.sh"
