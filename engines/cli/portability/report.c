// Says what a program needs, a row for each thing.
#include "../actions.h"

#include "../deadline.h"
#include "../explain.h"
#include "portability.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { PLACE_COLUMN = 44, SHOWN_COLUMNS = 48, LAST_ASCII = 127 };

typedef struct {
  Trial *trial;
  const Needs *needs;
  int width; // of the right run
  bool says_endless;
} Report;

typedef struct {
  char text[96];
} Words;

// The label may be empty. A row with a position ends with `event` and that place.
__attribute__((format(printf, 5, 6))) static void print_row(const Report *out, const char *label,
                                                            const char *event, size_t position,
                                                            const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int column = printf("  %-9s", label);
  column += vprintf(format, arguments);
  va_end(arguments);
  if (position != BF_NO_POSITION) {
    const SourceFile *source = out->trial->source;
    const bf_location at = bf_locate(source->text, source->length, position);
    printf("%*s  %s at %zu:%zu", column < PLACE_COLUMN ? PLACE_COLUMN - column : 0, "", event,
           at.line, at.column);
  }
  putchar('\n');
}

#define PRINT_PLAIN(out, label, ...) print_row(out, label, "", BF_NO_POSITION, __VA_ARGS__)

// The choices whose bits are set, such as "8, 16 or 32 bits".
static Words list_of(bf_dialect_field field, unsigned chosen) {
  Words made = {""};
  for (size_t used = 0; chosen; chosen &= chosen - 1) {
    const int left = __builtin_popcount(chosen) - 1;
    used += (size_t)snprintf(made.text + used, sizeof made.text - used, "%s%s",
                             bf_dialect_choices(field)[__builtin_ctz(chosen)],
                             left > 1                      ? ", "
                             : left == 1                   ? " or "
                             : field == BF_FIELD_CELL_BITS ? " bits"
                                                           : "");
  }
  return made;
}

static const char *deed_of(Report *out, Outcome outcome) {
  static const char *const deeds[OUTCOME_COUNT] = {[RUN_SAME] = "works",
                                                   [RUN_OTHER_OUTPUT] = "prints something else",
                                                   [RUN_ENDLESS] = "does not end",
                                                   [RUN_OFF_TAPE] = "leaves the tape",
                                                   [RUN_OVER_MEMORY] = "outgrows --tape-memory"};
  out->says_endless |= outcome == RUN_ENDLESS;
  return deeds[outcome];
}

// The widths that have this outcome under the right rule, or the rules that have it at the right
// width.
static unsigned choices_with(const Report *out, bf_dialect_field field, Outcome outcome) {
  const Needs *needs = out->needs;
  const bool is_width = field == BF_FIELD_CELL_BITS;
  unsigned chosen = 0;
  for (int i = 0; i < (is_width ? WIDTH_COUNT : BF_EOF_COUNT); i++)
    if (needs->outcomes[is_width ? i : out->width][is_width ? (int)needs->right.eof : i] == outcome)
      chosen |= 1U << i;
  return chosen;
}

static void print_failures(Report *out, bf_dialect_field field) {
  for (Outcome outcome = RUN_SAME + 1; outcome < OUTCOME_COUNT; outcome++)
    if (choices_with(out, field, outcome))
      PRINT_PLAIN(out, "", "with %s it %s", list_of(field, choices_with(out, field, outcome)).text,
                  deed_of(out, outcome));
}

static void print_cells(Report *out) {
  const unsigned working = choices_with(out, BF_FIELD_CELL_BITS, RUN_SAME);
  const unsigned failing = ~working & ((1U << WIDTH_COUNT) - 1);
  if (!failing) {
    PRINT_PLAIN(out, "cells", "any width");
    return;
  }
  // Of the widths that fail, the nearest says most: the widest that is too narrow, if any is.
  const unsigned narrower = failing & ((1U << out->width) - 1);
  const unsigned bits =
      bits_of_width(narrower ? 31 - __builtin_clz(narrower) : __builtin_ctz(failing));
  Words event;
  snprintf(event.text, sizeof event.text, "%u bits first differ", bits);
  print_row(out, "cells", event.text, place_where_width_tells(out->trial, out->needs, bits), "%s",
            list_of(BF_FIELD_CELL_BITS, working).text);
  print_failures(out, BF_FIELD_CELL_BITS);
}

