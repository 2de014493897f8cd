#!/bin/sh
# The packages that `make npm wheel` has left under $BUILD, installed offline in an empty folder.
# shellcheck disable=SC1083 # the braces are for bfcheck
BIN=/nonexistent
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"
cp "${BUILD:?}"/npm/*.tgz "$BUILD"/wheel/*.whl .
cp "${FLAWED:?}" my-bf

# expect_working_commands FOLDER
expect_working_commands() {
  expect 'no bf for PATH' test -x "$1/bfcheck" -a ! -e "$1/bf"
  run "$1/bfcheck" -- ./my-bf {}
  expect_complete
  run "$1/bfcheck" --filter=io -- ./my-bf --flaw=output-utf8 {}
  expect_status 1
  run sh -c "$(sed -n 's/^   repeat *//p' "$stdout")"
  expect_in_stdout 'Bytes above 127 are written as UTF-8'
  run "$1/bfbench" --engine=jit --baseline=rle --size=tiny --filter=sieve --runs=2
  expect_status 0
}

export npm_config_cache="$PWD/npm-cache" npm_config_offline=true npm_config_update_notifier=false
run npm install --prefix=by-npm --no-audit --no-fund ./*.tgz
expect_status 0
expect_working_commands by-npm/node_modules/.bin
run npx --yes "file:$(echo ./*.tgz)" --version
expect_in_stdout 'bfcheck '
run qemu-aarch64 by-npm/node_modules/bfcheck/aarch64/bfcheck --version
expect_in_stdout 'bfcheck '

# pip has to pick the wheel for this processor.
python3 -m venv by-pip
run by-pip/bin/pip install --no-index --no-cache-dir --find-links=. bfcheck
expect_status 0
expect_working_commands by-pip/bin

finish 'npm and pip'
