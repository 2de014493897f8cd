#include "conformance.h"

#include "run/sharing.h"
#include "support/platform.h"
#include "timing/progress.h"

bool check_conformance(const lineup *entrants, contender_facts *facts, problem *error) {
  const run_limits limits = {.jobs = processor_count(),
                             .timeout_s = DEFAULT_CASE_TIMEOUT_S,
                             .may_shorten = true,
                             .progress = progress_start(0).visible ? PROGRESS_LIVE : PROGRESS_NONE};
  suite cases = {0};
  bool ok = suite_add_tree(&cases, &(file_tree){"suite", builtin_suite}, error);
  if (ok) {
    scoreboard board = scoreboard_create(&cases, entrants->subjects, entrants->count);
    ok = run_shared(&board, &limits, error) && run_trials(&board, &limits, error);
    for (size_t i = 0; ok && i < entrants->count; i++) {
      const totals sum = subject_totals(&board, i);
      facts[i].conformance =
          (conformance){.known = !entrants->subjects[i].unfit,
                        .passed = sum.of[VERDICT_PASS],
                        .failed = sum.of[VERDICT_FAIL] + entrants->subjects[i].habits.count,
                        .skipped = sum.of[VERDICT_SKIP]};
    }
    scoreboard_free(&board);
  }
  suite_free(&cases);
  return ok;
}
