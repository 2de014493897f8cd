// The checks that a source passes before any engine sees it.
#include "core/engine.h"

#include <string.h>

static bool dialect_is_valid(const bf_dialect *dialect) {
  const unsigned bits = dialect->cell_bits;
  return (bits == 8 || bits == 16 || bits == 32 || bits == 64) && bf_eof_name(dialect->eof) &&
         bf_tape_name(dialect->tape) && (!has_fixed_size(dialect->tape) || dialect->tape_size > 0);
}

// The last '[' that nothing closes, in a source that has one.
static size_t find_unmatched_open(const char *text, size_t length) {
  size_t closers = 0;
  for (size_t at = length - 1;; at--) {
    if (text[at] == ']')
      closers++;
    else if (text[at] == '[' && closers-- == 0)
      return at;
  }
}

static const char *find(const char *from, const char *end, char bracket) {
  const char *found = memchr(from, bracket, (size_t)(end - from));
  return found ? found : end;
}

// Hops from bracket to bracket, since large programs are mostly long runs of moves.
static bf_result check_brackets(const char *text, size_t length) {
  const char *end = text + length;
  const char *open = find(text, end, '[');
  const char *close = find(text, end, ']');
  size_t depth = 0;
  while (open != close) {
    if (open < close) {
      depth++;
      open = find(open + 1, end, '[');
    } else if (depth > 0) {
      depth--;
      close = find(close + 1, end, ']');
    } else {
      return result_at(BF_UNMATCHED_CLOSE, (size_t)(close - text));
    }
  }
  if (depth > 0)
    return result_at(BF_UNMATCHED_OPEN, find_unmatched_open(text, length));
  return result_of(BF_OK);
}

bf_result bf_check_source(const char *text, size_t length, const bf_dialect *dialect,
                          Source *source) {
  *source = (Source){.text = text ? text : "",
                     .length = length,
                     .dialect = dialect ? *dialect : bf_default_dialect()};
  if ((!text && length > 0) || !dialect_is_valid(&source->dialect))
    return result_of(BF_INVALID_ARGUMENT);
  if (length > BF_MAX_SOURCE_BYTES)
    return result_of(BF_SOURCE_LIMIT);
  return check_brackets(source->text, length);
}
