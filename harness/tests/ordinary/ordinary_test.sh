#!/bin/sh
# For each ordinary mistake, the card is true, and there is one finding or note, which names it.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../../ci/expect.sh"

ordinary=${ORDINARY:?set ORDINARY to the interpreter with ordinary mistakes}
report=$scratch/report.json
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" "$report")" = true; }

# check_with OPTIONS MISTAKE...
set -f
check_with() {
  options=$1
  shift
  # shellcheck disable=SC2086 # several flags, or none
  run bfcheck --format=json --output="$report" $options -- "$ordinary" "$@"
}

# Most of these mistakes have nothing to do with the generated cases.
written='--filter=[!g]*'
check() { check_with "$written" "$@"; }

# expect_report 'BITS EOF TAPE SIZE' NOTES ID...: these are all of its findings.
expect_report() {
  card=$1 notes=$2
  shift 2
  expect_status $(($# > 0))
  expect_json "[.dialect[] | tostring] | join(\" \") == \"$card\""
  expect_json "[.findings[].id] | sort | join(\" \") == \"$*\""
  expect_json ".notes | length == $notes"
}
usual='8 zero error 30000'

check_with ''
expect_report "$usual" 0
expect_complete

# ---- Mistakes that look like others

check loses_first_command
expect_report "$usual" 0 first-command-lost

check cell_for_each_byte
expect_report '8 zero unknown null' 0 cell-for-each-byte
expect_json '.remarks.tape == "a longer program has more cells"'

check drops_change_before_read
expect_json "[.dialect[] | tostring] | join(\" \") == \"$usual\""
expect_json '.findings[0].piece | .code == "+.," and .acts_like == ".,"'

check reads_characters
expect_report "$usual" 0 input-utf8

check recursive_parser=990
expect_report '8 zero unknown null' 0 command-limit
expect_in_stdout 'more than 990 commands'
expect_json '.findings[0].witness.stderr | startswith("RecursionError")'

check overruns_heap=3000
expect_report "$usual" 0 source-limit
expect_in_stdout 'more than 3,000 bytes'
expect_json '[.cases[].stderr // empty] | unique | length > 3'

check wide_cells close_tests_positive
expect_report 'wide zero error 30000' 1 loop-tests-positive
expect_in_stdout "A ']' takes a cell with its top bit set, such as -1, for 0."

check byte_255_is_eof
expect_report "$usual" 0 input-eof-at-0xff
expect_json '.findings[0].fix | test("getchar|in C") | not'

# Where that end is an error, an error on a byte shows no more than that.
check eof_fails byte_255_is_eof
expect_json '[.findings[].certainty] | unique == ["observed"]'

check eof_stores=-1
expect_report '8 minus-one error 30000' 0 eof-below-zero

check step_limit=10000000
expect_report "$usual" 0 step-limit
expect_in_stdout 'a test loop of 10,000,000 commands ends, and one of 11,000,000 is cut off'

# ---- Going wrong at random. Some run of the examination is the unlucky one too.

for earlier_runs in 20 37 46 49; do
  head -c $earlier_runs /dev/zero >"$scratch/runs"
  check wrong_at_random="$scratch/runs"
  expect_report "$usual" 0 not-repeatable
done
check_with '' wrong_at_random="$scratch/runs" writes_utf8
expect_report "$usual" 0 not-repeatable output-utf8

check_with "$written --known-failures=known.txt --update-known-failures" wrong_at_random="$scratch/runs"
expect_status 1
expect 'no case in the list' lacks / known.txt

# ---- A short tape with no checks hides no other fault

for cells in 16 100; do
  check_with '--quick --filter=[!lt]*' unchecked_cells=$cells writes_utf8 ignores_lone_brackets
  expect_report '8 zero unchecked null' 0 brackets-unchecked output-utf8
  check unchecked_cells=$cells writes_utf8 ignores_lone_brackets
  expect_report '8 zero unchecked null' 0 brackets-unchecked output-utf8 short-tape
  expect_in_stdout "only its first $cells cells work"
done
check_with "--filter=tape-end --tape-size=100" unchecked_cells=100
expect_report '8 zero unchecked null' 0

# ---- What fails no case gets a note, in every format

check status_after_output
expect_report "$usual" 1
expect_in_stdout 'It exits with status 1 after a right run that printed something'

check_with --filter=eof wide_cells
expect_report 'wide zero error 30000' 1
expect_json '.notes[0] | startswith("Its cells do not wrap at 256")'

for format in human markdown html tap junit; do
  run bfcheck --filter=commands/plus --format=$format -- "$ordinary" wide_cells
  expect_status 0
  expect_in_stdout 'Its cells do not wrap at 256'
done

# ---- What fits no dialect fails a case, which says what was seen

# is_no_dialect ID SUMMARY MISTAKE
is_no_dialect() {
  check_with --filter=commands/plus "$3"
  expect_status 1
  expect_json "[.findings[] | .id, .summary] == [\"$1\", \"$2\"]"
}
is_no_dialect end-of-input 'At the end of input, it was killed by signal 11 (Segmentation fault).' eof_crashes
is_no_dialect end-of-input 'At the end of input, it ran past the time limit.' eof_hangs
is_no_dialect end-of-input "At the end of input, ',' stores 7." eof_stores=7
is_no_dialect end-of-input "At the end of input, ',' stores a value that varies from run to run." eof_varies
is_no_dialect cell-width 'A cell counts as 0 again after 512 increments.' wraps_at=512
check_with --filter=commands/plus sticks_at_255
expect_status 1

# A clean error there is a dialect.
check_with --filter=eof eof_fails
expect_report '8 error error 30000' 1

# A warning there is no error.
check_with --filter=eof eof_warns
expect_report '8 zero error 30000' 0

# So is a tape past whose ends the cells are undefined, as in a Uint8Array: a loop there never ends.
check_with --filter=commands/plus undefined_off_tape
expect_report '8 zero unchecked null' 0

# ---- Interfaces

check needs_last_newline
expect_report "$usual" 0 input-needs-newline
check_with "$written --input-newline" needs_last_newline
expect_report "$usual" 0

for listed_by_a_release in commands/read-then-write interface/no-input; do
  echo $listed_by_a_release >known.txt
  check_with '--filter=commands --known-failures=known.txt' needs_last_newline
  expect_status 0
done

check_with '--filter=commands --filter=io --jobs=4' fixed_temporary="$scratch/shared.b"
expect_report "$usual" 1
expect_complete
expect_json '.notes[0] | contains("one at a time")'
check_with '--filter=commands --filter=io --jobs=4' fixed_temporary="$scratch/shared.b" writes_utf8
expect_report "$usual" 1 output-utf8

finish 'ordinary mistakes'
