#!/bin/sh
# bfcheck reads files as people save them, and loses nothing when it cannot write.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}"
dialect='--cell-bits=8 --eof=unchanged --tape=wrap --tape-size=30000'

# shellcheck disable=SC2086
check() { bfcheck --engine=naive $dialect "$@"; }

crlf() { awk '{ printf "%s\r\n", $0 }'; }
cr() { tr '\n' '\r'; }
marked() { printf '\357\273\277' && cat; }
utf16le() { marked | crlf | iconv -f UTF-8 -t UTF-16LE; }
utf16be() { marked | iconv -f UTF-8 -t UTF-16BE; }
latin1() { iconv -f UTF-8 -t ISO-8859-1; }
unended() { printf '%s' "$(cat)"; }

# ---- Encodings and line ends

cat >cases.txt <<'END'
cases: # für später
  - name: good
    program_file: "it's [a] #1.b"
    input: "\u00e9"
    expect:
      output_hex: c3a9
  - name: bad
    program: |
      ,.
    expect: {output: x}
END
for saved in crlf cr marked utf16le utf16be latin1 unended; do
  $saved <cases.txt >t.yaml
  printf 'café\n,.\n,.\n' | $saved >"it's [a] #1.b"
  printf '# déjà vu\nt/bad\n' | $saved >known.txt
  run check --suite=t.yaml --known-failures=known.txt
  expect_in_stdout '1 passed, 0 failed, 1 skipped'

  printf '# né ici\nengines:\n- {name: mine, command: [bf]}\n' | $saved >engines.yaml
  run bfcheck --engines=engines.yaml --engine=mien --list
  expect_in_stderr "did you mean 'mine'?"
done

# ---- A file named without its flag

run bfcheck t.yaml --list
expect_status 2
expect_in_stderr 'write --suite=t.yaml'
run bfcheck -- --suite=t.yaml
expect_status 2
expect_in_stderr "put options before '--'"

# ---- Pipes

piped() {
  file=$1
  shift
  unended <"$file" | "$@"
}

run piped cases.txt check --suite=/dev/stdin --filter=stdin/good
expect_in_stdout '1 passed, 0 failed, 0 skipped'
run piped known.txt check --suite=t.yaml --known-failures=/dev/stdin
expect_status 0
run piped known.txt check --suite=t.yaml --known-failures=/dev/stdin --update-known-failures
expect_status 2
expect_in_stderr 'it is a pipe'

# ---- Faults

# The reader is gone before the command starts.
into_closed_pipe() (
  mkfifo pipe
  : <pipe &
  exec >pipe
  wait
  rm pipe
  "$@"
)

run into_closed_pipe check --suite=t.yaml --known-failures=new.txt --update-known-failures
expect_status 2
expect_in_stderr 'cannot write to standard output'
expect "the list to be updated all the same" grep -q '^t/bad => ' new.txt

if [ -w /dev/full ]; then
  run check --suite=t.yaml --output=/dev/full
  expect_status 2
  expect_in_stderr "cannot write '/dev/full'"
  # shellcheck disable=SC2086
  run bfcheck --fuzz=500 --save=/dev/full $dialect -- "$FLAWED" --flaw=reads-folded {}
  expect_status 2
  expect_in_stderr "cannot write '/dev/full'"
  expect_in_stdout fuzz/seed-1
fi

# No file can grow, as on a full disk. What the command says goes through a pipe, which can.
without_room() {
  (
    trap '' XFSZ
    ulimit -f 0
    "$@" 2>&1
    echo "status $?"
  ) | cat
}

echo '# Mine.' >kept.txt
run without_room check --suite=t.yaml --known-failures=kept.txt --update-known-failures
expect_in_stdout 'status 2'
expect_in_stdout "cannot write 'kept.txt'"
expect_in_stdout 'FAIL t/bad'
run without_room check --suite=t.yaml --output=kept.txt
expect_in_stdout 'status 2'
expect "the file to be unchanged" holds_exactly '# Mine.\n' kept.txt
expect "no draft to be left" test "$(echo kept.txt*)" = kept.txt

finish files
