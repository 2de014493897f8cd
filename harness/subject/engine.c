// The library's engines as subjects.
#include "subject/subject.h"

#include <stdlib.h>

enum {
  // A program counts as endless after this many polls, BF_POLL_INTERVAL loop turns apart...
  ENDLESS_POLLS = 16,
  // ...or after this many, while some of its expected output is still to come.
  PATIENT_POLLS = 4096,
  // How much is kept beyond the expected output.
  OUTPUT_SLACK = 4096,
};

typedef struct {
  const TestCase *test;
  size_t input_used;
  size_t polls;
  bool unprompted;
  Bytes *output;
  bf_output_buffer pending;
} RunState;

static ptrdiff_t give_input(void *context, unsigned char *data, size_t capacity) {
  RunState *run = context;
  run->unprompted |= run->output->length < run->test->prompt.length;
  return (ptrdiff_t)bytes_take(&run->test->input, &run->input_used, data, capacity);
}

static bool take_output(void *context, const unsigned char *data, size_t length) {
  const RunState *run = context;
  const size_t room = run->test->output.length + OUTPUT_SLACK - run->output->length;
  bytes_append(run->output, data, length < room ? length : room);
  return length <= room || !run->test->checks_output;
}

static bool seems_endless(void *context) {
  RunState *run = context;
  const bool owes_output = run->output->length + run->pending.used < run->test->output.length;
  return ++run->polls >= (owes_output ? PATIENT_POLLS : ENDLESS_POLLS);
}

static Ending ending_of(bf_status status) {
  switch (status) {
  case BF_OK:
    return ENDED_NORMALLY;
  case BF_UNMATCHED_OPEN:
  case BF_UNMATCHED_CLOSE:
    return ENDED_UNBALANCED;
  case BF_OFF_TAPE:
    return ENDED_OFF_TAPE;
  case BF_STOPPED:
    return ENDED_NEVER;
  case BF_IO_ERROR: // only take_output ever refuses
    return ENDED_FLOODING;
  default:
    return ENDED_BADLY;
  }
}

void execute_engine(const Subject *subject, const TestCase *test, const bf_dialect *values,
                    TimeLimits limits, Execution *made) {
  (void)limits;
  // Other cases get the code that users run, which holds no polls.
  const bool endless = test->error == ERROR_TIMEOUT;
  unsigned char buffer[4096];
  RunState run = {
      .test = test, .output = &made->result.output, .pending = {buffer, sizeof buffer, 0}};
  const bf_run_options options = {.context = &run,
                                  .read = give_input,
                                  .write = take_output,
                                  .should_stop = endless ? seems_endless : NULL,
                                  .output_buffer = endless ? &run.pending : NULL};
  bf_program *program;
  Bytes source = case_program(test, values->tape_size);
  bf_result result = bf_compile(bf_engine_named(subject->name), bytes_text(&source), source.length,
                                values, endless ? BF_STOPPABLE : 0, &program);
  bytes_free(&source);
  if (result.status == BF_OK)
    result = bf_run(program, &options);
  bf_program_free(program);
  made->ending = run.unprompted ? ENDED_UNPROMPTED : ending_of(result.status);
  if (made->ending == ENDED_BADLY) {
    made->result.code = EXIT_FAILURE;
    bytes_append_text(&made->result.errors, bf_status_text(result.status));
  }
}
