#!/bin/sh
# Stands in for `bf`. It logs each call in $MOCK, and answers at once with what the real one said
# the first time. Probes, which have no input, go to the real one. From its call number $MOCK_FROM
# on, the rle engine has the flaw $MOCK_FLAW.
test -s /dev/stdin || exec "$BIN/bf" "$@"
engine=${1#--engine=}
echo "$engine" >>"$MOCK/calls"
echo "$*" >"$MOCK/arguments"
shift
test -f "$MOCK/answer" || "$BIN/bf" "$@" >"$MOCK/answer"

if [ "$engine" = rle ] && [ "$(grep -c rle "$MOCK/calls")" -ge "${MOCK_FROM:-1}" ]; then
  case ${MOCK_FLAW-} in
  wrong) printf '\033oops' ;;
  crlf) exec awk '{ printf "%s\r\n", $0 }' "$MOCK/answer" ;;
  silent) exit 0 ;;
  once) test "$(grep -c rle "$MOCK/calls")" -gt "$MOCK_FROM" || exit 0 ;;
  flood) exec yes ;;
  crash) kill -SEGV $$ ;;
  fail) echo 'off the tape' >&2 && exit 4 ;;
  hang)
    sleep 60 &
    echo $! >"$MOCK/sleeper"
    wait
    ;;
  esac
fi
exec cat "$MOCK/answer"
