// The fastest portable engine: optimized IR, superinstructions and direct threading.
#include "threaded/code.h"

#include <stdlib.h>

typedef struct {
  Plan plan;
  Slot *slots;
  InterpreterFn *interpret;
} Code;

static InterpreterFn *interpreter_for(unsigned cell_bits) {
  return cell_bits == 8    ? bf_interpret_8
         : cell_bits == 16 ? bf_interpret_16
         : cell_bits == 32 ? bf_interpret_32
                           : bf_interpret_64;
}

static bf_status compile(const Source *source, void **compiled) {
  Code *code = *compiled = calloc(1, sizeof *code);
  if (!code)
    return BF_OUT_OF_MEMORY;
  OpList list;
  size_t count = 0;
  if (bf_plan_make(&code->plan, source, &list) == BF_OK)
    code->slots = bf_select_steps(&list, source, &code->plan, &count);
  free(list.ops);
  if (!code->slots)
    return BF_OUT_OF_MEMORY;

  Handlers handlers;
  code->interpret = interpreter_for(source->dialect.cell_bits);
  code->interpret(NULL, NULL, NULL, &handlers);
  bf_thread_slots(code->slots, count, &handlers);
  return BF_OK;
}

static Exit enter(const void *compiled, Machine *machine, unsigned char *frame, uint32_t entry) {
  const Code *code = compiled;
  return code->interpret(&code->slots[entry], machine, frame, NULL);
}

static bf_result run(const void *compiled, Machine *machine) {
  const Code *code = compiled;
  return bf_plan_run(&code->plan, enter, code, machine);
}

static void release(void *compiled) {
  Code *code = compiled;
  bf_plan_free(&code->plan);
  free(code->slots);
  free(code);
}

const bf_engine bf_threaded_engine = {
    .name = "threaded",
    .summary = "optimized IR, superinstructions, direct-threaded dispatch",
    .compile = compile,
    .run = run,
    .release = release,
};
