#!/bin/sh
# End-to-end tests of bfcheck's reports for machines, its shards and its known failures.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

check() { run bfcheck --engine=rle --cell-bits=8 --eof=zero --tape=wrap "$@"; }
expect_list() { expect "known.txt to be '$1'" holds_exactly "$1" known.txt; }
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" report.json)" = true; }
expect_xml() { expect "$1" test "$(xmllint --xpath "boolean($1)" report.junit)" = true; }

# reports STATUS ARGUMENT...: writes each format, and leaves the verdict of prove in $stdout.
reports() {
  wanted=$1
  shift
  for format in json junit tap; do
    check "$@" --format=$format --output=report.$format
    expect_status "$wanted"
  done
  run prove --norc --exec cat report.tap
  expect_status "$wanted"
  expect_not_in_stdout 'Parse errors'
}

# refuses WORDS ARGUMENT...
refuses() {
  words=$1
  shift
  check --suite=t.yaml "$@"
  expect_status 2
  expect_in_stderr "$words"
}

cat >t.yaml <<'END'
hint: Look at <this> & 'that'.
cases:
  - {name: good, program: "+.", expect: {output_hex: "01"}}
  - {name: bad, program: ".-.", expect: {output: "a"}}
  - {name: wide, program: "+.", requires: {cell_bits: 16}, expect: {output_hex: "01"}}
END

# ---- What a failure carries

reports 1 --suite=t.yaml
expect_in_stdout 'Failed test:  2'
expect_in_stdout 'less 1 skipped subtest'
run cat report.tap
expect_in_stdout "  actual: '\\x00\\xff'"
expect_in_stdout "  hint: 'Look at <this> & ''that''.'"
expect_xml '//testsuite[@tests=3 and @failures=1 and @skipped=1]'
expect_xml '//testcase[@name="t/bad"]/failure[contains(., "Look at <this> &")]'
expect_xml '//failure[contains(., "expected: a") and contains(., "repeat: bfcheck ")]'
expect_json '[.cases[].status] == ["pass", "fail", "skip"]'
expect_json '.cases[1] | .expected == "a" and .actual == "\\x00\\xff" and .dialect.eof == "zero"'
run sh -c "$(jq -r '.subjects[0].cases[1].repeat' report.json)"
expect_totals '0 passed, 1 failed, 0 skipped'

cat >limits.yaml <<'END'
cases:
  - {name: endless, program: "+[]", expect: {output: ""}}
  - name: long
    program: ",[.,]"
    input: [{repeat: 5000, text: a}, b]
    expect: {output: [{repeat: 5000, text: a}, c]}
END
reports 1 --suite=limits.yaml --timeout=0.5
expect_in_stdout 'Failed tests:  1-2'
expect_xml 'count(//failure) = 2'
expect_json '.failed == 2 and (.cases[1] | .actual == "a" * 64 + "b" and (.clipped | test("4936")))'

# ---- Awkward bytes in names and output

mkdir odd
for name in 'a # TODO' 'b\\# SKIP' 'c\nok 9' '<d>&"]]>'"'" '\0377\0001\0033' '\0357\0277\0277' \
  '[e] f ' ' g\\x41' '#h\r' '\0357\0273\0277i' '\0342\0200\0250\0303\0251'; do
  name=odd/$(printf '%b' "$name")
  printf '.+[.+]' >"$name.b"
  printf ']]>\n...\nok\n\000' >"$name.out"
done
reports 1 --suite=odd
expect_in_stdout 'Tests: 11 Failed: 11'
expect_xml 'count(//failure) = 11'
expect_json '[.cases[] | select(.status == "fail")] | length == 11'

check --suite=odd --known-failures=odd.txt --update-known-failures
expect_status 0
check --suite=odd --known-failures=odd.txt
expect_totals '0 passed, 0 failed, 11 skipped'
expect_stderr ''

# ---- Shards

bfcheck --list | sort >all
for number in 1 2 3 4 5 6 7; do
  bfcheck --list --shard=$number/7 >part$number
  size=$(wc -l <part$number)
  expect 'a seventh of the cases' test $((size - $(wc -l <all) / 7)) -eq $((number <= $(wc -l <all) % 7))
done
expect 'each case in one shard' are_the_same "$(sort part?)" "$(cat all)"

refuses 'has no case' --shard=4/4
for shard in 0/2 3/2 1/0 1 a/b 1/2/3 /; do
  refuses --shard --shard=$shard
done

# ---- Known failures

printf 't/bad # why\nt/good\nt/gone\n' >known.txt
reports 0 --suite=t.yaml --known-failures=known.txt
expect_in_stdout 'TODO passed:   1'
expect_xml '//testsuite[@failures=0 and @skipped=2]/testcase[@name="t/bad"]/skipped'
expect_xml '//testcase[@name="t/good"]/system-out[contains(., "but passes")]'
expect_json '.known_failures == 1 and .cases[0].fixed and .cases[1].status == "known-failure"'
check --suite=t.yaml --known-failures=known.txt
expect_in_stdout 'FIXED t/good on rle'
expect_in_stdout '1 known failure,'
expect_totals '1 passed, 0 failed, 2 skipped'
expect_stderr "known.txt:3: note: no loaded suite has the case 't/gone'\n"

for text in '# c\r\nt/bad\r\n' '# c\rt/bad\r' '\0357\0273\0277t/bad' '\n\t[ rle ]t/bad\t# c'; do
  for encoding in UTF-8 UTF-16LE UTF-16BE; do
    printf '%b' "$text" | iconv -f UTF-8 -t $encoding >known.txt
    check --suite=t.yaml --known-failures=known.txt
    expect_status 0
  done
done

echo '[naive] t/bad' >known.txt
check --suite=t.yaml --engine=naive --known-failures=known.txt
expect_in_stdout 'FAIL t/bad on rle'
expect_totals '2 passed, 1 failed, 3 skipped'

refuses 'does not exist' --known-failures=missing.txt
refuses 'needs --known-failures' --update-known-failures
refuses 'cannot write' --known-failures=missing/known.txt --update-known-failures
printf 'plain\000text' >known.txt
refuses 'is not text' --known-failures=known.txt
printf 't/good\n[rle t/bad\n' >known.txt
refuses 'known.txt:2: error' --known-failures=known.txt --update-known-failures
expect_list 't/good\n[rle t/bad\n'

# ---- Updating the list

update() { check --suite=t.yaml --known-failures=known.txt --update-known-failures "$@"; }
result=' => printed "\\x00\\xff"'

printf '# top\r\nt/good # why\r\nt/wide\r\n[other] t/good\r\nt/gone' >known.txt
update
expect_status 0
expect_in_stderr '1 added, 1 removed'
expect_list '# top\r\n# why\r\nt/wide\r\n[other] t/good\r\nt/gone\r\nt/bad'"$result"'\r\n'

for selection in --filter=t/bad --shard=2/3; do
  echo t/good >known.txt
  update $selection
  expect_list "t/good\nt/bad$result\n"
done

echo '[naive] t/bad' >known.txt
update --engine=naive
expect_list "[naive] t/bad$result\n[rle] t/bad$result\n"

finish pipelines
