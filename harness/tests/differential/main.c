// differential [COUNT [SEED]]: every engine must match naive on the cases of COUNT seeds from SEED.
#include "report.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
  DEFAULT_COUNT = 10000,
  MAX_FAILURES = 5,
  HANG_SECONDS = 10,
  REFERENCE_POLLS = 2,
  AMPLE_POLLS = 1000, // for a program that the reference finished: more means a runaway loop
};

typedef struct {
  uint64_t passed, failed;
  uint64_t finished, faulted, stopped; // how the reference fared
} tally;

typedef const char *comparison(const outcome *reference, const outcome *actual);

static const char *differs_from_endless(const outcome *reference, const outcome *actual) {
  return actual->result.status != BF_STOPPED ? "status" : differs_from_stopped(reference, actual);
}

static void run(attempt *current, const bf_engine *engine, size_t length, unsigned polls,
                outcome *seen) {
  current->engine = engine;
  current->polls = polls;
  outcome_of(engine, current->trial, length, polls, seen);
}

static bool engines_agree(attempt *current, unsigned polls, const outcome *reference,
                          comparison *differs) {
  const bf_engine *naive = bf_engine_named("naive");
  for (size_t i = 0; bf_engine_at(i) != NULL; i++) {
    const bf_engine *engine = bf_engine_at(i);
    if (engine == naive || bf_engine_obstacle(engine) != NULL)
      continue;
    outcome actual;
    run(current, engine, current->trial->source_length, polls, &actual);
    const char *what = differs(reference, &actual);
    if (what != NULL) {
      report_difference(current, what, reference, &actual);
      return false;
    }
  }
  return true;
}

static bool reaches_endless_loop(attempt *current) {
  if (current->trial->endless_from == BF_NO_POSITION)
    return false;
  outcome before;
  run(current, bf_engine_named("naive"), current->trial->endless_from, REFERENCE_POLLS, &before);
  return before.result.status == BF_OK;
}

static bool case_passes(attempt *current, tally *counts) {
  bool endless = reaches_endless_loop(current);
  outcome reference;
  run(current, bf_engine_named("naive"), current->trial->source_length, REFERENCE_POLLS,
      &reference);
  if (endless || reference.result.status == BF_STOPPED) {
    counts->stopped++;
    // An endless loop needs polls to spare for what comes before it.
    return endless ? engines_agree(current, REFERENCE_POLLS + 1, &reference, differs_from_endless)
                   : engines_agree(current, 1, &reference, differs_from_stopped);
  }
  if (reference.result.status == BF_OK)
    counts->finished++;
  else
    counts->faulted++;
  return engines_agree(current, AMPLE_POLLS, &reference, differs_from_finished) &&
         engines_agree(current, 0, &reference, differs_from_finished);
}

static tally run_cases(uint64_t count, uint64_t first_seed) {
  tally counts = {0};
  fuzz_case trial;
  attempt current = {.trial = &trial};
  report_fatal_signals(&current);
  for (uint64_t i = 0; i < count && counts.failed < MAX_FAILURES; i++) {
    current.seed = first_seed + i;
    bf_dialect dialect = fuzz_dialect(current.seed);
    fuzz_generate(current.seed, &dialect, &trial);
    alarm(HANG_SECONDS);
    if (case_passes(&current, &counts))
      counts.passed++;
    else
      counts.failed++;
  }
  alarm(0);
  report_fatal_signals(NULL);
  return counts;
}

static bool parse_number(const char *text, uint64_t *number) {
  char *end = NULL;
  errno = 0;
  *number = strtoull(text, &end, 10);
  return isdigit((unsigned char)text[0]) && *end == '\0' && errno == 0;
}

int main(int argc, char **argv) {
  uint64_t count = DEFAULT_COUNT;
  uint64_t seed = 1;
  if (argc > 3 || (argc > 1 && !parse_number(argv[1], &count)) ||
      (argc > 2 && !parse_number(argv[2], &seed)) || count == 0) {
    fprintf(stderr, "usage: differential [COUNT [SEED]]  (whole numbers; COUNT from 1)\n");
    return 2;
  }
  tally counts = run_cases(count, seed);
  printf("on naive, %" PRIu64 " finished, %" PRIu64 " faulted and %" PRIu64 " were stopped\n",
         counts.finished, counts.faulted, counts.stopped);

  // A program that is stopped or faults early checks little, so a generator of those is broken.
  bool too_shallow = counts.passed >= 1000 && counts.finished < counts.passed / 2;
  if (too_shallow)
    printf("too few programs finished\n");
  printf("differential: %" PRIu64 " passed, %" PRIu64 " failed\n", counts.passed, counts.failed);
  return counts.failed > 0 || too_shallow ? EXIT_FAILURE : EXIT_SUCCESS;
}
