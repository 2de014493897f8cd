// One command at a time, with comments dropped and brackets matched beforehand.
#include "core/commands.h"
#include "words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  char command;
  uint32_t operand; // for a bracket the index of its partner, otherwise the source position
} Step;

typedef struct {
  size_t count;
  Step steps[];
} Code;

static bf_status compile(const Source *source, void **compiled) {
  Code *code = *compiled = malloc(sizeof *code + source->length * sizeof(Step));
  if (!code)
    return BF_OUT_OF_MEMORY;

  // Until it is closed, a '[' points to the one around it, which makes a stack.
  uint32_t count = 0;
  uint32_t innermost = 0;
  for (uint32_t at = 0; at < source->length; at++) {
    const char command = source->text[at];
    if (!is_command(command))
      continue;
    code->steps[count] = (Step){command, command == '[' || command == ']' ? innermost : at};
    if (command == '[') {
      innermost = count;
    } else if (command == ']') {
      Step *open = &code->steps[innermost];
      innermost = open->operand;
      open->operand = count;
    }
    count++;
  }
  code->count = count;
  return BF_OK;
}

static ALWAYS_INLINE bf_result walk(const Code *code, Machine *machine, unsigned cell_bytes) {
  for (size_t at = 0; at < code->count; at++) {
    const Step step = code->steps[at];
    if (step.command == '[' || step.command == ']') {
      if (machine_should_stop(machine))
        return result_of(BF_STOPPED);
      if ((current_cell(machine, cell_bytes) == 0) == (step.command == '['))
        at = step.operand;
      continue;
    }
    const bf_status status = obey(machine, step.command, cell_bytes);
    if (status != BF_OK)
      return command_failed(status, step.operand);
  }
  return result_of(BF_OK);
}

static bf_result run(const void *code, Machine *machine) {
  return WITH_CELL_BYTES(machine->tape.cell_bytes, walk, code, machine);
}

const bf_engine bf_jumptable_engine = {
    .name = "jumptable",
    .summary = "one command at a time, with brackets matched beforehand",
    .compile = compile,
    .run = run,
    .release = free,
};
