// Proves the suite and the diagnosis on the flawed interpreter, whose dialect is left to be
// detected.
//   - With no flaw it passes. With any one, its card is true and it has just that finding.
//   - With two or three flaws at random, all that is named is one of them, and in 9 trials of 10
//     something is.
#include "generate/generate.h"
#include "tests/flawed/specimen.h"

#include <fnmatch.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PERCENT_NAMED = 90, USUAL_MIXES = 20, GENERATED_ONE_IN = 13 };

// A flaw is tried in the first of these in which the suite can show it.
static const bf_dialect dialects[] = {
    {8, BF_EOF_UNCHANGED, BF_TAPE_WRAP, 30000},   {8, BF_EOF_ZERO, BF_TAPE_GROW, 30000},
    {16, BF_EOF_MINUS_ONE, BF_TAPE_ERROR, 30000}, {8, BF_EOF_ZERO, BF_TAPE_INFINITE, 30000},
    {32, BF_EOF_UNCHANGED, BF_TAPE_WRAP, 65536},  {8, BF_EOF_MINUS_ONE, BF_TAPE_CLAMP, 30000}};

typedef struct {
  Laboratory lab;
  Fault *flaws;
  size_t flaw_count;
  size_t passed, failed;
  double longest_s; // of our own processor time in one check
} Campaign;

static void timed_check(Campaign *tests, Specimen *tested, Check *made) {
  const clock_t start = clock();
  specimen_check(&tests->lab, tested, made);
  const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  tests->longest_s = seconds > tests->longest_s ? seconds : tests->longest_s;
}

static void show(const char *complaint, const Specimen *tested, const Diagnosis *found) {
  printf("%s:%s\n", complaint, tested->command.selector);
  for (size_t i = 0; found && i < found->count; i++)
    printf("  %s (%zu cases): %s %.60s\n", bytes_text(&found->items[i].id),
           found->items[i].cases.count, bytes_text(&found->items[i].summary),
           bytes_text(&found->items[i].witness.program));
  fflush(stdout);
}

static void expect(Campaign *tests, bool holds, const char *complaint, const Specimen *tested,
                   const Diagnosis *found) {
  tests->passed += holds;
  tests->failed += !holds;
  if (!holds)
    show(complaint, tested, found);
}

static bool is_card_true(const Specimen *tested) {
  const Dialect *card = &tested->simulation.subject.dialect;
  const bf_dialect truth = tested->simulation.model.dialect.values;
  const bool sized = !tape_is_bounded(truth.tape) || card->values.tape_size == truth.tape_size;
  const Knowledge width = card->of[BF_FIELD_CELL_BITS], eof = card->of[BF_FIELD_EOF];
  return (width == FIELD_KNOWN ? card->values.cell_bits == truth.cell_bits
                               : width != FIELD_WIDE || truth.cell_bits > 16) &&
         (eof == FIELD_KNOWN ? card->values.eof == truth.eof : eof != FIELD_FAILS) &&
         (card->of[BF_FIELD_TAPE] != FIELD_KNOWN || (card->values.tape == truth.tape && sized));
}

static bool names_just(const Diagnosis *found, Fault flaw) {
  const bool is_measured = fault_entry_of(flaw.kind)->parameter == PARAMETER_LIMIT;
  Bytes id = {0};
  append_fault_id(&id, flaw);
  const bool is_named = found->count == 1 && found->items->certainty == REPRODUCED &&
                        bytes_equal(&found->items->id, &id);
  bytes_free(&id);
  return is_named && (!is_measured || found->named.faults->value == flaw.value);
}

static bool has_kind(const Model *spec, FaultKind kind) {
  for (size_t i = 0; i < spec->fault_count; i++)
    if (spec->faults[i].kind == kind)
      return true;
  return false;
}

// Another flaw may hide the corner in which the variants of a fault differ, so only kinds count.
static bool names_only_flaws(const Model *spec, const Model *named) {
  for (size_t i = 0; i < named->fault_count; i++)
    if (!has_kind(spec, named->faults[i].kind))
      return false;
  return true;
}

static bool names_any(const Diagnosis *found) {
  for (size_t i = 0; i < found->count; i++)
    if (found->items[i].certainty == REPRODUCED)
      return true;
  return false;
}

// A true card may still say "unknown", but not of a flawless model.
static bool is_card_complete(const Specimen *tested) {
  const Knowledge *of = tested->simulation.subject.dialect.of;
  return (of[BF_FIELD_CELL_BITS] == FIELD_KNOWN || of[BF_FIELD_CELL_BITS] == FIELD_WIDE) &&
         of[BF_FIELD_EOF] == FIELD_KNOWN && of[BF_FIELD_TAPE] == FIELD_KNOWN;
}

static void test_flawless(Campaign *tests) {
  for (size_t i = 0; i < COUNT_OF(dialects); i++) {
    Specimen tested;
    Check check;
    specimen_examine(&tests->lab, &(Model){.dialect.values = dialects[i]}, &tested);
    timed_check(tests, &tested, &check);
    const Totals sum = totals_of(&check.results);
    expect(tests,
           is_card_true(&tested) && is_card_complete(&tested) &&
               sum.of[VERDICT_FAIL] + sum.of[VERDICT_NOT_RUN] == 0 && sum.of[VERDICT_PASS] > 400,
           "does not pass", &tested, NULL);
    check_free(&check);
    specimen_free(&tested);
  }
}

