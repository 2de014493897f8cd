// The words for statuses and dialects, and the way back from words to a dialect.
#include "words.h"

#include <bfengine.h>

static const char *const width_names[] = {"8", "16", "32", "64", NULL};
static const char *const eof_names[] = {"unchanged", "zero", "minus-one", NULL};
static const char *const tape_names[] = {"wrap", "error", "grow", "infinite", "clamp", NULL};
static const char *const no_names[] = {NULL};

const char *bf_version(void) {
  return BF_VERSION;
}

const char *bf_status_text(bf_status status) {
  switch (status) {
  case BF_OK:
    return "success";
  case BF_IO_ERROR:
    return "input or output failed";
  case BF_INVALID_ARGUMENT:
    return "invalid argument";
  case BF_UNMATCHED_OPEN:
    return "unmatched '['";
  case BF_UNMATCHED_CLOSE:
    return "unmatched ']'";
  case BF_OFF_TAPE:
    return "the pointer moved off the tape";
  case BF_STOPPED:
    return "stopped before the end";
  case BF_TAPE_LIMIT:
    return "the tape needs more memory than its limit";
  case BF_SOURCE_LIMIT:
    return "the source is over the limit of 64 MiB, or of 250,000 operations if compiled to C";
  case BF_OUT_OF_MEMORY:
    return "out of memory";
  case BF_UNAVAILABLE:
    return "the engine cannot run on this machine";
  }
  return "unknown status";
}

bf_dialect bf_default_dialect(void) {
  return (bf_dialect){8, BF_EOF_UNCHANGED, BF_TAPE_WRAP, 30000};
}

const char *bf_eof_name(bf_eof eof) {
  return (unsigned)eof < BF_EOF_COUNT ? eof_names[eof] : NULL;
}

const char *bf_tape_name(bf_tape tape) {
  return (unsigned)tape < BF_TAPE_COUNT ? tape_names[tape] : NULL;
}

const char *const *bf_dialect_choices(bf_dialect_field field) {
  switch (field) {
  case BF_FIELD_CELL_BITS:
    return width_names;
  case BF_FIELD_EOF:
    return eof_names;
  case BF_FIELD_TAPE:
    return tape_names;
  case BF_FIELD_TAPE_SIZE:
    break;
  }
  return no_names;
}

static bool set_tape_size(bf_dialect *dialect, const char *text) {
  uint64_t size;
  if (!bf_read_number(&text, &size) || *text != '\0' || size == 0 || (size_t)size != size)
    return false;
  dialect->tape_size = (size_t)size;
  return true;
}

bool bf_dialect_set(bf_dialect *dialect, bf_dialect_field field, const char *text) {
  if (field == BF_FIELD_TAPE_SIZE)
    return set_tape_size(dialect, text);

  const char *const *choices = bf_dialect_choices(field);
  unsigned index = 0;
  while (choices[index] && strcmp(choices[index], text) != 0)
    index++;
  if (!choices[index])
    return false;
  if (field == BF_FIELD_CELL_BITS)
    dialect->cell_bits = 8U << index;
  else if (field == BF_FIELD_EOF)
    dialect->eof = (bf_eof)index;
  else
    dialect->tape = (bf_tape)index;
  return true;
}

const char *bf_closest_name(const char *word, const char *const *names) {
  return bf_suggest(word, names);
}
