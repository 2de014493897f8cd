#!/bin/sh
# layers.sh HARNESS FOLDER...: fails if a file in one of the folders includes a header of a later one.
# Tests lie in folders of their own, and may use anything.
set -eu
cd "$1"
shift
status=0
while [ $# -gt 1 ]; do
  folder=$1
  shift
  for later in "$@" tests; do
    if grep -HnE "^ *# *include +[\"<](\.\./)?$later/" "$folder"/*.[ch]; then
      echo "error: $folder/ may not use $later/, which comes after it" >&2
      status=1
    fi
  done
done
exit $status
