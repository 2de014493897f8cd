#!/bin/sh
# End-to-end tests of the generated cases. $FLAWED is the interpreter with switchable flaws.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

: "${FLAWED:?set FLAWED to the flawed interpreter}"
few='--filter=generated/pair-1??'

# An optimizer that is a sed script, so that the model has none of its faults.
optimizer() {
  cat >"$1" <<END
#!/bin/sh
echo >>"$PWD/starts"
sed -e '$2' "\$1" >"\$1.new"
exec "$FLAWED" ${3-} "\$1.new"
END
  chmod +x "$1"
}

report_has() { jq -e ".subjects[0] | $1" report.json >/dev/null; }
check() { run bfcheck --format=json --output=report.json "$@"; }

# ---- Thousands of cases take a few hundred runs

optimizer right ''
check --filter=generated -- ./right {}
expect_complete
expect "all of them to pass" report_has '.passed > 16000 and .failed + .skipped == 0'
expect "at most 600 runs" is_from_1_to 600 "$(wc -l <starts)"

run bfcheck --list --filter='generated/pair-7' --filter='generated/long-body-2'
expect_in_stdout generated/long-body-2
run bfcheck --filter=generated/pair-7 --verbose -- bf {}
expect_in_stdout '1 passed, 0 failed, 0 skipped'

for dialect in '--cell-bits=16 --tape=grow' '--cell-bits=64 --tape=clamp' \
  '--eof=zero --tape=error --tape-size=40'; do
  # shellcheck disable=SC2086
  check --filter=generated --shard=1/8 $dialect -- bf $dialect {}
  expect_complete
  expect "most to run" report_has '.passed > 5 * .skipped'
done

# ---- A pack that differs is taken apart, and the fault is one finding with a short witness

drops_clear='s/\[-\]>\[-<+>\]/>[-<+>]/g'
optimizer wrong "$drops_clear"
check --filter='generated/pair-*' -- ./wrong {}
expect_status 1
expect "one short finding" report_has \
  '.findings | length == 1 and (.[0].witness.program | length <= 20 and contains("[-]>[-<+>]"))'
expect "the other members to pass" report_has '.failed > 1 and .failed < 100 and .passed > 1000'
run sh -c "$(jq -r '.subjects[0].findings[0].repeat' report.json)"
expect_in_stdout '0 passed, 1 failed, 0 skipped'

mv report.json together.json
check --filter='generated/pair-*' --jobs=1 -- ./wrong {}
expect "the same report with one job" cmp -s report.json together.json

# ---- A fault that the written cases show explains these too, and hides no other

run bfcheck --filter=io "$few" -- "$FLAWED" --flaw=output-drops=0 {}
expect_in_stdout '1 fault explains'

optimizer both "$drops_clear" --flaw=output-drops=0
check --filter=io --filter='generated/pair-*' -- ./both {}
expect "both faults" report_has \
  '[.findings[] | .certainty] | sort == ["observed", "reproduced"]'

# ---- What goes wrong only in company is a failure too

cat >crowded <<END
#!/bin/sh
[ "\$(wc -c <"\$1")" -lt 700 ] || { sed 's/\.\$/+./' "\$1" >"\$1.new" && set -- "\$1.new"; }
exec "$FLAWED" "\$1"
END
chmod +x crowded
run bfcheck "$few" --verbose -- ./crowded {}
expect_status 1
expect_in_stdout 'It went wrong only as one of'

# ---- --no-sharing gives each a run of its own

: >starts
check "$few" --no-sharing --cell-bits=8 --eof=unchanged --tape=wrap --tape-size=30000 -- ./right {}
expect_complete
expect "a run for each" test "$(wc -l <starts)" -gt 100

# ---- A hang is traced to its case

optimizer hanging 's/\[-\]>\[-<+>\]/[-]+[]/'
check --filter='generated/pair-4??' --timeout=1 -- ./hanging {}
expect_status 1
expect "a time-out, and passes beside it" report_has \
  '.passed > 0 and (.findings[0].witness.ending | contains("time limit"))'

finish generated
