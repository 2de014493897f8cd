#include "fuzz/campaign.h"

#include "fuzz/generate.h"
#include "fuzz/random.h"
#include "fuzz/shrink.h"
#include "fuzz/trace.h"
#include "support/alloc.h"
#include "support/escape.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MAX_DRAWS = 20000, MAX_CASES_PER_JOB = 16 };

static uint64_t program_seed(const fuzz_plan *plan, size_t number) {
  return random_scramble(random_scramble(plan->seed) + number);
}

static territory territory_of(const subject *who, uint64_t seed) {
  return who->profile ? territory_of_profile(who->profile)
                      : territory_of_choice(&who->choice, seed);
}

static bool does_work(const sample *item, const territory *land) {
  trace path = trace_sample(item, land);
  const bool works = path.ended && path.repeats > 0;
  trace_free(&path);
  return works;
}

// Draws programs until one repeats a loop and stays within the territory.
static bool draw_case(uint64_t seed, const territory *land, test_case *test) {
  fuzz_case *drawn = allocate(1, sizeof *drawn);
  bool found = false;
  for (uint64_t draw = 0; !found && draw < MAX_DRAWS; draw++) {
    fuzz_generate(seed + draw, &land->dialect, drawn);
    sample item = {0};
    bytes_append(&item.program, drawn->source, drawn->source_length);
    bytes_append(&item.input, drawn->input, drawn->input_length);
    if (does_work(&item, land)) {
      show_cells(&item, land);
      found = sample_to_case(&item, land, test);
    }
    sample_free(&item);
  }
  free(drawn);
  return found;
}

static bool draw_batch(const subject *who, const fuzz_plan *plan, size_t first, size_t size,
                       suite *batch, problem *error) {
  for (size_t number = first; number < plan->count && batch->count < size; number++) {
    const uint64_t seed = program_seed(plan, number);
    const territory land = territory_of(who, seed);
    test_case test;
    if (land.cells == 0 || !draw_case(seed, &land, &test))
      return FAIL(error, "cannot fuzz %s: no random program fits its dialect and its tape",
                  who->name);
    *APPEND(batch->cases, batch->count) = test;
  }
  return true;
}

// Moves the case to `found`.
static void keep_case(test_case *test, const subject *who, const fuzz_plan *plan, size_t number,
                      size_t first_length, suite *found) {
  bytes about = {0};
  char *name = format_text("%.200s", who->name);
  append_printable(&about, name);
  bytes_format(&about,
               " differed from the reference on program %zu of --seed=%" PRIu64
               ", which had %zu commands before shrinking.",
               number + 1, plan->seed, first_length);
  free(name);
  free(test->id);
  test->id = found->count == 0
                 ? format_text("fuzz/seed-%" PRIu64, plan->seed)
                 : format_text("fuzz/seed-%" PRIu64 "-%zu", plan->seed, found->count + 1);
  test->about = about.data;
  *APPEND(found->cases, found->count) = *test;
  *test = (test_case){0};
}

bool fuzz_subject(const subject *who, const fuzz_plan *plan, suite *found, size_t *passed,
                  problem *error) {
  batch_runner runner = {.who = who, .limits = plan->limits};
  runner.limits.progress = PROGRESS_NONE; // it would count each batch anew
  const size_t jobs = plan->limits.jobs;
  bool ok = true, differed = false;
  *passed = 0;
  // Batches start small, so that a subject that always hangs costs one time limit.
  for (size_t size = jobs; ok && !differed && *passed < plan->count;) {
    suite batch = {0};
    size_t index = 0;
    symptom shown = {0};
    ok = draw_batch(who, plan, *passed, size, &batch, error) &&
         first_failure(&runner, &batch, NULL, &index, &shown, error);
    *passed += ok ? index : 0;
    differed = ok && index < batch.count;
    if (differed) {
      test_case *test = &batch.cases[index];
      const size_t first_length = test->program.length;
      const territory land = territory_of(who, program_seed(plan, *passed));
      ok = shrink_case(test, &land, shown, &runner, error);
      if (ok)
        keep_case(test, who, plan, *passed, first_length, found);
    }
    suite_free(&batch);
    size += size < jobs * MAX_CASES_PER_JOB ? jobs : 0;
  }
  return ok;
}
