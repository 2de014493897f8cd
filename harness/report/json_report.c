#include "report/card.h"
#include "report/facts.h"
#include "report/findings.h"
#include "report/interface_card.h"

enum { FORMAT_VERSION = 1 };

static json_t *dialect_of(const Subject *who, const bf_dialect *dialect) {
  return who->profile ? profile_json(who->profile) : dialect_json(dialect);
}

// Frees the facts.
static json_t *with_facts(json_t *entry, FactList facts) {
  for (size_t i = 0; i < facts.count; i++)
    json_object_set_new(entry, facts.items[i].name, json_text(bytes_text(&facts.items[i].value)));
  fact_list_free(&facts);
  return entry;
}

static json_t *finding_json(const Report *source, size_t subject_index, const Finding *one) {
  json_t *entry = with_facts(json_object(), finding_facts(one)), *cases = json_array();
  for (size_t i = 0; i < one->cases.count; i++)
    json_array_append_new(cases, json_text(source->results->suite->cases[one->cases.items[i]].id));
  Bytes repeat = {0};
  append_finding_repeat(&repeat, source, subject_index, one);
  json_object_update_new(entry, json_pack("{so so so sb}", "witness",
                                          with_facts(json_object(), witness_facts(one, true)),
                                          "cases", cases, "repeat", json_text(repeat.data), "known",
                                          is_known_finding(source, subject_index, one) &&
                                              !is_about_slowness(source, subject_index, one)));
  bytes_free(&repeat);
  return entry;
}

static json_t *finding_ids(const Diagnosis *found, size_t case_index) {
  const IndexList owners = findings_of_case(found, case_index);
  json_t *ids = json_array();
  for (size_t i = 0; i < owners.count; i++)
    json_array_append_new(ids, json_text(bytes_text(&found->items[owners.items[i]].id)));
  return ids;
}

static json_t *case_json(const Report *source, size_t case_index, size_t subject_index) {
  static const char *const statuses[] = {[VERDICT_PASS] = "pass",
                                         [VERDICT_FAIL] = "fail",
                                         [VERDICT_SKIP] = "skip",
                                         [VERDICT_KNOWN_FAILURE] = "known-failure"};
  const Scoreboard *all = source->results;
  const TestCase *test = &all->suite->cases[case_index];
  const Outcome *one = outcome_at(all, case_index, subject_index);
  json_t *entry = json_pack("{so ss sI}", "id", json_text(test->id), "status",
                            statuses[one->verdict], "runs", (json_int_t)one->runs);
  if (one->fixed)
    json_object_set_new(entry, "fixed", json_true());
  if (one->verdict == VERDICT_SKIP)
    json_object_set_new(entry, "reason", json_text(bytes_text(&one->reason)));
  if (!has_failed(one))
    return entry;
  // The dialect and the findings are data here, in place of sentences, and the hint is the case's.
  const Subject *who = &all->subjects[subject_index];
  with_facts(entry, failure_facts(source, case_index, subject_index));
  json_object_set_new(entry, "dialect", dialect_of(who, &one->dialect));
  json_object_del(entry, "finding");
  json_object_set_new(entry, "findings",
                      finding_ids(&source->diagnoses[subject_index], case_index));
  if (test->hint && !who->unfit)
    json_object_set_new(entry, "hint", json_text(test->hint));
  return entry;
}

static json_t *subject_json(const Report *source, size_t subject_index) {
  const Scoreboard *all = source->results;
  const Subject *who = &all->subjects[subject_index];
  const Totals sum = subject_totals(all, subject_index);
  const Diagnosis *found = &source->diagnoses[subject_index];
  json_t *cases = json_array(), *findings = json_array();
  for (size_t i = 0; i < found->count; i++)
    json_array_append_new(findings, finding_json(source, subject_index, &found->items[i]));
  for (size_t i = 0; i < all->suite->count; i++)
    if (outcome_at(all, i, subject_index)->verdict != VERDICT_ABSENT)
      json_array_append_new(cases, case_json(source, i, subject_index));
  json_t *entry = json_pack(
      "{so so sI sI sI sI sI so so}", "name", json_text(who->name), "dialect",
      dialect_of(who, &who->choice.dialect), "passed", (json_int_t)sum.of[VERDICT_PASS], "failed",
      (json_int_t)sum.of[VERDICT_FAIL], "skipped", (json_int_t)sum.of[VERDICT_SKIP],
      "known_failures", (json_int_t)sum.of[VERDICT_KNOWN_FAILURE], "fixed", (json_int_t)sum.fixed,
      "findings", findings, "cases", cases);
  if (who->unfit) {
    json_t *tried = json_array();
    for (size_t i = 0; i < who->unfit->tried.count; i++)
      json_array_append_new(tried, json_text(who->unfit->tried.items[i]));
    json_object_update_new(
        entry,
        json_pack("{so so}", "advice", json_text(bytes_text(&who->unfit->advice)), "tried", tried));
  } else if (who->way) {
    json_object_set_new(entry, "interface", interface_json(who->way));
  }
  return entry;
}

void write_json_report(Bytes *out, const Report *source) {
  json_t *subjects = json_array();
  for (size_t i = 0; i < source->results->subject_count; i++)
    json_array_append_new(subjects, subject_json(source, i));
  json_t *document = json_pack("{si so}", "version", FORMAT_VERSION, "subjects", subjects);
  if (source->interrupted)
    json_object_set_new(document, "interrupted", json_true());
  append_json(out, document);
}
