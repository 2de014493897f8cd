#include "model/prediction.h"

typedef struct {
  const test_case *test;
  prediction *made;
  size_t input_used;
} streams;

static int give_byte(void *context) {
  streams *io = context;
  const test_case *test = io->test;
  if (io->made->output.length < test->prompt.length)
    return READ_BLOCKS;
  if (io->input_used < test->input.length)
    return (unsigned char)test->input.data[io->input_used++];
  io->made->past_typed_input = test->prompt.length > 0;
  return READ_AT_END;
}

static void keep_output(void *context, const bytes *data) {
  const streams *io = context;
  bytes_append(&io->made->output, data->data, data->length);
}

void predict(const model *spec, const test_case *test, allowance most, prediction *made) {
  // Such a case asks what a tape that is long enough would do.
  model sized = *spec;
  if (test->needs.expected_cells > sized.dialect.tape_size)
    sized.dialect.tape_size = test->needs.expected_cells;
  streams io = {.test = test, .made = made};
  made->output = (bytes){0};
  made->past_typed_input = false;
  model_run(&sized, &test->program,
            &(model_world){&io, give_byte, keep_output, most.operations, most.output_bytes},
            &made->run);
}

uint64_t case_effort(const test_case *test, const bf_dialect *dialect) {
  test_case whole = *test;
  whole.program = case_program(test, dialect->tape_size);
  prediction made;
  predict(&(model){.dialect = *dialect}, &whole, AMPLE_ALLOWANCE, &made);
  bytes_free(&whole.program);
  bytes_free(&made.output);
  return made.run.plain_steps;
}
