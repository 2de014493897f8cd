#!/bin/sh
# Each limit of bfcheck holds within bounded memory and CPU time. Sanitizers need more of both.
# shellcheck source=ci/expect.sh
. "$(dirname "$0")/../../ci/expect.sh"

# bounded MIB COMMAND...
bounded() (
  # shellcheck disable=SC3045 # dash, bash and BusyBox all have these
  ulimit -v $(($1 * 1024)) && ulimit -t 10 && shift && exec "$@"
)

# refused MIB WORDS ARGUMENT...
refused() {
  mib=$1 words=$2
  shift 2
  run bounded "$mib" bfcheck --list "$@"
  expect_status 2
  expect_in_stderr "$words"
}

# numbered COUNT FORMAT
numbered() {
  awk -v count="$1" -v format="$2" 'BEGIN { for (i = 1; i <= count; i++) printf format, i }'
}

# cases COUNT FIELDS
cases() {
  echo cases:
  numbered "$1" "- {name: c%d, $2}\n"
}

# ---- Files

for flag in --suite --engines --known-failures; do
  refused 100 'limit of 16 MiB' $flag=/dev/zero
done
cases 1 'program: +, input_file: /dev/zero, expect: {output: x}' >file.yaml
refused 300 'limit of 64 MiB' --suite=file.yaml

# ---- YAML

numbered 100000 '[' >deep.yaml
refused 50 'deep.yaml:1: error: nested deeper than the limit of 32' --suite=deep.yaml
awk 'BEGIN {
  print "- &a0 [x]"
  for (i = 1; i < 60; i++) printf "- &a%d [*a%d, *a%d]\n", i, i - 1, i - 1
}' >aliases.yaml
refused 50 'aliases written out' --suite=aliases.yaml
numbered 1001 '- &a%d x\n' >anchors.yaml
refused 50 'anchors.yaml:1001: error: more anchors' --suite=anchors.yaml
{ echo engines: && numbered 1001 '- {name: e%d, command: bf}\n'; } >engines.yaml
refused 50 'more engines than the limit of 1000' --engines=engines.yaml

# ---- Repeats

cases 1 'program: [{repeat: 99999999999999999999, text: +}], expect: {output: x}' >count.yaml
refused 50 'from 0 to 67108864' --suite=count.yaml
cases 1 'program: [{repeat: 60000000, text: ++}], expect: {output: x}' >part.yaml
refused 50 'limit of 64 MiB' --suite=part.yaml
cases 1000 'program: +, input: [{repeat: 30000000, text: x}], expect: {output: x}' >sum.yaml
refused 400 'limit of 256 MiB' --suite=sum.yaml

# ---- Captured output

cases 1 'program: "+[.]", expect: {output: x}' >flood.yaml
for subject in --engine=naive '-- bf'; do
  # shellcheck disable=SC2086
  run bounded 100 bfcheck --suite=flood.yaml --cell-bits=8 --eof=unchanged --tape=wrap \
    --tape-size=30000 $subject
  expect_status 1
  expect_in_stdout 'printed far too much'
done

# ---- Many cases. All but one are skipped, which leaves the bookkeeping to fit in the limits.

cases 10000 'requires: {cell_bits: 16}, program: +, expect: {output: x}' >many.yaml
echo '- {name: last, program: "+.", expect: {output_hex: 01}}' >>many.yaml
numbered 10000 'many/c%d\n' >known.txt
run bounded 100 bfcheck --suite=many.yaml --engine=naive --cell-bits=8 --known-failures=known.txt
expect_in_stdout '1 passed, 0 failed, 10000 skipped'

finish limits
