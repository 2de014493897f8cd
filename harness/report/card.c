#include "report/card.h"

#include "report/interface_card.h"
#include "report/lines.h"
#include "support/escape.h"

#include <string.h>

static const char *const labels[] = {"cells", "EOF", "tape"};
static const char *const eof_meanings[] = {"leaves the cell alone", "stores 0", "sets every bit"};

static bool has_size(const DialectProfile *profile) {
  return profile->size_known &&
         (!profile->fields[BF_FIELD_TAPE].verdict || has_mixed_tape(profile));
}

static void append_mixed_tape(Bytes *out, const DialectProfile *profile) {
  bytes_format(out, "a tape of %s cells that ", grouped(profile->dialect.tape_size).text);
  if (profile->clamps_left && profile->clamps_right)
    bytes_append_text(out, "clamps at both ends");
  else
    bytes_format(out, "clamps on the %s and checks the %s", profile->clamps_left ? "left" : "right",
                 profile->clamps_left ? "right" : "left");
}

static void append_value(Bytes *out, const DialectProfile *profile, bf_dialect_field field) {
  static const char *const endless[] = {
      [BF_TAPE_GROW] = "endless to the right",
      [BF_TAPE_INFINITE] = "endless both ways",
      [BF_TAPE_CLAMP] = "endless to the right; a move left of cell 0 does nothing"};
  const bf_dialect *dialect = &profile->dialect;
  if (profile->fields[field].unmeasured)
    bytes_append_text(out, "could not measure");
  else if (profile->fields[field].verdict)
    bytes_append_text(out, profile->fields[field].verdict);
  else if (field == BF_FIELD_CELL_BITS)
    bytes_format(out, "%u bits", dialect->cell_bits);
  else if (field == BF_FIELD_EOF)
    bytes_format(out, "%s: ',' %s", bf_eof_name(dialect->eof), eof_meanings[dialect->eof]);
  else if (tape_is_bounded(dialect->tape))
    bytes_format(out, "%s: %s of %zu cell%s", bf_tape_name(dialect->tape),
                 dialect->tape == BF_TAPE_WRAP ? "a ring" : "a checked array", dialect->tape_size,
                 plural(dialect->tape_size));
  else
    bytes_format(out, "%s: %s", bf_tape_name(dialect->tape), endless[dialect->tape]);
}

static void write_flags(Bytes *out, const Palette *colours, const DialectProfile *profile) {
  Bytes flags = {0};
  bool exact = true;
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    const bool known = field == BF_FIELD_TAPE_SIZE ? has_size(profile) && !has_mixed_tape(profile)
                                                   : !profile->fields[field].verdict;
    exact &= known || field == BF_FIELD_TAPE_SIZE;
    if (known) {
      bytes_append_byte(&flags, ' ');
      append_dialect_flag(&flags, &profile->dialect, (bf_dialect_field)field);
    }
  }
  if (flags.length > 0) {
    write_label(out, colours, exact ? "same as" : "closest");
    bytes_format(out, "bf%s\n", flags.data);
  }
  bytes_free(&flags);
}

static void write_wrapper(Bytes *out, const Palette *colours) {
  write_prose(out, colours, "a library",
              "If it has no command, give it one like this, in its language:");
  write_line(out, colours, "", "  import sys, mybf");
  write_line(out, colours, "", "  source = open(sys.argv[1], 'rb').read()");
  write_line(out, colours, "", "  mybf.run(source, sys.stdin.buffer, sys.stdout.buffer)");
}

static void write_unfitness(Bytes *out, const Palette *colours, const Subject *who) {
  bytes_format(out, "%sFAIL%s ", colours->red, colours->reset);
  append_printable(out, who->name);
  bytes_append_text(out, " fails even the simplest program, so no case was run\n");
  Bytes reason = {0};
  explain_failure(&reason, &who->unfit->test, &who->unfit->seen);
  write_line(out, colours, "problem", bytes_text(&reason));
  bytes_free(&reason);
  write_prose(out, colours, "program", "65 times '+', then '.-'");
  write_outputs(out, colours, &who->unfit->test, &who->unfit->seen);
  for (size_t i = 0; i < who->unfit->tried.count; i++)
    write_prose(out, colours, i ? "" : "tried", who->unfit->tried.items[i]);
  write_prose(out, colours, "to adapt", bytes_text(&who->unfit->advice));
  if (who->unfit->tried.count > 0)
    write_wrapper(out, colours);
  bytes_append_byte(out, '\n');
}

static void write_field(Bytes *out, const Palette *colours, const DialectProfile *profile,
                        bf_dialect_field field) {
  const ProfileField *known = &profile->fields[field];
  Bytes line = {0};
  append_value(&line, profile, field);
  if (field == BF_FIELD_TAPE && has_mixed_tape(profile)) {
    bytes_append_text(&line, ": ");
    append_mixed_tape(&line, profile);
  }
  bytes_format(&line, "%s%s%s", *known->remark ? ": " : "", known->remark,
               known->declared ? " (declared)" : "");
  write_prose(out, colours, labels[field], bytes_text(&line));
  bytes_free(&line);
}

