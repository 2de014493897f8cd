#!/bin/sh
# The suite as plain files.
# shellcheck disable=SC1083 # the braces are for bfcheck
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

dialect='--cell-bits=16 --eof=zero --tape=error --tape-size=300'
# shellcheck disable=SC2086 # several words
in_dialect() { bfcheck $dialect "$@"; }

run in_dialect --write-cases=cases --filter='[!gw]*' --filter='generated/pair-1?'
expect_status 0
expect_in_stdout 'a checked tape of 300 cells'
count=$(find cases -name '*.b' | wc -l)
expect_in_stdout "Wrote $count cases to cases"
expect 'no case of another dialect' test -e cases/eof/zero-after-input.b -a ! -e cases/eof/unchanged-after-input.b
expect 'a generated case' test -s cases/generated/pair-12.b
expect 'no name of a device' test -e cases/comments/nul_.b

# Anything that reads and compares files can use them.
# shellcheck disable=SC2086 # several words
run bf $dialect cases/io/all-bytes-through.b <cases/io/all-bytes-through.in
expect 'its output' cmp -s "$stdout" cases/io/all-bytes-through.out
expect 'errors in the index' grep -q 'program_file: brackets/.*error: unbalanced' cases/errors.yaml

# shellcheck disable=SC2086 # several words
run in_dialect --suite=cases -- bf $dialect {}
expect_totals "$count passed, 0 failed, 0 skipped"
expect_stderr ''
run in_dialect --suite=cases --engine=naive
expect_totals "$count passed, 0 failed, 0 skipped"
# shellcheck disable=SC2086 # several words
run in_dialect --suite=cases --filter=errors -- "$FLAWED" $dialect --flaw=no-flush-on-fault
expect_status 1

run bfcheck --write-cases=few --quick --filter=limit --filter='generated/pair-*' --level=core --shard=1/9
expect_status 0
expect 'only a few' is_from_1_to 200 "$(find few -name '*.b' | wc -l)"

# ---- Nothing of the user's is lost, and nothing lands outside the folder

mkdir mine
echo keep >mine/notes.txt
bfcheck_refuses 'mine has files in it' --write-cases=mine --filter=io
bfcheck_refuses "cannot write 'mine/notes.txt/io/" --write-cases=mine/notes.txt --filter=io
echo 'cases: [{name: ../../out, program: "+.", expect: {output_hex: "01"}}]' >up.yaml
bfcheck_refuses "up.yaml:1: the id 'up/../../out' makes no file name" --write-cases=new --suite=up.yaml
bfcheck_refuses 'none of the selected cases holds' --write-cases=new --filter=eof/zero-after-input
bfcheck_refuses 'runs no implementation' --write-cases=new -- bf
expect 'no new folder' test ! -e new -a ! -e out.b

finish 'written cases'
