// For any two faults: with the first on the list, the run is green. Once the second is added it is
// red, and has a new finding. KNOWN_TEST_SEED=N draws others.
#include "cli/cli.h"
#include "generate/generate.h"
#include "tests/simulation.h"

#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <stdlib.h>

enum { SEED = 1, PAIRS_OF_EACH_SORT = 2, SHARDS = 3 };

// One of the model's faults, or else a rewrite that no fault of it reproduces.
typedef struct {
  FaultKind kind;
  int64_t value;
  Rewrite rewrite;
} Flaw;

typedef enum { REPRODUCIBLE, MISCOMPILING, HANGING, SORT_COUNT } Sort;

// The first two spoil most cases.
static const Flaw flaws[SORT_COUNT][5] = {{{.kind = OUTPUT_DROPS},
                                           {.kind = OUTPUT_UTF8},
                                           {.kind = READS_FOLDED},
                                           {.kind = DEPTH_LIMIT, .value = 777},
                                           {.kind = SKIP_ENDS_EARLY}},
                                          {{.rewrite = {"]>.>.", "]>.>+."}},
                                           {.rewrite = {"[-]>+.", "[-]+>."}},
                                           {.rewrite = {"[-]>[-<+>]", ">[-<+>]"}},
                                           {.rewrite = {"[->>+<<]>>.", "[->><<]>>."}},
                                           {.rewrite = {"+.<<[-", ".<<[-"}}},
                                          {{.rewrite = {"[-]<<[->+<]", "[-]+[]"}},
                                           {.rewrite = {",>[-]++>", "[-]+[]"}},
                                           {.rewrite = {"[.-]>.", "[-]+[]"}},
                                           {.rewrite = {"[-<<->>]", "[]"}},
                                           {.rewrite = {"[->-<]>[-<+>]", "+[]"}}}};

static problem error;

static void add_flaw(Simulation *simulation, const Flaw *flaw) {
  if (flaw->rewrite.from)
    simulation->rewrites[simulation->rewrites->from != NULL] = flaw->rewrite;
  else
    simulation->model = model_with(&simulation->model, fault_of(flaw->kind, flaw->value));
}

static void run_check(Simulation *simulation, const Suite *cases, KnownFailures *known,
                      Check *made) {
  const Policy options = {.update_known_failures = known->is_outdated};
  cr_assert(known_failures_load(known, &(NamedSubjects){0}, &error), "%s", error.text);
  *made = (Check){.subject = &simulation->subject,
                  .runner = simulated_runner(&simulation->subject, &error),
                  .known = known};
  check_subject(&options, cases, made);
  cr_assert(!known->is_outdated ||
            update_list(known, &(Session){.checks = made, .count = 1}, &error));
  known->is_outdated = false;
}

static bool differ_on(const Simulation *one, const Simulation *other, const TestCase *test) {
  Runner runners[] = {simulated_runner(&one->subject, &error),
                      simulated_runner(&other->subject, &error)};
  Job a = run_job(&runners[0], test, 0, PATIENCE_FULL);
  Job b = run_job(&runners[1], test, 0, PATIENCE_FULL);
  const bool do_differ = !b.passed && !is_same_result(&a.seen, &b.seen);
  job_free(&a);
  job_free(&b);
  return do_differ;
}

// Whether the second flaw changes how a case ends, be that case listed or not.
static bool shows(const Simulation *one, const Simulation *both, const Check *recorded) {
  bool does = false;
  for (size_t i = 0; !does && i < recorded->results.count; i++) {
    const Result *result = &recorded->results.items[i];
    TestCase given = test_as_given(&both->subject, result->test);
    does = (result->verdict == VERDICT_PASS || has_failed(result)) && differ_on(one, both, &given);
    case_free(&given);
  }
  return does;
}

// Returns whether the second flaw showed.
static bool try_pair(const Suite *cases, const char *path, const Flaw *first, const Flaw *second) {
  const ptrdiff_t a = first - *flaws, b = second - *flaws;
  Simulation one = plain_simulation();
  add_flaw(&one, first);
  Simulation both = one;
  add_flaw(&both, second);
  KnownFailures known = {.path = path, .is_outdated = true};
  Check green, red;
  remove(path);
  run_check(&one, cases, &known, &green);
  check_free(&green);

  run_check(&one, cases, &known, &green);
  const Totals sum = totals_of(&green.results);
  cr_expect(sum.of[VERDICT_KNOWN_FAILURE] > 0 && sum.of[VERDICT_FAIL] == 0 &&
                sum.of[VERDICT_NOT_RUN] == sum.omitted[OMITTED_KNOWN_FAULT],
            "flaw %td: %zu failed, %zu not run", a, sum.of[VERDICT_FAIL], sum.of[VERDICT_NOT_RUN]);

  const bool is_new = shows(&one, &both, &green);
  run_check(&both, cases, &known, &red);
  size_t witnesses = 0;
  for (const Finding *each = red.found.items; each < red.found.items + red.found.count; each++)
    witnesses += red.results.items[each->repeat_case].verdict == VERDICT_FAIL;
  cr_expect(!is_new || witnesses > 0, "flaws %td, %td: no new finding", a, b);
  check_free(&green);
  check_free(&red);
  known_file_free(&known.file);
  return is_new;
}

Test(known, a_second_fault_is_never_excused_by_the_first, .init = cr_redirect_stderr) {
  Suite cases = {0};
  cr_assert(suite_add_tree(&cases, &(FileTree){"suite", builtin_suite}, &error));
  name_generated_cases(&cases);
  suite_keep_shard(&cases, (Shard){1, SHARDS});
  write_generated_cases(&cases);
  char *folder = temp_folder_create(&error), *path = join_path(folder, "known.txt");
  const char *seed = getenv("KNOWN_TEST_SEED");
  RandomStream random = {seed ? strtoull(seed, NULL, 10) : SEED};
  cr_expect(try_pair(&cases, path, &flaws[REPRODUCIBLE][0], &flaws[MISCOMPILING][2]));
  cr_expect(try_pair(&cases, path, &flaws[REPRODUCIBLE][1], &flaws[MISCOMPILING][3]));
  size_t tried = 0, shown = 0;
  for (int turn = 0; turn < PAIRS_OF_EACH_SORT * SORT_COUNT * SORT_COUNT; turn++) {
    const Flaw *first = &RANDOM_ITEM(&random, flaws[turn % SORT_COUNT]);
    const Flaw *second = &RANDOM_ITEM(&random, flaws[turn / SORT_COUNT % SORT_COUNT]);
    tried += first != second;
    shown += first != second && try_pair(&cases, path, first, second);
  }
  cr_expect_gt(4 * shown, 3 * tried, "only %zu of %zu second flaws showed", shown, tried);
  free(path);
  temp_folder_remove(folder);
  suite_free(&cases);
}