static void print_eof(Report *out) {
  const unsigned working = choices_with(out, BF_FIELD_EOF, RUN_SAME);
  if (!out->needs->reads_past_end)
    PRINT_PLAIN(out, "EOF", "any rule; it does not read past the end");
  else
    print_row(out, "EOF", "first read past the end", place_of_read_past_end(out->trial, out->needs),
              "%s",
              working + 1 == 1U << BF_EOF_COUNT ? "any rule" : list_of(BF_FIELD_EOF, working).text);
  print_failures(out, BF_FIELD_EOF);
}

// The pairs of a width and a rule that do not follow from the two rows before.
static void print_exceptions(Report *out) {
  const Needs *needs = out->needs;
  for (int rule = 0; rule < BF_EOF_COUNT; rule++) {
    unsigned widths[OUTCOME_COUNT] = {0};
    for (int width = 0; width < WIDTH_COUNT; width++) {
      const bool should_work = needs->outcomes[width][needs->right.eof] == RUN_SAME &&
                               needs->outcomes[out->width][rule] == RUN_SAME;
      if (should_work != (needs->outcomes[width][rule] == RUN_SAME))
        widths[needs->outcomes[width][rule]] |= 1U << width;
    }
    for (Outcome outcome = RUN_SAME; outcome < OUTCOME_COUNT; outcome++)
      if (widths[outcome])
        PRINT_PLAIN(out, "but", "with %s and %s it %s",
                    list_of(BF_FIELD_CELL_BITS, widths[outcome]).text, bf_eof_name((bf_eof)rule),
                    deed_of(out, outcome));
  }
}

static size_t cells_in(const TapeNeed *need) {
  return (size_t)(need->highest - need->lowest) + 1;
}

static Words extent_of(const TapeNeed *need) {
  Words made;
  snprintf(made.text, sizeof made.text, "%s cell%s, %s left of cell 0",
           grouped(cells_in(need)).text, plural(cells_in(need)),
           need->lowest < 0 ? grouped((uint64_t)-need->lowest).text : "none");
  return made;
}

static void print_kinds_of_tape(const Report *out, const TapeNeed *need) {
  if (need->lowest < 0)
    PRINT_PLAIN(out, "", "so wrap or infinite; clamp %s",
                need->may_clamp ? "works too" : "does not work");
}

static void print_tape(Report *out) {
  const Needs *needs = out->needs;
  const TapeNeed *own = &needs->tape, *all = &needs->tape_of_all;
  if (needs->without_ends != RUN_SAME) {
    PRINT_PLAIN(out, "tape", "the ends of the one that was given");
    PRINT_PLAIN(out, "", "with infinite it %s", deed_of(out, needs->without_ends));
    return;
  }
  const size_t place = own->lowest < 0 ? place_of_fault(out->trial, needs, BF_TAPE_GROW, 1)
                       : own->highest > 0
                           ? place_of_fault(out->trial, needs, BF_TAPE_ERROR, cells_in(own) - 1)
                           : BF_NO_POSITION;
  print_row(out, "tape", own->lowest < 0 ? "first left of it" : "last cell reached", place, "%s",
            extent_of(own).text);
  print_kinds_of_tape(out, own);
  if (cells_in(all) == cells_in(own) && all->may_clamp == own->may_clamp)
    return;
  PRINT_PLAIN(out, "", "for all that work above: %s", extent_of(all).text);
  print_kinds_of_tape(out, all);
}

// The offset of the first byte from `low` to `high`, or BF_NO_POSITION.
static size_t find_byte(const void *bytes, size_t length, int low, int high) {
  for (size_t at = 0; at < length; at++)
    if (((const unsigned char *)bytes)[at] >= low && ((const unsigned char *)bytes)[at] <= high)
      return at;
  return BF_NO_POSITION;
}

