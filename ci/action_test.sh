#!/bin/sh
# Runs the steps of action.yml as a runner would. $FLAWED is the interpreter with switchable flaws.
# shellcheck disable=SC2016 # some commands here are for the action to expand
project=$(cd "$(dirname "$0")/.." && pwd)
BIN=/nonexistent
# shellcheck source=ci/expect.sh
. "$project/ci/expect.sh"

export GITHUB_ACTION_PATH="$project" RUNNER_TEMP="$PWD/temp" GITHUB_OUTPUT="$PWD/outputs" \
  GITHUB_PATH="$PWD/paths" GITHUB_STEP_SUMMARY="$PWD/summary"
mkdir temp

# action COMMAND BUILD OPTIONS
action() {
  : >summary
  sed -n 's/^ *run: //p' "$project/action.yml" >steps
  run env BFCHECK_COMMAND="$1" BFCHECK_BUILD="$2" BFCHECK_OPTIONS="$3" PATH="$(head -n 1 paths 2>/dev/null):$PWD/own:$PATH" sh -e steps
}

cp "${FLAWED:?}" 'my bf'
action '"./my bf" --flaw=output-utf8 {}' '' "--filter='io/*'"
expect_status 1
expect_in_stdout 'Bytes above 127 are written as UTF-8'
expect 'the finding in the summary' grep -q 'Bytes above 127 are written as UTF' summary
expect 'a key for the cache' grep -Eq '^key=bfbench-[a-z0-9_]+-[0-9a-f]{16}$' outputs
cached=$(sed -n 's/^folder=//p' outputs)
on_path=$(cat paths)
expect 'the commands in the cached folder' test -x "$cached/bfcheck"
expect 'no bf on PATH' test "$(echo "$on_path"/*)" = "$on_path/bfbench $on_path/bfcheck"
run env PATH="$on_path:$PATH" bfbench --engine=jit --baseline=rle --size=tiny --filter=sieve --runs=2
expect_status 0

run env RUNNER_OS=macOS sh "$project/ci/action.sh" name-cache
expect_status 2
expect_in_stdout '::error::This action needs a Linux runner, not macOS.'

# With the commands restored, nothing is built.
export BFBENCH_BUILD=/dev/null/nowhere
action "'./my bf' {out}" 'cp {} {out}' --filter=commands
expect_complete
expect 'the totals in the summary' grep -q ' 0 failed' summary

# ---- It is the user's implementation that is tested

mkdir own
printf '#!/bin/sh\nexec "%s" --flaw=output-utf8 "${1-/dev/stdin}"\n' "$FLAWED" >own/bf
chmod +x own/bf
newline='
'
for command in 'bf {}' "bf {}$newline" "bf {} | tr -d '\\r'" 'cat {} | bf' 'bf < {}' 'A=1 bf {}' \
  "cd own${newline}./bf '{}'" 'printf %s {code} >"$TMPDIR/p" && bf "$TMPDIR/p"'; do
  action "$command" '' '--filter=cell-wrap/decrement-zero'
  expect_status 1
  expect_in_stdout 'written as UTF-8'
done
action "'./my bf' {} | cat" '' "--filter=brackets # the first$newline# a remark$newline--filter=commands \\$newline--eof=unchanged"
expect_complete
expect 'both topics' grep -Eq '^[6-9][0-9] passed' "$stdout"
action '' '' '--filter=cell-wrap -- bf {}'
expect_in_stdout 'written as UTF-8'

for options in '' --filter=commands --engine=jit '--filter=commands --' '--filter=commands | cat'; do
  action ' ' '' "$options"
  expect_status 2
  expect_in_stdout '::error::'
done

# ---- The template for GitLab, with stand-ins for what installs and builds

mkdir -p gitlab/bin origin
git -C origin init -q
git -C origin -c user.name=test -c user.email=test@localhost commit -q --allow-empty -m pinned
pinned=$(git -C origin rev-parse HEAD)
git -C origin -c user.name=test -c user.email=test@localhost commit -q --allow-empty -m later
template=$project/ci/gitlab-ci.yml
{
  sed -n 's/^    \(BFBENCH_[A-Z]*\): /\1=/p' "$template" |
    sed -e "s|https://.*|$PWD/origin|" -e "s|^BFBENCH_REF=.*|BFBENCH_REF=$pinned|"
  echo "make() { [ \$# -eq 0 ] || { mkdir \"\$2/build\" && cp -R '$cached' \"\$2/build/bin\"; }; }"
  sed -n -e '/apt-get/d' -e '/^speed:/q' -e 's/^    - \([a-hj-v]\)/\1/p' "$template" |
    sed -e '/^when/d' -e "s|/tmp/bfbench|$PWD/gitlab/source|g" -e "s|/usr/local/bin|$PWD/gitlab/bin|" \
      -e 's|-- ./my-interpreter|--filter=io -- bf|'
} >job
run env PATH="$PWD/gitlab/bin:$PWD/own:$PATH" sh -e job
expect_status 1
expect 'the finding in the report' grep -q 'written as UTF-8' bfcheck.xml
expect 'the pinned commit' test "$(git -C gitlab/source rev-parse HEAD)" = "$pinned"

# ---- Both templates' gates, in a shallow clone of a commit that made its interpreter slow

mkdir project
printf 'my-interpreter: source\n\tinstall source $@\n' >project/Makefile
git -C project init -q
for delay in '' 'test ! -s /dev/stdin || sleep 0.3'; do
  printf '#!/bin/sh\n%s\nexec "%s" "$1"\n' "$delay" "$FLAWED" >project/source
  base=${head-}
  git -C project add . && git -C project -c user.name=test -c user.email=test@localhost commit -q -m "_$delay"
  head=$(git -C project rev-parse HEAD)
done

# gate NAME: runs the commands on its input in a clone of that name.
gate() {
  sed -e '/apt-get/d' -e "s|/tmp/base|$PWD/temp/$1|" -e 's/^bfbench/& --size=tiny --filter=sieve --runs=4/' >job
  git clone -q --depth=1 "file://$PWD/project" "$1"
  run env PATH="$on_path:$PATH" BASE="$base" CI_MERGE_REQUEST_DIFF_BASE_SHA="$base" sh -ec "cd $1; make; . ../job"
  expect_status 1
  expect_in_stderr 'regression of my-interpreter on sieve'
}
sed -n '/^        run: |/,$s/^          //p' "$project/ci/github-actions.yml" >commands
gate on-github <commands
expect 'the table in the summary' grep -q '^| sieve .*slower' summary
sed -n '/^speed:/,$s/^    - \([a-hj-z]\)/\1/p' "$template" >commands
gate on-gitlab <commands
expect 'the verdict on the page' grep -q 'The gate failed' on-gitlab/speed.html

finish action
