#!/bin/sh
# Runs the suite on $FOREIGN_BF, a bf for AArch64, under qemu.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/expect.sh"

run qemu-aarch64 "$FOREIGN_BF" --list-engines
expect_stdout 'naive\njumptable\nrle\nthreaded\n'
run qemu-aarch64 "$FOREIGN_BF" --engine=jit -e +
expect_status 2
expect_in_stderr 'it needs an x86-64 processor; leave out --engine to use threaded'

# The default engine in each width and on each tape, and then the others.
for flags in '' '--cell-bits=16 --tape=error --eof=zero' '--cell-bits=32 --tape=grow' \
  '--cell-bits=64 --tape=infinite --eof=minus-one' --tape=clamp --engine=naive --engine=jumptable --engine=rle; do
  # shellcheck disable=SC2086 # several words
  run bfcheck -- qemu-aarch64 "$FOREIGN_BF" $flags '{}'
  expect_status 0
  # shellcheck disable=SC2086 # several words
  run bfcheck --detect -- qemu-aarch64 "$FOREIGN_BF" $flags '{}'
  expect_in_stdout 'same as'
done

finish aarch64
