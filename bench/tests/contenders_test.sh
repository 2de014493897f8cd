#!/bin/sh
# End-to-end tests of bfbench with external contenders and a corpus.
tests=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=bench/tests/helpers.sh
. "$tests/helpers.sh"

mkdir corpus wide
printf ',[.[-],]' >"corpus/echo {x}.b"
printf 'hi' | tee "corpus/echo {x}.in" >"corpus/echo {x}.out"
printf '+' >corpus/unchecked.b
# Prints 1 only if a cell can hold 256.
printf '++++++++++++++++[>++++++++++++++++<-]>[>+.<[-]]' >wide/big.b
printf '\001' >wide/big.out

mine=./$(printf %s "my $awkward" | sed 's/{}//')
cat >"$mine" <<'END'
#!/bin/sh
# Behaves well while its dialect is detected, and has the flaw $FLAW on the corpus.
if [ "$(head -c 9 "$1")" = ',[.[-],]' ]; then
  case ${FLAW-} in
  wrong) printf x ;;
  hang) while :; do :; done ;;
  esac
fi
bf "$1"
exit "${STATUS:-0}"
END
cat >chatty <<'END'
#!/bin/sh
bf "$1"
echo
END
chmod +x "$mine" chatty

# The dialect is declared, which saves detecting it.
bench() {
  run bfbench --corpus=corpus --runs=2 --format=json \
    --cell-bits=8 --eof=unchanged --tape=wrap --tape-size=30000 "$@"
}
expect_last() { expect_json ".results[-1] | $1"; }

# ---- Contenders ----

bench -- "$mine" {}
expect_status 0
expect_json '[.contenders[].built_in] == [true, true, false] and .contenders[0].name == "naive"'
expect_json '.contenders[2].name | startswith("my it")'
expect_json '(.machine.compiler | length) > 0 and (.notes[0] | contains("unchecked.b"))'
expect_last '.workload == "echo {x}" and .runs == 2 and .build_s == null and .peak_bytes > 0'
# jq puts null below every number, so each upper bound needs a lower one.
expect_last '.speedup_low > 0 and .speedup_low <= .speedup and .speedup <= .speedup_high'

with STATUS=7 bench -- "$mine"
expect_last '.status == "ok"'
with FLAW=wrong bench -- "$mine"
expect_status 1
expect_last '.status == "wrong" and .median_s == null'
with FLAW=hang bench --timeout=1 -- "$mine"
expect_status 1
expect_in_stderr '1 wrong answer, crash or hang'
expect_json '[.results[].status] == ["ok", "ok", "timeout"]'

bench --build='cp {} {out}' -- bf '{out}'
expect_last '.status == "ok" and .build_s > 0'
bench -- ./chatty
expect_last '.status == "ok"'
expect_json '.notes[-1] | contains("--trailing-newline")'
bench -- sh -c 'printf 65'
expect_status 1
expect_json '.contenders[-1].unfit | contains("as a number")'
for convention in relative text stdin-bang argument a.out line banner prompt echo trailer; do
  bench -- "${ODD:?set ODD to the interpreter with odd conventions}" $convention right
  expect_last '.status == "ok"'
done
bench --trailing-newline -- ./chatty
expect_last '.status == "ok"'
refuses "cannot start './absent'" bfbench -- ./absent

cat >engines.yaml <<'END'
engines:
  - {name: narrow, command: [bf]}
  - {name: broad, command: [bf, --cell-bits=16]}
END
bench --engines=engines.yaml --engine=rle,broad --baseline=narrow
expect_json '[.contenders[].name] == ["rle", "narrow", "broad"] and .baseline == "narrow"'
refuses "did you mean 'narrow'" bfbench --engines=engines.yaml --baseline=narow

# ---- Techniques, and a size to suit the contender ----

