// differential [COUNT [SEED]]: every engine must match naive on the cases of COUNT seeds from SEED.
#include "compare.h"
#include "shapes.h"
#include "words.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
  DEFAULT_COUNT = 10000,
  MAX_FAILURES = 5,
  HANG_SECONDS = 10,
};

static Tally run_cases(uint64_t count, uint64_t first_seed) {
  Tally counts = {0};
  FuzzCase trial;
  Execution current = {.trial = &trial};
  report_fatal_signals(&current);
  for (uint64_t i = 0; i < count && counts.failed < MAX_FAILURES; i++) {
    current.seed = first_seed + i;
    generate_case(current.seed, &trial);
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
  return bf_read_number(&text, number) && *text == '\0';
}

int main(int argc, char **argv) {
  uint64_t count = DEFAULT_COUNT;
  uint64_t seed = 1;
  if (argc > 3 || (argc > 1 && !parse_number(argv[1], &count)) ||
      (argc > 2 && !parse_number(argv[2], &seed)) || count == 0) {
    fprintf(stderr, "usage: differential [COUNT [SEED]]  (whole numbers; COUNT from 1)\n");
    return 2;
  }
  Tally counts = run_cases(count, seed);
  printf("on naive, %" PRIu64 " finished, %" PRIu64 " faulted and %" PRIu64 " were stopped\n",
         counts.finished, counts.faulted, counts.stopped);

  // A program that is stopped or faults early checks little, so a generator of those is broken.
  bool too_shallow = counts.passed >= 1000 && counts.finished < counts.passed / 2;
  if (too_shallow)
    printf("too few programs finished\n");
  printf("differential: %" PRIu64 " passed, %" PRIu64 " failed\n", counts.passed, counts.failed);
  return counts.failed > 0 || too_shallow ? EXIT_FAILURE : EXIT_SUCCESS;
}
