#!/bin/sh
# Findings from end to end, with the flawed interpreter in processes of its own.
# shellcheck disable=SC2016,SC1083 # the scripts and braces here are for the subject to expand
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

ln -s "${FLAWED:?set FLAWED to the flawed interpreter}" flawed
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" report.json)" = true; }
expect_lines_within() { expect "at most $1 lines" is_from_1_to "$1" "$(wc -l <"$stdout")"; }
some='--filter=commands --filter=io --filter=brackets'

# ---- Two faults

two='./flawed --flaw=reads-folded --flaw=output-utf8'
# shellcheck disable=SC2086
check_two() { run bfcheck $some "$@" -- $two; }

check_two
expect_status 1
expect "the card first" test "$(head -n 1 "$stdout")" = \
  'flawed: 8-bit cells, EOF leaves the cell alone, a ring of 30,000 cells'
expect_in_stdout '2 faults explain all '
expect_in_stdout "1. A run of ',' reads only one byte.  "
expect_in_stdout '2. Bytes above 127 are written as UTF-8.  '
expect_in_stdout '   expected "\xc8"     actual "\xc3\x88"'
expect_not_in_stdout guess
expect_lines_within $((25 + 2 * 12))

# The repeat command runs one case, which has to be enough to tell the fault from its likes.
run sh -c "$(sed -n 's/^   repeat *//p' "$stdout" | head -n 1)"
expect_in_stdout '1 fault explains the failed case.'
expect_in_stdout "1. A run of ',' reads only one byte.  "

check_two --format=json --output=report.json
expect_in_stdout 'FAIL flawed: Bytes above 127 are written as UTF-8. ('
expect_lines_within 5
expect_json '[.findings[] | .id, .certainty] == ["reads-folded", "reproduced", "output-utf8", "reproduced"]'
expect_json '.findings[1].witness | .program == ",." and .input == "\\xc8" and .actual == "\\xc3\\x88"'
expect_json '([.findings[].cases[]] | unique) == ([.cases[] | select(.status == "fail") | .id] | sort)'
expect_json '.cases[] | select(.id == "io/all-bytes-through") | .findings == ["output-utf8"]'

check_two --format=tap --output=report.tap
expect 'the finding in a failure' grep -q "^  finding: 'output-utf8: Bytes above" report.tap
expect 'the fix in a comment' grep -q '^#   fix: Write the raw byte' report.tap
run prove --norc --exec cat report.tap
expect_not_in_stdout 'Parse errors'

check_two --format=junit --output=report.xml
run xmllint --xpath 'string(//testsuite/system-out)' report.xml
expect_in_stdout 'summary: Bytes above 127 are written as UTF-8.'

check_two --format=markdown
expect_in_stdout '### 2. Bytes above 127 are written as UTF-8. ('
expect_in_stdout '    fix      Write the raw byte, not a character.'

check_two --verbose
expect 'a block for each failed case' test "$(grep -c '^FAIL ' "$stdout")" -eq "$(jq .subjects[0].failed report.json)"

# ---- Parameters are measured, also where they are none of the usual ones

# finds SUMMARY FILTER ARGUMENT...
finds() {
  summary=$1 filter=$2
  shift 2
  run bfcheck --filter="$filter" --format=json --output=report.json "$@"
  expect_json "[.findings[].summary] == [\"$summary\"]"
}
finds 'A program with loops nested more than 777 deep fails.' 'limit/*depth*' -- ./flawed --flaw=depth-limit=777
finds 'Cells wrap round after 251 values.' cell-wrap -- ./flawed --flaw=cell-modulus=251
finds "The program ends at its first '@'." comments -- ./flawed --flaw=source-ends-at=64
finds "At the end of input, ',' leaves the cell alone, which is not the rule that was declared." \
  eof --eof=zero -- bf
finds "A command just after a ']' is lost, on every way out of a loop." brackets -- \
  ./flawed --flaw=skip-overshoots=1 --flaw=exit-overshoots=1
finds "A ',' reads a whole word, and keeps only its first byte." commands/plus -- ./flawed --flaw=input-words
finds "A ',' reads a decimal number, not a byte." commands/plus -- ./flawed --flaw=input-decimal
# Faults that differ only in a byte are one finding.
finds "A 'a' hides the commands on the rest of its line. The same goes for 25 other bytes." comments -- \
  ./flawed --flaw=line-hidden-after=97..122

# ---- The card is measured round a limit and round broken input, or says that it is not

run bfcheck --detect -- ./flawed --flaw=command-limit=4096 --cell-bits=16 --tape=error --tape-size=65535
expect_in_stdout 'same as   bf --cell-bits=16 --eof=unchanged --tape=error --tape-size=65535'
run bfcheck --detect -- ./flawed --flaw=read-fails
expect_in_stdout 'EOF       could not measure'
expect_in_stdout 'a ring of 30000 cells'
run bfcheck --detect -- ./flawed --eof=minus-one --flaw=cell-overflow-fails
expect_in_stdout 'EOF       could not measure: it goes on there'

# ---- What no fault of the model reproduces is only observed

cat >picky <<'SCRIPT'
#!/bin/sh
echo 'picky 1.0' >&2
if grep -q '[.]\{20\}' "$1"; then
  printf 'while loading %s\nError: <too> many *dots*\n  at fold()\n' "$1" >&2
  kill -ABRT $$
