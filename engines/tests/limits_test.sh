#!/bin/sh
# The limits in docs/reference.md, each tried under a cap on memory and processor time.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

# capped MIB SHELL_LINE
capped() { run sh -c "ulimit -v $(($1 * 1024)) && ulimit -t 30 && $2"; }
# repeat TEXT COUNT
repeat() { yes -- "$1" | head -n "$2" | tr -d '\n'; }

{ head -c $((64 * 1024 * 1024 - 2)) /dev/zero && printf '+.'; } >largest.b
{ cat largest.b && echo; } >too-large.b
{ printf + && repeat '[' 1000000 && printf .- && repeat ']' 1000000; } >deep.b
{ printf + && repeat '[>+' 1000000 && printf '.>' && repeat ']' 1000000; } >deep-moving.b
{ repeat '+++[->>>>++<<<<]>>>>[-<<<<+>>>>]<<<<[-]>' 500000 && printf '+.'; } >20-mb.b

for engine in $(bf --list-engines); do
  bf="bf --engine=$engine"
  for program in largest.b deep.b deep-moving.b 20-mb.b; do
    capped 1024 "$bf --tape=grow $program"
    expect_status 0
    expect_stdout '\01'
  done
  capped 600 "$bf --tape=grow --cell-bits=64 -e '+.[>>>>>>>>+]'"
  expect_status 5
  expect_stdout '\01'
  expect_in_stderr 'memory limit of 268435456 bytes'
  capped 64 "$bf --tape=infinite --cell-bits=64 -e '+.[<<<<<<<<+]'"
  expect_status 5
  expect_stdout '\01'
  expect_in_stderr 'out of memory'
  capped 32 "yes | head -c 100000000 | $bf --eof=zero -e ',[.,]' | wc -c"
  expect_in_stdout 100000000
done

capped 32 'bf too-large.b'
expect_status 5
expect_in_stderr 'too-large.b: error: the source is over the limit of 64 MiB'
capped 256 'bf - </dev/zero'
expect_status 5
expect_in_stderr 'over the limit of 64 MiB'
capped 32 'bf --tape-size=268435457 -e +'
expect_status 5
expect_in_stderr --tape-memory
capped 600 'bf --tape-size=268435457 --tape-memory=257M -e "<+."'
expect_stdout '\01'
capped 64 'bf 20-mb.b'
expect_status 5
expect_in_stderr 'out of memory'

finish 'bf limits'
