#!/bin/sh
# End-to-end tests of bfbench: first with the real `bf` and hyperfine, then with faulty stand-ins.
tests=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=bench/tests/helpers.sh
. "$tests/helpers.sh"

MOCK="$PWD/mock $awkward"
export MOCK
mkdir "$MOCK" faulty empty
cp "$BIN/bfbench" "$MOCK/"
cp "$BIN/bfbench" empty/
install "$tests/mock_bf.sh" "$MOCK/bf"
install "$tests/mock_hyperfine.sh" faulty/hyperfine

expect_80_columns() { expect 'at most 80 columns' awk 'length > 80 { wide = 1 } END { exit wide || !NR }' "$stdout"; }

# eventually COMMAND...: waits up to 10 s for the command to succeed.
eventually() {
  for _ in $(seq 100); do
    "$@" && return
    sleep 0.1
  done
  false
}
has_ended() { ! ps -o stat= -p "$1" | grep -qv Z; }
expect_no_sleeper() {
  expect 'a hang to have begun' test -s "$MOCK/sleeper"
  expect 'the hung child to be gone' eventually has_ended "$(cat "$MOCK/sleeper")"
}

# mocked FLAW FIRST_FLAWED_CALL ARGUMENT...
mocked() {
  rm -f "$MOCK/calls" "$MOCK/sleeper"
  flaw=$1 from=$2
  shift 2
  run env MOCK_FLAW="$flaw" MOCK_FROM="$from" LC_ALL=C \
    "$MOCK/bfbench" --engine=rle --filter=sieve --size=tiny --runs=2 "$@"
}

# ---- The command line ----

run bfbench --help
expect_status 0
expect_in_stdout 'Examples:'
expect_80_columns
run bfbench --version
expect_stdout "bfbench $(bf --version | cut -d ' ' -f 2)\n"
run bfbench --list
expect_in_stdout mandelbrot
expect_80_columns
run bfbench --list --filter='si*' --filter=sort
expect_in_stdout sieve
expect_in_stdout sort
expect_not_in_stdout mandelbrot

refuses "did you mean 'rle'" bfbench --engine=rlee
refuses "did you mean 'naive'" bfbench --baseline=naiv
refuses 'takes one engine' bfbench --baseline=naive,rle
refuses "did you mean 'sieve'" bfbench --filter=seive
refuses "unknown size 'huge'" bfbench --size=huge
refuses "unknown format 'xml'" bfbench --format=xml
refuses "did you mean 'full'" bfbench --size=ful
refuses "did you mean 'json'" bfbench --format=jsno
refuses "did you mean 'zero'" bfbench --eof=zeor
refuses "did you mean '--output'" bfbench --ouput=out.json
refuses '--runs takes' bfbench --runs=0
refuses '--timeout takes' bfbench --timeout=soon
refuses "unexpected argument 'rle'" bfbench rle
refuses 'missing/out.json' bfbench --output=missing/out.json

# ---- The real thing, with `bf` found on PATH ----

run empty/bfbench --engine=rle --baseline=rle --filter=sieve --runs=2 --timeout=60 --format=json
expect_status 0
expect_stderr ''
expect_json '.launch_s > 0 and .launch_s <= .contenders[0].start_up_s'
expect_json '.version == 1 and (.machine.cpu | length) > 0 and (.results | length) == 1'
expect_json '.results[0] | .workload == "sieve" and .engine == "rle" and .status == "ok"'
expect_json '.results[0] | .runs == 2 and .stddev_s >= 0 and .speedup == 1'
expect_json '.results[0] | (.median_s - (.times_s | add / 2) | fabs) < 1e-6'

# ---- No answer seen ----

run bfbench --engine=rle --tape-size=1 --filter=sieve
expect_status 2
expect_in_stderr 'needs a tape of'

run bfbench --engine=naive --filter=sieve --size=full --timeout=0.1 --format=json
expect_status 2
expect_in_stderr 'naive is too slow to finish sieve in 0.1 s'
expect_json '[.results[].status] == ["timeout"]'

run bfbench --techniques -- false
expect_status 2
expect_in_stderr 'false fails even the simplest program'

# ---- Sound stand-ins ----

mocked none 1
expect_status 0
expect_in_stdout 'geometric mean'
expect_in_stdout '1.00x'
expect_80_columns
expect 'verification, then rounds in turning order' \
  test "$(uniq "$MOCK/calls" | tr '\n' ' ')" = 'naive rle naive rle naive '

