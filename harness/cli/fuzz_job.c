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
} finding;

static bool fuzz_each(const check_options *options, const lineup *whom, suite *found,
                      finding *findings, problem *error) {
  fuzz_plan plan = {options->fuzz_count, options->seed, options->limits};
  plan.limits.shows_progress = false;
  for (size_t i = 0; i < whom->count; i++) {
    findings[i].case_index = found->count;
    if (!whom->subjects[i].unfit &&
        !fuzz_subject(&whom->subjects[i], &plan, found, &findings[i].agreed, error))
      return false;
    findings[i].differs = found->count > findings[i].case_index;
  }
  return true;
}

// Runs one case on one subject, for its outcome in full.
static bool run_one(const check_options *options, scoreboard *all, size_t case_index, size_t who,
                    problem *error) {
  const suite one = {.cases = &all->suite->cases[case_index], .count = 1};
  scoreboard part = {&one, &all->subjects[who], 1, outcome_at(all, case_index, who)};
  if (!run_trials(&part, &options->limits, error))
    return false;
  if (part.outcomes->verdict != VERDICT_FAIL) {
    part.outcomes->verdict = VERDICT_FAIL;
    bytes_append_text(&part.outcomes->reason, "it went wrong on this once, but not every time");
  }
  return true;
}

static bool fill_outcomes(const check_options *options, scoreboard *all, const finding *findings,
                          problem *error) {
  const size_t summary = all->suite->count - 1;
  for (size_t i = 0; i < all->suite->count * all->subject_count; i++)
    all->outcomes[i].verdict = VERDICT_ABSENT;
  for (size_t who = 0; who < all->subject_count; who++) {
    const size_t row = findings[who].differs ? findings[who].case_index : summary;
    outcome_at(all, row, who)->verdict = VERDICT_PASS;
    if ((findings[who].differs || all->subjects[who].unfit) &&
        !run_one(options, all, row, who, error))
      return false;
    outcome_at(all, row, who)->runs += findings[who].agreed;
  }
  return true;
}

static int report_findings(const check_options *options, const lineup *whom, suite *found,
                           const finding *findings, problem *error) {
  // If the finds cannot be saved, the report is all that is left of them.
  const bool saved = !options->save || fuzz_save(found, options->save, error);
  *APPEND(found->cases, found->count) =
      (test_case){.id = format_text("fuzz/all-of-seed-%" PRIu64, options->seed),
                  .topic = copy_text("fuzz"),
                  .error = ERROR_NONE};
  scoreboard all = scoreboard_create(found, whom->subjects, whom->count);
  const int status = fill_outcomes(options, &all, findings, error)
                         ? deliver_report(options, &all, error)
                         : EXIT_TROUBLE;
  scoreboard_free(&all);
  return saved ? status : EXIT_TROUBLE;
}

int fuzz_job(const check_options *options, problem *error) {
  int status = EXIT_TROUBLE;
  lineup whom;
  if (lineup_create(&options->named, &options->choice, options->limits.timeout_s, &whom, error)) {
    suite found = {0};
    finding *findings = allocate(whom.count, sizeof *findings);
    if (fuzz_each(options, &whom, &found, findings, error))
      status = report_findings(options, &whom, &found, findings, error);
    free(findings);
    suite_free(&found);
  }
  lineup_free(&whom);
  return status;
}
