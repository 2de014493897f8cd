#!/bin/sh
# bfcheck --program, from a large program to the line that goes wrong.
# shellcheck disable=SC2016,SC1083 # the backquotes, scripts and braces are not for this shell
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

ln -s "${LEARNER:?set LEARNER to the interpreter with slips}" learner
ln -s "${FLAWED:?set FLAWED to the flawed interpreter}" flawed
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" report.json)" = true; }
locate() { run bfcheck --format=json --output=report.json "$@"; }
lines() { awk -v count="$1" -v text="$2" 'BEGIN { while (count--) print text }'; }

# Line 301 has a subtracting loop, in a loop that the input ends.
{
  lines 300 '++[->+++<]>.[-]< plain'
  printf ',[>+++>++\t[-<->]<.[-]<,] the culprit\n'
  lines 300 '>>+[>+<-]>.[-]<<<'
} >large.b
printf abc >large.in

# ---- The place, what it does, and a short program

run bfcheck --program=large.b --input=large.in --save=found.yaml -- ./learner --slip=FACTOR_LOSES_SIGN
expect_status 1
expect_in_stdout '1. `[-<->]` acts like `[-<+>]`.'
expect_in_stdout '   place    line 301, column 11'
expect_in_stdout '            ,[>+++>++ [-<->]<.[-]<,] the culprit'
expect_in_stdout '                      ^^^^^^'
expect_in_stdout '   should   [-1] -= [0]; [0] = 0'
expect_in_stderr 'Trying its pieces'
run sh -c "$(sed -n 's/^   repeat *//p' "$stdout")"
expect_in_stdout 'line 301, column 11'

expect 'the place in the case' grep -q 'Cut from large.b, line 301, column 11' found.yaml
run bfcheck --suite=found.yaml -- ./learner --slip=FACTOR_LOSES_SIGN
expect_totals '0 passed, 1 failed, 0 skipped'
expect_in_stdout 'run it with --program=FILE'
run bfcheck --suite=found.yaml -- ./learner
expect_totals '1 passed, 0 failed, 0 skipped'

# Without the input that loop is skipped.
run bfcheck --program=large.b -- ./learner --slip=FACTOR_LOSES_SIGN
expect_status 0
expect_in_stdout 'It prints just what the program should'

# finds LINE COLUMN ARGUMENT...
finds() {
  line=$1 column=$2
  shift 2
  locate "$@"
  expect_status 1
  expect_json ".findings[0] | .piece.line == $line and .piece.column == $column and (.witness.program | length < 300)"
}

# As an editor on Windows saves it, and through a compiler.
{ printf '\377\376' && sed 's/$/\r/' large.b | iconv -t UTF-16LE; } >saved.b
finds 301 11 --program=saved.b --input=large.in --build='cp {} {out}' -- ./learner --slip=FACTOR_LOSES_SIGN {out}

# A hang, and a crash.
rewriting() { printf 'sed "%s" "$1" >"$1.new" && exec bf --eof=zero --tape=error "$1.new"\n' "$1" >mine.sh; }
rewriting 's/\[-<->\]/+[]/g'
finds 301 11 --program=large.b --input=large.in -- sh mine.sh
expect_json '.findings[0].witness.ending | contains("time limit")'
finds 301 11 --program=large.b --input=large.in -- sh -c '! grep -qF "[-<->]" "$0" || kill -SEGV $$; exec bf --eof=zero "$0"' {}

# ---- Mistakes that need their context: known values, depth, and a comment

{ lines 300 '+.[-]' && echo '>>>>>++[->+<]>[.[-]]' && lines 300 '+.[-]'; } >known.b
locate --program=known.b -- ./learner --slip=VALUE_OUTLIVES_PRODUCT
expect_json '.findings[0] | .piece.line == 301 and (.witness.program | length < 30)'

# It works out the start of a program, and forgets the pointer when a long loop makes it give up.
{ lines 300 plain && echo '++>+>-[>-[>+>[-]<<-]<-]>>.<<<.<.'; } >long.b
locate --program=long.b -- "${FOLDER:?set FOLDER to the optimizer with slips}" --slip=POINTER_NOT_EMITTED
expect_json '.findings[0] | .piece.line == 301 and (.witness.program | length < 30)'

{ lines 300 '+.[-]' && lines 40 '+[-' && lines 40 ']' && echo '+.'; } >deep.b
locate --program=deep.b -- ./flawed --flaw=depth-limit=20
expect_json '.findings[0] | .id == "depth-limit" and .piece.line > 300 and .piece.line <= 340'

{ lines 300 '+.[-]' && echo '+ look! .'; } >bang.b
finds 301 7 --program=bang.b -- ./flawed --flaw=source-ends-at=33

# ---- What the program needs is no failure of the implementation

# needs PROGRAM MESSAGE FLAG...
needs() {
  printf '%b' "$1" >needy.b
  message=$2
  shift 2
  bfcheck_refuses "$message" --program=needy.b --input=large.in -- bf "$@"
}
needs '\n,[.,]' 'needy.b:2:4: error: the program needs another rule for the end of input'
expect_in_stderr 'ends with --eof=zero'
needs '++++++++++++++++[>++++++++++++++++<-]>\n[>+<[-]]>.' 'needy.b:2:1: error: the program needs wider cells'
needs '+ <+.' 'needy.b:1:3: error: the program needs cells left of cell 0' --tape=error
needs '+ <+.' 'needy.b:1:3: error: the program needs cells left of cell 0' --tape=clamp
needs "+$(lines 50 '>').." 'needy.b:50:1: error: the program needs a longer tape than the 50 cells' --tape-size=50
needs '+\n[' 'needy.b:2:1: error: '

# A ring gives it cells left of 0, and another rule may be what it wants.
printf '<+.+,.' >fine.b
run bfcheck --program=fine.b -- bf
expect_status 0
expect_in_stdout 'NOTE The program prints something else with --eof=zero'

# ---- A slow implementation runs it whole only once

cat >slow.sh <<'SCRIPT'
if cmp -s slow.b "$1"; then
  sleep 3
  echo >>"$ENDS"
fi
exec bf "$1"
SCRIPT
echo '-[>-[>-[-]<-]<-]+.' >slow.b
run env ENDS="$scratch/ends" bfcheck --program=slow.b -- sh slow.sh
expect_status 0
expect 'one run to its end' test "$(wc -l <"$scratch/ends")" -eq 1

# ---- Ctrl-C keeps the place that has been found

cat >stalling.sh <<'SCRIPT'
if grep -q Shrinking "$LOG"; then
  : >"$LOG.shrinking"
  sleep 30
fi
exec "$LEARNER" --slip=FACTOR_LOSES_SIGN "$1"
SCRIPT
start env LOG="$stderr" bfcheck --program=large.b --input=large.in -- sh stalling.sh
expect_file_soon "$stderr.shrinking"
end_with TERM
expect_in_stdout 'line 301, column 11'
expect_in_stdout 'Interrupted.'

# ---- Bad usage

bfcheck_refuses missing.b --program=missing.b -- bf
bfcheck_refuses missing.in --program=large.b --input=missing.in -- bf
bfcheck_refuses 'needs --program' --input=large.in -- bf
bfcheck_refuses 'one implementation of your own' --program=large.b
bfcheck_refuses 'takes no --suite' --program=large.b --filter=io -- bf

finish 'one program'
