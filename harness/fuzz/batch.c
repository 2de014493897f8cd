#include "fuzz/batch.h"

#include "support/alloc.h"

static bool is_wanted(symptom shown, const symptom *wanted) {
  return !wanted || (shown.end == wanted->end && shown.timed_out == wanted->timed_out);
}

bool first_failure(batch_runner *runner, suite *cases, const symptom *wanted, size_t *index,
                   symptom *shown, problem *error) {
  for (size_t i = 0; i < cases->count; i++) {
    cases->cases[i].id = format_text("fuzz/%zu", i);
    cases->cases[i].topic = copy_text("fuzz");
    cases->cases[i].place = copy_text("--fuzz");
  }
  scoreboard all = scoreboard_create(cases, runner->who, 1);
  bool ok = run_trials(&all, &runner->limits, error);
  for (*index = 0; ok && *index < cases->count; ++*index) {
    const outcome *run = outcome_at(&all, *index, 0);
    *shown = (symptom){run->seen.end, run->seen.timed_out};
    if (!shown->timed_out && run->seconds > runner->slowest_s)
      runner->slowest_s = run->seconds;
    if (run->verdict == VERDICT_SKIP && !wanted)
      ok = FAIL(error, "cannot fuzz %s: a program was skipped: %s", runner->who->name,
                bytes_text(&run->reason));
    else if (run->verdict == VERDICT_FAIL && is_wanted(*shown, wanted))
      break;
  }
  scoreboard_free(&all);
  return ok;
}
