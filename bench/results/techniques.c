#include "results/results.h"

#include <assert.h>

static const double least_worthwhile_gain = 1.1;

const TechniqueNames *names_of_technique(Technique which) {
  static const TechniqueNames names[TECHNIQUE_COUNT] = {
      [TECHNIQUE_JUMP_TABLE] = {"jump_table", "matches brackets beforehand",
                                "Matching brackets beforehand"},
      [TECHNIQUE_FOLDS_RUNS] = {"folds_runs", "folds runs", "Folding runs"},
      [TECHNIQUE_CLEAR_LOOPS] = {"clear_loops", "solves clear loops", "Solving clear loops"},
      [TECHNIQUE_MULTIPLY_LOOPS] = {"multiply_loops", "solves multiply loops",
                                    "Solving multiply loops"},
      [TECHNIQUE_SCAN_LOOPS] = {"scan_loops", "solves scan loops", "Solving scan loops"},
      [TECHNIQUE_NESTED_LOOPS] = {"nested_loops", "solves nested loops", "Solving nested loops"},
      [TECHNIQUE_BUFFERED_OUTPUT] = {"buffered_output", "buffers output", "Buffering output"},
      [TECHNIQUE_OFFSETS] = {"offsets", "turns moves into offsets", "Turning moves into offsets"},
  };
  assert(which < TECHNIQUE_COUNT);
  return &names[which];
}

Technique basis_of(Technique which) {
  return which == TECHNIQUE_NESTED_LOOPS ? TECHNIQUE_MULTIPLY_LOOPS
         : which == TECHNIQUE_OFFSETS    ? TECHNIQUE_FOLDS_RUNS
                                         : TECHNIQUE_COUNT;
}

const char *answer_name(Presence given) {
  static const char *const names[] = {
      [ANSWER_UNKNOWN] = "unknown", [ANSWER_NO] = "no", [ANSWER_YES] = "yes"};
  return names[given];
}

Technique next_step(const TechniqueCard *card) {
  Technique best = TECHNIQUE_COUNT;
  double most = least_worthwhile_gain;
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++) {
    if (card->gains[which] > most) {
      most = card->gains[which];
      best = which;
    }
  }
  return best;
}

double share_removed(double gain) {
  return 1 - 1 / gain;
}
