#!/bin/sh
# Several implementations: folders and setups, those that cannot start, and the table in each format.
# shellcheck disable=SC2016 # the scripts here are for the subject to expand
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

cat >cases.yaml <<'YAML'
cases:
  - {name: a, program: ",.", input: a, expect: {output: a}}
  - {name: b, program: ",.", input: b, expect: {output: b}}
  - {name: zero, level: dialect, program: "+,.", requires: {eof: [zero]}, expect: {output_hex: "00"}}
  - {name: same, level: dialect, program: "+,.", requires: {eof: [unchanged]}, expect: {output_hex: "01"}}
  - {name: lone, level: robust, program: "[", expect: {error: unbalanced}}
YAML
check() { run bfcheck --suite=cases.yaml --cell-bits=8 --eof=unchanged --tape=grow "$@"; }
# expect_rows ROW...: the table of the terminal, with single blanks.
expect_rows() {
  expect "the rows $*" are_the_same "$(printf '%s\n' "$@")" \
    "$(sed -n '/^name  *bits/,/^$/p' "$stdout" | sed 1d | tr -s ' ')"
}

# ---- Folders

odd='it'\''s "a", {} $b'
for folder in ann "$odd" jit .hidden; do
  mkdir -p "class/$folder"
  printf '#!/bin/sh\nexec bf "$1"\n' >"class/$folder/source"
done
touch class/notes.txt
cat >class.yaml <<'YAML'
engines:
  - folders: class/*
    setup: echo {} >>setups; cp source mine; chmod +x mine
    command: [./mine]
YAML
check --engines=class.yaml --list
expect 'no setup for a list' test ! -e class/ann/setups
check --engines=class.yaml --engine="$odd"
expect_complete
expect 'no setup for one that is left out' test ! -e class/ann/setups
expect 'one setup, with its braces as they are' holds_exactly '{}\n' "class/$odd/setups"
check --engines=class.yaml
expect_complete
right='8 same grow pass 0 2/2 1/1 1/1'
expect_rows "ann $right" "$odd $right" "class/jit $right"

# A compiler that writes beside its source works in a stand-in for its own folder.
cat >built.yaml <<'YAML'
engines:
  - {name: to, folders: "c*/a*/", build: "test -x mine && cp {} litter && cp litter {out}", command: "./mine {out}"}
  - {name: one, folders: class/ann, command: [./mine]}
YAML
check --engines=built.yaml
expect_rows "to/class/ann $right" "one $right"
expect 'no litter' test ! -e class/ann/litter

printf 'engines:\n- command: bf\n  folders: class/*.txt\n' >bad.yaml
bfcheck_refuses "bad.yaml:3: error: no folder matches 'class/*.txt'" --engines=bad.yaml
printf 'engines:\n- {name: a, command: bf, setup: "echo no rule; exit 3"}\n' >bad.yaml
bfcheck_refuses 'the setup of a exited with status 3, saying: no rule' --engines=bad.yaml
expect_stdout ''

# ---- A row for each, whatever it does

cat >set.yaml <<'YAML'
engines:
  - {name: "=missing", command: [./absent]}
  - {name: unbuilt, setup: ["false"], command: [bf]}
  - {name: crashing, command: [sh, -c, "kill -SEGV $$"], program_as: file}
  - {name: "<wrong>|", command: "bf {} | tr b c; ! grep -qxF [ {}"}
  - {name: "007", command: [bf]}
YAML
check --engines=set.yaml
expect_status 2
expect_in_stderr 'error: cannot start =missing, unbuilt;'
expect_in_stdout "cannot start './absent': No such file"
expect_rows "007 $right" '<wrong>| 8 same grow fail 1 1/2 1/1 1/1' \
  'crashing - - - crashes - 0/2 0/1 0/1' '=missing - - - no-start - 0/2 0/1 0/1' \
  'unbuilt - - - no-start - 0/2 0/1 0/1'

check --engines=set.yaml --engine='=missing,<wrong>|,007' --format=csv
expect_stdout "name,cell_bits,eof,tape,verdict,faults,core_passed,core_cases,dialect_passed,dialect_cases,robust_passed,robust_cases\r
'007,8,unchanged,grow,pass,0,2,2,1,1,1,1\r
<wrong>|,8,unchanged,grow,fail,1,1,2,1,1,1,1\r
'=missing,,,,no-start,,0,2,0,1,0,1\r\n"

# reports FORMAT TEXT...
reports() {
  check --engines=set.yaml --engine='=missing,007' --format="$1"
  expect_status 2
  shift
  for text; do expect_in_stdout "$text"; done
}
reports markdown '| =missing | \- | \- | \- | **no-start** | \- | 0/2 | 0/1 | 0/1 |' 'No such file'
reports html "<td class='verdict bad' data-heading='verdict'>no-start</td>" 'No such file'
reports json '"start_failure": "cannot start' '"complete": false' '"no-start": 3'
reports junit '<failure message="not run: cannot start '
reports tap 'not ok 1 - cases/a on =missing'

echo cases/b >known.txt
check --engines=set.yaml --engine='<wrong>|,007' --known-failures=known.txt --output=report
expect_status 0
expect_rows "007 $right" '<wrong>| 8 same grow known 0 1/2 1/1 1/1'

check --engines=set.yaml --engine='<wrong>|,007' --fail-fast --no-sharing
expect_rows "007 $right" '<wrong>| 8 same grow fail 1 1/2 0/1 0/1'
check --engines=set.yaml --engine='<wrong>|' --fail-fast --no-sharing --verbose
expect_in_stdout 'FAIL 1/4'

# An interrupt during a setup leaves no subject out.
cat >slow.yaml <<'YAML'
engines:
  - {name: first, command: [bf]}
  - {name: second, setup: "touch started; sleep 60", command: [bf]}
YAML
start bfcheck --suite=cases.yaml --cell-bits=8 --eof=unchanged --tape=grow --engines=slow.yaml
expect_file_soon started
end_with TERM
expect_rows 'first 8 same grow untested - 0/2 0/1 0/1' 'second - - - untested - - - -'

finish 'sets'
