#!/bin/sh
# End-to-end tests of bf --portability and --bang. differential/portability.c tries its claims on
# random programs.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

printf 'hi' >input.txt
printf ',+[-.,+]' >cat.b
run bf --portability --eof=minus-one --input=input.txt cat.b
expect_status 0
expect_stdout 'On this input, cat.b needs:
  cells    any width
  EOF      minus-one                          first read past the end at 1:6
           with unchanged or zero it prints something else
  tape     1 cell, none left of cell 0
  prints   "hi"
  runs as  bf --eof=minus-one --tape=error --tape-size=1
If that output is wrong, add the dialect flags under which it is right.\n'

# 16 times 16 is zero only in 8 bits.
printf '++++++++++++++++[>++++++++++++++++<-]>\n[>+<[-]]>.' >wide.b
run bf --portability --cell-bits=16 wide.b
expect_in_stdout '16, 32 or 64 bits                  8 bits first differ at 2:1'
expect_in_stdout 'with 8 bits it prints something else'
expect_in_stdout '3 cells, none left of cell 0       last cell reached at 2:2'
expect_in_stdout 'bf --cell-bits=16 --tape=error --tape-size=3'

run bf --portability -e ',[[-],]' </dev/null
expect_in_stdout 'with minus-one it does not end'
expect_in_stdout "not in 10 times that run's loop turns"

run bf --portability -e '+><<<+.'
expect_in_stdout '4 cells, 2 left of cell 0          first left of it at 1:4'
expect_in_stdout 'clamp does not work'
expect_in_stdout 'bf --tape=infinite'
run bf --portability --tape-size=2 -e '+>>.'
expect_in_stdout 'the ends of the one that was given'
expect_in_stdout 'bf --tape=wrap --tape-size=2'

run bf --portability -e "$(printf '+.-. #\n-. ! \303\251')"
expect_in_stdout 'output above 127, as raw bytes     first at 2:2'
expect_in_stdout 'output of NUL                      first at 1:4'
expect_in_stdout "'!' as a comment                   first at 2:4"
expect_in_stdout "'#' as a comment                   first at 1:6"
expect_in_stdout 'non-ASCII bytes as comments        first at 2:6'

# Where it does not end in the default dialect, the nearest in which it does is taken.
run bf --portability -e ',[.,]' <input.txt
expect_status 0
expect_in_stdout 'EOF      zero '
expect_in_stdout 'prints   "hi"'
run bf --portability -e '>++++++++++++++++[<++++++++++++++++>-]+<[>-<[-]]>[.]'
expect_in_stdout 'cells    16, 32 or 64 bits'
run bf --portability --eof=unchanged -e ',[.,]' <input.txt
expect_status 5

# With no right run there is no report.
run bf --portability --tape=grow -e '<'
expect_status 4
expect_stdout ''
run bf --portability -e '['
expect_status 3
run bf --portability -e '+[.]'
expect_status 5
expect_in_stderr 'over the limit of 64 MiB'
run bf --portability --timeout=0.1 -e '+[]'
expect_status 5
expect_in_stderr 'over the time limit'
run bf --portability --profile -e +
expect_status 2
expect_in_stderr '--portability cannot be combined with --profile'

run bf --bang --eof=zero -e ',[.,]!a]!b' <input.txt
expect_stdout 'a]!b'
run bf --bang --eof=zero -e ',[.,]' <input.txt
expect_stdout hi
run bf --bang --portability -e ',.!x'
expect_in_stdout 'prints   "x"'
expect_not_in_stdout 'as a comment'
run bf --bang --input=input.txt -e +
expect_status 2

finish 'bf needs'
