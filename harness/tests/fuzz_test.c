#include "fuzz/campaign.h"
#include "fuzz/draw.h"
#include "fuzz/trace.h"
#include "run/subject.h"
#include "run/worker.h"
#include "tests/fixture.h"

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

static void interpret(const Trial *job, const bf_dialect *dialect, Observation *seen) {
  const char *flaw = job->subject->name;
  const TestCase *test = job->test;
  (void)dialect;
  const char *code = bytes_text(&test->program);
  uint8_t cells[RING] = {0}, pointer = 0;
  size_t used = 0, turns = 0;
  for (size_t at = 0; code[at] && turns < MAX_TURNS; at++) {
    turns += code[at] == ']';
    pointer = (uint8_t)(pointer + (code[at] == '>') - (code[at] == '<'));
    cells[pointer] = (uint8_t)(cells[pointer] + (code[at] == '+') - (code[at] == '-'));
    if (code[at] == '.')
      bytes_append(&seen->output, &cells[pointer], 1);
    else if (code[at] == ',' && used < test->input.length)
      cells[pointer] = (uint8_t)test->input.data[used++];
    else if (code[at] == '[' && (!cells[pointer] || multiply(flaw, code + at + 1, cells, pointer)))
      at = loop_end(&test->program, at);
    else if (code[at] == ']' && cells[pointer])
      for (int depth = 1; depth > 0; depth += (code[at] == ']') - (code[at] == '['))
        at--;
  }
  seen->end = turns < MAX_TURNS ? ENDED_NORMALLY : ENDED_NEVER;
}

static Suite fuzz_flaw(const char *flaw, uint64_t seed, size_t jobs, size_t *compared) {
  static const WorkerCode code = {.execute = interpret};
  const DialectChoice choice = {{8, BF_EOF_UNCHANGED, BF_TAPE_WRAP, RING},
                                {true, true, true, true}};
  Subject who = worker_subject(flaw, &code, &choice);
  who.run_in_place = run_worker_in_place;
  Suite found = {0};
  problem error;
  const FuzzPlan plan = {.count = 300, .seed = seed, .limits = {.jobs = jobs, .timeout_s = 20}};
  FuzzResult result;
  cr_assert(fuzz_subject(&who, &plan, &found, &result, &error), "%s", error.text);
  *compared = result.compared;
  return found;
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

typedef struct {
  Subject real;
  size_t *starts;
} Counter;

static Process *count_and_start(Trial *job) {
  const Counter *counting = (const Counter *)job->subject;
  ++*counting->starts;
  return builtin_subject(bf_default_engine(), &counting->real.choice).start(job);
}

Test(fuzz, every_program_is_run_even_on_a_tape_of_one_cell) {
  DialectChoice choice = default_dialect_choice();
  for (int round = 0; round < 2; round++) {
    size_t starts = 0;
    Counter counting = {builtin_subject(bf_default_engine(), &choice), &starts};
    counting.real.start = count_and_start;
    counting.real.run_in_place = NULL;
    Suite found = {0};
    problem error;
    const FuzzPlan plan = {.count = 77, .seed = 3, .limits = {.jobs = 2, .timeout_s = 20}};
    FuzzResult result;
    cr_assert(fuzz_subject(&counting.real, &plan, &found, &result, &error));
    cr_expect(found.count == 0 && result.compared == 77 && starts == 77);
    choice.dialect.tape_size = 1;
    choice.fixed[BF_FIELD_TAPE_SIZE] = true;
  }
}

static size_t longest_run(const Bytes *program) {
  size_t longest = 0;
  for (const char *at = bytes_text(program); *at; at += strspn(at, (const char[]){*at, '\0'})) {
    const size_t run = strspn(at, (const char[]){*at, '\0'});
    longest = run > longest ? run : longest;
  }
  return longest;
}

Test(fuzz, some_programs_move_a_million_cells_at_once) {
  const DialectChoice choice = default_dialect_choice();
  const Subject who = builtin_subject(bf_default_engine(), &choice);
  size_t longest = 0;
  for (size_t number = 0; number < 2000 && longest < 1000000; number++) {
    TestCase test;
    cr_assert(draw_case(&who, 1, number, &test));
    longest = longest_run(&test.program);
    case_free(&test);
  }
  cr_expect_geq(longest, 1000000);
}

static bool is_defined(const DialectProfile *profile, const char *program, const char *input) {
  const DefinedBehaviour land = territory_of_profile(profile);
  TestCase test;
  const bool defined = sample_to_case(&(Sample){bytes_of(program), bytes_of(input)}, &land, &test);
  if (defined)
    case_free(&test);
  return defined;
}

Test(fuzz, programs_stay_within_what_is_known_of_a_subject) {
  DialectProfile profile = {.dialect = bf_default_dialect(), .cells = 3};
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    profile.fields[field] = (ProfileField){.possible = OTHER_VALUE | 7, .verdict = "unknown"};
  cr_expect(is_defined(&profile, ",[->>+<<]>>.", "\x7f"));
  static const char *const undefined[] = {"-+", ",+", ",,", "<>", ">>>", "+[]", NULL};
  for (const char *const *program = undefined; *program; program++)
    cr_expect(!is_defined(&profile, *program, "\x7f"), "%s", *program);

  profile.fields[BF_FIELD_CELL_BITS] = (ProfileField){.possible = 4 | 8, .verdict = "wide"};
  cr_expect(is_defined(&profile, ",+", "\xff") && !is_defined(&profile, "-+", ""));

  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    profile.fields[field] = (ProfileField){.possible = 1};
  cr_expect(is_defined(&profile, "-,<<.", "") && !is_defined(&profile, "<<>>>", ""));
}

Test(fuzz, the_cells_that_a_program_changed_are_printed) {
  const DialectChoice choice = {bf_default_dialect(), {true, true, true, true}};
  const DefinedBehaviour land = territory_of_choice(&choice, 0);
  Sample item = {0};
  bytes_append_text(&item.program, ">++[->>+++<<]>>>>");
  show_cells(&item, &land);
  TestCase test;
  cr_assert(sample_to_case(&item, &land, &test));
  cr_expect(test.output.length == 3 && memcmp(test.output.data, "\0\0\6", 3) == 0);
  case_free(&test);
  sample_free(&item);
}
