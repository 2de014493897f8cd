#!/bin/sh
# Stands in for a hyperfine with the flaw $MOCK_FLAW.
if [ "$1" = --version ]; then
  if [ "$MOCK_FLAW" = old ]; then echo 'hyperfine 1.9.0'; else echo 'hyperfine 2.0.0'; fi
  exit
fi
while [ "$1" != --export-json ]; do
  case $1 in --runs=*) runs=${1#*=} ;; esac
  shift
done

# measured SCHEMA UNIT: each run took a quarter of the unit.
measured() {
  jq -n --argjson schema "$1" --arg unit "$2" --argjson runs "$runs" '{schema_version: $schema,
    results: [{measurements: [range($runs) | {time_wall_clock: {value: 0.25, $unit}, exit_code: 0}]}]}'
}

case $MOCK_FLAW in
killed) kill -KILL $$ ;;
fail) echo 'Error: no luck' >&2 && exit 1 ;;
empty) : >"$2" ;;
garbage) echo '{"results": [' >"$2" ;;
short) echo '{"results": [{"times": [0.1], "exit_codes": [0]}]}' >"$2" ;;
none) measured 2 second >"$2" ;;
newer) measured 3 second >"$2" ;;
other-unit) measured 2 millisecond >"$2" ;;
esac