void write_card(Bytes *out, const Palette *colours, const Subject *who) {
  if (who->unfit) {
    write_unfitness(out, colours, who);
    return;
  }
  bytes_format(out, "%sDialect of ", colours->bold);
  append_printable(out, who->name);
  bytes_format(out, "%s\n", colours->reset);
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    write_field(out, colours, who->profile, (bf_dialect_field)field);
  write_flags(out, colours, who->profile);
  write_interface(out, colours, who->way, true);
  bytes_append_byte(out, '\n');
}

static void append_field_in_words(Bytes *out, const DialectProfile *profile,
                                  bf_dialect_field field) {
  static const char *const tapes[] = {[BF_TAPE_WRAP] = "a ring of",
                                      [BF_TAPE_ERROR] = "a checked tape of",
                                      [BF_TAPE_GROW] = "a tape that is endless to the right",
                                      [BF_TAPE_INFINITE] = "a tape that is endless both ways",
                                      [BF_TAPE_CLAMP] = "an endless tape that clamps at cell 0"};
  const bf_dialect *dialect = &profile->dialect;
  const ProfileField *known = &profile->fields[field];
  if (known->unmeasured)
    bytes_format(out, "%s not measured", labels[field]);
  else if (field == BF_FIELD_TAPE && has_mixed_tape(profile))
    append_mixed_tape(out, profile);
  else if (known->verdict && field == BF_FIELD_EOF)
    bytes_format(out, "EOF %s", strcmp(known->verdict, "error") ? known->verdict : "is an error");
  else if (known->verdict)
    bytes_format(out, "%s %s", known->verdict, labels[field]);
  else if (field == BF_FIELD_CELL_BITS)
    bytes_format(out, "%u-bit cells", dialect->cell_bits);
  else if (field == BF_FIELD_EOF)
    bytes_format(out, "EOF %s", eof_meanings[dialect->eof]);
  else if (tape_is_bounded(dialect->tape))
    bytes_format(out, "%s %s cell%s", tapes[dialect->tape], grouped(dialect->tape_size).text,
                 plural(dialect->tape_size));
  else
    bytes_append_text(out, tapes[dialect->tape]);
}

void append_dialect_in_words(Bytes *out, const DialectProfile *profile) {
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++) {
    bytes_append_text(out, field ? ", " : "");
    append_field_in_words(out, profile, (bf_dialect_field)field);
    bytes_append_text(out, profile->fields[field].declared ? " (declared)" : "");
  }
}

void write_short_card(Bytes *out, const Palette *colours, const Subject *who) {
  if (who->unfit) {
    write_unfitness(out, colours, who);
    return;
  }
  bytes_append_text(out, colours->bold);
  append_printable(out, who->name);
  bytes_format(out, "%s: ", colours->reset);
  append_dialect_in_words(out, who->profile);
  bytes_append_byte(out, '\n');
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    if (*who->profile->fields[field].remark)
      write_field(out, colours, who->profile, (bf_dialect_field)field);
  write_interface(out, colours, who->way, false);
  bytes_append_byte(out, '\n');
}

static const char *word_for(const DialectProfile *profile, bf_dialect_field field) {
  if (profile->fields[field].verdict)
    return profile->fields[field].verdict;
  return field == BF_FIELD_EOF ? bf_eof_name(profile->dialect.eof)
                               : bf_tape_name(profile->dialect.tape);
}

// Appends, for example, "wide cells, EOF zero, unchecked tape".
static void append_profile_text(Bytes *out, const DialectProfile *profile) {
  if (profile->fields[BF_FIELD_CELL_BITS].verdict)
    bytes_append_text(out, word_for(profile, BF_FIELD_CELL_BITS));
  else
    bytes_format(out, "%u-bit", profile->dialect.cell_bits);
  bytes_format(out, " cells, EOF %s, %s tape", word_for(profile, BF_FIELD_EOF),
               word_for(profile, BF_FIELD_TAPE));
  if (has_size(profile))
    bytes_format(out, " of %zu cell%s", profile->dialect.tape_size,
                 plural(profile->dialect.tape_size));
}

void append_dialect_of(Bytes *out, const Subject *who, const bf_dialect *dialect) {
  if (who->profile)
    append_profile_text(out, who->profile);
  else
    append_dialect_text(out, dialect);
}

json_t *profile_json(const DialectProfile *profile) {
  const char *width = profile->fields[BF_FIELD_CELL_BITS].verdict;
  json_t *entry = json_pack(
      "{so ss ss so}", "cell_bits",
      width ? json_string(width) : json_integer(profile->dialect.cell_bits), "eof",
      word_for(profile, BF_FIELD_EOF), "tape", word_for(profile, BF_FIELD_TAPE), "tape_size",
      has_size(profile) ? json_integer((json_int_t)profile->dialect.tape_size) : json_null());
  if (has_mixed_tape(profile))
    json_object_update_new(entry, json_pack("{ss ss}", "left_end",
                                            profile->clamps_left ? "clamp" : "error", "right_end",
                                            profile->clamps_right ? "clamp" : "error"));
  return entry;
}
