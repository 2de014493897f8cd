#include "tasks/tasks.h"

Task builtin_task(const Workload *chosen, WorkloadSize size) {
  Task job = {.name = chosen->name, .needs.min_cells = chosen->min_cells};
  // The widths 8, 16, 32 and 64 are the bits 1, 2, 4 and 8 of `allowed`.
  if (chosen->cell_widths != WORKLOAD_ANY_WIDTH)
    job.needs.allowed[BF_FIELD_CELL_BITS] = chosen->cell_widths / WORKLOAD_8_BIT;
  WorkloadTexts texts = workload_generate(chosen, size);
  bytes_append_text(&job.program, texts.program);
  bytes_append_text(&job.input, texts.input);
  bytes_append_text(&job.expected, texts.expected);
  workload_texts_free(&texts);
  return job;
}

Task corpus_task(const TestCase *chosen) {
  Task job = {.name = chosen->id, .needs.unstated = true};
  bytes_append(&job.program, bytes_text(&chosen->program), chosen->program.length);
  bytes_append(&job.input, bytes_text(&chosen->input), chosen->input.length);
  bytes_append(&job.expected, bytes_text(&chosen->output), chosen->output.length);
  return job;
}

char *task_obstacle(const Task *job, const Subject *subject) {
  Bytes reason = {0};
  dialect_meets(&subject->dialect, &job->needs, &reason);
  return reason.data;
}

void task_free(Task *job) {
  bytes_free(&job->program);
  bytes_free(&job->input);
  bytes_free(&job->expected);
}
