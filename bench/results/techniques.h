// The optimizations that bfbench can see from outside, and what it found of them in one contender.
#ifndef BENCH_TECHNIQUES_H
#define BENCH_TECHNIQUES_H

#include <stdbool.h>

typedef enum {
  TECHNIQUE_JUMP_TABLE,
  TECHNIQUE_FOLDS_RUNS,
  TECHNIQUE_CLEAR_LOOPS,
  TECHNIQUE_MULTIPLY_LOOPS,
  TECHNIQUE_SCAN_LOOPS,
  TECHNIQUE_NESTED_LOOPS,
  TECHNIQUE_BUFFERED_OUTPUT,
  TECHNIQUE_OFFSETS,
  TECHNIQUE_COUNT,
} technique;

typedef struct {
  const char *key;    // in JSON and CSV
  const char *deed;   // "folds runs"
  const char *adding; // "Folding runs", to start a sentence
} technique_names;

const technique_names *names_of_technique(technique which);

// The technique that this one builds on, or TECHNIQUE_COUNT.
technique basis_of(technique which);

typedef enum { ANSWER_UNKNOWN, ANSWER_NO, ANSWER_YES } answer;

// "unknown", "no" or "yes".
const char *answer_name(answer given);

// All zeros: the contender was not examined.
typedef struct {
  bool examined;
  answer has[TECHNIQUE_COUNT];
  double gains[TECHNIQUE_COUNT]; // how many times as fast it would be with each; 0: no forecast
} technique_card;

// The technique with the largest gain, or TECHNIQUE_COUNT if none is worth the trouble.
technique next_step(const technique_card *card);

// The share of the operations run that a technique with this gain removes.
double share_removed(double gain);

#endif
