#!/bin/sh
# Runs the steps of action.yml as a runner would. $FLAWED is the interpreter with switchable flaws.
project=$(cd "$(dirname "$0")/.." && pwd)
BIN=/nonexistent
# shellcheck source=ci/expect.sh
. "$project/ci/expect.sh"

export GITHUB_ACTION_PATH="$project" RUNNER_TEMP="$PWD/temp" GITHUB_OUTPUT="$PWD/outputs" \
  GITHUB_PATH="$PWD/paths" GITHUB_STEP_SUMMARY="$PWD/summary"
mkdir temp

# action COMMAND BUILD OPTIONS
action() {
  : >summary
  sed -n 's/^ *run: //p' "$project/action.yml" >steps
  run env BFCHECK_COMMAND="$1" BFCHECK_BUILD="$2" BFCHECK_OPTIONS="$3" sh -e steps
}

cp "${FLAWED:?}" 'my bf'
action '"./my bf" --flaw=output-utf8 {}' '' "--filter='io/*'"
expect_status 1
expect_in_stdout 'Bytes above 127 are written as UTF-8'
expect 'the finding in the summary' grep -q 'Bytes above 127 are written as UTF' summary
expect 'a key for the cache' grep -Eq '^key=bfbench-[a-z0-9_]+-[0-9a-f]{16}$' outputs
expect 'the cached folder to be the one on PATH' grep -qxF "folder=$(cat paths)" outputs
expect 'bfbench there too' test -x "$(cat paths)/bfbench"

# With the commands restored, nothing is built.
export BFBENCH_BUILD=/dev/null/nowhere
action "'./my bf' {out}" 'cp {} {out}' --filter=commands
expect_complete
expect 'the totals in the summary' grep -q ' 0 failed' summary
action '' '' ''
expect_status 2
expect_in_stdout '::error::'

finish action
