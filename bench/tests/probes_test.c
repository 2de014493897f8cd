#include "probes/probes.h"

#include <bfengine.h>
#include <criterion/criterion.h>

static bool keep_output(void *output, const unsigned char *data, size_t length) {
  bytes_append(output, data, length);
  return true;
}

Test(probes, fit_the_tape_that_they_ask_for) {
  for (ProbeKind kind = PROBE_IDLE; kind <= PROBE_ROW; kind++) {
    Task job = probe_task(kind, 200);
    cr_assert_gt(job.needs.min_cells, 0);
    const bf_dialect dialect = {
        .cell_bits = 8, .tape = BF_TAPE_ERROR, .tape_size = job.needs.min_cells};
    bf_program *program = NULL;
    cr_assert_eq(bf_compile(bf_engine_named("rle"), bytes_text(&job.program), job.program.length,
                            &dialect, 0, &program)
                     .status,
                 BF_OK);
    Bytes output = {0};
    const bf_run_options options = {.context = &output, .write = keep_output};
    cr_expect_eq(bf_run(program, &options).status, BF_OK, "probe %d", (int)kind);
    cr_expect_str_eq(bytes_text(&output), bytes_text(&job.expected), "probe %d", (int)kind);
    bytes_free(&output);
    bf_program_free(program);
    task_free(&job);
  }
}
