#!/bin/sh
# Stands in for a hyperfine with the flaw $MOCK_FLAW.
if [ "$1" = --version ]; then
  if [ "$MOCK_FLAW" = old ]; then echo 'hyperfine 1.9.0'; else echo 'hyperfine 2.0.0'; fi
  exit
fi
while [ "$1" != --export-json ]; do shift; done
case $MOCK_FLAW in
killed) kill -KILL $$ ;;
fail) echo 'Error: no luck' >&2 && exit 1 ;;
empty) : >"$2" ;;
garbage) echo '{"results": [' >"$2" ;;
short) echo '{"results": [{"times": [0.1], "exit_codes": [0]}]}' >"$2" ;;
esac
