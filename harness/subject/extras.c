#include "subject/subject.h"

#include <stdlib.h>
#include <string.h>

#define NO_MATCH SIZE_MAX

// Where a match that starts at `at` ends. A wildcard takes as little as it can, and only two in a
// row take more than a line.
static size_t match(const char *pattern, const Bytes *text, size_t at, bool to_the_end) {
  const char *after_wildcard = NULL;
  size_t wildcard_end = 0;
  bool crosses_lines = false;
  for (;;) {
    if (*pattern == WILDCARD) {
      crosses_lines = after_wildcard == pattern;
      after_wildcard = ++pattern;
      wildcard_end = at;
    } else if (!*pattern && (!to_the_end || at == text->length)) {
      return at;
    } else if (*pattern && at < text->length && text->data[at] == *pattern) {
      pattern++, at++;
    } else if (after_wildcard && wildcard_end < text->length &&
               (crosses_lines || text->data[wildcard_end] != '\n')) {
      pattern = after_wildcard;
      at = ++wildcard_end;
    } else {
      return NO_MATCH;
    }
  }
}

size_t banner_length(const char *banner, const Bytes *text) {
  const size_t end = match(banner, text, 0, false);
  return end == NO_MATCH ? 0 : end;
}

size_t trailer_length(const char *trailer, const Bytes *text, size_t likely_start) {
  enum { LONGEST = 2 * MAX_SETTING_BYTES };
  if (likely_start <= text->length && match(trailer, text, likely_start, true) != NO_MATCH)
    return text->length - likely_start;
  for (size_t length = 1; *trailer && length <= text->length && length <= LONGEST; length++)
    if (match(trailer, text, text->length - length, true) != NO_MATCH)
      return length;
  return 0;
}

static void cut_out(Bytes *text, size_t from, size_t length) {
  if (length == 0)
    return;
  memmove(text->data + from, text->data + from + length, text->length - from - length);
  bytes_truncate(text, text->length - length);
}

size_t most_output(const Interface *way, const Bytes *input, const Bytes *expected) {
  // Room for a wrong encoding, and for a banner or an error message.
  enum { GROWTH = 3, SLACK = 1 << 16, LISTING_SLACK = 1 << 23 };
  // Text that varies may list the whole program, or the whole tape.
  const bool lists = strchr(way->banner, WILDCARD) || strchr(way->trailer, WILDCARD);
  const size_t read_marks = (input->length + 1) * (strlen(way->prompt) + way->echo);
  return GROWTH * (expected->length * (1 + strlen(way->separator)) + read_marks) +
         (lists ? LISTING_SLACK : SLACK);
}

static void drop_separators(const char *separator, Bytes *output) {
  size_t kept = 0;
  for (size_t at = 0; at < output->length;) {
    output->data[kept++] = output->data[at++];
    at += has_prefix(output->data + at, separator) ? strlen(separator) : 0;
  }
  bytes_truncate(output, kept);
}

static void drop_cr_before_lf(Bytes *output) {
  size_t kept = 0;
  for (size_t at = 0; at < output->length; at++)
    if (!has_prefix(output->data + at, "\r\n"))
      output->data[kept++] = output->data[at];
  bytes_truncate(output, kept);
}

void decode_output(const Interface *way, Bytes *output) {
  if (*way->separator)
    drop_separators(way->separator, output);
  if (way->crlf)
    drop_cr_before_lf(output);
}

void drop_banner_and_trailer(const Interface *way, const Bytes *expected, Bytes *output) {
  cut_out(output, 0, banner_length(way->banner, output));
  if (*way->trailer)
    bytes_truncate(output, output->length - trailer_length(way->trailer, output,
                                                           expected ? expected->length : NO_MATCH));
}

void drop_last_newlines(const Interface *way, const Bytes *expected, Bytes *output) {
  // Two, since printing the output as a line and then ending with a blank one is common too.
  for (int allowed = way->trailing_newline ? 2 : 0; allowed > 0; allowed--)
    if (output->length > 0 && output->data[output->length - 1] == '\n' &&
        !(expected && bytes_equal(output, expected)))
      bytes_truncate(output, output->length - 1);
}

static bool stands_at(const Bytes *text, size_t at, const char *piece, size_t length) {
  return length > 0 && at + length <= text->length && memcmp(text->data + at, piece, length) == 0;
}

// Goes through the output once. `marks` are in the order of their offsets.
static Bytes without_marks(const Interface *way, const ReadLog *marks, bool drops_any_prompt,
                           const Bytes *output) {
  const size_t prompt_length = strlen(way->prompt);
  Bytes kept = {0};
  size_t at = 0;
  for (size_t next = 0;;) {
    const bool reads = next < marks->count && marks->items[next].offset <= kept.length;
    if ((reads || drops_any_prompt) && stands_at(output, at, way->prompt, prompt_length)) {
      at += prompt_length;
      if (!reads)
        continue;
    }
    if (reads) {
      const char byte = (char)marks->items[next].byte;
      at += way->echo && marks->items[next].byte >= 0 && stands_at(output, at, &byte, 1);
      next++;
    } else if (at < output->length) {
      bytes_append_byte(&kept, output->data[at++]);
    } else {
      return kept;
    }
  }
}

void drop_read_marks(const Interface *way, const Dialect *dialect, const TestCase *test,
                     Bytes *output) {
  if (!way->echo && !*way->prompt)
    return;
  // A wrong run reads at other places. A prompt can be told anywhere, unless the program prints it.
  bool prints_prompt = false;
  for (size_t at = 0; at < test->output.length; at++)
    prints_prompt |= stands_at(&test->output, at, way->prompt, strlen(way->prompt));
  const Model right = {.dialect = *dialect};
  const ReadLog marks = way->echo || prints_prompt ? log_reads(&right, test) : (ReadLog){0};
  Bytes kept = without_marks(way, &marks, !prints_prompt, output);
  free(marks.items);
  bytes_free(output);
  *output = kept;
}
