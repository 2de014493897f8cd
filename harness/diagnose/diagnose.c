#include "diagnose/inquiry.h"
#include "generate/generate.h"

#include <stdlib.h>
#include <string.h>

// A built-in engine runs a case in many dialects, and fails it mostly because the case is wrong.
static void find_case_by_case(Check *check) {
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    if (!has_failed(one))
      continue;
    Finding *made =
        add_finding(&check->found, OBSERVED, test_as_run(one), one->dialect.tape_size, &one->seen);
    bytes_format(&made->summary, "%s: %s.", one->test->id, bytes_text(&one->reason));
    made->guess = hint_for(test_as_run(one), &one->seen);
    made->repeat_case = i;
    add_case(&check->found, made, i);
  }
}

static int compare_sizes(size_t a, size_t b) {
  return (a > b) - (a < b);
}

static int ascending(const void *left, const void *right) {
  return compare_sizes(*(const size_t *)left, *(const size_t *)right);
}

typedef struct {
  Finding one;
  const TestCase *most_basic;
  size_t place;
} Ranked;

static int most_basic_first(const void *left, const void *right) {
  const Ranked *a = left, *b = right;
  const bool is_as_core =
      (a->most_basic->level == LEVEL_CORE) == (b->most_basic->level == LEVEL_CORE);
  if (is_as_core && a->one.is_vague != b->one.is_vague)
    return a->one.is_vague - b->one.is_vague;
  const int order = compare_basic(a->most_basic, b->most_basic);
  return order ? order : compare_sizes(a->place, b->place);
}

static void put_in_order(const Results *results, Diagnosis *found) {
  Ranked *order = allocate(found->count, sizeof *order);
  for (size_t i = 0; i < found->count; i++) {
    const IndexList *own = &found->items[i].cases;
    qsort(own->items, own->count, sizeof *own->items, ascending);
    order[i] = (Ranked){found->items[i], results->items[own->items[0]].test, i};
    for (size_t j = 1; j < own->count; j++)
      if (compare_basic(results->items[own->items[j]].test, order[i].most_basic) < 0)
        order[i].most_basic = results->items[own->items[j]].test;
  }
  qsort(order, found->count, sizeof *order, most_basic_first);
  for (size_t i = 0; i < found->count; i++)
    found->items[i] = order[i].one;
  free(order);
}

void diagnose(Check *check) {
  Diagnosis *found = &check->found;
  drop_findings(found);
  index_findings(found, check->results.count);
  if (check->subject->kind == SUBJECT_ENGINE) {
    find_case_by_case(check);
  } else {
    find_named(check);
    explain_failures(check);
    find_set_aside(check);
  }
  put_in_order(&check->results, found);
  index_findings(found, check->results.count);
}

bool has_unexplained_core_failure(const Check *check) {
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    if (one->verdict == VERDICT_FAIL && one->test->level == LEVEL_CORE && !one->is_predicted &&
        !is_set_aside(check, i))
      return true;
  }
  return false;
}

size_t count_unexamined(const Check *check) {
  size_t count = 0;
  for (size_t i = 0; i < check->results.count; i++)
    count += check->results.items[i].verdict == VERDICT_FAIL &&
             findings_of_case(&check->found, i).count == 0;
  return count;
}

void give_one_case_each(Check *check) {
  Diagnosis *found = &check->found;
  for (size_t i = 0; i < found->count; i++) {
    found->items[i].cases.count = 1;
    found->items[i].cases.items[0] = found->items[i].repeat_case = i;
  }
  index_findings(found, found->count); // one case may have had several
}

bool witness_to_case(const Check *check, const TestCase *witness, TestCase *made) {
  DefinedBehaviour defined = defined_for_command(&check->subject->dialect);
  make_room(&defined, witness->program.length);
  return strspn(bytes_text(&witness->program), "+-<>[].,") == witness->program.length &&
         witness->error == ERROR_NONE && witness->prompt.length == 0 &&
         sample_to_case(&(Sample){witness->program, witness->input}, &defined, made);
}

void check_free(Check *check) {
  drop_findings(&check->found);
  free_results(&check->results);
}
