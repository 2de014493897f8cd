#!/bin/sh
# slips_test.sh SUBJECT: checks it through the command, with no slip and then with each. NAME.txt
# holds the first finding for each slip, where that is exact.
subject=${1:?name the learner, the folder or the native compiler}
name=$(basename "$subject")
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=ci/expect.sh
. "$here/../../../ci/expect.sh"

if [ "$name" = native ] && [ "$(uname -m)" != x86_64 ]; then
  echo "slips of $name: skipped, since it runs only on x86-64"
  exit
fi

run bfcheck -- "$subject"
expect_complete

# A finding is exact if it names the fault, or gives the piece's effect or the size that breaks it.
# shellcheck disable=SC2016 # the variables are jq's
gist='.subjects[0].findings[0] |
  (.certainty == "reproduced" or .piece.acts_like or .piece.does or (.summary | test("repeats in place")))
    as $is_exact |
  if $is_exact | not then "shown " + $slip else
    ["exact", $slip + ":", .summary, (.piece.does // empty | "Yours: \(.)."),
     (.piece.when // empty | "When \(.).")] | join(" ") end'
sed -n 's/^SLIP(\([A-Z_0-9]*\).*/\1/p' "$here/../$name/slips.h" >slips
while read -r slip <&3; do
  run bfcheck --format=json --output=report.json -- "$subject" --slip="$slip"
  expect_status 1
  jq -r --arg slip "$slip" "$gist" report.json >>found.txt
  run "${CLAIMS:?set CLAIMS to the program that checks them}" report.json "$subject" --slip="$slip"
  expect_status 0
  sed -n 's/ checked.*//p' "$stdout" >>checked
done 3<slips

expect "the findings in $name.txt" diff "$here/$name.txt" found.txt
expect "10 claims a slip to be checked" \
  test "$(awk '{ sum += $1 } END { print sum }' checked)" -ge $((10 * $(wc -l <slips)))
# The folder's slips are there to be noticed. Many of them break every frame.
[ "$name" = folder ] ||
  expect "9 in 10 to be exact" test $((10 * $(grep -c ^exact found.txt))) -ge $((9 * $(wc -l <slips)))

finish "slips of $name"
