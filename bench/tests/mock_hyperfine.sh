#!/bin/sh
# Stands in for a hyperfine with the flaw $MOCK_FLAW.
if [ "$1" = --version ]; then
  if [ "$MOCK_FLAW" = old ]; then echo 'hyperfine 1.9.0'; else echo 'hyperfine 2.0.0'; fi
  exit
fi
while [ "$1" != --export-json ]; do shift; done

# measured SCHEMA UNIT: the run took a quarter of the unit.
measured() {
  printf '{"schema_version": %s, "results": [{"measurements":
    [{"time_wall_clock": {"value": 0.25, "unit": "%s"}, "exit_code": 0}]}]}' "$1" "$2"
}

eval "$3"
case $MOCK_FLAW in
killed) kill -KILL $$ ;;
fail) echo 'Error: no luck' >&2 && exit 1 ;;
empty) : >"$2" ;;
garbage) echo '{"results": [' >"$2" ;;
short) echo '{"results": [{"times": [], "exit_codes": []}]}' >"$2" ;;
none) measured 2 second >"$2" ;;
chatty) echo Done. && measured 2 second >"$2" ;;
newer) measured 3 second >"$2" ;;
other-unit) measured 2 millisecond >"$2" ;;
esac
