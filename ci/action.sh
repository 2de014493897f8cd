#!/bin/sh
# action.sh name-cache|install|check: the steps of action.yml, on a Linux runner of GitHub Actions.
set -eu
project=$(cd "$(dirname "$0")/.." && pwd)
folder=${RUNNER_TEMP:?}/bfbench-bin

case $1 in
  name-cache)
    # The commands are static, so only the source and the processor matter.
    digest=$(cd "$project" && find Makefile common engines harness bench suite packaging ci -type f |
      LC_ALL=C sort | xargs sha256sum | sha256sum | cut -c 1-16)
    printf 'folder=%s\nkey=bfbench-%s-%s\n' "$folder" "$(uname -m)" "$digest" >>"$GITHUB_OUTPUT"
    ;;
  install)
    if [ ! -x "$folder/bfcheck" ]; then
      build=${BFBENCH_BUILD:-$RUNNER_TEMP/bfbench-build}
      # The job's own compiler and flags are for its implementation, not for us.
      env -u CC -u CPPFLAGS -u LDLIBS make -s -C "$project" BUILD="$build" CFLAGS=-O2 LDFLAGS=-s deps static
      rm -rf "$folder"
      cp -R "$build/static/bin" "$folder"
    fi
    echo "$folder" >>"$GITHUB_PATH"
    ;;
  check)
    if [ -z "$BFCHECK_COMMAND$BFCHECK_BUILD$BFCHECK_OPTIONS" ]; then
      echo '::error::Give this action a command, as in "command: ./my-bf {}", or a build.'
      exit 2
    fi
    report=$RUNNER_TEMP/bfcheck.md
    rm -f "$report"
    eval "set -- $BFCHECK_OPTIONS"
    set -- "$@" ${BFCHECK_BUILD:+"--build=$BFCHECK_BUILD"} --format=markdown --output="$report"
    [ -z "$BFCHECK_COMMAND" ] || eval "set -- \"\$@\" -- $BFCHECK_COMMAND"
    status=0
    "$folder/bfcheck" "$@" || status=$?
    [ ! -f "$report" ] || cat "$report" >>"$GITHUB_STEP_SUMMARY"
    exit $status
    ;;
esac