fi
exec bf "$1"
SCRIPT
chmod +x picky
run bfcheck --filter='buffering/output*' --filter=commands -- ./picky
expect_in_stdout '1 finding covers all '
expect_in_stdout 'it was killed by signal 6'
expect_in_stdout '   program  ....................'
expect_in_stdout '   stderr   Error: <too> many *dots*'
expect_in_stdout '            at fold()'
expect_not_in_stdout 'picky 1.0'
expect_not_in_stdout guess
run bfcheck --filter='buffering/output*' --format=json --output=report.json -- ./picky
expect_json '.findings | length == 1 and .[0].certainty == "observed" and (.[0].summary | contains("19 repeats in place of 20"))'

# A prompt that was not detected is no complaint.
run bfcheck --filter='commands/read*' --input-as=stdin --prompt= -- "${ODD:?set ODD}" prompt right
expect_status 1
expect_not_in_stdout "Every ',' fails"

# ---- The piece that goes wrong is found, and what it does instead

ln -s "${LEARNER:?set LEARNER to the interpreter with slips}" learner
explain() { run bfcheck --filter=optimizer "$@"; }
explain -- ./learner --slip=ADD_JOINS_ANY_SET
expect_in_stdout '1. `[-]>+` acts like `[-]+>`.'
expect_in_stdout '   should   [1] += 1; [0] = 0; pointer += 1'
expect_in_stdout '   yours    [0] = 1; pointer += 1'
run sh -c "$(sed -n 's/^   repeat *//p' "$stdout" | head -n 1)"
expect_in_stdout '8-bit cells (declared), EOF stores 0 (declared), a checked tape of 30,000 cells (declared)'
expect_in_stdout '1. `[-]>+` acts like `[-]+>`.'

# Of many slips, three are examined.
explain --format=json --output=report.json -- ./learner --slip=ADD_JOINS_ANY_SET --slip=FACTOR_IS_ONE \
  --slip=SCAN_OVERLOOKS_ADD --slip=LEFT_STRIDE_GOES_RIGHT --slip=ERASE_UNGUARDED --slip=UPWARD_NOT_NEGATED
expect_json '(.findings | length) == 3 and .not_examined > 0'
expect_json '.failed == .not_examined + ([.findings[].cases[]] | unique | length)'

# No piece is blamed for what needs the whole program.
cat >whole <<'SCRIPT'
#!/bin/sh
sed 's/^+[.]$/++./' "$1" >"$1.new"
exec bf "$1.new"
SCRIPT
chmod +x whole
echo 'cases: [{name: one, program: "+.", expect: {output_hex: "01"}}]' >one.yaml
run bfcheck --suite=one.yaml -- ./whole
expect_in_stdout '1. On `+.`, it printed the wrong output.'
expect_in_stdout '   tried    its pieces, and none goes wrong by itself'

# Nor for a value that a read has stored wrongly, and that still prints as it should.
cat >wide-read <<'SCRIPT'
#!/usr/bin/env perl
my %code = ('+' => '$t[$p]=$t[$p]==255?0:$t[$p]+1;', '-' => '$t[$p]=$t[$p]?$t[$p]-1:255;', '>' => '$p++;',
  '<' => '$p--;', '[' => 'while($t[$p]){', ']' => '}', '.' => 'print chr($t[$p]%256);',
  ',' => '$t[$p]=ord(getc STDIN);$t[$p]+=256 if $t[$p]>127;');
eval join '', map { $code{$_} } map { split // } <>;
SCRIPT
chmod +x wide-read
printf 'cases: [{name: one, program: ",%s[>]>+.", input_hex: c8, expect: {output_hex: "01"}}]' \
  "$(printf %200s '' | tr ' ' - | sed 's/^/>>+<</')" >wide.yaml
run bfcheck --suite=wide.yaml --format=json --output=report.json -- ./wide-read
expect_json '.failed == 1 and ([.findings[].piece.code // empty] | length) == 0'

# A prompt stands once for each read, also where the output comes after all the prompts.
cat >held <<'SCRIPT'
#!/bin/sh
tr -cd , <"$1" | sed 's/,/Key: /g'
exec bf "$1"
SCRIPT
chmod +x held
run bfcheck --detect -- ./held
expect_in_stdout "--prompt='Key: '"

# ---- First things first

# A named fault ends no run.
run bfcheck --format=json --output=report.json -- ./flawed --flaw=reads-folded
expect_json '.not_run["after-failures"] == null and .passed > 16000'

run bfcheck --format=json --output=report.json -- ./learner --slip=READ_WITHOUT_OFFSET
expect_in_stdout 'cases were not run after these failures; --keep-going runs them.'
expect_json '.not_run["after-failures"] > 16000'
run bfcheck --keep-going --shard=1/20 --format=json --output=report.json -- ./learner --slip=READ_WITHOUT_OFFSET
expect_json '.complete and .failed > 30'

cat >cases.yaml <<'YAML'
hint: A wrong value.
cases:
  - {name: mistaken, program: "+.", expect: {output: a}}
YAML
finds 'It does what the rules of its dialect say, but the case expects otherwise.' cases --suite=cases.yaml -- bf

finish findings
