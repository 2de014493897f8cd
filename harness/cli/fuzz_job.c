// bfcheck --fuzz. In the report, a subject has a failed case for each of its faults, or else one
// pass that stands for all the programs.
#include "cli/jobs.h"
#include "diagnose/diagnose.h"
#include "fuzz/campaign.h"
#include "support/alloc.h"
#include "support/interrupt.h"

#include <inttypes.h>
#include <stdlib.h>

static bool fuzz_each(const CheckOptions *options, const Lineup *whom, Suite *found,
                      FuzzResult *results, problem *error) {
  const FuzzPlan plan = {options->fuzz_count, options->seed, options->limits,
                         options->fuzz_s / (double)whom->count};
  for (size_t i = 0; i < whom->count && !interrupted(); i++)
    if (!whom->subjects[i].unfit &&
        !fuzz_subject(&whom->subjects[i], &plan, found, &results[i], error))
      return false;
  return true;
}

// Runs one case on one subject, for its outcome in full.
static bool run_one(const CheckOptions *options, Scoreboard *all, size_t case_index, size_t who,
                    problem *error) {
  const Suite one = {.cases = &all->suite->cases[case_index], .count = 1};
  Scoreboard part = {.suite = &one,
                     .subjects = &all->subjects[who],
                     .subject_count = 1,
                     .outcomes = outcome_at(all, case_index, who)};
  part.outcomes->verdict = VERDICT_PENDING;
  if (!run_trials(&part, &options->limits, error) && !interrupted())
    return false;
  if (part.outcomes->verdict == VERDICT_PASS)
    bytes_append_text(&part.outcomes->reason, "it went wrong on this once, but not every time");
  part.outcomes->verdict = VERDICT_FAIL;
  part.outcomes->runs = 0;
  return true;
}

static bool fill_subject(const CheckOptions *options, Scoreboard *all, size_t who,
                         FuzzResult *result, problem *error) {
  const size_t summary = all->suite->count - 1;
  const size_t first = result->case_count ? result->first_case : summary;
  bool ok = true;
  if (all->subjects[who].unfit)
    ok = run_one(options, all, summary, who, error);
  else if (result->case_count == 0)
    outcome_at(all, summary, who)->verdict = VERDICT_PASS;
  for (size_t i = 0; ok && i < result->case_count; i++)
    ok = run_one(options, all, first + i, who, error);
  outcome_at(all, first, who)->runs = result->compared;
  if (result->found.count == 0)
    return ok && diagnose(all, who, options->limits.timeout_s, FAULT_COUNT, &result->found, error);
  give_one_case_each(&result->found, all->suite, first);
  return ok;
}

static int report_results(CheckOptions options, const Lineup *whom, Suite *found,
                          FuzzResult *results, problem *error) {
  // If the finds cannot be saved, the report is all that is left of them.
  const bool saved = !options.save || fuzz_save(found, options.save, error);
  *APPEND(found->cases, found->count) =
      (TestCase){.id = format_text("fuzz/all-of-seed-%" PRIu64, options.seed),
                 .topic = copy_text("fuzz"),
                 .error = ERROR_NONE};
  Scoreboard all = scoreboard_create(found, whom->subjects, whom->count);
  for (size_t i = 0; i < found->count * whom->count; i++)
    all.outcomes[i].verdict = VERDICT_ABSENT;
  Diagnosis *diagnoses = allocate(whom->count, sizeof *diagnoses);
  size_t most_drawn = 1;
  bool ok = true;
  for (size_t i = 0; ok && i < whom->count; i++) {
    ok = fill_subject(&options, &all, i, &results[i], error);
    diagnoses[i] = results[i].found;
    most_drawn = results[i].drawn > most_drawn ? results[i].drawn : most_drawn;
  }
  // A count repeats the run, which a time would not.
  options.command = bytes_copy(&options.command);
  bytes_format(&options.command, " --fuzz=%zu", most_drawn);
  const int status = ok ? deliver_report(&options, &all, diagnoses, NULL, error) : EXIT_TROUBLE;
  bytes_free(&options.command);
  free(diagnoses);
  scoreboard_free(&all);
  return saved ? status : EXIT_TROUBLE;
}

int fuzz_job(const CheckOptions *options, problem *error) {
  int status = EXIT_TROUBLE;
  Lineup whom;
  if (meet_subjects(options, &whom, error)) {
    Suite found = {0};
    FuzzResult *results = allocate(whom.count, sizeof *results);
    if (fuzz_each(options, &whom, &found, results, error))
      status = report_results(*options, &whom, &found, results, error);
    for (size_t i = 0; i < whom.count; i++)
      diagnosis_free(&results[i].found);
    free(results);
    suite_free(&found);
  }
  lineup_free(&whom);
  return status;
}
