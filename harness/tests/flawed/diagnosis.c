// Proves the suite and the diagnosis on the flawed interpreter, whose dialect is left to be
// detected.
//   - With no flaw it passes. With any one, its card is true and it has just that finding.
//   - If the diagnosis is denied that fault, it has one finding that is only observed.
//   - With two or three flaws at random it has just those findings, in 95% of the trials.
#include "cases/select.h"
#include "diagnose/diagnose.h"
#include "diagnose/replay.h"
#include "fuzz/fixed_set.h"
#include "fuzz/random.h"
#include "support/alloc.h"
#include "tests/flawed/specimen.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PERCENT_RIGHT = 95, USUAL_MIXES = 60, GENERATED_ONE_IN = 13 };

// A flaw is tried in the first of these in which the suite can show it.
static const bf_dialect dialects[] = {
    {8, BF_EOF_UNCHANGED, BF_TAPE_WRAP, 30000},   {8, BF_EOF_ZERO, BF_TAPE_GROW, 30000},
    {16, BF_EOF_MINUS_ONE, BF_TAPE_ERROR, 30000}, {8, BF_EOF_ZERO, BF_TAPE_INFINITE, 30000},
    {32, BF_EOF_UNCHANGED, BF_TAPE_WRAP, 65536},  {8, BF_EOF_MINUS_ONE, BF_TAPE_CLAMP, 30000}};

// Where the first is left out, the second fits every case, and what it says is true.
static const FaultKind parts[][2] = {{INPUT_READ_FIRST, NO_FLUSH_BEFORE_READ}};

typedef struct {
  Laboratory lab;
  Fault *flaws;
  size_t flaw_count;
  size_t passed, failed;
  double longest_s; // of our own processor time in one diagnosis
} Campaign;

// With no fault left out, it runs the generated cases too, and so comes last.
static Diagnosis diagnosed(Campaign *tests, Specimen *tested, FaultKind left_out) {
  Diagnosis found = {0};
  problem error;
  const clock_t start = clock();
  if (left_out == FAULT_COUNT
          ? !check_further(&tested->board, 0, &specimen_limits, &found, &error)
          : !diagnose(&tested->board, 0, SPECIMEN_TIMEOUT_S, left_out, &found, &error)) {
    problem_print(&error, "diagnosis");
    exit(EXIT_TROUBLE);
  }
  const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  tests->longest_s = seconds > tests->longest_s ? seconds : tests->longest_s;
  return found;
}

static void show(const char *complaint, const Specimen *tested, const Diagnosis *found) {
  printf("%s:%s\n", complaint, tested->who.selector);
  for (size_t i = 0; found && i < found->count; i++)
    printf("  %s (%zu cases): %s\n", bytes_text(&found->items[i].id), found->items[i].cases.count,
           bytes_text(&found->items[i].summary));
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
  const DialectProfile *card = tested->who.profile;
  bf_dialect truth = tested->spec.dialect;
  for (size_t i = 0; i < tested->spec.fault_count; i++)
    if (tested->spec.faults[i].kind == SHORT_TAPE)
      truth.tape_size = (size_t)tested->spec.faults[i].value;
  const bool sized = !tape_is_bounded(truth.tape) || card->dialect.tape_size == truth.tape_size;
  const char *width = card->fields[BF_FIELD_CELL_BITS].verdict,
             *eof = card->fields[BF_FIELD_EOF].verdict;
  return (width ? strcmp(width, "wide") != 0 || truth.cell_bits > 16
                : card->dialect.cell_bits == truth.cell_bits) &&
         (eof ? strcmp(eof, "unknown") == 0 : card->dialect.eof == truth.eof) &&
         (card->fields[BF_FIELD_TAPE].verdict || (card->dialect.tape == truth.tape && sized));
}

static bool names(const Finding *one, Fault flaw) {
  Bytes id = {0}, summary = {0};
  append_fault_id(&id, flaw);
  append_fault_summary(&summary, flaw, flaw.value);
  // The variants of a fault differ only in corners that another flaw may hide.
  const bool same =
      bytes_equal(&id, &one->id) &&
      (bytes_equal(&summary, &one->summary) || flaw.kind == LONE_OPEN || flaw.kind == LONE_CLOSE);
  bytes_free(&id);
  bytes_free(&summary);
  return same && one->certainty == REPRODUCED;
}

static bool finds_just_the_flaws(const Specimen *tested, const Diagnosis *found) {
  size_t named = 0;
  for (size_t i = 0; i < tested->spec.fault_count; i++)
    for (size_t j = 0; j < found->count; j++)
      named += names(&found->items[j], tested->spec.faults[i]);
  return named == tested->spec.fault_count && found->count == named;
}

static bool is_part(const Diagnosis *found, const Finding *one, FaultKind whole) {
  for (size_t i = 0; i < COUNT_OF(parts); i++)
    if (parts[i][0] == whole &&
        found->fitted.faults[__builtin_ctz(one->faults)].kind == parts[i][1])
      return true;
  return false;
}

static bool is_only_observed(const Diagnosis *found, FaultKind left_out) {
  return found->count == 1 &&
         (found->items->certainty == OBSERVED || is_part(found, found->items, left_out));
}

// A true card may still say "unknown", but not of a flawless model.
static bool is_card_complete(const Specimen *tested) {
  const ProfileField *fields = tested->who.profile->fields;
  const char *width = fields[BF_FIELD_CELL_BITS].verdict;
  return (!width || strcmp(width, "wide") == 0) && !fields[BF_FIELD_EOF].verdict &&
         !fields[BF_FIELD_TAPE].verdict;
}

