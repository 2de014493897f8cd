#include "workloads.h"

#define TOPIC "workload"

static Bytes take_text(const char *text) {
  Bytes made = {0};
  bytes_append_text(&made, text);
  return made;
}

void add_workload_cases(Suite *all) {
  const Workload *each;
  for (size_t i = 0; (each = workload_at(i)); i++) {
    WorkloadTexts texts = workload_generate(each, WORKLOAD_TINY);
    const bool is_core = each->cell_widths == WORKLOAD_ANY_WIDTH;
    *APPEND(all->cases, all->count) =
        (TestCase){.id = format_text(TOPIC "/%s", each->name),
                   .topic = copy_text(TOPIC),
                   .place = copy_text("a workload of bfbench, at its tiny size"),
                   .about = copy_text(each->about),
                   .level = is_core ? LEVEL_CORE : LEVEL_DIALECT,
                   .needs = {.allowed[BF_FIELD_CELL_BITS] = is_core ? 0 : each->cell_widths / 8,
                             .min_cells = each->min_cells},
                   .rank = LAST_RANK,
                   .program = take_text(texts.program),
                   .input = take_text(texts.input),
                   .output = take_text(texts.expected),
                   .checks_output = true,
                   .error = ERROR_NONE};
    workload_texts_free(&texts);
  }
}
