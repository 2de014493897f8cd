#!/bin/sh
# End-to-end tests of the bf command.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

printf '++++++++[>++++++++<-]>+.+.' >ab.b
printf 'xyz' >input.txt

for engine in $(bf --list-engines); do
  run bf --engine="$engine" ab.b
  expect_status 0
  expect_stdout AB
  expect_stderr ''

  run bf --engine="$engine" --input=input.txt --tape=grow -e ',.
	<>.'
  expect_status 4
  expect_stdout x
  expect_stderr '<code>:2:2: error: the pointer moved off the tape, left of cell 0\n   <>.\n   ^\n'

  run bf --engine="$engine" --timeout=0.05 --input=input.txt -e ',.[]'
  expect_status 5
  expect_stdout x
  expect_in_stderr 'over the time limit of 0.05 s'

  run bf --engine="$engine" --dump-tape --cell-bits=16 --tape=infinite -e '<->>++'
  expect_stderr 'tape: pointer at cell 1; cells not shown are 0
     -8: 0 0 0 0 0 0 0 65535\n      0: 0 [2]\n'
done

run bf --list-engines
expect_in_stdout naive
expect_in_stdout threaded

# Where programs and input come from.
run bf - <ab.b
expect_stdout AB
run bf --input=input.txt - <<'PROGRAM'
,.,.
PROGRAM
expect_stdout xy
run bf --eof=zero -e ',[.,]' <input.txt
expect_stdout xyz
run bf --eof=minus-one -e ',.' </dev/null
expect_stdout '\0377'
run bf --tape-size=2 -e '+>>.'
expect_stdout '\01'
printf '#!/usr/bin/env -S bf --cell-bits=8\n+.' >script.b
run bf script.b
expect_stdout '\01'
run bf --single-key -e ',.' <input.txt
expect_stdout x

run bf --dump-ir -e ',[->++<]>.'
expect_status 0
expect_in_stdout '[1] = 2 * [0]'

# Nothing runs unless the brackets balance.
printf '+.\n+[[-]\n' >open.b
run bf open.b
expect_status 3
expect_stdout ''
expect_stderr "open.b:2:2: error: unmatched '['\n  +[[-]\n   ^\n"
run bf --dump-ir open.b
expect_status 3
run bf -e "$(printf '%0100d\033[]]%0100d' 0 0)"
expect_stderr "<code>:1:104: error: unmatched ']'
  ...$(printf '%033d?[]]%035d...\n%41s^' 0 0 '')\n"

run bf --tape=error --tape-size=3 -e '>>>'
expect_status 4
expect_in_stderr ':1:3: error: the pointer moved off the tape, right of cell 2'
run bf --tape=grow --tape-memory=1M -e '+[>+]'
expect_status 5
expect_in_stderr 'memory limit of 1048576 bytes'

# expect_usage_error MESSAGE ARGUMENT...
expect_usage_error() {
  message=$1
  shift
  run bf "$@"
  expect_status 2
  expect_stdout ''
  expect_in_stderr "$message"
}
expect_usage_error 'no program'
expect_usage_error 'more than one program' ab.b -e +
expect_usage_error 'missing.b: error: cannot read the program' missing.b
expect_usage_error '.: error: cannot read the program' .
expect_usage_error 'a\x1bb: error' "$(printf 'a\033b')"
expect_usage_error 'a\xed\xa0\x80\xe0\x80\xafb: error' "$(printf 'a\355\240\200\340\200\257b')"
expect_usage_error 'missing: error: cannot read the input' --input=missing ab.b
expect_usage_error "did you mean 'threaded'?" --engine=treaded ab.b
expect_usage_error "did you mean 'minus-one'?" --eof=minusone ab.b
expect_usage_error "did you mean '--cell-bits'?" --cellbits=8 ab.b
expect_usage_error "'--tap' is ambiguous; it could be --tape, --tape-size, --tape-memory" --tap=grow ab.b
expect_usage_error "unknown --cell-bits value '12'" --cell-bits=12 ab.b
expect_usage_error 'whole number from 1' --tape-size=0 ab.b
expect_usage_error 'number of seconds' --timeout=nan ab.b
expect_usage_error 'must be a size' --tape-memory=1X ab.b
expect_usage_error 'needs a value' ab.b --engine
expect_usage_error 'takes no value' --dump-tape=yes ab.b

run sh -c 'bf ab.b >&-'
expect_status 1
expect_in_stderr 'cannot write output'

run bf --help
expect_status 0
expect_in_stdout Examples:
run bf --version
expect_in_stdout 'bf 2.'

finish bf
