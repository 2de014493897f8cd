#include "task.h"

#include "support/dialect.h"

task builtin_task(const workload *chosen, workload_size size) {
  task job = {
      .name = chosen->name, .cell_widths = chosen->cell_widths, .min_cells = chosen->min_cells};
  workload_texts texts = workload_generate(chosen, size);
  bytes_append_text(&job.program, texts.program);
  bytes_append_text(&job.input, texts.input);
  bytes_append_text(&job.expected, texts.expected);
  workload_texts_free(&texts);
  return job;
}

char *task_obstacle(const task *job, const bf_dialect *dialect) {
  if (!(job->cell_widths & dialect->cell_bits))
    return format_text("not written for %u-bit cells", dialect->cell_bits);
  if (tape_is_bounded(dialect->tape) && dialect->tape_size < job->min_cells)
    return format_text("needs a tape of %zu cells", job->min_cells);
  return NULL;
}

void task_free(task *job) {
  bytes_free(&job->program);
  bytes_free(&job->input);
  bytes_free(&job->expected);
}
