#include "cli/cli.h"

#include <criterion/criterion.h>
#include <string.h>

enum { RING = 256, MAX_TURNS = 40000, SEEDS = 2 };

static bool is(const char *name, const char *flaw) {
  return strcmp(name, flaw) == 0;
}

// Does a whole multiply loop at once, with the named flaw. Returns false for any other loop.
static bool multiply(const char *flaw, const char *body, uint8_t *cells, uint8_t pointer) {
  uint8_t changes[RING] = {0}, offset = 0;
  for (; *body != ']'; body++) {
    if (strchr("[.,", *body))
      return false;
    offset = (uint8_t)(offset + (*body == '>') - (*body == '<'));
    changes[offset] = (uint8_t)(changes[offset] + (*body == '+') - (*body == '-'));
  }
  if (offset != 0 || (is(flaw, "step") ? changes[0] == 0 : changes[0] != UINT8_MAX))
    return false;
  int targets = 0;
  for (int at = 1; at < RING; at++) {
    if (changes[at] == 0 || (++targets == 3 && is(flaw, "third")))
      continue;
    const int factor = is(flaw, "sign") && changes[at] > INT8_MAX ? -changes[at] : changes[at];
    uint8_t *target = &cells[(uint8_t)(pointer + (is(flaw, "offset") && at > INT8_MAX ? -at : at))];
    *target = (uint8_t)(*target + factor * cells[pointer]);
  }
  if (!is(flaw, "counter") || targets == 0)
    cells[pointer] = 0;
  return true;
}

static void interpret(const Subject *subject, const TestCase *test, const bf_dialect *values,
                      TimeLimits limits, Execution *made) {
  (void)values, (void)limits;
  const char *flaw = subject->name;
  const char *code = bytes_text(&test->program);
  uint8_t cells[RING] = {0}, pointer = 0;
  size_t used = 0, turns = 0;
  for (size_t at = 0; code[at] && turns < MAX_TURNS; at++) {
    turns += code[at] == ']';
    pointer = (uint8_t)(pointer + (code[at] == '>') - (code[at] == '<'));
    cells[pointer] = (uint8_t)(cells[pointer] + (code[at] == '+') - (code[at] == '-'));
    if (code[at] == '.')
      bytes_append(&made->result.output, &cells[pointer], 1);
    else if (code[at] == ',' && used < test->input.length)
      cells[pointer] = (uint8_t)test->input.data[used++];
    else if (code[at] == '[' && (!cells[pointer] || multiply(flaw, code + at + 1, cells, pointer)))
      at = partner_of(&test->program, at);
    else if (code[at] == ']' && cells[pointer])
      for (int depth = 1; depth > 0; depth += (code[at] == ']') - (code[at] == '['))
        at--;
  }
  made->ending = turns < MAX_TURNS ? ENDED_NORMALLY : ENDED_NEVER;
}

// The result is empty if all the programs have passed.
static Suite fuzz(Subject subject, size_t count, uint64_t seed, size_t jobs, size_t *compared) {
  problem error;
  Check check = {.subject = &subject, .runner = default_runner(&subject, &error)};
  check.runner.workers = jobs;
  Suite found = {0};
  fuzz_subject(&(CheckOptions){.fuzz_count = count, .seed = seed}, 0, &check, &found);
  cr_assert(!check.runner.stopped, "%s", error.text);
  const Totals sum = totals_of(&check.results);
  *compared = sum.runs;
  check_free(&check);
  if (sum.of[VERDICT_FAIL] > 0)
    return found;
  suite_free(&found);
  return (Suite){0};
}

static Suite fuzz_flaw(const char *flaw, uint64_t seed, size_t jobs, size_t *compared) {
  const Dialect ring = {{8, BF_EOF_UNCHANGED, BF_TAPE_WRAP, RING},
                        .declared = {true, true, true, true}};
  Subject subject = engine_subject(flaw, &ring);
  subject.execute = interpret;
  return fuzz(subject, 300, seed, jobs, compared);
}

Test(fuzz, wrong_multiply_loops_shrink_to_a_few_commands) {
  static const char *const flaws[] = {"step", "counter", "sign", "offset", "third", NULL};
  for (const char *const *flaw = flaws; *flaw; flaw++) {
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
      size_t passed;
      Suite found = fuzz_flaw(*flaw, seed, 2, &passed);
      cr_assert_eq(found.count, 1, "%s, seed %d", *flaw, (int)seed);
      const Bytes *program = &found.cases[0].program;
      cr_expect(program->length <= 20 && strchr(program->data, '['), "%s, seed %d: %s", *flaw,
                (int)seed, program->data);
      suite_free(&found);
    }
  }
}

Test(fuzz, a_right_multiply_loop_passes) {
  size_t passed;
  const Suite found = fuzz_flaw("none", 1, 2, &passed);
  cr_expect(found.count == 0 && passed == 300);
}

Test(fuzz, the_number_of_jobs_changes_nothing) {
  size_t passed_alone, passed_together;
  Suite alone = fuzz_flaw("third", 7, 1, &passed_alone);
  Suite together = fuzz_flaw("third", 7, 5, &passed_together);
  cr_assert(alone.count == 1 && together.count == 1);
  cr_expect_eq(passed_alone, passed_together);
  cr_expect(bytes_equal(&alone.cases[0].program, &together.cases[0].program));
  cr_expect(bytes_equal(&alone.cases[0].input, &together.cases[0].input));
  suite_free(&alone);
  suite_free(&together);
}

static size_t *starts; // shared with the worker

static void count_and_execute(const Subject *subject, const TestCase *test,
                              const bf_dialect *values, TimeLimits limits, Execution *made) {
  ++*starts;
  execute_engine(subject, test, values, limits, made);
}

Test(fuzz, every_program_is_run_even_on_a_tape_of_one_cell) {
  Dialect given = default_dialect();
  starts = shared_allocate(sizeof *starts);
  for (int round = 0; round < 2; round++) {
    Subject counting = engine_subject(bf_engine_name(bf_default_engine()), &given);
    counting.execute = count_and_execute;
    size_t compared;
    *starts = 0;
    cr_expect(fuzz(counting, 77, 3, 1, &compared).count == 0 && compared == 77 && *starts == 77);
    given.values.tape_size = 1;
    given.declared[BF_FIELD_TAPE_SIZE] = true;
  }
}