static void print_risky_bytes(const Report *out) {
  static const struct {
    bool is_output;
    int low, high;
    const char *text;
  } risks[] = {{true, LAST_ASCII + 1, UINT8_MAX, "output above 127, as raw bytes"},
               {true, 0, 0, "output of NUL"},
               {false, '!', '!', "'!' as a comment"},
               {false, '#', '#', "'#' as a comment"},
               {false, LAST_ASCII + 1, UINT8_MAX, "non-ASCII bytes as comments"}};
  Trial *trial = out->trial;
  const char *label = "bytes";
  for (size_t i = 0; i < sizeof risks / sizeof *risks; i++) {
    const size_t at =
        risks[i].is_output
            ? find_byte(trial->output.bytes, trial->output.used, risks[i].low, risks[i].high)
            : find_byte(trial->source->text, trial->source->length, risks[i].low, risks[i].high);
    if (at == BF_NO_POSITION)
      continue;
    print_row(out, label, "first", risks[i].is_output ? place_of_output(trial, out->needs, at) : at,
              "%s", risks[i].text);
    label = "";
  }
}

// The strictest tape that will do, and a width only if it is not the default.
static void print_flags(const Report *out) {
  const Needs *needs = out->needs;
  bf_dialect dialect = needs->right;
  if (needs->without_ends == RUN_SAME && needs->tape.lowest == 0) {
    dialect.tape = BF_TAPE_ERROR;
    dialect.tape_size = cells_in(&needs->tape);
  }
  fputs("  runs as  bf", stdout);
  if (dialect.cell_bits != bf_default_dialect().cell_bits)
    printf(" --cell-bits=%u", dialect.cell_bits);
  if (needs->reads_past_end)
    printf(" --eof=%s", bf_eof_name(dialect.eof));
  printf(" --tape=%s", bf_tape_name(dialect.tape));
  if (dialect.tape == BF_TAPE_WRAP || dialect.tape == BF_TAPE_ERROR)
    printf(" --tape-size=%zu", dialect.tape_size);
  const Options *options = out->trial->options;
  if (options->max_tape_bytes > BF_DEFAULT_MAX_TAPE_BYTES)
    printf(" --tape-memory=%zu", options->max_tape_bytes);
  puts(options->splits_at_bang ? " --bang" : "");
}

// So that the author can see whether the right run was right.
static void print_output(const Record *output) {
  size_t shown = 0;
  for (int columns = printf("  prints   \""); shown < output->used && columns < SHOWN_COLUMNS;
       shown++)
    columns += printf("%s", visible((char)output->bytes[shown]).text);
  putchar('"');
  if (shown < output->used)
    printf("... (%s bytes)", grouped(output->used).text);
  putchar('\n');
}

static void print_report(Trial *trial, const Needs *needs) {
  Report out = {trial, needs, __builtin_ctz(needs->right.cell_bits / 8), false};
  if (needs->is_fallback)
    puts("It does not end well in the default dialect, so the nearest in which it does is taken.");
  fputs("On this input, ", stdout);
  print_escaped(stdout, trial->source->name);
  puts(" needs:");
  print_cells(&out);
  print_eof(&out);
  print_exceptions(&out);
  print_tape(&out);
  print_risky_bytes(&out);
  print_output(&trial->output);
  print_flags(&out);
  puts("If that output is wrong, add the dialect flags under which it is right.");
  if (out.says_endless)
    printf("\"Does not end\": not in %d times that run's loop turns, plus %d million.\n",
           TURNS_FACTOR, SPARE_TURNS / 1000000);
}

static ExitStatus explain_trouble(bf_result result, const Trial *trial) {
  if (result.status != BF_IO_ERROR)
    return explain(result, trial->options, trial->source);
  if (trial->is_too_long)
    report(trial->source->name, "error",
           "its input and output are over the limit of %d MiB; if it should have ended, give the "
           "dialect flags under which it does",
           MAX_RECORD_MIB);
  else
    report(trial->source->name, "error", "cannot keep its input and output: %s",
           strerror(trial->streams.read_error));
  return trial->is_too_long || trial->streams.read_error == ENOMEM ? EXIT_LIMIT : EXIT_IO;
}

ExitStatus report_portability(const Options *options, const SourceFile *source) {
  Record nothing = {0};
  Trial trial = {.options = options,
                 .source = source,
                 .streams = {.input = open_input(options->input_file, source), .output = &nothing}};
  if (trial.streams.input < 0)
    return EXIT_USAGE;
  if (options->timeout_seconds > 0)
    start_clock(options, source, &trial.streams);
  Needs needs;
  const bf_result result = find_needs(&trial, &needs);
  if (result.status == BF_OK)
    print_report(&trial, &needs);
  deadline_relent();
  const ExitStatus status = explain_trouble(result, &trial);
  free(trial.input.bytes);
  free(trial.output.bytes);
  return status;
}
