#!/bin/sh
# A run is complete or says that it is not, and its report does not depend on --jobs or the load.
# shellcheck disable=SC2016,SC1083 # the scripts and braces here are for the subject to expand
complete=$(cd "$(dirname "$0")/../../ci" && pwd)/complete.sh
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}"
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" report)" = true; }

# ---- Every format gives the count and the cause, apart from the cases that do not apply

# Of these, one is for another rule at the end of input, one is costly, and nine are in other tenths.
some() {
  run bfcheck --filter=commands/read-then-write --filter=eof/zero-on-empty-input \
    --filter=limit/source-1100000 --filter='generated/place-*' "$@" -- bf {}
}
for format in human markdown html tap junit; do
  some --format=$format
  expect_status 0
  expect_not_in_stdout 'Incomplete'
  some --format=$format --quick
  expect_status 0
  expect_in_stdout 'Incomplete: 10 cases were not run because of --quick.'
  expect_in_stdout 'Another 1 is meant for other dialects'
done
expect 'the property' test "$(xmllint --xpath 'string(//property[@name="complete"]/@value)' "$stdout")" = false

some --format=json --output=report
expect_json '.complete and .not_run == {} and .not_applicable == 1 and .skipped == 1'
some --format=json --output=report --quick
expect_in_stdout 'Incomplete: 10 cases'
expect_json '.complete == false and .not_run == {quick: 10} and .not_applicable == 1 and .skipped == 11'
expect_json '[.cases[] | select(.not_run == "quick" and .status == "skip")] | length == 10'

run sh "$complete" bfcheck --engine=rle --filter=commands
expect_status 0
run sh "$complete" bfcheck --engine=rle --quick
expect_status 1
expect_in_stderr 'not complete'

# ---- A run that checks nothing does not pass

bfcheck_refuses 'shard 2 has no case' --filter=commands/plus --shard=2/2 -- bf
bfcheck_refuses 'none of the selected cases could be run' --filter=eof/zero-on-empty-input -- bf

# Nor does the report of one that was cut short.
cat >waiting <<'SCRIPT'
#!/bin/sh
if grep -q wait "$1"; then
  : >"$0.started"
  sleep 30
fi
exec bf "$1"
SCRIPT
chmod +x waiting
echo 'cases: [{name: a, program: "+.", expect: &one {output_hex: "01"}}, {name: b, program: "wait+.", expect: *one}]' >wait.yaml
start bfcheck --suite=wait.yaml --timeout=30 --format=junit --output=report -- "$PWD/waiting" {}
expect_file_soon waiting.started
end_with TERM
expect 'an error' test "$(xmllint --xpath 'count(//testsuite[@errors=1]/testcase/error)' report)" = 1

# ---- --fail-fast

run bfcheck --fail-fast --format=json --output=report -- "$FLAWED" --flaw=reads-folded --flaw=depth-limit=777
expect_status 1
expect_json '[.findings[].id] == ["reads-folded"] and .not_run["fail-fast"] > 15000'
bfcheck_refuses 'takes no --fail-fast' --fail-fast --known-failures=known.txt --update-known-failures

# ---- One job or eight, while the processors are busy

cat >merging <<'SCRIPT'
#!/bin/sh
sed 's/\[-\]>+\./[-]+>./g' "$1" >"$1.new" && exec bf "$1.new"
SCRIPT
chmod +x merging
run bfcheck --shard=1/4 --jobs=1 --format=json --output=report -- ./merging {}
expect_status 1
expect_json '(.findings | length == 1) and .findings[0].witness.program == "[-]>+."'
spinners=
for _ in 1 2 3; do
  sh -c 'while kill -0 $PPID; do :; done' 2>/dev/null &
  spinners="$spinners $!"
done
run bfcheck --shard=1/4 --jobs=8 --format=json --output=loaded -- ./merging {}
# shellcheck disable=SC2086 # several ids
kill $spinners
expect 'the same report' cmp -s report loaded

# ---- Written cases share runs, and get the verdicts that they would by themselves

# counted REPORT FLAW ARGUMENT...
counted() {
  report=$1 flags=$2
  shift 2
  : >"$scratch/starts"
  run bfcheck --cell-bits=8 --eof=unchanged --tape=wrap --tape-size=30000 --filter=optimizer \
    --filter=brackets --format=json --output="$report" "$@" -- \
    sh -c 'echo >>"$1"; exec "$FLAWED" $2 "$0"' {} "$scratch/starts" "$flags"
}
verdicts() { jq -c '.subjects[0] | [.findings[].id], [.cases[].status]' "$1"; }

counted report ''
expect_complete
expect 'under half as many starts as cases' \
  is_from_1_to "$(jq .subjects[0].passed report)" $((2 * $(wc -l <"$scratch/starts")))

for flaw in skip-ends-early loop-tests-entry-cell; do
  counted report --flaw=$flaw
  counted apart --flaw=$flaw --no-sharing
  expect_status 1
  expect "the same verdicts on $flaw" are_the_same "$(verdicts report)" "$(verdicts apart)"
done

# ---- On a terminal, a finding shows before the generated cases have run

if script -qec true /dev/null </dev/null >/dev/null 2>&1; then
  run env TERM=xterm NO_COLOR= script -qec "bfcheck --filter=io --filter='generated/pair-*' -- '$FLAWED' --flaw=output-utf8" /dev/null </dev/null
  expect 'the finding first' awk '/FAIL flawed: Bytes above 127/ { found = 1 }
    found && /of 23[0-9][0-9] cases/ { early = 1 } END { exit !early }' "$stdout"
else
  echo "complete runs: the terminal is not tested, for want of util-linux's script"
fi

finish 'complete runs'
