#!/bin/sh
# Each convention is worked out with no flag, for a right subject and for one with a flaw behind it.
# shellcheck disable=SC2016,SC1083 # the scripts and braces here are for the subject to expand
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

odd=${ODD:?set ODD to the interpreter with odd conventions}
report=$scratch/report.json
echo 'my own' >a.out
expect_json() { expect "$1" test "$(jq ".subjects[0] | $1" "$report")" = true; }
check() { run bfcheck --format=json --output="$report" "$@"; }

# fits CONVENTION QUIRK FLAG: FLAG pins or declares it. QUIRK is its finding, or - for no fault.
fits() {
  convention=$1 quirk=$2 flag=$3
  check --quick -- "$odd" "$convention" right
  expect_json '.passed >= 300 and .dialect.cell_bits == 8 and .dialect.tape_size == 30000'
  if [ "$quirk" = - ]; then
    expect_status 0
    expect_in_stdout "to pin    $flag"
  else
    expect_status 1
    expect_json ".failed == 1 and [.findings[].id] == [\"$quirk\"]"
    expect "the flag $flag" test "$(jq -r '.subjects[0].findings[0].fix' "$report" | sed 's/.* with //')" = "$flag"
  fi
  eval "check --filter='commands/write*' $flag -- \"\$odd\" $convention flawed"
  expect_json '[.findings[] | .id, .certainty] == ["writes-folded", "reproduced"]'
  expect_not_in_stdout 'to pin'
  expect 'nothing new in the folder' test "$(ls -A; cat a.out)" = "$(printf 'a.out\nmy own')"
}

fits bf-file - --program-as=bf-file
fits relative - --program-as=relative
fits text - --program-as=text
fits stdin - '--program-as=stdin --input-as=none'
fits stdin-bang - --program-as=stdin-bang
fits stdin-line - --program-as=stdin-line
fits terminal - --input-as=terminal
fits keys - --input-as=keys
fits argument - --input-as=argument
fits input-file - --input-as=file
fits option - --input-as=option
fits a.out - --product=a.out
fits no-execute-bit - --product=a.out
fits beside - --product=program.b.exe
fits hangs-on-file hangs-on-file --program-as=text
fits separator separator "--separator='\\n'"
fits text-mode output-crlf --crlf
expect 'the cure for text mode' sh -c "bfcheck --filter=commands/plus -- '$odd' text-mode right | grep -q '_setmode with _O_BINARY'"
fits line input-line-per-read --line-per-read
fits banner banner "--banner='Odd 1.0\\nRunning * '"
fits listing banner "--banner='**end\\n'"
fits prompt prompt "--prompt='? '"
fits echo input-echo --echo
fits newline output-adds-newline --trailing-newline
fits trailer trailer "--trailer='took *\\n'"

# The file may be {input}, and the product {out}. A file that is no program never reaches the shell.
check --filter=commands -- "$odd" input-file right {} {input}
expect_json '.failed == 0 and .not_applicable == 0 and .interface.input_as == "file"'
check --filter=commands --build="'$odd' no-execute-bit right {} {out}"
expect_status 0
bfcheck_refuses 'made no program' --build="echo 'touch $PWD/ran' >{out} # {}"
expect 'text not to be run' test ! -e ran

# Among routine text and with status 0, it is the words that reject a program.
check --filter=brackets -- "$odd" chatty right
expect_json '.failed == 0 and .passed > 5'
check --filter=brackets -- sh -c 'echo "Loaded $(wc -c <"$0") bytes." >&2; bf "$0" 2>/dev/null; exit 0' {}
expect_status 1

check --filter=commands -- "$odd" read-crashes right
expect_json '.findings[0] | .id == "read-fails" and (.fix | contains("debugger") and (contains("declare") | not))'

# ---- A quirk and a flaw are two findings, and a flag declares only what it says

check --filter='commands/write*' -- "$odd" banner flawed
expect_json '[.findings[].id] == ["banner", "writes-folded"]'
run bfcheck --filter=commands/plus --banner='Odd 1.0\n' -- "$odd" banner right
expect_status 1
expect_in_stdout 'It prints text of its own before'
run sh -c "$(sed -n 's/^   repeat *//p' "$stdout")"
expect_in_stdout '1 passed, 1 failed'

# A witness shows the quirk, even if that takes output.
check --filter=commands/plus -- sh -c 'bf "$0" >"$TMPDIR/out"; cat "$TMPDIR/out"; ! test -s "$TMPDIR/out" || echo' {}
expect_json '.findings[0] | .id == "output-adds-newline" and .witness.actual == "A\\n"'

# A newline of the program's own stays, also where a prompt and a last newline are both added.
echo 'cases: [{name: lines, program: "++++++++++.>,<.", input: a, expect: {output_hex: "0a0a"}}]' >"$scratch/lines.yaml"
check --suite="$scratch/lines.yaml" --prompt='? ' --trailing-newline -- sh -c '"$1" prompt right "$0"; echo' {} "$odd"
expect_status 0

