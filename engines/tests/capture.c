#include "capture.h"

#include <stdlib.h>
#include <string.h>

// A byte at a time, the least that a callback may give.
static ptrdiff_t on_read(void *context, unsigned char *bytes, size_t capacity) {
  Capture *run = context;
  run->reads++;
  run->length_at_last_read = run->length;
  if (run->fail_reads || capacity == 0)
    return -1;
  if (!run->input || !*run->input)
    return 0;
  bytes[0] = (unsigned char)*run->input++;
  return 1;
}

bool capture_write(void *context, const unsigned char *bytes, size_t length) {
  Capture *run = context;
  if (run->fail_writes || length >= sizeof run->output - run->length)
    return false;
  memcpy(run->output + run->length, bytes, length);
  run->length += length;
  return true;
}

static bool on_poll(void *context) {
  return --((Capture *)context)->polls_allowed == 0;
}

static void on_inspect(void *context, const bf_tape_view *tape) {
  Capture *run = context;
  run->pointer = bf_tape_pointer(tape);
  run->outgrown = bf_tape_outgrown(tape);
  for (int cell = 0; cell < CAPTURED_CELLS; cell++)
    run->cells[cell] = bf_tape_cell(tape, cell);
}

Capture capture_program(const bf_program *program, Capture setup) {
  setup.result = bf_run(program, &(bf_run_options){
                                     .context = &setup,
                                     .read = on_read,
                                     .write = capture_write,
                                     .should_stop = setup.polls_allowed ? on_poll : NULL,
                                     .inspect = on_inspect,
                                     .max_tape_bytes = setup.max_tape_bytes,
                                 });
  return setup;
}

Capture capture(const bf_engine *engine, const char *source, bf_dialect dialect, Capture setup) {
  bf_program *program;
  setup.result = bf_compile(engine, source, strlen(source), &dialect,
                            setup.polls_allowed ? BF_STOPPABLE : 0, &program);
  if (program)
    setup = capture_program(program, setup);
  bf_program_free(program);
  return setup;
}

const bf_engine *next_engine(const bf_engine *engine) {
  bool passed = !engine;
  for (size_t i = 0; bf_engine_at(i); i++) {
    if (passed && !bf_engine_obstacle(bf_engine_at(i)))
      return bf_engine_at(i);
    passed |= bf_engine_at(i) == engine;
  }
  return NULL;
}

char *repeated(const char *before, const char *middle, size_t count, const char *after) {
  char *text = malloc(strlen(before) + strlen(middle) * count + strlen(after) + 1);
  if (!text)
    abort();
  char *end = stpcpy(text, before);
  for (size_t i = 0; i < count; i++)
    end = stpcpy(end, middle);
  stpcpy(end, after);
  return text;
}
