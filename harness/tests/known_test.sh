#!/bin/sh
# A list of known failures excuses what it states, and nothing else.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}"

# optimizer SED_SCRIPT [FLAWED_FLAGS]: makes ./mine, whose rewrites the model cannot reproduce.
optimizer() {
  cat >mine <<END
#!/bin/sh
echo >>"$scratch/starts"
sed -e '$1' "\$1" >"\$1.new"
exec "$FLAWED" ${2-} "\$1.new"
END
  chmod +x mine
}
pairs='*'
check() {
  : >"$scratch/starts"
  run bfcheck --filter=io --filter="generated/pair-$pairs" --known-failures=known.txt \
    --format=json --output=report.json "$@" -- ./mine {}
}
record() {
  rm -f known.txt
  check --update-known-failures
  expect_complete
}
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" report.json)" = true; }
# expect_new_witness TEXT: the one new finding has it in its witness, and repeats a new case.
expect_new_witness() {
  expect_status 1
  expect_json "[.findings[] | select(.known | not)] | length == 1 and (.[0].witness.program | contains(\"$1\"))"
  expect_json '([.findings[] | select(.known | not) | .cases[]] | sort) == ([.cases[] | select(.status == "fail") | .id] | sort)'
}

old='s/\[-\]>\[-<+>\]/>[-<+>]/g'
new='s/\[->+<\]>,/[->+<]>,+/g'

# ---- One miscompilation does not excuse another

optimizer "$old"
record
expect 'cases with their results' grep -Eq '^generated/pair-[0-9.,]+ => printed ' known.txt
check
expect_complete
optimizer "$old;$new"
check
expect_new_witness '[->+<]>,'

# Nor does a listed case excuse another result.
optimizer 's/\[-\]>\[-<+>\]/+>[-<+>]/g'
check
expect_status 1

# ---- A bare id excuses its case however that fails, and an update gives it its result

optimizer "$old"
sed -n 's/ => .*/ # observed/p' known.txt >bare.txt
mv bare.txt known.txt
check
expect_complete
check --update-known-failures
expect 'a result on each line' are_the_same "$(grep ^generated known.txt)" "$(grep ' => printed [^#]*$' known.txt)"
check
expect_complete

# ---- A listed hang leaves no case out, and hides no new fault

pairs='14??' # each hang costs a time limit, and these have three
hang='s/\[-\]>\[-<+>\]/[-]+[]/'
optimizer "$hang"
record
expect_json '.known_failures == 3 and .passed > 100'
check
expect_complete
optimizer "$hang;$new"
check
expect_new_witness '[->+<]>,'

# ---- Nor does a listed fault that most cases meet

pairs='*'
optimizer '' --flaw=output-drops=0
record
expect_json '.known_failures > 1500'
expect 'a short list' is_from_1_to 6 "$(wc -l <known.txt)"
expect 'the fault in it' grep -q '^fault: output-drops=0 # ' known.txt
check
expect_complete
expect 'about the starts of a clean run' is_from_1_to 150 "$(wc -l <"$scratch/starts")"
optimizer "$new" --flaw=output-drops=0
check
expect_new_witness '[->+<]>,'

# Nothing is fitted: a listed case says nothing of the others that its fault breaks.
echo io/nul-is-written >known.txt
optimizer '' --flaw=output-drops=0
check
expect_status 1

# ---- The dialect and the interface are listed too

listed() { run bfcheck --filter=commands --known-failures=known.txt "$@"; }
rm known.txt
listed --update-known-failures -- bf
listed -- bf
expect_complete
listed -- bf --cell-bits=16
expect_status 1
expect_in_stdout 'Its dialect has changed. It was: 8-bit cells'
# shellcheck disable=SC2016,SC1083 # for the subject to expand
listed -- sh -c 'bf --tape=error "$0" || kill -SEGV $$' {}
expect_status 1
expect_in_stdout 'Its dialect has changed.'
listed -- "${ODD:?set ODD to the interpreter with conventions}" text right
expect_status 1
expect_in_stdout 'Its interface has changed.'

# So is that an entry does not build.
echo 'engines: [{name: right, command: [bf, "{}"]}, {name: broken, setup: "false", command: [bf, "{}"]}]' >set.yaml
rm known.txt
listed --engines=set.yaml --update-known-failures
expect_status 0
expect 'its line' grep -q '^\[broken\] dialect: none, since it cannot start$' known.txt
listed --engines=set.yaml
expect_status 0

echo 'fault: no-such-fault' >known.txt
bfcheck_refuses "known.txt:1: error: 'no-such-fault' is no fault" --known-failures=known.txt

# ---- Ranges

optimizer ''
printf 'generated/pair-3,7..9 # why\n' >known.txt
check
expect_json '[.cases[] | select(.fixed) | .id] == [("3", "7", "8", "9") | "generated/pair-" + .]'
run bfcheck --filter=generated/pair-8 --known-failures=known.txt --update-known-failures -- ./mine {}
expect 'the rest to stay' grep -qx 'generated/pair-3,7,9 # why' known.txt
for range in 9..7 1.. 1,,2 1..99999999999; do
  echo "generated/pair-$range" >known.txt
  bfcheck_refuses 'known.txt:1: error' --known-failures=known.txt
done

# ---- Valid programs run on a tape whose ends are not checked

cat >unchecked <<END
#!/bin/sh
"$FLAWED" --tape=error --tape-size=65536 "\$@" 2>"\$TMPDIR/said"
status=\$?
grep -q tape "\$TMPDIR/said" && kill -SEGV \$\$
exit \$status
END
chmod +x unchecked
off_tape() { run bfcheck --keep-going --filter='tape-end/skipped-*' --filter='generated/unreached-*' --verbose -- ./unchecked "$@"; }
off_tape
expect_in_stdout 'unchecked tape'
expect_complete
off_tape --flaw=multiply-runs-on-zero
expect_in_stdout 'FAIL tape-end/skipped-multiply-at-the-start'
expect_in_stdout 'FAIL generated/unreached-'

# ---- A long row of sets that loses its last

optimizer 's/\(\(\[-\]>\)\{7,\}\)\[-\]/\1/g'
run bfcheck --keep-going --filter=optimizer/nine-clears-in-a-row --filter='generated/row-*' --verbose -- ./mine {}
expect_in_stdout 'FAIL optimizer/nine-clears-in-a-row'
expect_in_stdout 'FAIL generated/row-'

finish 'known failures'
