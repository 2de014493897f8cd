// Tells the shrinker whether a candidate still shows the trouble of a failure.
#include "diagnose/inquiry.h"
#include "shrink/shrink.h"

// A hang takes about as long as so many runs.
enum { RUNS_PER_HANG = 10 };
// And our own look at a candidate as long as one, for so many of its bytes and operations.
static const double WORK_PER_RUN = 200000;
// A candidate's right run may be longer than the failure's by so much.
enum { SPARE_TIMES = 4, SPARE_OPERATIONS = 8000 };

typedef struct {
  Check *check;
  Trial *smallest;
  unsigned allowed_traits;
  uint64_t most_operations;
  double runs_left;
} Reducer;

// A hang may turn into any failure, since that says more and is quicker to shrink.
static bool shows_trouble(const Reducer *state, const Trial *candidate) {
  const Check *check = state->check;
  const Observation *so_far = &state->smallest->seen;
  return !candidate->passed && (ran_on(so_far) || end_alike(so_far, &candidate->seen)) &&
         !accounts_for(check, &check->found.named, candidate);
}

static CandidateFate judge(void *context, const Sample *sample) {
  Reducer *state = context;
  if (state->runs_left <= 0 || state->check->runner.stopped)
    return CANDIDATE_TOO_LATE;
  Trial candidate;
  const TestCase test = {.program = bytes_copy(&sample->program),
                         .input = bytes_copy(&sample->input),
                         .error = ERROR_NONE};
  const bool is_fit = prepare_trial(state->check, test, state->most_operations, &candidate);
  state->runs_left -= (double)(sample->program.length + candidate.operations) / WORK_PER_RUN;
  if (!is_fit)
    return CANDIDATE_UNFIT;
  CandidateFate fate = CANDIDATE_UNFIT;
  if (!(candidate.traits & ~state->allowed_traits)) {
    run_trials(state->check, &candidate, 1, PATIENCE_BRIEF);
    state->runs_left -= candidate.seen.timed_out ? RUNS_PER_HANG : 1;
    fate =
        candidate.has_run && shows_trouble(state, &candidate) ? CANDIDATE_FAILS : CANDIDATE_PASSES;
  }
  trial_free(fate == CANDIDATE_FAILS ? state->smallest : &candidate);
  if (fate == CANDIDATE_FAILS)
    *state->smallest = candidate;
  state->most_operations = SPARE_OPERATIONS + SPARE_TIMES * state->smallest->operations;
  return fate;
}

void reduce(Check *check, Trial *failure, size_t most_runs) {
  // A candidate may not rely on anything new: that may be undefined here, or meet another fault.
  // But input that a loop counts down has to be small.
  const unsigned counting = failure->traits & TRAIT_LOOP ? TRAIT_ODD_INPUT : 0;
  Reducer state = {check, failure,
                   (failure->traits | counting | TRAIT_BELOW_ZERO) & ~(unsigned)TRAIT_BARE_FAULT,
                   SPARE_OPERATIONS + SPARE_TIMES * failure->operations, (double)most_runs};
  // An endless program is not shrunk, since we cannot tell whether a smaller one is endless too.
  // Nor is a case with a prompt, unless it also fails without a terminal.
  Sample whole = {bytes_copy(&failure->test.program), bytes_copy(&failure->test.input)};
  const DefinedBehaviour defined = defined_for_command(&check->subject->dialect);
  if (failure->test.error != ERROR_TIMEOUT &&
      (failure->test.prompt.length == 0 || judge(&state, &whole) == CANDIDATE_FAILS))
    shrink_sample(&whole, &defined, judge, &state);
  sample_free(&whole);
}

bool fails_again(Check *check, Trial *witness) {
  if (check->runner.stopped)
    return true;
  const Observation before = copy_observation(&witness->seen);
  run_trials(check, witness, 1, PATIENCE_FULL);
  Observation spare = before;
  if (!witness->has_run) {
    spare = witness->seen;
    witness->seen = before;
  }
  bytes_free(&spare.output);
  return !witness->has_run ||
         (!witness->passed && !accounts_for(check, &check->found.named, witness));
}
