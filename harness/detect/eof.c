// What ',' does at the end of input.
#include "detect/probe.h"

#include <string.h>

// Answers that fit none of the three rules.
enum { OTHER = -1, READS_NEWLINE = -2, ENDS = -3, COMPLAINS = -4 };

enum { MARKED = 33, SHIFT = 'B' };

// Reads the input and then once more, into a marked cell, and shifts the result among the printable
// characters. An add to another cell keeps an optimizer from dropping the mark.
static ProbeResult read_marked(Prober *tool, size_t earlier_reads, const char *input) {
  Bytes program = {0};
  for (size_t i = 0; i < earlier_reads; i++) {
    bytes_append_byte(&program, ',');
    bytes_repeat(&program, '-', (size_t)input[i]);
  }
  bytes_repeat(&program, '+', MARKED);
  bytes_append_text(&program,
                    earlier_reads == 0 && usable_cells(&tool->subject->dialect) > 1 ? ">+<," : ",");
  bytes_repeat(&program, '+', SHIFT);
  bytes_append_text(&program, ". ");
  return probe_briefly(tool, &program, input, "");
}

// If it has gone on to print, anything on stderr was only a warning.
static bool printed_byte(const ProbeResult *result, int byte) {
  return (result->end == PROBE_ENDED || result->end == PROBE_COMPLAINED) &&
         strcmp(result->output, (char[]){(char)byte, '\0'}) == 0;
}

static int rule_after(Prober *tool, const char *input) {
  const ProbeResult result = read_marked(tool, strlen(input), input);
  const int stored[] = {[BF_EOF_UNCHANGED] = MARKED, [BF_EOF_ZERO] = 0, [BF_EOF_MINUS_ONE] = -1};
  for (int rule = 0; rule < BF_EOF_COUNT; rule++)
    if (printed_byte(&result, SHIFT + stored[rule]))
      return rule;
  if (tool->subject->command.way.input_newline && printed_byte(&result, SHIFT + '\n'))
    return READS_NEWLINE;
  if (result.end == PROBE_COMPLAINED)
    return COMPLAINS;
  return probe_printed(&result, "") ? ENDS : OTHER;
}

// The value that is stored may be what a later add cannot take. So this one leaves it alone.
static bool goes_on_after_end(Prober *tool) {
  Bytes program = {0};
  append_witness_text(&program, ",>(+)*90. ", 0, 0);
  const ProbeResult result = probe_briefly(tool, &program, "", "Z");
  return probe_printed(&result, "Z");
}

void detect_eof(Prober *tool) {
  Dialect *dialect = &tool->subject->dialect;
  const Interface *way = &tool->subject->command.way;
  if (way->input == INPUT_NONE || is_on_terminal(way)) {
    give_up(tool, BF_FIELD_EOF,
            is_on_terminal(way) ? "a raw terminal has no end of input" : "no input reaches it");
    return;
  }
  const ProbeResult control = read_marked(tool, 0, "#");
  if (!printed_byte(&control, SHIFT + '#')) {
    blame(tool, BF_FIELD_EOF, "a program that reads one byte goes wrong already");
    return;
  }
  const int on_empty = rule_after(tool, "");
  const int after_a_byte = rule_after(tool, "#");
  if (on_empty == READS_NEWLINE || after_a_byte == READS_NEWLINE) {
    give_up(tool, BF_FIELD_EOF, "the newline that it needs comes first");
  } else if (on_empty <= ENDS && after_a_byte <= ENDS && goes_on_after_end(tool)) {
    blame(tool, BF_FIELD_EOF, "it goes on there, but stops when the cell is then raised");
  } else if (on_empty <= ENDS && after_a_byte <= ENDS) {
    dialect->of[BF_FIELD_EOF] = FIELD_FAILS;
    add_note(tool,
             "At the end of input it %s, so programs that read to the end, such as cat and "
             "rot13, cannot finish.",
             after_a_byte == COMPLAINS ? "stops with an error" : "ends the program");
  } else if (on_empty < 0 && after_a_byte < 0) {
    remark(tool, BF_FIELD_EOF, "it neither leaves the cell alone nor stores 0 or -1");
    tool->subject->is_odd[BF_FIELD_EOF] = true;
  } else {
    dialect->values.eof = (bf_eof)(on_empty >= 0 ? on_empty : after_a_byte);
    dialect->of[BF_FIELD_EOF] = on_empty == after_a_byte ? FIELD_KNOWN : FIELD_SUSPECTED;
    if (on_empty != after_a_byte)
      remark(tool, BF_FIELD_EOF, "it depends on what was read before; judged as %s",
             bf_eof_name(dialect->values.eof));
  }
}
