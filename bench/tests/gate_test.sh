#!/bin/sh
# End-to-end tests of bfbench's gates. Every verdict here holds on however noisy a machine; close
# calls are left to the simulation in gate_test.c.
tests=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=bench/tests/helpers.sh
. "$tests/helpers.sh"

mkdir work idle
printf 'work -[>-[>-[-]<-]<-],[.[-],]' >work/count.b
printf 'work ,[.[-],]' >idle/echo.b
printf 'hi' | tee work/count.in work/count.out idle/echo.in >idle/echo.out

mine=./$(printf %s "my $awkward" | sed 's/{}//')
cat >"$mine" <<'END'
#!/bin/sh
# Behaves well while it is examined, and has the flaw $FLAW on the corpus.
read -r word _ <"$1"
if [ "$word" = work ]; then
  case ${FLAW-} in
  wrong) printf x ;;
  slow) sleep 0.3 ;;
  hang) while :; do :; done ;;
  esac
fi
exec bf --engine=naive "$1"
END
chmod +x "$mine"
cp "$mine" new
cp "$mine" old

# The dialect is declared, which saves detecting it.
bench() {
  run bfbench --corpus=work --runs=2 --format=json \
    --cell-bits=8 --eof=unchanged --tape=wrap --tape-size=30000 "$@"
}
expect_verdicts() { expect_json "[.gate.verdicts[].status] == $1" "${2-$stdout}"; }

# ---- Against an old build ----

duel() { bench --corpus=idle --runs=5 "$@"; }

duel --against='./old {}' --max-slowdown=1e99 -- ./new
expect_status 0
expect_stderr ''
expect_verdicts '["pass"]'
expect_json '[.contenders[].name] == ["old", "new"] and .baseline == "old" and .gate.file == null'
expect_json '[.contenders[].command] == ["./old {}", "./new {}"]'

duel --against='./old {}' --format=human -- env FLAW=slow ./new
expect_status 1
expect_in_stdout 'The gate failed: 1 of 1 results regressed since old'
expect_in_stderr 'regression of new on echo'
expect_not_in_stdout 'speed-up'

duel --against="FLAW=slow './new' {}" --runs=3 --max-slowdown=1e99 -- ./new
expect_status 0
expect_json '.baseline == "old new" and .gate.verdicts[0].slowdown < 1'

duel --against=./old --timeout=1 -- env FLAW=hang ./new
expect_status 1
expect_verdicts '["broken"]'