# A busy machine may leave an answer unknown, but must not make it wrong.
expect_card() {
  expect_json ".contenders[$1].techniques | [.[]] as \$found | $2 as \$true | [range(8) |
    select(\$found[.] != null) | \$found[.] == (\$true[.] == 1)] | all and length >= 4"
}
run bfbench --techniques --engine=naive,rle,threaded --format=json
expect_status 0
expect_json '.results == [] and (.contenders | all(.start_up_s > 0 and .commands_per_s > 0))'
expect_card 0 '[0, 0, 0, 0, 0, 0, 1, 0]'
expect_card 1 '[1, 1, 0, 0, 0, 0, 1, 0]'
expect_card 2 '[1, 1, 1, 1, 1, 1, 1, 1]'
expect_json '.contenders[0].gains[.contenders[0].next_step] > 1 and .contenders[2].next_step == null'

# At this limit no plain interpreter can do the quick size.
cat >plain <<'END'
#!/bin/sh
exec bf --engine=naive "$1"
END
chmod +x plain
run bfbench --filter=queue --runs=1 --timeout=0.1 --format=json -- ./plain
expect_json '.size == "tiny" and .size_picked_for == "plain"'

# Advice is for the one that is named last.
run bfbench --engines=engines.yaml --engine=narrow --filter=queue --size=tiny --runs=2 -- ./plain
expect_in_stdout 'Next step for plain'
expect_not_in_stdout 'for narrow'

# ---- A corpus ----

run bfbench --corpus=wide --engines=engines.yaml --runs=2 --format=json
expect_status 2
expect_in_stderr 'every workload was skipped for narrow (big: '
expect_json '[.results[].status] == ["skipped", "skipped", "skipped", "ok"]'
expect_json '.results[0].detail | endswith("with --cell-bits=16")'
cp corpus/echo* wide/
run bfbench --corpus=wide --engines=engines.yaml --engine=narrow --runs=2 --format=json
expect_status 0
expect_json '[.results[] | select(.engine == "narrow").status] == ["skipped", "ok"]'
printf 'never' >wide/big.out
run bfbench --corpus=wide --engine=naive --format=json
expect_status 1
expect_json '.results[0].status == "wrong" and (.notes[0] | contains("big"))'
refuses 'takes a folder' bfbench --corpus=absent
mkdir bare
refuses 'holds no NAME.b' bfbench --corpus=bare

mkdir odd
printf ',[.[-],]\r\n' | iconv -f UTF-8 -t UTF-16 >odd/-utf16.b
printf '\357\273\277,[.[-],]\r\n' | tee odd/crlf.b odd/last.b >odd/é.b
printf 'a\nb\n' | tee odd/-utf16.in odd/-utf16.out odd/é.in odd/é.out odd/crlf.in >odd/last.in
printf 'a\r\nb\r\n' >odd/crlf.out
printf 'a\nb' >odd/last.out
bench --corpus=odd --engine=naive
expect_json '[.results[].status] == ["ok", "wrong", "wrong", "ok"]'
expect_json '.results[1].detail | contains("only in line ends")'
expect_json '.results[2].detail | contains("only in an extra last newline")'
run bfbench --corpus=odd --list --filter=é --filter=last
expect_stdout 'last  last.b\né     é.b\n'

# A program that is filtered out makes bfbench large, and must not show in a contender's memory.
mkdir large
cp corpus/echo* large/
printf + >large/ballast.b
head -c 60000000 /dev/zero >large/ballast.out
bench --corpus=large --filter='echo*' --engine=naive
expect_last '.peak_bytes > 0 and .peak_bytes < 40000000'

# ---- The workloads, written as a corpus ----

run bfbench --write-workloads="$awkward" --filter='si*' --filter=words
expect_in_stdout 'Wrote 2 workloads of size quick'
run bfbench --write-workloads="$awkward" --filter='si*' --filter=words --size=tiny
expect_status 0
run bfbench --corpus="$awkward" --engine=naive --runs=1 --format=json
expect_json '[.results[] | .workload, .status] == ["sieve", "ok", "words", "ok"]'
expect 'the primes of the tiny size' test "$(tail -n 1 "$awkward/sieve.out")" = 000997
echo mine >"$awkward/sort.out"
refuses 'sort.out is in the way' bfbench --write-workloads="$awkward"
expect 'nothing to be written' test ! -e "$awkward/mandelbrot.b"
refuses "cannot make the folder 'absent/deep'" bfbench --write-workloads=absent/deep
refuses 'takes no --corpus' bfbench --write-workloads=there --corpus=corpus
expect_no_temporary_files

finish 'bfbench contenders'
