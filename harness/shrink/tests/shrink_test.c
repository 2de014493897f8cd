// The judges here look only at the text or at the right run, so that each test knows the smallest
// sample that fails.
#include "shrink/shrink.h"
#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <string.h>

typedef struct {
  bool (*fails)(const Sample *candidate);
  size_t runs_left;
  Sample smallest;
} Judge;

static bool is_balanced(const Bytes *program) {
  int depth = 0;
  for (size_t at = 0; at < program->length && depth >= 0; at++)
    depth += (program->data[at] == '[') - (program->data[at] == ']');
  return depth == 0;
}

static CandidateFate judge(void *context, const Sample *candidate) {
  Judge *self = context;
  cr_assert(is_balanced(&candidate->program), "%s", bytes_text(&candidate->program));
  if (self->runs_left == 0)
    return CANDIDATE_TOO_LATE;
  self->runs_left--;
  if (!self->fails(candidate))
    return CANDIDATE_PASSES;
  sample_free(&self->smallest);
  self->smallest = (Sample){bytes_copy(&candidate->program), bytes_copy(&candidate->input)};
  return CANDIDATE_FAILS;
}

static Sample shrunk(const char *program, const char *input, bool (*fails)(const Sample *),
                     size_t most_runs) {
  const Sample start = {bytes_of(program), bytes_of(input)};
  const Dialect dialect = default_dialect();
  const DefinedBehaviour defined = defined_for_command(&dialect);
  Judge state = {fails, most_runs, {bytes_copy(&start.program), bytes_copy(&start.input)}};
  shrink_sample(&start, &defined, judge, &state);
  return state.smallest;
}

static void expect_shrunk(const char *program, const char *input, bool (*fails)(const Sample *),
                          const char *smallest, const char *its_input) {
  enum { MOST_RUNS = 400 }; // as for a finding
  Sample made = shrunk(program, input, fails, MOST_RUNS);
  cr_expect_str_eq(bytes_text(&made.program), smallest);
  cr_expect_str_eq(bytes_text(&made.input), its_input);
  sample_free(&made);
}

static bool holds_scan(const Sample *candidate) {
  return strstr(bytes_text(&candidate->program), "[<<]");
}

Test(shrink, takes_a_piece_out_of_its_loops_and_comments) {
  expect_shrunk(",>,>++[->+<]>>so [.[->>+[<<]>.<]>-]<+++ it goes.", "AB", holds_scan, "[<<]", "");
}

static bool has_long_run(const Sample *candidate) {
  const char *run = strchr(bytes_text(&candidate->program), '>');
  return run && strspn(run, ">") > 200;
}

Test(shrink, finds_the_shortest_run_that_fails) {
  Bytes program = {0};
  bytes_append_text(&program, "+.");
  bytes_repeat(&program, '>', 5000);
  bytes_append_text(&program, "[-].");
  Sample made = shrunk(program.data, "", has_long_run, 100);
  cr_expect_eq(made.program.length, 201);
  sample_free(&made);
  bytes_free(&program);
}

static bool has_high_input(const Sample *candidate) {
  return strchr(bytes_text(&candidate->program), ',') &&
         strchr(bytes_text(&candidate->input), '\xe9');
}

Test(shrink, keeps_only_the_input_that_matters) {
  expect_shrunk(",.,.,.,.,.", "caf\xe9s", has_high_input, ",", "\xe9");
}

Test(shrink, stops_when_it_is_too_late_with_a_sample_that_fails) {
  for (size_t most_runs = 0; most_runs < 20; most_runs++) {
    Sample made = shrunk("+>+>+[->+<]>[<<]>.>.", "", holds_scan, most_runs);
    cr_expect(holds_scan(&made));
    sample_free(&made);
  }
}

Test(shrink, takes_one_copy_from_the_longest_repetition) {
  size_t count;
  const Bytes program = bytes_of("++[>+>+>+>+>+>+.]");
  Bytes fewer = with_one_copy_fewer(&program, 4, &count);
  cr_expect(count == 6 && strcmp(bytes_text(&fewer), "++[>+>+>+>+>+.]") == 0);
  bytes_free(&fewer);
  fewer = with_one_copy_fewer(&program, 7, &count);
  cr_expect(count == 0 && fewer.length == 0);
}
