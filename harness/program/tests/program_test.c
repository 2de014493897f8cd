// The subject is the model, which shares no code with the engine that gives the right result. Where
// its dialect is not known, it crashes.
#include "generate/generate.h"
#include "program/program.h"
#include "tests/simulation.h"

#include <criterion/criterion.h>
#include <stdlib.h>

enum { SEEDS = 400 };

static Dialect draw_dialect(uint64_t seed) {
  RandomStream random = {seed};
  Dialect made = {.values = fuzz_dialect(seed)};
  if (random_chance(&random, 20))
    made.of[BF_FIELD_EOF] = FIELD_FAILS;
  if (random_chance(&random, 20) && tape_is_bounded(made.values.tape))
    made.of[BF_FIELD_TAPE] = FIELD_UNCHECKED;
  return made;
}

// Another would take seconds to be given up.
static bool ends_soon(const TestCase *test, bf_dialect values, bf_tape tape) {
  values.tape = tape;
  Prediction made;
  predict(&(Model){.dialect.values = values}, test, (Allowance){100000, 100000}, &made);
  bytes_free(&made.output);
  return made.run.end != MODEL_RUNS_ON;
}

Test(program, a_right_implementation_is_never_blamed) {
  FuzzCase *drawn = allocate(1, sizeof *drawn);
  size_t passed = 0, refused = 0;
  for (uint64_t seed = 1; seed <= SEEDS; seed++) {
    Simulation right = plain_simulation();
    const Dialect dialect = right.subject.dialect = right.model.dialect = draw_dialect(seed);
    fuzz_generate(seed, &dialect.values, drawn);
    const Sample sample = sample_of(drawn);
    TestCase test = {.place = copy_text("random.b"),
                     .program = sample.program,
                     .input = sample.input,
                     .checks_output = true,
                     .error = ERROR_NONE};
    if (ends_soon(&test, dialect.values, dialect.values.tape) &&
        ends_soon(&test, dialect.values, BF_TAPE_INFINITE)) {
      problem error = {0};
      Check check = {.subject = &right.subject, .runner = simulated_runner(&right.subject, &error)};
      const bool is_judged =
          check_program(&check, &(Suite){.cases = &test, .count = 1}, &(Suite){0}, &error);
      cr_expect(is_judged ? check.results.items->verdict == VERDICT_PASS : *error.text, "seed %d",
                (int)seed);
      passed += is_judged;
      refused += !is_judged;
      check_free(&check);
      text_list_free(&right.subject.notes);
    }
    case_free(&test);
  }
  cr_expect(passed > SEEDS / 3 && refused > SEEDS / 10, "%zu and %zu", passed, refused);
  free(drawn);
}
