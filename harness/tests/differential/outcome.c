#include "outcome.h"

#include "fuzz/random.h"

#include <string.h>

typedef struct {
  const fuzz_case *trial;
  size_t input_used;
  unsigned polls_left;
  outcome *seen;
} run_state;

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

// Short reads make the engines refill their buffers in the middle of loops.
static ptrdiff_t read_input(void *context, unsigned char *bytes, size_t capacity) {
  run_state *run = context;
  size_t count = smaller(smaller(capacity, 7), run->trial->input_length - run->input_used);
  memcpy(bytes, run->trial->input + run->input_used, count);
  run->input_used += count;
  return (ptrdiff_t)count;
}

static bool keep_output(void *context, const unsigned char *bytes, size_t length) {
  outcome *seen = ((run_state *)context)->seen;
  for (size_t i = 0; i < length; i++, seen->output_length++) {
    if (seen->output_length < KEPT_OUTPUT)
      seen->output[seen->output_length] = bytes[i];
    seen->output_hash = random_scramble(seen->output_hash + bytes[i] + 1);
  }
  return true;
}

static bool out_of_polls(void *context) {
  run_state *run = context;
  return --run->polls_left == 0;
}

// Engines may report different extents, so zero cells must not count.
static void keep_tape(void *context, const bf_tape_view *tape) {
  outcome *seen = ((run_state *)context)->seen;
  int64_t first = 0;
  int64_t last = 0;
  bf_tape_extent(tape, &first, &last);
  for (int64_t cell = first; cell <= last; cell++) {
    uint64_t value = bf_tape_cell(tape, cell);
    if (value != 0)
      seen->tape_hash += random_scramble(random_scramble(value) + (uint64_t)cell);
  }
  seen->pointer = bf_tape_pointer(tape);
  seen->outgrown = bf_tape_outgrown(tape);
}

void outcome_of(const bf_engine *engine, const fuzz_case *trial, size_t length, unsigned polls,
                outcome *seen) {
  *seen = (outcome){0};
  bf_program *program = NULL;
  // Half of the cases, picked by their length, try the vectors that every processor has.
  const unsigned flags = (polls > 0 ? BF_STOPPABLE : 0U) | (length % 2 ? BF_BASELINE_CPU : 0U);
  seen->result = bf_compile(engine, trial->source, length, &trial->dialect, flags, &program);
  if (seen->result.status != BF_OK)
    return;
  run_state run = {.trial = trial, .polls_left = polls, .seen = seen};
  bf_run_options options = {
      .context = &run,
      .read = read_input,
      .write = keep_output,
      .should_stop = polls > 0 ? out_of_polls : NULL,
      .inspect = keep_tape,
      .max_tape_bytes = trial->max_tape_bytes,
  };
  seen->result = bf_run(program, &options);
  bf_program_free(program);
}

const char *differs_from_finished(const outcome *reference, const outcome *actual) {
  if (actual->result.status != reference->result.status)
    return "status";
  if (actual->result.position != reference->result.position)
    return "fault position";
  if (actual->output_length != reference->output_length ||
      actual->output_hash != reference->output_hash)
    return "output";
  if (actual->pointer != reference->pointer)
    return "final pointer";
  if (actual->tape_hash != reference->tape_hash)
    return "final tape";
  return actual->outgrown != reference->outgrown ? "bf_tape_outgrown" : NULL;
}

const char *differs_from_stopped(const outcome *reference, const outcome *actual) {
  if (actual->result.status != BF_STOPPED && actual->output_length < reference->output_length)
    return "length of output";
  size_t shared = smaller(smaller(reference->output_length, actual->output_length), KEPT_OUTPUT);
  return memcmp(reference->output, actual->output, shared) != 0 ? "start of output" : NULL;
}
