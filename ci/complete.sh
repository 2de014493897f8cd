#!/bin/sh
# complete.sh BFCHECK ARGUMENT...: fails unless the check passes, and leaves out no case that applies.
report=$("$@")
status=$?
printf '%s\n' "$report"
[ $status -eq 0 ] || exit $status
if printf '%s\n' "$report" | grep -q '^Incomplete: '; then
  echo "error: this run of the suite was not complete: $*" >&2
  exit 1
fi
