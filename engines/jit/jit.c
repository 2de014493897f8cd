// The optimized IR, compiled to x86-64 in memory.
#include "core/platform.h"
#include "jit/emitter.h"

#include <stdlib.h>

typedef struct {
  Plan plan;
  void *executable;
  size_t length;
} Code;

static const char *obstacle(void) {
  if (!bf_is_x86_64())
    return "it needs an x86-64 processor";
  return bf_can_execute_memory() ? NULL : "the system refuses executable memory";
}

static bf_status compile(const Source *source, void **compiled) {
  Code *code = *compiled = calloc(1, sizeof *code);
  if (!code)
    return BF_OUT_OF_MEMORY;
  Emitter emitter = {.plan = &code->plan,
                     .cell_bytes = source->dialect.cell_bits / 8,
                     .vector_bytes = bf_has_avx2() && !source->baseline_cpu ? 32 : 16,
                     .mask = cell_mask(&source->dialect),
                     .stoppable = source->stoppable};
  OpList list;
  const bool generated =
      bf_plan_make(&code->plan, source, &list) == BF_OK && bf_generate(&emitter, &list);
  free(list.ops);
  code->length = emitter.code.length;
  code->executable = generated ? bf_make_executable(emitter.code.bytes, code->length) : NULL;
  free(emitter.code.bytes);
  return code->executable ? BF_OK : BF_OUT_OF_MEMORY;
}

// Sanitizers look for a signature before a called function, which generated code does not have.
#ifdef __clang__
__attribute__((no_sanitize("function")))
#endif
static Exit
enter(const void *compiled, Machine *machine, unsigned char *frame, uint32_t entry) {
  const Code *code = compiled;
  const Tape *tape = &machine->tape;
  Exit exit = ((EntryFn *)code->executable)(machine, frame, (char *)code->executable + entry);
  if (exit.code >= 0)
    exit.pointer += code->plan.handovers[exit.code].cell * (ptrdiff_t)tape->cell_bytes;
  else if (exit.code == EXIT_IO_FAILED)
    exit.pointer = tape->cells + tape->pointer * tape->cell_bytes;
  return exit;
}

static bf_result run(const void *compiled, Machine *machine) {
  const Code *code = compiled;
  return bf_plan_run(&code->plan, enter, code, machine);
}

static void release(void *compiled) {
  Code *code = compiled;
  bf_plan_free(&code->plan);
  if (code->executable)
    bf_free_executable(code->executable, code->length);
  free(code);
}

const bf_engine bf_jit_engine = {
    .name = "jit",
    .summary = "the optimized IR compiled to x86-64 in memory",
    .obstacle = obstacle,
    .compile = compile,
    .run = run,
    .release = release,
};
