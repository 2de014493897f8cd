#include "compare.h"

enum {
  REFERENCE_POLLS = 2,
  PLAYER_PERIOD = 7,  // single steps are slow
  AMPLE_POLLS = 1000, // for a program that the reference finished: more means a runaway loop
};

typedef const char *Comparison(const Outcome *reference, const Outcome *actual);

static const char *differs_from_endless(const Outcome *reference, const Outcome *actual) {
  return actual->result.status != BF_STOPPED ? "status" : differs_from_stopped(reference, actual);
}

static void run(Execution *current, const bf_engine *engine, size_t length, unsigned polls,
                Outcome *seen) {
  current->engine = engine;
  current->polls = polls;
  outcome_of(engine, current->trial, length, polls, seen);
}

static bool engines_agree(Execution *current, unsigned polls, const Outcome *reference,
                          Comparison *differs) {
  const bf_engine *naive = bf_engine_named("naive");
  for (size_t i = 0; bf_engine_at(i) != NULL; i++) {
    const bf_engine *engine = bf_engine_at(i);
    if (engine == naive || bf_engine_obstacle(engine) != NULL)
      continue;
    Outcome actual;
    run(current, engine, current->trial->source_length, polls, &actual);
    const char *what = differs(reference, &actual);
    if (what != NULL) {
      report_difference(current, what, reference, &actual);
      return false;
    }
  }
  return true;
}

static bool player_agrees(Execution *current, const Outcome *reference) {
  current->engine = NULL;
  current->polls = 0;
  Outcome single, strides;
  const uint64_t single_counts = outcome_of_player(current->trial, 0, &single),
                 stride_counts = outcome_of_player(current->trial, current->seed + 1, &strides);
  const Outcome *wrong = differs_from_finished(reference, &single) ? &single : &strides;
  const char *what = differs_from_finished(reference, wrong);
  if (!what && single_counts != stride_counts)
    what = "count of steps";
  if (what)
    report_difference(current, what, reference, wrong);
  return !what;
}

static bool reaches_endless_loop(Execution *current) {
  if (current->trial->endless_from == BF_NO_POSITION)
    return false;
  Outcome before;
  run(current, bf_engine_named("naive"), current->trial->endless_from, REFERENCE_POLLS, &before);
  return before.result.status == BF_OK;
}

bool case_passes(Execution *current, Tally *counts) {
  bool endless = reaches_endless_loop(current);
  Outcome reference;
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
  if (current->seed % PLAYER_PERIOD == 0 && !player_agrees(current, &reference))
    return false;
  return engines_agree(current, AMPLE_POLLS, &reference, differs_from_finished) &&
         engines_agree(current, 0, &reference, differs_from_finished);
}
