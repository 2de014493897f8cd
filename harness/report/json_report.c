#include "report/card.h"
#include "report/facts.h"
#include "support/json.h"

enum { FORMAT_VERSION = 1 };

static json_t *dialect_of(const subject *who, const bf_dialect *dialect) {
  return who->profile ? profile_json(who->profile) : dialect_json(dialect);
}

static json_t *case_json(const report *source, size_t case_index, size_t subject_index) {
  static const char *const statuses[] = {[VERDICT_PASS] = "pass",
                                         [VERDICT_FAIL] = "fail",
                                         [VERDICT_SKIP] = "skip",
                                         [VERDICT_KNOWN_FAILURE] = "known-failure"};
  const scoreboard *all = source->results;
  const test_case *test = &all->suite->cases[case_index];
  const outcome *one = outcome_at(all, case_index, subject_index);
  json_t *entry = json_pack("{so ss sI}", "id", json_text(test->id), "status",
                            statuses[one->verdict], "runs", (json_int_t)one->runs);
  if (one->fixed)
    json_object_set_new(entry, "fixed", json_true());
  if (one->verdict == VERDICT_SKIP)
    json_object_set_new(entry, "reason", json_text(bytes_text(&one->reason)));
  fact_list facts = failure_facts(source, case_index, subject_index);
  for (size_t i = 0; i < facts.count; i++)
    json_object_set_new(entry, facts.items[i].name, json_text(bytes_text(&facts.items[i].value)));
  fact_list_free(&facts);
  if (has_failed(one)) // as an object, in place of the sentence
    json_object_set_new(entry, "dialect", dialect_of(&all->subjects[subject_index], &one->dialect));
  return entry;
}

static json_t *subject_json(const report *source, size_t subject_index) {
  const scoreboard *all = source->results;
  const subject *who = &all->subjects[subject_index];
  const totals sum = subject_totals(all, subject_index);
  json_t *cases = json_array();
  for (size_t i = 0; i < all->suite->count; i++)
    if (outcome_at(all, i, subject_index)->verdict != VERDICT_ABSENT)
      json_array_append_new(cases, case_json(source, i, subject_index));
  json_t *entry = json_pack(
      "{so so sI sI sI sI sI so}", "name", json_text(who->name), "dialect",
      dialect_of(who, &who->choice.dialect), "passed", (json_int_t)sum.of[VERDICT_PASS], "failed",
      (json_int_t)sum.of[VERDICT_FAIL], "skipped", (json_int_t)sum.of[VERDICT_SKIP],
      "known_failures", (json_int_t)sum.of[VERDICT_KNOWN_FAILURE], "fixed", (json_int_t)sum.fixed,
      "cases", cases);
  if (who->unfit)
    json_object_set_new(entry, "advice", json_text(bytes_text(&who->unfit->advice)));
  return entry;
}

void write_json_report(bytes *out, const report *source) {
  json_t *subjects = json_array();
  for (size_t i = 0; i < source->results->subject_count; i++)
    json_array_append_new(subjects, subject_json(source, i));
  append_json(out, json_pack("{si so}", "version", FORMAT_VERSION, "subjects", subjects));
}
