#!/bin/sh
# bfbench on a set: folders, one that cannot start, and the page that ranks them.
tests=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=bench/tests/helpers.sh
. "$tests/helpers.sh"

mkdir -p corpus "class/$awkward" class/empty
printf '+.' >corpus/one.b
printf '\001' >corpus/one.out
ln -s "$BIN/bf" "class/$awkward/source"
cat >set.yaml <<'YAML'
engines:
  - folders: class/*
    setup: ln -sf source mine
    command: [./mine]
    dialect: {cell_bits: 8, eof: unchanged, tape: wrap, tape_size: 30000}
  - {name: crashing, command: [sh, -c, "kill -SEGV $$"], program_as: file}
YAML
bench() { run bfbench --engines=set.yaml --corpus=corpus --runs=2 --baseline=rle "$@"; }

bench --engine="rle,empty,$awkward" --format=json
expect_status 2
expect_in_stderr 'error: cannot start empty;'
expect_json '[.results[] | .status] == ["ok", "skipped", "ok"]'
expect_json '.contenders[1].unfit | contains("No such file")'

bench --engine=rle,empty,crashing --format=html --output=page.html
expect_status 2
verdicts=$(sed -n "s/.*data-heading='verdict'>\([^<]*\)<.*/\1/p" page.html | xargs)
expect 'the right one first' are_the_same "$verdicts" 'pass crashes no-start'
expect 'the generated cases too' grep -q "data-heading='core'>\([0-9]\{4,\}\)/\1<" page.html
expect 'the reason' grep -q 'No such file' page.html

# A class: the entries lead, and each has its findings.
cat >class.yaml <<YAML
engines:
  - {name: ann, command: ["$FLAWED", --flaw=output-utf8], dialect: &usual {cell_bits: 8, eof: unchanged, tape: wrap, tape_size: 30000}}
  - {name: bob, command: [bf, --engine=naive], dialect: *usual}
YAML
run bfbench --engines=class.yaml --size=tiny --filter=sieve --runs=2 --format=html --output=page.html
names=$(sed -n "/class='scores'/,/<.table>/s/^<tr>.*<bdi>\([a-z]*\)<.bdi><.a>.*/\1/p" page.html | head -n 2 | xargs)
expect 'the entries first' are_the_same "$names" 'bob ann'
run sed -n "/<h3 id='entry-[0-9]'><bdi>ann</,/<.ol>/p" page.html
expect_in_stdout 'Bytes above 127 are written as UTF-8. Write the raw byte'
expect_no_temporary_files

finish 'bfbench on a set'
