#!/bin/sh
# How the slips of the learner's interpreter are explained: all of them in one process, and the
# commonest from end to end. To see one result whole, run `slips -v SLIP [SLIP]`.
pinned=$(cd "$(dirname "$0")" && pwd)/results.txt
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../../ci/expect.sh"

: "${SLIPS:?set SLIPS to the program that tries them}"
ln -s "${LEARNER:?set LEARNER to the interpreter}" learner

{ "$SLIPS" >alone && "$SLIPS" -d 7 >pairs; } &
{ "$SLIPS" -d 13 && "$SLIPS" -d 17; } >more-pairs
wait
cat more-pairs >>pairs
cat alone pairs >results.txt
expect "the results that are pinned" diff "$pinned" results.txt
for file in alone pairs; do
  expect "9 in 10 $file to be good" test $((10 * $(grep -c ^good $file))) -ge $((9 * $(wc -l <$file)))
done

run bfcheck -- ./learner
expect_status 0

# names SLIP ID
names() {
  run bfcheck --format=json --output=report.json -- ./learner "$1"
  expect "just $2" test "$(jq -r '.subjects[0].findings[] | .suspect // .id' report.json)" = "$2"
}
names READ_WITHOUT_OFFSET read-ignores-offset
names UPWARD_NOT_NEGATED multiply-up-not-negated
names NO_MOVE_BEFORE_SCAN scan-ignores-offset
names ADD_JOINS_ANY_SET add-joins-other-clear
names SECOND_CHANGE_REPLACES multiply-keeps-last-change
names ERASE_UNGUARDED inner-clear-unguarded
names LEFT_STRIDE_GOES_RIGHT scan-turns-right

finish slips
