#include "model/prediction.h"

#include "support/alloc.h"

typedef struct {
  const test_case *test;
  prediction *made;
  read_log *log; // may be null
} streams;

static int give_byte(void *context) {
  const streams *io = context;
  const test_case *test = io->test;
  prediction *made = io->made;
  if (made->output.length < test->prompt.length)
    return READ_BLOCKS;
  const bool has_more = made->input_used < test->input.length;
  const int byte = has_more ? (unsigned char)test->input.data[made->input_used++] : READ_AT_END;
  made->past_typed_input = !has_more && test->prompt.length > 0;
  if (io->log)
    *APPEND(io->log->items, io->log->count) = (read_mark){made->output.length, byte};
  return byte;
}

static void keep_output(void *context, const bytes *data) {
  const streams *io = context;
  bytes_append(&io->made->output, data->data, data->length);
}

static void run_case(const model *spec, const test_case *test, allowance most, prediction *made,
                     read_log *log) {
  // Such a case asks what a tape that is long enough would do.
  model sized = *spec;
  if (test->needs.expected_cells > sized.dialect.tape_size)
    sized.dialect.tape_size = test->needs.expected_cells;
  streams io = {test, made, log};
  made->output = (bytes){0};
  made->input_used = 0;
  made->past_typed_input = false;
  model_run(&sized, &test->program,
            &(model_world){&io, give_byte, keep_output, most.operations, most.output_bytes},
            &made->run);
}

void predict(const model *spec, const test_case *test, allowance most, prediction *made) {
  run_case(spec, test, most, made, NULL);
}

read_log log_reads(const model *spec, const test_case *test) {
  read_log log = {0};
  prediction made;
  run_case(spec, test, AMPLE_ALLOWANCE, &made, &log);
  bytes_free(&made.output);
  return log;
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
