#include "detect/probe.h"

// Of what detection finds out about the tape, takes only what was not declared.
static void complete_tape(Prober *tool) {
  Dialect *dialect = &tool->subject->dialect;
  const Dialect given = *dialect;
  const bool has_kind = given.declared[BF_FIELD_TAPE],
             has_size = given.declared[BF_FIELD_TAPE_SIZE];
  if (has_kind &&
      (has_size || !tape_is_bounded(given.values.tape) || !has_value(&given, BF_FIELD_TAPE)))
    return;
  dialect->of[BF_FIELD_TAPE] = FIELD_UNKNOWN;
  detect_tape(tool);
  if (!has_value(dialect, BF_FIELD_TAPE) && !has_kind && !has_size)
    measure_usable_cells(tool);
  const bool takes_size = !has_size && (!has_kind || has_value(dialect, BF_FIELD_TAPE));
  const size_t size = takes_size ? dialect->values.tape_size : given.values.tape_size;
  if (has_kind) {
    *dialect = given;
    *tool->subject->remarks[BF_FIELD_TAPE] = '\0';
  }
  dialect->values.tape_size = size;
}

static bool takes_comments(Prober *tool) {
  Bytes program = {0};
  bytes_append_byte(&program, ' ');
  bytes_repeat(&program, '+', 'Z');
  bytes_append_text(&program, ". ");
  const ProbeResult result = probe(tool, &program, "", "Z");
  return probe_printed(&result, "Z");
}

// What was found is kept only if no probe was cut short.
static void complete(Prober *tool, bf_dialect_field field) {
  const Dialect before = tool->subject->dialect;
  if (field == BF_FIELD_TAPE)
    complete_tape(tool);
  else if (!before.declared[field])
    (field == BF_FIELD_EOF ? detect_eof : detect_cell_bits)(tool);
  if (!tool->runner->stopped)
    return;
  tool->subject->dialect = before;
  tool->subject->is_odd[field] = false;
  if (!before.declared[field])
    give_up(tool, field, "the run was interrupted");
}

void detect_dialect(Prober *tool) {
  tool->drops_blanks = !takes_comments(tool);
  complete(tool, BF_FIELD_TAPE);
  complete(tool, BF_FIELD_CELL_BITS);
  const Dialect *dialect = &tool->subject->dialect;
  const Knowledge width = dialect->of[BF_FIELD_CELL_BITS];
  if (!dialect->declared[BF_FIELD_CELL_BITS] && (width == FIELD_KNOWN || width == FIELD_WIDE) &&
      dialect->values.cell_bits > 8)
    add_note(tool, "Its cells do not wrap at 256, so programs that rely on that, as most golfed "
                   "ones do, go wrong or take very long.");
  complete(tool, BF_FIELD_EOF);
}