# A dump of the tape varies with more than the numbers in it.
check --filter=commands/right -- sh -c 'bf "$0"; printf "at:%$(tr -cd ">" <"$0" | wc -c | tr -d " ")s\n" " ^"' {}
expect_json '.passed == 1 and [.findings[].id] == ["trailer"]'

check --filter=commands/right -- sh -c 'bf "$0"; echo "The tape at the end:"; tr -cd ">" <"$0" | fold -w 1' {}
expect_json '.passed == 1 and .interface.trailer == "The tape at the end:\\n**"'

# So does a second showing of the output.
check --filter=commands/right -- sh -c 'bf "$0"; printf "\nOut:\n"; bf "$0" </dev/null' {}
expect_json '.passed == 1 and .interface.trailer == "\\nOut:\\n**"'

# A list from when the quirk failed hundreds of cases still covers it.
echo commands/rest-of-line-is-kept >"$scratch/known.txt"
check --filter=commands --known-failures="$scratch/known.txt" -- "$odd" line right
expect_status 0

# A library that returns text reads its input first, and has nothing to return after an error.
batch() { check --filter='buffering/prompt' --filter='tape-end/output-*' "$@" -- "$FLAWED" \
  --tape=error --flaw=input-read-first --flaw=no-flush-on-fault; }
batch
expect_json '[.findings[].fix | endswith("--batch-input.")] == [true, true]'
batch --batch-input
expect_json '.failed == 0 and .passed == 1 and .not_applicable == 1 and .interface.batch_input'

# ---- Other ways to say it

cat >"$scratch/engines.yaml" <<YAML
engines:
  - {name: one, command: ["$odd", stdin-line, right], program_as: stdin-line}
  - {name: two, command: ["$odd", trailer, right], trailer: 'took *\n'}
  - {name: three, command: ["$odd", argument, right, "{}", "{input}"]}
  - {name: four, build: "'$odd' a.out right {}"}
YAML
check --filter='commands/r*' --engines="$scratch/engines.yaml"
expect_status 0
expect 'what is not pinned' test "$(grep -c 'to pin' "$stdout")" -eq 2

bfcheck_refuses "did you mean 'stdin-bang'" --program-as=stdin-bnag -- bf
bfcheck_refuses "bad escape at '\\q'" --banner='\q' -- bf
bfcheck_refuses "write 'echo: true'" --echo
printf 'engines:\n- name: a\n  command: bf\n  input_as: tty\n' >"$scratch/engines.yaml"
bfcheck_refuses 'engines.yaml:4: error: unknown way to give input' --engines="$scratch/engines.yaml"

# ---- Paths from the user's folder keep working in its stand-in

mkdir -p tools/below
printf '#!/bin/sh\necho litter >log\nexec bf "$1"\n' >tools/messy
chmod +x tools/messy
check --filter=commands/plus -- tools/messy
expect_status 0
run sh -c 'cd tools/below && bfcheck --filter=commands/plus -- ../messy'
expect_status 0
check --filter=commands/right -- sh -c 'exec bf "$(basename "$0")"' {}
expect_json '.passed == 1 and .interface == {}'
expect 'no litter' test -z "$(find . -name log)"

# One that cannot follow a link is tried in the real folder, and what it says there is shown.
printf 'exec "$ODD" "$1" right "$2"\n' >script
refuses_links='if [ -h script ]; then echo "cannot open script" >&2; exit 2; fi; exec sh script "$@"'
check --filter=commands/plus -- sh -c "$refuses_links" sh text
expect_json '.passed == 1 and .interface.program_as == "text"'
run bfcheck --program-as=file -- sh -c "$refuses_links" sh bf-file
expect_in_stdout 'not a .bf file'
expect_not_in_stdout 'a .b file: it exited with status 2, saying: cannot open'

# ---- When nothing fits

run bfcheck -- sh -c 'echo "usage: other FILE OUT" >&2; exit 2'
expect_status 1
expect_in_stdout 'tried     a .b file, a .bf file, a relative path'
expect_in_stdout 'a library It needs a command that'

# ---- Names, and lists under the names of version 1.0.0

# is_named NAME COMMAND...
is_named() {
  name=$1
  shift
  check --detect --cell-bits=8 --eof=zero --tape=grow -- "$@"
  expect_json ".name == \"$name\""
}
echo 'BEGIN { system("bf \"" ARGV[1] "\"") }' >tools/my.awk
is_named my.awk awk -f tools/my.awk
is_named messy sh -c 'cd tools && exec ./messy "$0"' {}
is_named bf env LC_ALL=C timeout 5 bf
echo '[awk] eof/zero-after-input' >known.txt
check --eof=zero --filter=eof/zero-after-input --known-failures=known.txt -- awk -f tools/my.awk
expect_json '.known_failures == 1'

finish interfaces
