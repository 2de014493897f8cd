// Compiling and running: the steps that are the same for every engine.
#include "core/engine.h"

#include <stdlib.h>

struct bf_program {
  const bf_engine *engine;
  bf_dialect dialect;
  bool stoppable;
  void *code;
};

bf_result bf_compile(const bf_engine *engine, const char *source, size_t length,
                     const bf_dialect *dialect, unsigned flags, bf_program **program) {
  if (!program)
    return result_of(BF_INVALID_ARGUMENT);
  *program = NULL;
  if (flags & ~(unsigned)(BF_STOPPABLE | BF_BASELINE_CPU))
    return result_of(BF_INVALID_ARGUMENT);

  Source checked;
  const bf_result result = bf_check_source(source, length, dialect, &checked);
  if (result.status != BF_OK)
    return result;
  checked.stoppable = flags & BF_STOPPABLE;
  checked.baseline_cpu = flags & BF_BASELINE_CPU;

  if (!engine)
    engine = bf_default_engine();
  else if (bf_engine_obstacle(engine))
    return result_of(BF_UNAVAILABLE);

  bf_program *compiled = malloc(sizeof *compiled);
  if (!compiled)
    return result_of(BF_OUT_OF_MEMORY);
  *compiled = (bf_program){engine, checked.dialect, checked.stoppable, NULL};
  const bf_status status = engine->compile(&checked, &compiled->code);
  if (status == BF_OK)
    *program = compiled;
  else
    bf_program_free(compiled);
  return result_of(status);
}

void bf_program_free(bf_program *program) {
  if (program && program->code)
    program->engine->release(program->code);
  free(program);
}

// What a caller wants to learn of the pointer. Any field may be null.
typedef struct {
  void (*on_seam)(void *context);
  int64_t *lowest, *highest;
} Watch;

static bf_result run(const bf_program *program, const bf_run_options *options, Watch watch) {
  const bf_run_options defaults = {0};
  if (!options)
    options = &defaults;
  if (!program || (options->should_stop && !program->stoppable))
    return result_of(BF_INVALID_ARGUMENT);

  Machine *machine;
  const bf_status status =
      bf_machine_new(&program->dialect, options, program->engine->state_bytes, &machine);
  if (status != BF_OK)
    return result_of(status);

  Tape *tape = &machine->tape;
  tape->on_seam = watch.on_seam;
  tape->context = options->context;
  bf_result result = !watch.lowest || bf_tape_start_measuring(tape)
                         ? program->engine->run(program->code, machine)
                         : result_of(BF_OUT_OF_MEMORY);
  if (watch.lowest && tape->is_measured) {
    *watch.lowest = tape->origin;
    *watch.highest = tape->origin + tape->count - 1;
  }
  // Lost output outranks a later fault: with a smaller buffer the run would have ended there.
  if (!bf_machine_flush(machine))
    result = result_of(BF_IO_ERROR);
  if (options->inspect)
    options->inspect(options->context, tape);
  bf_machine_free(machine);
  return result;
}

bf_result bf_run(const bf_program *program, const bf_run_options *options) {
  return run(program, options, (Watch){0});
}

bf_result bf_run_noting_seam(const bf_program *program, const bf_run_options *options,
                             void (*on_seam)(void *context)) {
  return run(program, options, (Watch){.on_seam = on_seam});
}

bf_result bf_run_measuring(const bf_program *program, const bf_run_options *options,
                           int64_t *lowest, int64_t *highest) {
  if (!program || program->dialect.tape != BF_TAPE_INFINITE || !lowest || !highest)
    return result_of(BF_INVALID_ARGUMENT);
  *lowest = *highest = 0;
  return run(program, options, (Watch){.lowest = lowest, .highest = highest});
}
