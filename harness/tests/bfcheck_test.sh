#!/bin/sh
# End-to-end tests of bfcheck.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

# ---- The built-in suite, away from the source tree

run bfcheck --filter=cell-wrap
expect_status 0
expect_in_stdout jumptable
expect_in_stdout ' 0 failed, 0 skipped'

for size in 1 5 300 40000; do
  run bfcheck --engine=rle --cell-bits=8 --eof=zero --tape-size=$size
  expect_complete
done

run bfcheck --version
expect_in_stdout 'bfcheck 2.'
run bfcheck --help
expect_in_stdout 'Examples:'

# ---- YAML suites

mkdir -p good/deep
printf '\377\376,\000.\000' >good/deep/echo.b
printf '\377' >good/deep/byte
cat >good/deep/some.yaml <<'END'
cases:
  - {name: files, program_file: echo.b, input_file: byte, expect: {output_file: byte}}
  - {name: endless, program: "+.[]", expect: {output_hex: "01", error: timeout}}
  - {name: chatty, program: "+[.]", level: robust, expect: {error: timeout}}
  - name: left
    level: dialect
    requires: {tape: [error, grow]}
    program: "<"
    expect: {error: tape}
END
run bfcheck --suite=good --engine=naive,rle
expect_status 0
expect_stderr ''
expect_in_stdout '4 cases on 2 engines, 408 runs'
expect_totals '8 passed, 0 failed, 0 skipped'

run bfcheck --suite=good --engine=naive --tape=wrap
expect_in_stdout 'SKIP deep/some/left: needs --tape=error or --tape=grow'
expect_totals '3 passed, 0 failed, 1 skipped'

run bfcheck --suite=good --list --level=dialect,robust
expect_stdout 'deep/some/chatty\ndeep/some/left\n'
run bfcheck --suite=good/deep/some.yaml --list --filter='*/f*' --filter=some/left
expect_stdout 'some/files\nsome/left\n'

# ---- Failures

cat >"it's wrong.yaml" <<'END'
hint: Look at the EOF rule.
cases:
  - name: "odd [name] $x *"
    about: "Reads past the end.\e[2J"
    program: ",.,."
    input: a
    expect: {output: aa}
  - {name: hangs, program: "+[]", expect: {output: ""}}
  - {name: floods, program: "+[.]", expect: {output: ""}}
  - {name: ends, program: "+", expect: {error: timeout}}
END
run bfcheck --suite="it's wrong.yaml" --engine=naive,rle --timeout=0.3
expect_status 1
expect_in_stdout "FAIL it's wrong/odd [name] \$x * on naive,rle"
expect_in_stdout 'about     Reads past the end.\x1b[2J'
expect_in_stdout 'program   ",.,."'
expect_in_stdout 'input     "a"'
expect_in_stdout 'dialect   8-bit cells, EOF zero, wrap tape of 30000 cells'
expect_in_stdout '  actual    "a\x00"'
expect "the caret under the second byte" grep -qx '              ^ first difference' "$stdout"
expect_in_stdout 'guess     Look at the EOF rule.'
expect 'no guess at a hang or a flood' test "$(grep -c '^  guess ' "$stdout")" -eq 2
expect_in_stdout 'ran past the time limit of 0.3 s'
expect_in_stdout 'printed far too much'
expect_in_stdout 'it should run forever, but it ended normally'
expect_not_in_stdout "$(printf '\033')"
expect_totals '0 passed, 8 failed, 0 skipped'

run sh -c "$(sed -n 's/^  repeat *//p' "$stdout" | head -n 1)"
expect_in_stdout '1 case on 2 engines, 2 runs'
expect_totals '0 passed, 2 failed, 0 skipped'

run bfcheck --suite="it's wrong.yaml" --engine=rle --filter='*/ends' --tape=grow --format=json \
  --output=report.json
expect_status 1
expect_stdout "FAIL rle: it's wrong/ends: it should run forever, but it ended normally. (1 case)
0 passed, 1 failed, 0 skipped\n"
run cat report.json
expect_in_stdout '"version": 1,'
expect_in_stdout '"tape_size": null'
expect_in_stdout '"status": "fail"'

# ---- Folders of programs

mkdir programs
printf ',.,.' | tee programs/a.b programs/b.bf >programs/lonely.b
printf x >programs/a.in
printf xx >programs/a.out
printf 'y\n' | tee programs/b.bf.in >programs/b.bf.out
run bfcheck --suite=programs --engine=naive
expect_in_stdout '2 cases on 1 engine, 2 runs'
expect_in_stderr 'programs/lonely.b: note: left out'
expect_totals '2 passed, 0 failed, 0 skipped'
run bfcheck --suite=programs/a.b --engine=naive --eof=zero
expect_totals '0 passed, 1 failed, 0 skipped'
printf 'y\r\n' >programs/b.bf.out
run bfcheck --suite=programs --engine=naive
expect_in_stdout 'differs only in line ends'

# ---- Colour, on a terminal that util-linux's script provides

if script -qec true /dev/null </dev/null >/dev/null 2>&1; then
  on_terminal() { run env TERM=xterm "$1" script -qec 'bfcheck --suite=good' /dev/null </dev/null; }
  on_terminal NO_COLOR=
  expect_in_stdout "$(printf '\033[32m')"
  on_terminal NO_COLOR=1
  expect_in_stdout ' 0 failed'
  expect_not_in_stdout "$(printf '\033')"
else
  echo "bfcheck: colour is not tested, for want of util-linux's script"
fi

# ---- Jobs that cannot be done

printf 'cases:\n  - name: a\n    progam: "+"\n' >typo.yaml
mkdir empty
bfcheck_refuses "typo.yaml:3: error: unknown key 'progam'; did you mean 'program'?" --suite=typo.yaml
bfcheck_refuses "cannot find the suite 'gone'" --suite=gone
bfcheck_refuses "no cases in 'empty'" --suite=empty
bfcheck_refuses 'larger than the limit' --suite=/dev/zero
bfcheck_refuses "did you mean 'cell-wrap'?" --filter=cell-warp
bfcheck_refuses 'no case is selected' --suite=programs --level=robust
bfcheck_refuses "did you mean 'naive'?" --engine=niave
bfcheck_refuses "did you mean 'zero'?" --eof=zeor
bfcheck_refuses "did you mean '--filter'?" --fitler=x
bfcheck_refuses '--detect runs no cases' --detect --filter=io -- bf
bfcheck_refuses '--suite needs a value' --suite
bfcheck_refuses '--list takes no value' --list=x
bfcheck_refuses '--jobs takes a whole number' --jobs=0
bfcheck_refuses '--timeout takes a number of seconds' --timeout=nan
bfcheck_refuses 'put -- before a command' good
bfcheck_refuses "cannot write 'gone/report'" --output=gone/report

finish bfcheck
