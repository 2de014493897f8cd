#!/bin/sh
# Tests the build for AArch64 in the folder $FOREIGN, under qemu.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/expect.sh"
bf=$FOREIGN/bin/bf

run qemu-aarch64 "$bf" --list-engines
expect_stdout 'naive\njumptable\nrle\nthreaded\njit\n'
run qemu-aarch64 "$FOREIGN/tests/convention"
expect_in_stdout ' 0 failed'
expect_status 0
run qemu-aarch64 "$FOREIGN/tests/differential" 5000
expect_in_stdout '5000 passed, 0 failed'
expect_status 0

run qemu-aarch64 -strace "$bf" -e '+.'
expect_in_stderr 'PROT_EXEC|PROT_READ)'
expect_not_in_stderr 'PROT_EXEC|PROT_READ|PROT_WRITE'

# A loop of 8,000 scans is more code than a conditional jump can cross. It is skipped, run twice,
# and left at the end of the tape.
awk 'BEGIN { printf ">>,[<+"; for (i = 0; i < 4000; i++) printf "[>]<[<]>"; print ".>-]+++[<+]" }' >long.b
for turns in '\0:' '\2:\01\02'; do
  printf '%b' "${turns%:*}" >input
  run qemu-aarch64 "$bf" --engine=jit --tape=error --input=input long.b
  expect_stdout "${turns#*:}"
  expect_in_stderr 'long.b:1:32015: error: the pointer moved off the tape'
done

run bfcheck -- qemu-aarch64 "$bf" '{}'
expect_complete

# The other widths and tapes, and the other engine that uses NEON, get a third of the cases each.
turn=0
# shellcheck disable=SC2086 # several words
for dialect in '16 --eof=zero --tape=error --tape-size=30000' '32 --eof=unchanged --tape=grow' \
  '64 --eof=minus-one --tape=infinite' '8 --eof=unchanged --tape=clamp' '8 --eof=zero --tape=wrap --tape-size=30000'; do
  case $dialect in *wrap*) engine=threaded ;; *) engine=jit ;; esac
  turn=$((turn % 3 + 1))
  run bfcheck --detect -- qemu-aarch64 "$bf" --engine=$engine --cell-bits=$dialect '{}'
  expect "the dialect $dialect" grep -qx "  same as   bf --cell-bits=$dialect" "$stdout"
  run bfcheck --shard=$turn/3 --cell-bits=$dialect -- qemu-aarch64 "$bf" --engine=$engine --cell-bits=$dialect '{}'
  expect_complete
done

finish aarch64
