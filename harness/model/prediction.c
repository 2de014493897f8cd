#include "model/model.h"

typedef struct {
  const TestCase *test;
  Prediction *made;
  ReadLog *log; // may be null
} Streams;

static int give_byte(void *context) {
  const Streams *io = context;
  const TestCase *test = io->test;
  Prediction *made = io->made;
  if (made->output.length < test->prompt.length)
    return READ_BLOCKS;
  const bool has_more = made->input_used < test->input.length;
  const int byte = has_more ? (unsigned char)test->input.data[made->input_used++] : READ_AT_END;
  made->past_typed_input = !has_more && test->prompt.length > 0;
  if (io->log)
    *APPEND(io->log->items, io->log->count) = (ReadMark){made->output.length, byte};
  return byte;
}

static void keep_output(void *context, const Bytes *data) {
  const Streams *io = context;
  bytes_append(&io->made->output, data->data, data->length);
}

bool is_expected_run(const TestCase *test, ModelEnd end, const Bytes *output) {
  static const ModelEnd ends[] = {[ERROR_UNBALANCED] = MODEL_UNBALANCED,
                                  [ERROR_TAPE] = MODEL_OFF_TAPE,
                                  [ERROR_TIMEOUT] = MODEL_RUNS_ON,
                                  [ERROR_NONE] = MODEL_FINISHED};
  return end == ends[test->error] && (!test->checks_output || bytes_equal(output, &test->output));
}

size_t tape_size_for(const Dialect *dialect, const TestCase *test) {
  const size_t size = dialect->values.tape_size;
  return test->needs.expected_cells > size ? test->needs.expected_cells : size;
}

static void run_case(const Model *spec, Streams io, Allowance most) {
  Model sized = *spec;
  sized.dialect.values.tape_size = tape_size_for(&spec->dialect, io.test);
  io.made->output = (Bytes){0};
  io.made->input_used = 0;
  io.made->past_typed_input = false;
  const ModelWorld world = {&io, give_byte, keep_output, most.operations, most.output_bytes};
  model_run(&sized, &io.test->program, &world, &io.made->run);
}

void predict(const Model *spec, const TestCase *test, Allowance most, Prediction *made) {
  run_case(spec, (Streams){test, made, NULL}, most);
}

ReadLog log_reads(const Model *spec, const TestCase *test) {
  ReadLog log = {0};
  Prediction made;
  run_case(spec, (Streams){test, &made, &log}, AMPLE_ALLOWANCE);
  bytes_free(&made.output);
  return log;
}
