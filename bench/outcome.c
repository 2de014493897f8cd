#include "bench.h"

#include "formats/formats.h"

#include <stdlib.h>

static void append_complaints(Bytes *out, const Benchmark *all) {
  const size_t failures = results_failures(all);
  if (failures > 0)
    bytes_format(out, "bfbench: %zu %s; see the report\n", failures, name_failures(failures));
  for (size_t i = 0; i < all->gate.count; i++) {
    const GateVerdict *one = &all->gate.verdicts[i];
    if (!gate_status_fails(one->status))
      continue;
    char *line =
        format_text("bfbench: regression of %s on %s: %s", all->contenders.items[one->column],
                    results_row_name(all, one->row), one->detail);
    append_printable(out, line);
    bytes_append_byte(out, '\n');
    free(line);
  }
}

static bool check_all_started(const Benchmark *all, problem *error) {
  Bytes names = {0};
  for (size_t i = 0; i < all->contenders.count; i++)
    if (all->facts[i].cannot_start)
      bytes_format(&names, "%s%s", names.length ? ", " : "", all->contenders.items[i]);
  const bool ok = !names.length || FAIL(error, "cannot start %s; the report says why", names.data);
  bytes_free(&names);
  return ok;
}

// For a contender that has no failure.
static bool check_answers_seen(const Benchmark *all, size_t column, problem *error) {
  const char *name = all->contenders.items[column];
  if (all->facts[column].unfit)
    return FAIL(error, "%s fails even the simplest program; the report says how", name);
  size_t skipped = 0;
  for (size_t row = 0; row < all->workloads.count; row++) {
    const ResultStatus status = all->rows[row][column].status;
    if (status == RESULT_TIMEOUT)
      return FAIL(error,
                  "%s is too slow to finish %s in %g s, so its answer is not known; use a longer "
                  "--timeout or a smaller --size",
                  name, all->workloads.items[row], all->conditions.timeout_s);
    skipped += status == RESULT_SKIPPED;
  }
  return skipped == 0 || skipped < all->workloads.count ||
         FAIL(error, "every workload was skipped for %s (%s: %s)", name, all->workloads.items[0],
              all->rows[0][column].detail);
}

static bool check_gate_decided(const Benchmark *all, problem *error) {
  if (all->gate.kind == GATE_NONE || gate_passed(&all->gate))
    return true;
  char *outcome = describe_gate_outcome(all);
  problem_set(error, "%s", outcome);
  free(outcome);
  return false;
}

int judge_outcome(const Benchmark *all, Bytes *complaints, problem *error) {
  append_complaints(complaints, all);
  if (!check_all_started(all, error))
    return EXIT_TROUBLE;
  if (complaints->length > 0)
    return EXIT_FAILURE;
  for (size_t column = 0; column < all->contenders.count; column++)
    if (results_is_under_test(all, column) && !check_answers_seen(all, column, error))
      return EXIT_TROUBLE;
  return check_gate_decided(all, error) ? EXIT_SUCCESS : EXIT_TROUBLE;
}
