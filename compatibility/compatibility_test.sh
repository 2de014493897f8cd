#!/bin/sh
# compatibility_test.sh FOLDER: what users made with a release must work with every later one. The
# folder holds what that release wrote or was given. Never change it: a new release gets its own.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=ci/expect.sh
. "$here/../ci/expect.sh"
cp -R "$here/${1:?name the folder of a release}"/* .

# expect_all_of FILE: each of its lines is a line of stdout.
expect_all_of() {
  gone=$(grep -vxFf "$stdout" "$1" | head -n 5)
  expect "all of $1; these are gone: $gone" test -s "$1" -a -s "$stdout" -a -z "$gone"
}

# ---- Names

run bfcheck --list
expect_all_of case-ids.txt
run sh -c "bfbench --list | awk '{ print \$1 }'"
expect_all_of workloads.txt

# Each line is an exit status and a command. Between them, they use every flag.
while read -r wanted command; do
  run sh -c "$command" </dev/null
  expect_status "$wanted"
done <commands.txt

# ---- Stored files

run bfcheck --suite=cases.yaml --suite=found.yaml
expect_status 0
expect_in_stdout ' 0 failed, 0 skipped'

# One of these implementations has faults, which the list excuses.
run bfcheck --engines=engines.yaml --filter=io --filter=cell-wrap
expect_status 1
run bfcheck --engines=engines.yaml --filter=io --filter=cell-wrap --known-failures=known-failures.txt
expect_status 0

# ---- JSON: every key is still there, and has its type

keys_of() { jq -r 'paths as $p | [($p | map(strings) | join(".")), (getpath($p) | type)] | join(" ")' "$1" | sort -u; }

# expect_keys_of OLD NEW
expect_keys_of() {
  keys_of "$1" >old-keys
  run keys_of "$2"
  expect_all_of old-keys
}

run bfcheck --suite=cases.yaml --engines=engines.yaml --format=json --output=new.json
expect_keys_of check.json new.json
verdicts() { jq -c '.version, (.subjects[] | .name, .dialect, [.cases[] | .id, .status])' "$1"; }
expect 'the same verdicts' are_the_same "$(verdicts check.json)" "$(verdicts new.json)"

run bfbench --engine=rle --filter=sieve --runs=3 --compare=speed.json --max-slowdown=1000 \
  --format=json --output=new.json
expect_status 0
expect 'a verdict of the gate' test "$(jq -r '.gate.verdicts[0].status' new.json)" = pass
expect_keys_of speed.json new.json

finish "compatibility with $1"