static void test_alone(Campaign *tests, Fault flaw) {
  Model spec = {.faults = {flaw}, .fault_count = 1};
  for (size_t i = 0; i == 0 || (i < COUNT_OF(dialects) && !flaw_shows(&tests->lab, &spec, 0, NULL));
       i++)
    spec.dialect.values = dialects[i];
  Specimen tested;
  Check check;
  specimen_examine(&tests->lab, &spec, &tested);
  expect(tests, is_card_true(&tested), "a false card", &tested, NULL);
  timed_check(tests, &tested, &check);
  expect(tests, names_just(&check.found, flaw), "not just that finding", &tested, &check.found);
  check_free(&check);
  specimen_free(&tested);
}

static bool all_show(const Campaign *tests, const Model *spec, const Subject *subject) {
  for (size_t i = 0; i < spec->fault_count; i++)
    if (!flaw_shows(&tests->lab, spec, i, subject))
      return false;
  return true;
}

// Both kinds of lone bracket together are one finding, so they are not drawn together.
static Model draw_mix(const Campaign *tests, RandomStream *stream, size_t size) {
  Model spec = {.dialect.values = RANDOM_ITEM(stream, dialects)};
  for (bool has_lone = false; spec.fault_count < size;) {
    const Fault flaw = tests->flaws[random_between(stream, 0, (int)tests->flaw_count - 1)];
    const bool is_lone = flaw.kind == LONE_OPEN || flaw.kind == LONE_CLOSE;
    if (!is_lone || !has_lone)
      spec = model_with(&spec, flaw);
    has_lone |= is_lone;
  }
  return spec;
}

static void test_mixes(Campaign *tests, size_t count, uint64_t seed) {
  RandomStream stream = {seed};
  size_t right = 0;
  for (size_t done = 0; done < count;) {
    const Model spec = draw_mix(tests, &stream, 2 + done % 2);
    if (!all_show(tests, &spec, NULL))
      continue;
    Specimen tested;
    Check check;
    specimen_examine(&tests->lab, &spec, &tested);
    timed_check(tests, &tested, &check);
    if (all_show(tests, &spec, check.subject)) {
      expect(tests, names_only_flaws(&spec, &check.found.named), "a false name", &tested,
             &check.found);
      if (names_any(&check.found))
        right++;
      else
        show("a miss", &tested, &check.found);
      done++;
    }
    check_free(&check);
    specimen_free(&tested);
  }
  printf("%zu of %zu mixes have a named fault\n", right, count);
  if (100 * right < PERCENT_NAMED * count)
    tests->failed++;
}

static void list_flaws(Campaign *tests) {
  bf_dialect_field field;
  for (FaultKind kind = 0; kind < FAULT_COUNT; kind++) {
    const FaultEntry *entry = fault_entry_of(kind);
    for (size_t i = 0; (i == 0 || i < entry->value_count) && !fault_is_dialect(kind, &field); i++)
      *APPEND(tests->flaws, tests->flaw_count) = fault_of(kind, entry->values[i]);
  }
}

// One in so many of the generated cases.
static void add_generated(Suite *cases, size_t one_in) {
  Suite generated = {0};
  name_generated_cases(&generated);
  suite_keep_shard(&generated, (Shard){1, one_in});
  write_generated_cases(&generated);
  for (size_t i = 0; i < generated.count; i++) {
    *APPEND(cases->cases, cases->count) = generated.cases[i];
    generated.cases[i] = (TestCase){0};
  }
  suite_free(&generated);
}

static bool is_chosen(Fault flaw, const char *pattern) {
  return fnmatch(pattern, fault_entry_of(flaw.kind)->name, 0) == 0;
}

int main(int argc, char **argv) {
  Campaign tests = {0};
  size_t mixes = USUAL_MIXES;
  uint64_t seed = 1;
  const char *pattern = "*";
  bool alone = true, all_generated = false;
  for (int option; (option = getopt(argc, argv, "gpxm:s:f:")) != -1;) {
    tests.lab.all_processes |= option == 'p';
    all_generated |= option == 'g';
    alone &= option != 'x';
    mixes = option == 'm' ? strtoul(optarg, NULL, 10) : mixes;
    pattern = option == 'f' ? optarg : pattern;
    seed = option == 's' ? strtoull(optarg, NULL, 10) : seed;
  }
  problem error = {
      .text = "usage: diagnosis [-g] [-p] [-x] [-f GLOB] [-m MIXES] [-s SEED] FLAWED; -g runs "
              "all the generated cases, -p runs every program in a process, -x leaves "
              "out the single flaws, and -f takes those so named"};
  tests.lab.flawed = argv[optind];
  if (optind != argc - 1 ||
      !suite_add_tree(&tests.lab.cases, &(FileTree){"suite", builtin_suite}, &error)) {
    problem_print(&error, "diagnosis");
    return EXIT_TROUBLE;
  }
  tests.lab.written = tests.lab.cases.count;
  add_generated(&tests.lab.cases, all_generated ? 1 : GENERATED_ONE_IN);
  list_flaws(&tests);
  if (alone && strcmp(pattern, "*") == 0)
    test_flawless(&tests);
  for (size_t i = 0; alone && i < tests.flaw_count; i++)
    if (is_chosen(tests.flaws[i], pattern))
      test_alone(&tests, tests.flaws[i]);
  if (mixes > 0)
    test_mixes(&tests, mixes, seed);
  printf("%zu flaws; the longest check took %.2f s\n", tests.flaw_count, tests.longest_s);
  printf("diagnosis: %zu passed, %zu failed\n", tests.passed, tests.failed);
  free(tests.flaws);
  suite_free(&tests.lab.cases);
  return tests.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
