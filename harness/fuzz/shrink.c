#include "fuzz/shrink.h"

#include "fuzz/edits.h"
#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

// A batch starts at one case for each job, and grows up to this many while none of them fails.
enum { MAX_CASES_PER_JOB = 8 };

typedef struct {
  edit_base best;
  symptom failure;
  batch_runner runner;
  text_list rejected; // the keys of samples that did not show the failure
  size_t improvements;
  problem *error;
} shrinker;

// The cases of a batch, and the attempt that made each.
typedef struct {
  suite cases;
  size_t *attempts;
} candidates;

static void adopt(shrinker *state, const test_case *test) {
  edit_base *best = &state->best;
  sample_free(&best->item);
  trace_free(&best->path);
  bytes_append(&best->item.program, bytes_text(&test->program), test->program.length);
  bytes_append(&best->item.input, bytes_text(&test->input), test->input.length);
  best->path = trace_sample(&best->item, best->land);
}

static bool is_smaller(const sample *a, const sample *b) {
  if (a->program.length != b->program.length)
    return a->program.length < b->program.length;
  if (a->input.length != b->input.length)
    return a->input.length < b->input.length;
  return memcmp(bytes_text(&a->input), bytes_text(&b->input), a->input.length) < 0;
}

// Many edits come to the same sample, which need not run twice.
static bool is_new(shrinker *state, const sample *item) {
  bytes key = {0};
  for (size_t i = 0; i < item->input.length; i++)
    bytes_format(&key, "%02x", (unsigned char)item->input.data[i]);
  bytes_append_text(&key, bytes_text(&item->program));
  const bool fresh = name_index(bytes_text(&key), text_list_view(&state->rejected)) < 0;
  if (fresh)
    text_list_add(&state->rejected, bytes_text(&key));
  bytes_free(&key);
  return fresh;
}

// Takes back the keys from `count` on, which the size of a batch must not decide.
static void forget_rejections(shrinker *state, size_t count) {
  while (state->rejected.count > count) {
    free(state->rejected.items[--state->rejected.count]);
    state->rejected.items[state->rejected.count] = NULL;
  }
}

static candidates gather(shrinker *state, edit_fn *edit, size_t *attempt, size_t wanted) {
  candidates batch = {.attempts = allocate(wanted, sizeof(size_t))};
  for (edit_result result = EDIT_UNFIT; result != EDIT_SPENT && batch.cases.count < wanted;) {
    sample edited = {0};
    test_case test;
    result = edit(&state->best, *attempt, &edited);
    if (result == EDIT_MADE && is_smaller(&edited, &state->best.item) && is_new(state, &edited)) {
      if (sample_to_case(&edited, state->best.land, &test)) {
        batch.attempts[batch.cases.count] = *attempt;
        *APPEND(batch.cases.cases, batch.cases.count) = test;
      } else {
        forget_rejections(state, state->rejected.count - 1);
      }
    }
    *attempt += result != EDIT_SPENT;
    sample_free(&edited);
  }
  return batch;
}

// Goes through the attempts of one edit. After a success the same attempt is made again, since it
// now meets other commands.
static bool apply(shrinker *state, edit_fn *edit) {
  const size_t jobs = state->runner.limits.jobs;
  bool ok = true, more = true;
  for (size_t attempt = 0, size = jobs; ok && more;) {
    const size_t known = state->rejected.count;
    candidates batch = gather(state, edit, &attempt, size);
    size_t index = 0;
    symptom shown;
    more = batch.cases.count > 0;
    ok = first_failure(&state->runner, &batch.cases, &state->failure, &index, &shown, state->error);
    if (ok && index < batch.cases.count) {
      adopt(state, &batch.cases.cases[index]);
      forget_rejections(state, known + index);
      state->improvements++;
      attempt = batch.attempts[index];
      size = jobs;
    } else if (size < jobs * MAX_CASES_PER_JOB) {
      size *= 2;
    }
    suite_free(&batch.cases);
    free(batch.attempts);
  }
  return ok;
}

static bool apply_coarse_edits(shrinker *state) {
  edit_base *best = &state->best;
  bool ok = apply(state, stop_after_loop) && apply(state, start_at_loop);
  for (best->width = best->item.program.length; ok && best->width > 1;) {
    best->width = (best->width + 1) / 2;
    ok = apply(state, cut_chunk) && apply(state, cut_column);
  }
  best->width = 1;
  return ok && apply(state, cut_chunk) && apply(state, cut_loop);
}

static bool shrink_fully(shrinker *state) {
  static edit_fn *const fine_edits[] = {sort_stretch, lower_input, cut_anywhere, cut_pair};
  bool ok = true;
  for (size_t before = SIZE_MAX; ok && before != state->improvements;) {
    before = state->improvements;
    ok = apply_coarse_edits(state);
    for (size_t i = 0; ok && before == state->improvements && i < COUNT_OF(fine_edits); i++)
      ok = apply(state, fine_edits[i]);
  }
  return ok;
}

// A faulty subject hangs on many candidates, so each gets only a multiple of the time that its
// other runs took.
static double patience_s(const batch_runner *runner) {
  const double enough = runner->slowest_s > 0 ? 0.2 + 8 * runner->slowest_s : 1;
  return enough < runner->limits.timeout_s ? enough : runner->limits.timeout_s;
}

// The result counts only if it fails once more, with the whole time limit.
static bool confirm(shrinker *state, const batch_runner *runner, test_case *test) {
  suite last = {0};
  test_case shrunk;
  if (sample_to_case(&state->best.item, state->best.land, &shrunk))
    *APPEND(last.cases, last.count) = shrunk;
  state->runner = *runner;
  size_t index = 0;
  symptom shown;
  const bool ok = first_failure(&state->runner, &last, NULL, &index, &shown, state->error);
  if (ok && index < last.count) {
    shrunk = last.cases[0];
    last.cases[0] = *test;
    *test = shrunk;
  }
  suite_free(&last);
  return ok;
}

bool shrink_case(test_case *test, const territory *land, symptom failure,
                 const batch_runner *runner, problem *error) {
  shrinker state = {.best.land = land, .failure = failure, .runner = *runner, .error = error};
  state.runner.limits.timeout_s = patience_s(runner);
  state.runner.limits.trusts_timeouts = true;
  adopt(&state, test);
  const bool ok = shrink_fully(&state) && confirm(&state, runner, test);
  sample_free(&state.best.item);
  trace_free(&state.best.path);
  text_list_free(&state.rejected);
  return ok;
}
