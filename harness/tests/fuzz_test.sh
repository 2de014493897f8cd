#!/bin/sh
# End-to-end tests of bfcheck --fuzz. $FLAWED is the interpreter with switchable flaws.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}"
flaw=--flaw=multiply-ignores-step

longest_program() {
  awk -F '"' '/ program: / && length($2) > most { most = length($2) } END { print most + 0 }' "$1"
}

# ---- Right implementations pass, whatever their dialect

run bfcheck --fuzz=50 --seed=1 --save=none.yaml
expect_status 0
expect "no file when nothing differs" test ! -e none.yaml

for dialect in --tape=wrap --cell-bits=16 --cell-bits=64 --eof=minus-one --tape=grow \
  --tape=infinite --tape=clamp '--tape=error --tape-size=40'; do
  # shellcheck disable=SC2086
  run bfcheck --fuzz=30 --seed=2 -- bf $dialect {}
  expect_status 0
done

# ---- A wrong multiply loop is found, shrunk and saved

echo '# Kept by the fuzzer.' >found.yaml
for seed in 1 2 2; do
  run bfcheck --fuzz=500 --seed=$seed --save=found.yaml -- "$FLAWED" $flaw {}
  expect_status 1
  expect_in_stdout "fuzz/seed-$seed"
done
expect "the comment to stay" grep -q '^# Kept by the fuzzer.$' found.yaml
expect "at most 20 commands" test "$(longest_program found.yaml)" -le 20

run bfcheck --suite=found.yaml -- "$FLAWED" $flaw {}
expect_in_stdout '0 passed, 3 failed, 0 skipped'
run bfcheck --suite=found.yaml -- "$FLAWED" {}
expect_in_stdout '3 passed, 0 failed, 0 skipped'
run bfcheck --suite=found.yaml
expect_status 0

# ---- A file that is not a case file is left alone

echo 'engines: []' >other.yaml
run bfcheck --fuzz=500 --seed=1 --save=other.yaml -- "$FLAWED" $flaw {}
expect_status 2
expect_in_stderr other.yaml
expect "the file to be unchanged" holds_exactly 'engines: []\n' other.yaml

finish fuzz
