#!/bin/sh
# Dialect detection, with bf as the external subject.
# shellcheck disable=SC2016,SC1083 # the scripts and braces here are for the subject to expand
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

# detects 'BITS EOF TAPE SIZE' ARGUMENT...
detects() {
  wanted=$1
  shift
  run bfcheck --detect --format=json "$@"
  expect_status 0
  expect "the dialect $wanted" test "$(jq -r '[.subjects[0].dialect[] | tostring] | join(" ")' "$stdout")" = "$wanted"
}

# Each width with each tape, and each EOF rule with both.
set -- unchanged zero minus-one
for bits in 8 16 32 64; do
  for tape in wrap error grow infinite clamp; do
    case $tape in wrap | error) size=30000 ;; *) size=null ;; esac
    detects "$bits $1 $tape $size" -- bf --cell-bits=$bits --eof="$1" --tape=$tape
    set -- "$2" "$3" "$1"
  done
done

for size in 4 32 999 1000 1001 30001 1048576; do
  detects "8 unchanged wrap $size" -- bf --tape-size=$size
done
for size in 5 1000 29999 65536; do
  detects "8 unchanged error $size" -- bf --tape=error --tape-size=$size
done
detects 'unknown unchanged wrap 1' -- bf --tape-size=1

# rle folds runs, which reaches 2^32 but not 2^64.
detects '32 unchanged wrap 30000' -- bf --engine=rle --cell-bits=32
detects 'wide unchanged wrap 30000' -- bf --engine=rle --cell-bits=64

# What is declared is taken at its word, and the rest is still detected.
detects '16 zero error 77' --cell-bits=16 --tape=error -- bf --eof=zero --tape=error --tape-size=77
run bfcheck --eof=zero --filter=eof -- bf
expect_status 1
expect_in_stdout '(declared)'

run bfcheck --detect -- bf --cell-bits=16 --tape=grow
expect_stdout "Dialect of bf
  cells     16 bits
  EOF       unchanged: ',' leaves the cell alone
  tape      grow: endless to the right
  same as   bf --cell-bits=16 --eof=unchanged --tape=grow

NOTE Its cells do not wrap at 256, so programs that rely on that, as most golfed
     ones do, go wrong or take very long.\n"

# A fault may be reported by a message alone, on either stream; a crash is no report.
detects '8 unchanged grow null' -- sh -c 'bf --tape=grow "$0"; true' {}
detects '8 unchanged grow null' -- sh -c 'bf --tape=grow "$0" 2>&1; true' {}
detects '8 unchanged unchecked null' -- sh -c 'bf --tape=error "$0" || kill -SEGV $$' {}

# A tape with no right end, whose left end lies elsewhere for each program.
cat >shifty.sh <<'SCRIPT'
{ head -c $((2 + $(wc -c <"$1") % 97)) /dev/zero | tr '\0' '>' && cat "$1"; } >"$1.new"
exec bf --tape=grow "$1.new"
SCRIPT
detects '8 unchanged unknown null' -- sh shifty.sh

# Each end is judged on its own, by the cases for such an end. A ring must wrap at both.
for ends in 'clamp error' 'error clamp' 'clamp clamp'; do
  set -- "$FLAWED" --tape=error --tape-size=31000
  [ "${ends% *}" = error ] || set -- "$@" --clamp-left
  [ "${ends#* }" = error ] || set -- "$@" --clamp-right
  detects "8 unchanged mixed 31000 $ends" -- "$@"
  run bfcheck --filter=tape-end --format=tap -- "$@"
  expect_status 0
  case $ends in
    clamp*) expect 'the clamp to be tested' grep -q 'clamp-leaves-no-debt on flawed$' "$stdout" ;;
    *) expect 'the error to be tested' grep -q 'left-of-zero-faults on flawed$' "$stdout" ;;
  esac
done
run bfcheck --filter=tape-end -- "$FLAWED" --flaw=left-end-clamps
expect_in_stdout '1. A move left of cell 0 is ignored'

# A short tape fails the one case that asks for 30,000 cells, unless it was declared.
run bfcheck --filter=tape-end -- bf --tape-size=5000
expect_in_stdout ' 1 failed'
run bfcheck --filter=tape-end --tape-size=5000 -- bf --tape-size=5000
expect_status 0

finish detection
