#!/bin/sh
# Checks format and lints all code. Arguments are compiler flags; `--fix` reformats instead.
set -eu
cd "$(dirname "$0")/.."

# What a release left in compatibility/ stays as it was.
files() { find common engines harness bench packaging compatibility ci -name "$1" ! -path 'compatibility/*/*' | sort; }

if [ "${1-}" = --fix ]; then
  files '*.[ch]' | xargs clang-format -i
  exit
fi

files '*.[ch]' | xargs clang-format --dry-run -Werror
files '*.sh' | xargs shellcheck -x .ci/run packaging/completion.bash

# clang-tidy counts the warnings that it hides in system headers; show its output only on failure.
# Each part sees only the headers that it may depend on. Some functions have more paths than the
# analyzer could ever follow; it gives up on those after a third of its usual effort.
set -- "$@" -Xclang -analyzer-config -Xclang max-nodes=75000
# shellcheck disable=SC2016
files '*.c' | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I FILE sh -c '
  case $0 in
    engines/tests/differential/* | engines/tests/trace/*) set -- "$@" -Iharness ;;
    engines/*) set -- "$@" -Iengines ;;
    harness/*) set -- "$@" -Iharness ;;
    bench/*) set -- "$@" -Ibench -Iharness ;;
  esac
  report=$(clang-tidy --quiet "$0" -- "$@" 2>&1) || { printf "%s\n" "$report"; exit 1; }
' FILE "$@"
