// The optimized IR, compiled to machine code in memory.
#include "core/platform.h"
#include "jit/emitter.h"
#include "runtime/driver.h"

#include <stdlib.h>

// One for each folder here. All are built everywhere, so that any machine can check them.
#define TARGETS(X) X(x86) X(aarch64)

#define DECLARE(name) extern const Target bf_##name##_target;
TARGETS(DECLARE)

static const Target *native_target(void) {
#define ADDRESS(name) &bf_##name##_target,
  static const Target *const targets[] = {TARGETS(ADDRESS) NULL};
  const Target *const *target = targets;
  while (*target && !(*target)->is_native)
    target++;
  return *target;
}

static const char *obstacle(void) {
  if (!native_target())
    return "it needs an x86-64 or AArch64 processor";
  return bf_can_execute_memory() ? NULL : "the system refuses executable memory";
}

static bool assemble(const OpList *list, Emitter *emitter) {
  const Emitter fresh = *emitter;
  const bool done = bf_generate(emitter, list);
  if (!done || !emitter->out.code.jump_fell_short)
    return done;
  free(emitter->out.code.bytes);
  *emitter = fresh;
  emitter->out.code.long_jumps = true;
  return bf_generate(emitter, list);
}

static bool generate(const OpList *list, const Source *source, Unit *unit) {
  const Tables *tables = &unit->tables;
  const Target *target = native_target();
  Emitter emitter = {.target = target,
                     .out = {.cell_bytes = source->dialect.cell_bits / 8,
                             .vector_bytes = target->vector_bytes(source->baseline_cpu),
                             .mask = cell_mask(&source->dialect)},
                     .tables = tables,
                     .entries = calloc(tables->handover_count, sizeof(uint32_t)),
                     .stoppable = source->stoppable};
  if (!emitter.entries)
    return false;
  if (assemble(list, &emitter)) {
    unit->code_bytes = emitter.out.code.length;
    unit->code = bf_make_executable(emitter.out.code.bytes, unit->code_bytes);
  }
  for (uint32_t number = 0; unit->code && number < tables->handover_count; number++)
    tables->handovers[number].entry = (char *)unit->code + emitter.entries[number];
  free(emitter.entries);
  free(emitter.out.code.bytes);
  return unit->code != NULL;
}

// Sanitizers look for a signature before a called function, which generated code does not have.
#ifdef __clang__
__attribute__((no_sanitize("function")))
#endif
static Exit
enter(const Unit *unit, Machine *machine, unsigned char *frame, const void *entry) {
  const Tape *tape = &machine->tape;
  Exit exit = ((EntryFn *)unit->code)(machine, frame, entry);
  if (exit.code >= 0)
    exit.pointer += unit->tables.handovers[exit.code].cell * (ptrdiff_t)tape->cell_bytes;
  else if (exit.code == EXIT_IO_FAILED)
    exit.pointer = tape->cells + tape->pointer * tape->cell_bytes;
  return exit;
}

static void release(const Unit *unit) {
  bf_free_executable(unit->code, unit->code_bytes);
}

static bf_status compile(const Source *source, void **code) {
  static const BackEnd back_end = {generate, enter, release};
  return bf_driver_prepare(&back_end, source, code);
}

const bf_engine bf_jit_engine = {
    .name = "jit",
    .summary = "the optimized IR compiled to machine code in memory",
    .state_bytes = sizeof(JitState),
    .obstacle = obstacle,
    .compile = compile,
    .run = bf_driver_run,
    .release = bf_driver_release,
};