mocked none 1 --eof=zero --tape=grow --runs=11 --format=json --output=out.json
expect_stdout ''
expect_json '[.results[].runs] == [11, 11] and .dialect.tape == "grow"' out.json
expect 'the dialect to reach bf' grep -q -- '--eof=zero --tape=grow' "$MOCK/arguments"

# ---- Nowhere to write ----

refuses "temporary folder in 'absent'" env TMPDIR=absent bfbench
if [ -c /dev/full ]; then
  mocked none 1 --output=/dev/full
  expect_status 2
  expect_in_stderr "cannot write '/dev/full'"
fi
refuses 'cannot write to standard output' sh -c 'exec bfbench --list >&-'

# ---- Faulty engines ----

mocked wrong 1
expect_status 1
expect_in_stdout 'wrong answer'
expect_in_stdout 'sieve on rle: the output differs at offset 0'
expect_in_stdout '\x1boops'
expect_80_columns
expect 'a wrong answer not to be timed' test "$(grep -c rle "$MOCK/calls")" -eq 1

# rejected FLAW FIRST_FLAWED_CALL EXIT_STATUS STATUS DETAIL [TIMEOUT]
rejected() {
  mocked "$1" "$2" --format=json --timeout="${6-10}"
  expect_status "$3"
  expect_json "[.results[].status] == [\"ok\", \"$4\"]"
  expect_json ".results[1] | .median_s == null and .runs == 0 and (.detail | contains(\"$5\"))"
}
rejected silent 1 1 wrong 'but got the end'
rejected flood 1 1 wrong 'printed far too much'
rejected crlf 1 1 wrong 'only in line ends'
rejected crash 1 1 crash 'signal 11'
rejected fail 1 1 crash 'status 4, saying: off the tape'
rejected crash 3 1 crash 'while being timed'
rejected silent 2 1 wrong 'while being timed: '
rejected flood 2 1 wrong 'printed far too much'
rejected once 3 1 wrong 'but got the end'
rejected hang 1 1 timeout 'time limit' 1
expect_no_sleeper
rejected hang 3 1 timeout 'while being timed' 1
expect_no_sleeper
expect_no_temporary_files

# ---- An interrupt during timing ----

echo earlier >kept.json
rm "$MOCK/calls" "$MOCK/sleeper"
start env MOCK_FLAW=hang MOCK_FROM=2 "$MOCK/bfbench" --engine=rle --filter=sieve --size=tiny --output=kept.json
eventually test -s "$MOCK/sleeper"
end_with TERM
expect_status 143
expect 'the earlier results to be kept' holds_exactly 'earlier\n' kept.json
expect_no_sleeper
expect_no_temporary_files

# ---- Missing and faulty tools ----

refuses 'apt install hyperfine' env PATH="$PWD/empty" "$BIN/bfbench"
latin=$(printf 'caf\351')
if mkdir "$latin" 2>/dev/null; then # some file systems refuse the name
  refuses 'caf\xe9/bfbench-' env TMPDIR="$latin" bfbench --filter=sieve
  expect_in_stderr 'set TMPDIR'
fi
refuses 'beside bfbench or on PATH' env PATH="$PWD/empty" empty/bfbench
printf '#!/no/such/shell\n' >"$MOCK/bf"
refuses 'cannot start an engine' "$MOCK/bfbench" --filter=sieve

with_hyperfine() { refuses "$2" env PATH="$PWD/faulty:$PATH" MOCK_FLAW="$1" bfbench --output=kept.json; }
with_hyperfine old "found 'hyperfine 1.9.0'"
expect_in_stderr 'hyperfine/releases'
expect_not_in_stderr 'apt install'
with_hyperfine killed 'hyperfine was killed by signal 9'
with_hyperfine fail 'hyperfine exited with status 1, saying: Error: no luck'
with_hyperfine silent "cannot read hyperfine's results"
with_hyperfine empty "cannot read hyperfine's results"
with_hyperfine garbage "cannot read hyperfine's results"
with_hyperfine short 'exports its results in a form'
with_hyperfine chatty 'silently'
with_hyperfine newer 'hyperfine 2.0.0 exports its results in a form'
with_hyperfine other-unit 'hyperfine 2.0.0 exports its results in a form'
run env PATH="$PWD/faulty:$PATH" MOCK_FLAW=none bfbench --engine=rle --filter=sieve --format=json
expect_status 0
expect_json '[.results[].median_s] == [0.25, 0.25]'
expect_in_stderr 'warning: rle is mostly start-up on 1 of 1 workload, which --compare judges only roughly'
expect 'the earlier results to be kept' holds_exactly 'earlier\n' kept.json
expect_no_temporary_files

finish bfbench
