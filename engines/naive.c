// The reference engine: walks the source, and searches for the matching bracket at every jump.
#include "core/commands.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  size_t length;
  char text[];
} Code;

static bf_status compile(const Source *source, void **compiled) {
  Code *code = *compiled = malloc(sizeof *code + source->length);
  if (!code)
    return BF_OUT_OF_MEMORY;
  code->length = source->length;
  memcpy(code->text, source->text, source->length);
  return BF_OK;
}

static size_t matching_bracket(const char *text, size_t at) {
  const bool forward = text[at] == '[';
  for (ptrdiff_t depth = 0;; at = forward ? at + 1 : at - 1) {
    depth += (text[at] == '[') - (text[at] == ']');
    if (depth == 0)
      return at;
  }
}

static ALWAYS_INLINE bf_result walk(const Code *code, Machine *machine, unsigned cell_bytes) {
  for (size_t at = 0; at < code->length; at++) {
    const char command = code->text[at];
    if (command == '[') {
      if (current_cell(machine, cell_bytes) == 0)
        at = matching_bracket(code->text, at);
    } else if (command == ']') {
      if (machine_should_stop(machine))
        return result_of(BF_STOPPED);
      if (current_cell(machine, cell_bytes) != 0)
        at = matching_bracket(code->text, at);
    } else {
      const bf_status status = obey(machine, command, cell_bytes);
      if (status != BF_OK)
        return command_failed(status, at);
    }
  }
  return result_of(BF_OK);
}

static bf_result run(const void *code, Machine *machine) {
  return WITH_CELL_BYTES(machine->tape.cell_bytes, walk, code, machine);
}

const bf_engine bf_naive_engine = {
    .name = "naive",
    .summary = "walks the source and scans for the matching bracket; the reference",
    .compile = compile,
    .run = run,
    .release = free,
};
