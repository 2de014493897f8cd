#!/bin/sh
# Proves the suite: bfcheck, left to detect the dialect, fails every flaw and passes without one.
flawed=${FLAWED:?set FLAWED to the interpreter with switchable flaws}
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../../ci/expect.sh"

while read -r flags; do
  # shellcheck disable=SC2086 # several flags
  run bfcheck -- "$flawed" $flags {} </dev/null
  expect_status 0
  expect_in_stdout ' passed, 0 failed'
done <<END
--cell-bits=8 --eof=unchanged --tape=wrap
--cell-bits=8 --eof=minus-one --tape=grow
--cell-bits=16 --eof=zero --tape=error
--cell-bits=16 --eof=minus-one --tape=wrap --tape-size=65536
--cell-bits=32 --eof=unchanged --tape=infinite
--cell-bits=64 --eof=zero --tape=error --tape-size=40001
END

# The short time limit is for the flaws that make a case run for ever.
"$flawed" --list >flaws
expect "at least 60 flaws" test "$(wc -l <flaws)" -ge 60
while IFS='|' read -r name topic flags description; do
  # shellcheck disable=SC2086 # several flags
  run bfcheck --filter="$topic/*" --jobs=4 --timeout=0.5 -- "$flawed" --flaw="$name" $flags {} </dev/null
  expect_status 1
  expect "'$topic' to fail an interpreter that $description" \
    grep -qE "^FAIL ($topic/|flawed fails even the simplest program)" "$stdout"
done <flaws

finish flawed