static void test_flawless(Campaign *tests) {
  for (size_t i = 0; i < COUNT_OF(dialects); i++) {
    Specimen tested;
    specimen_test(&tests->lab, &(Model){.dialect = dialects[i]}, &tested);
    const Totals sum = grand_totals(&tested.board);
    expect(tests,
           is_card_true(&tested) && is_card_complete(&tested) && sum.of[VERDICT_FAIL] == 0 &&
               sum.of[VERDICT_PASS] > 400,
           "does not pass", &tested, NULL);
    specimen_free(&tested);
  }
}

// The runs that the HTML report shows must part, and must not if the model has no flaw.
static bool replays_part(const Specimen *tested, const Diagnosis *found) {
  const Model right = right_model_of(&tested->who, found);
  bool do_part = true;
  for (const Finding *one = found->items; do_part && one < found->items + found->count; one++) {
    Replay faulty, flawless;
    do_part &= replay_witness(&one->witness, &right, &one->faulty, &faulty);
    do_part &= replay_witness(&one->witness, &right, &right, &flawless);
    do_part &= faulty.parting != NO_PARTING && flawless.parting == NO_PARTING;
    replay_free(&faulty);
    replay_free(&flawless);
  }
  return do_part;
}

static void test_alone(Campaign *tests, Fault flaw) {
  Model spec = {.faults = {flaw}, .fault_count = 1};
  for (size_t i = 0; i == 0 || (i < COUNT_OF(dialects) && !flaw_shows(&tests->lab, &spec, 0, NULL));
       i++)
    spec.dialect = dialects[i];
  Specimen tested;
  specimen_test(&tests->lab, &spec, &tested);
  expect(tests, is_card_true(&tested), "a false card", &tested, NULL);
  Diagnosis found = diagnosed(tests, &tested, flaw.kind);
  expect(tests, is_only_observed(&found, flaw.kind), "left out, not one observed finding", &tested,
         &found);
  diagnosis_free(&found);
  found = diagnosed(tests, &tested, FAULT_COUNT);
  expect(tests, finds_just_the_flaws(&tested, &found), "not just that finding", &tested, &found);
  expect(tests, replays_part(&tested, &found), "a wrong replay", &tested, &found);
  diagnosis_free(&found);
  specimen_free(&tested);
}

static bool all_show(const Campaign *tests, const Model *spec, const Specimen *tested) {
  for (size_t i = 0; i < spec->fault_count; i++)
    if (!flaw_shows(&tests->lab, spec, i, tested))
      return false;
  return true;
}

// Both kinds of lone bracket together are one finding, so they are not drawn together.
static Model draw_mix(const Campaign *tests, RandomStream *stream, size_t size) {
  Model spec = {.dialect = RANDOM_ITEM(stream, dialects)};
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
    specimen_test(&tests->lab, &spec, &tested);
    if (all_show(tests, &spec, &tested)) {
      Diagnosis found = diagnosed(tests, &tested, FAULT_COUNT);
      if (finds_just_the_flaws(&tested, &found))
        right++;
      else
        show("a miss", &tested, &found);
      done++;
      diagnosis_free(&found);
    }
    specimen_free(&tested);
  }
  printf("%zu of %zu mixes gave just their findings\n", right, count);
  *(100 * right >= PERCENT_RIGHT * count ? &tests->passed : &tests->failed) += 1;
}

static void list_flaws(Campaign *tests) {
  bf_dialect_field field;
  for (FaultKind kind = 0; kind < FAULT_COUNT; kind++) {
    const FaultEntry *entry = fault_entry_of(kind);
    for (size_t i = 0; (i == 0 || i < entry->value_count) && !fault_is_dialect(kind, &field); i++)
      *APPEND(tests->flaws, tests->flaw_count) = (Fault){kind, entry->values[i]};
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

int main(int argc, char **argv) {
  Campaign tests = {0};
  size_t mixes = USUAL_MIXES, one_in = 1;
  uint64_t seed = 1;
  bool alone = true, all_generated = false;
  for (int option; (option = getopt(argc, argv, "gpxm:s:e:")) != -1;) {
    tests.lab.all_processes |= option == 'p';
    all_generated |= option == 'g';
    alone &= option != 'x';
    mixes = option == 'm' ? strtoul(optarg, NULL, 10) : mixes;
    one_in = option == 'e' ? strtoul(optarg, NULL, 10) : one_in;
    seed = option == 's' ? strtoull(optarg, NULL, 10) : seed;
  }
  problem error = {
      .text = "usage: diagnosis [-g] [-p] [-x] [-e N] [-m MIXES] [-s SEED] FLAWED; -g runs "
              "all the generated cases, -p runs every program in a process, -x leaves "
              "out the single flaws, and -e takes one in N of them"};
  tests.lab.flawed = argv[optind];
  if (optind != argc - 1 || one_in == 0 ||
      !suite_add_tree(&tests.lab.cases, &(FileTree){"suite", builtin_suite}, &error)) {
    problem_print(&error, "diagnosis");
    return EXIT_TROUBLE;
  }
  add_generated(&tests.lab.cases, all_generated ? 1 : GENERATED_ONE_IN);
  list_flaws(&tests);
  if (alone)
    test_flawless(&tests);
  for (size_t i = 0; alone && i < tests.flaw_count; i += one_in)
    test_alone(&tests, tests.flaws[i]);
  if (mixes > 0)
    test_mixes(&tests, mixes, seed);
  printf("%zu flaws; the longest diagnosis took %.2f s\n", tests.flaw_count, tests.longest_s);
  printf("diagnosis: %zu passed, %zu failed\n", tests.passed, tests.failed);
  free(tests.flaws);
  suite_free(&tests.lab.cases);
  return tests.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
