// In the report, each subject has one outcome: a pass that stands for all the programs, or the
// shrunk program on which it differs.
#include "cli/jobs.h"
#include "fuzz/campaign.h"
#include "support/alloc.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
  size_t agreed;
  bool differs;
  size_t case_index;
} fuzz_result;

static bool fuzz_each(const check_options *options, const lineup *whom, suite *found,
                      fuzz_result *results, problem *error) {
  fuzz_plan plan = {options->fuzz_count, options->seed, options->limits};
  plan.limits.progress = PROGRESS_NONE;
  for (size_t i = 0; i < whom->count; i++) {
    results[i].case_index = found->count;
    if (!whom->subjects[i].unfit &&
        !fuzz_subject(&whom->subjects[i], &plan, found, &results[i].agreed, error))
      return false;
    results[i].differs = found->count > results[i].case_index;
  }
  return true;
}

// Runs one case on one subject, for its outcome in full.
static bool run_one(const check_options *options, scoreboard *all, size_t case_index, size_t who,
                    problem *error) {
  const suite one = {.cases = &all->suite->cases[case_index], .count = 1};
  scoreboard part = {.suite = &one,
                     .subjects = &all->subjects[who],
                     .subject_count = 1,
                     .outcomes = outcome_at(all, case_index, who)};
  part.outcomes->verdict = VERDICT_PENDING;
  if (!run_trials(&part, &options->limits, error))
    return false;
  if (part.outcomes->verdict != VERDICT_FAIL) {
    part.outcomes->verdict = VERDICT_FAIL;
    bytes_append_text(&part.outcomes->reason, "it went wrong on this once, but not every time");
  }
  return true;
}

static bool fill_outcomes(const check_options *options, scoreboard *all, const fuzz_result *results,
                          problem *error) {
  const size_t summary = all->suite->count - 1;
  for (size_t i = 0; i < all->suite->count * all->subject_count; i++)
    all->outcomes[i].verdict = VERDICT_ABSENT;
  for (size_t who = 0; who < all->subject_count; who++) {
    const size_t row = results[who].differs ? results[who].case_index : summary;
    outcome_at(all, row, who)->verdict = VERDICT_PASS;
    if ((results[who].differs || all->subjects[who].unfit) &&
        !run_one(options, all, row, who, error))
      return false;
    outcome_at(all, row, who)->runs += results[who].agreed;
  }
  return true;
}

static int report_results(const check_options *options, const lineup *whom, suite *found,
                          const fuzz_result *results, problem *error) {
  // If the finds cannot be saved, the report is all that is left of them.
  const bool saved = !options->save || fuzz_save(found, options->save, error);
  *APPEND(found->cases, found->count) =
      (test_case){.id = format_text("fuzz/all-of-seed-%" PRIu64, options->seed),
                  .topic = copy_text("fuzz"),
                  .error = ERROR_NONE};
  scoreboard all = scoreboard_create(found, whom->subjects, whom->count);
  const int status = fill_outcomes(options, &all, results, error)
                         ? deliver_report(options, &all, NULL, error)
                         : EXIT_TROUBLE;
  scoreboard_free(&all);
  return saved ? status : EXIT_TROUBLE;
}

int fuzz_job(const check_options *options, problem *error) {
  int status = EXIT_TROUBLE;
  lineup whom;
  if (meet_subjects(options, &whom, error)) {
    suite found = {0};
    fuzz_result *results = allocate(whom.count, sizeof *results);
    if (fuzz_each(options, &whom, &found, results, error))
      status = report_results(options, &whom, &found, results, error);
    free(results);
    suite_free(&found);
  }
  lineup_free(&whom);
  return status;
}
