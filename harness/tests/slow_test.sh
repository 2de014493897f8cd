#!/bin/sh
# Subjects that are slow to start, or slow to run.
# shellcheck disable=SC2016,SC1083 # the scripts and braces here are for the subject to expand
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}"
dialect='--cell-bits=8 --eof=unchanged --tape=wrap --tape-size=30000'

# late REPORT FLAWED_FLAGS ARGUMENT...: counts its starts in $scratch/starts.
late() {
  report=$1 flags=$2
  shift 2
  : >"$scratch/starts"
  # shellcheck disable=SC2086
  run bfcheck $dialect --filter=optimizer --filter=brackets --format=json --output="$report" "$@" -- \
    sh -c 'echo >>"$1"; sleep 0.02; exec "$FLAWED" $2 "$0"' {} "$scratch/starts" "$flags"
}
verdicts() { jq -c '.subjects[0] | [.findings[].id], [.cases[].status]' "$1"; }

late shared.json ''
expect_status 0
expect 'under half as many starts as cases' is_from_1_to "$(jq .subjects[0].passed shared.json)" $((2 * $(wc -l <"$scratch/starts")))

# The second shows only at the start of a program, which a shared run has just one of.
for flaw in multiply-overwrites first-loop-removed; do
  late shared.json --flaw=$flaw --timeout=1
  late apart.json --flaw=$flaw --timeout=1 --no-sharing
  expect_in_stdout 'FAIL'
  expect "the same verdicts on $flaw" are_the_same "$(verdicts shared.json)" "$(verdicts apart.json)"
done

# ---- Too slow is not wrong, but a hang is

# sized NAME LENGTH
sized() { echo "- {name: $1, program: [{repeat: $2, text: '+-'}, '$1+.'], expect: {output_hex: '01'}}"; }
{ echo cases: && sized short 1 && sized fair 1000 && sized long 1500 && sized huge 9000 && sized hang 2; } >cases.yaml
# shellcheck disable=SC2086
run bfcheck $dialect --suite=cases.yaml --timeout=1 --jobs=1 --format=json --output=report.json -- sh -c \
  'grep -q hang "$0" && sleep 9; sleep "$(wc -c <"$0" | awk "{ print \$1 / 10000 }")"; exec bf "$0"' {}
expect_in_stdout 'SLOW '
expect 'a skip and a failure' test "$(jq -c '.subjects[0] | [.cases[].status], [.findings[].id]' report.json | tr -d '\n')" = \
  '["pass","pass","pass","skip","fail"]["too-slow","observed-1"]'

finish 'slow subjects'