# A change that mends a wrong answer must be able to pass.
mkdir both
cp idle/* both
sed 's/work //' idle/echo.b >both/other.b
printf 'hi' | tee both/other.in >both/other.out
duel --against='FLAW=wrong ./old' --corpus=both --max-slowdown=1e99 -- ./new
expect_status 0
expect_verdicts '["uncompared", "pass"]'

duel --against='FLAW=wrong ./old' -- ./new
expect_status 2
expect_in_stderr 'nothing could be compared with old'
expect_verdicts '["uncompared"]'

duel --against-build='cp {} {out}' --build='cat {} >{out}' --max-slowdown=1e99 -- bf '{out}'
expect_verdicts '["pass"]'
expect_json '[.contenders[] | .build, .command] ==
  ["cp {} {out}", "bf {out}", "cat {} >{out}", "bf {out}"]'

refuses "cannot start './absent'" bfbench --against='./absent {}' -- ./new
refuses 'the old build, false, fails even' bfbench --against=false -- ./new
refuses 'needs one new build' bfbench --against=./old
refuses 'needs one new build' bfbench --against=./old --engine=jit -- ./new
refuses 'takes no --baseline' bfbench --against=./old --baseline=jit -- ./new
refuses 'takes no --compare' bfbench --against=./old --compare=old.json -- ./new
refuses 'does not go with --against' bfbench --against=./old --techniques -- ./new
refuses '--against needs a command' bfbench --against=' ' -- ./new

# ---- Against stored results ----

bench --output=old.json -- "$mine"
expect_status 0

cp old.json both.json
bench --compare=both.json --output=both.json --max-slowdown=1e99 -- "$mine"
expect_status 0
expect_verdicts '["pass"]' both.json
expect_json '.gate.passed and ([.contenders[] | select(.built_in)] | length) == 2' both.json

# A time that was mostly start-up cannot grow without bounds.
bench --corpus=idle --output=idle.json -- "$mine"
jq '.results[] += {mostly_start_up: true, speedup: 1e6, speedup_low: 1e6, speedup_high: 1e6}' \
  idle.json >marked.json
bench --corpus=idle --compare=marked.json --runs=3 -- "$mine"
expect_status 1
expect_verdicts '["slower"]'

# The drift from so busy a machine could hide any slowdown.
jq '.contention = 1e6' old.json >busy.json
cp busy.json kept.json
bench --compare=kept.json --output=kept.json -- "$mine"
expect_status 2
expect 'the earlier results to be kept' cmp -s busy.json kept.json
expect_in_stderr 'The gate could not tell: 1 of 1 results may be over 54% slower'
expect_verdicts '["unsure"]'
expect_json '.gate.passed == false and .gate.gross_slowdown_percent == 54 and .results[-1].runs == 8'

# The size comes from the file, and a workload that it lacks is left uncompared.
run bfbench --engine=rle --filter=sieve --size=tiny --runs=2 --format=json --output=tiny.json
run bfbench --engine=rle --filter=sieve --filter=queue --runs=2 --format=json \
  --compare=tiny.json --max-slowdown=1e99
expect_json '.size == "tiny" and .gate.verdicts[0].slowdown > 0'
expect_json '.gate.verdicts[1] | .status == "uncompared" and .detail == "it has no earlier time"'
refuses 'its size is "tiny"' bfbench --engine=rle --filter=sieve --size=quick --compare=tiny.json
run bfbench --engine=threaded --filter=sieve --runs=2 --format=json \
  --compare="$tests/speed-1.0.0.json" --max-slowdown=1e99
expect_status 0
expect_json '.size == "quick" and .gate.verdicts[0].slowdown > 0'

# Version 1.0.0 named this contender after its interpreter.
echo 'BEGIN { system("bf --engine=naive program.b") }' >my.awk
jq '.results[-1].engine = "awk"' old.json >former.json
bench --compare=former.json --max-slowdown=1e99 -- awk -f my.awk
expect_json '[.gate.verdicts[] | .engine, .status] == ["my.awk", "pass"]'

# As editors and shells on Windows save it.
awk 'BEGIN { printf "\357\273\277" } { printf "%s\r\n", $0 }' old.json >marked.json
iconv -f UTF-8 -t UTF-16 old.json >utf16.json
for saved in marked.json utf16.json; do
  bench --compare="$saved" --max-slowdown=1e99 -- "$mine"
  expect_verdicts '["pass"]'
done

# No run can be a million times as fast as the baseline.
jq '.results[-1] += {speedup: 1e6, speedup_low: 1e6, speedup_high: 1e6}' old.json >fast.json
cp fast.json kept.json
bench --compare=kept.json --output=./kept.json --runs=3 -- "$mine"
expect_status 1
expect 'the earlier results to be kept' cmp -s fast.json kept.json
expect_in_stderr 'kept.json is kept as it was'
expect_in_stderr 'regression of my it'
expect_json '.gate.verdicts[0].status == "slower" and .results[-1].runs == 12'

with FLAW=hang bench --compare=old.json --timeout=3 -- "$mine"
expect_status 1
expect_verdicts '["broken"]'

gate_refuses() { refuses "$1" bfbench --corpus=work --compare="$2" "${3---runs=2}"; }
echo '{"results": [' >cut.json
echo '{"version": 1, "subjects": []}' >foreign.json
jq '.version = 2' old.json >future.json
jq '.results = []' old.json >hollow.json
dd of=huge.json bs=1048576 seek=300 count=0 2>/dev/null
gate_refuses 'larger than the limit' huge.json
gate_refuses absent.json absent.json
gate_refuses 'cut.json:2: error: not JSON' cut.json
gate_refuses 'foreign.json lacks' foreign.json
gate_refuses 'format version 2' future.json
gate_refuses 'nothing in hollow.json can be compared' hollow.json
gate_refuses 'its baseline is "naive"' old.json --baseline=rle
gate_refuses 'its dialect is' old.json --eof=zero
gate_refuses 'besides the baseline' old.json --engine=naive
gate_refuses 'would replace the earlier results' old.json --output=./old.json
gate_refuses 'takes a percentage' old.json --max-slowdown=-1
refuses 'made with --corpus' bfbench --compare=old.json
refuses 'needs --compare' bfbench --max-slowdown=5
expect_no_temporary_files

finish 'bfbench gates'
