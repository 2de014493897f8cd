#!/bin/sh
# End-to-end tests of bfcheck --fuzz. $FLAWED is the interpreter with switchable flaws.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}" "${LEARNER:?set LEARNER to the one with slips}"
slip=--slip=ANY_STEP_MULTIPLIES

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
  run bfcheck --fuzz=500 --seed=$seed --save=found.yaml -- "$LEARNER" $slip {}
  expect_status 1
  expect_in_stdout "fuzz/seed-$seed"
done
expect "the comment to stay" grep -q '^# Kept by the fuzzer.$' found.yaml
expect "at most 20 commands" is_from_1_to 20 "$(longest_program found.yaml)"

run bfcheck --suite=found.yaml -- "$LEARNER" $slip {}
saved=$(grep -c 'name: ' found.yaml)
expect "a case from each run" test "$saved" -ge 3
expect_totals "0 passed, $saved failed, 0 skipped"
run bfcheck --suite=found.yaml -- "$LEARNER" {}
expect_totals "$saved passed, 0 failed, 0 skipped"
run bfcheck --suite=found.yaml
expect_status 0

# ---- It goes on past a fault that nearly every program meets, and reports each fault once

run bfcheck --fuzz=600 --save=three.yaml --format=json --output=report.json -- "$FLAWED" \
  --flaw=reads-folded --flaw=output-drops=0 --flaw=skip-ends-early {}
expect_status 1
expect "just the three findings" test "$(jq -c '[.subjects[0].findings[].id] | sort' report.json)" = \
  '["output-drops-0x00","reads-folded","skip-ends-early"]'
run bfcheck --suite=three.yaml -- "$FLAWED" --flaw=skip-ends-early {}
expect_in_stdout '2 passed, 1 failed, 0 skipped'

# ---- A time budget ends the run, and the repeat command has the count instead

run bfcheck --fuzz-time=1 -- "$FLAWED" --flaw=output-drops=0 {}
expect_status 1
expect "a count to repeat it with" grep -q 'repeat .* --fuzz=[1-9][0-9]* ' "$stdout"
run bfcheck --fuzz-time=1000 --fuzz=10 -- bf {}
expect_in_stdout '10 random programs'
bfcheck_refuses --fuzz-time --fuzz-time=0
bfcheck_refuses --filter --fuzz-time=1 --filter=io

# ---- A file that is not a case file is left alone

echo 'engines: []' >other.yaml
run bfcheck --fuzz=500 --seed=1 --save=other.yaml -- "$LEARNER" $slip {}
expect_status 2
expect_in_stderr other.yaml
expect "the file to be unchanged" holds_exactly 'engines: []\n' other.yaml

finish fuzz
