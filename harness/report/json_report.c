#include "report/parts.h"

enum { FORMAT_VERSION = 1 };

// Frees the facts.
static json_t *with_facts(json_t *entry, FactList facts) {
  for (size_t i = 0; i < facts.count; i++)
    json_object_set_new(entry, facts.items[i].name, json_text(bytes_text(&facts.items[i].value)));
  fact_list_free(&facts);
  return entry;
}

static json_t *piece_json(const Account *piece) {
  json_t *entry = with_facts(json_object(), piece_facts(piece));
  json_object_update_new(entry, json_pack("{sI sI}", "tapes", (json_int_t)piece->tapes,
                                          "wrong_tapes", (json_int_t)piece->wrong_tapes));
  if (piece->line > 0)
    json_object_update_new(entry, json_pack("{sI sI}", "line", (json_int_t)piece->line, "column",
                                            (json_int_t)piece->column));
  return entry;
}

static json_t *finding_json(const Report *source, const Check *check, const Finding *one) {
  json_t *entry = with_facts(json_object(), finding_facts(one)), *cases = json_array();
  for (size_t i = 0; i < one->cases.count; i++)
    json_array_append_new(cases, json_text(check->results.items[one->cases.items[i]].test->id));
  Bytes repeat = {0};
  append_repeat_command(&repeat, source, check, one->repeat_case, check->subject->name);
  json_object_update_new(
      entry, json_pack("{so so so sb}", "witness",
                       with_facts(json_object(),
                                  one->has_witness ? witness_facts(&one->witness, &one->seen, true)
                                                   : (FactList){0}),
                       "cases", cases, "repeat", json_text(repeat.data), "known",
                       is_known_finding(check, one)));
  bytes_free(&repeat);
  if (one->piece.code.length > 0 || one->piece.line > 0)
    json_object_set_new(entry, "piece", piece_json(&one->piece));
  json_t *others = json_array();
  for (const Sighting *each = one->others; each < one->others + one->other_count; each++)
    json_array_append_new(others,
                          with_facts(json_object(), witness_facts(&each->test, &each->seen, true)));
  json_object_set_new(entry, "other_witnesses", others);
  return entry;
}

static json_t *finding_ids(const Diagnosis *found, size_t case_index) {
  const IndexList owners = findings_of_case(found, case_index);
  json_t *ids = json_array();
  for (size_t i = 0; i < owners.count; i++)
    json_array_append_new(ids, json_text(bytes_text(&found->items[owners.items[i]].id)));
  return ids;
}

static json_t *case_json(const Report *source, const Check *check, size_t case_index) {
  static const char *const statuses[] = {[VERDICT_PASS] = "pass",
                                         [VERDICT_FAIL] = "fail",
                                         [VERDICT_SKIP] = "skip",
                                         [VERDICT_NOT_RUN] = "skip",
                                         [VERDICT_KNOWN_FAILURE] = "known-failure"};
  const TestCase *test = check->results.items[case_index].test;
  const Result *one = &check->results.items[case_index];
  json_t *entry = json_pack("{so ss sI}", "id", json_text(test->id), "status",
                            statuses[one->verdict], "runs", (json_int_t)one->runs);
  if (is_fixed(one))
    json_object_set_new(entry, "fixed", json_true());
  if (one->verdict == VERDICT_NOT_RUN)
    json_object_set_new(entry, "not_run", json_string(omission_names[one->omission]));
  if (one->verdict == VERDICT_SKIP || one->verdict == VERDICT_NOT_RUN)
    json_object_set_new(entry, "reason", json_text(bytes_text(&one->reason)));
  if (!has_failed(one))
    return entry;
  // The dialect and the findings are data here, in place of sentences, and the hint is the case's.
  const Dialect dialect = dialect_of(check, one);
  with_facts(entry, failure_facts(source, check, case_index));
  json_object_set_new(entry, "dialect", dialect_json(&dialect));
  json_object_del(entry, "finding");
  json_object_set_new(entry, "findings", finding_ids(&check->found, case_index));
  if (test->hint && !one->as_run)
    json_object_set_new(entry, "hint", json_text(test->hint));
  return entry;
}

static json_t *texts_json(const TextList *texts) {
  json_t *list = json_array();
  for (size_t i = 0; i < texts->count; i++)
    json_array_append_new(list, json_text(texts->items[i]));
  return list;
}

// Under the keys of the dialect.
static json_t *remarks_json(const Subject *subject) {
  static const char *const keys[CHOICE_FIELD_COUNT] = {"cell_bits", "eof", "tape"};
  json_t *remarks = json_object();
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    if (*subject->remarks[field])
      json_object_set_new(remarks, keys[field], json_text(subject->remarks[field]));
  return remarks;
}

static json_t *subject_json(const Report *source, const Check *check) {
  const Subject *subject = check->subject;
  const Totals sum = totals_of(&check->results);
  const Diagnosis *found = &check->found;
  json_t *cases = json_array(), *findings = json_array();
  for (size_t i = 0; i < found->count; i++)
    json_array_append_new(findings, finding_json(source, check, &found->items[i]));
  for (size_t i = 0; i < check->results.count; i++)
    json_array_append_new(cases, case_json(source, check, i));
  const size_t skipped = sum.of[VERDICT_SKIP] + sum.of[VERDICT_NOT_RUN];
  json_t *not_run = json_object();
  for (Omission why = 0; why < OMISSION_COUNT; why++)
    if (sum.omitted[why] > 0)
      json_object_set_new(not_run, omission_names[why], json_integer((json_int_t)sum.omitted[why]));
  json_t *entry = json_pack(
      "{so so sb sI sI sI sI so sI sI so so}", "name", json_text(subject->name), "dialect",
      dialect_json(&subject->dialect), "complete", sum.of[VERDICT_NOT_RUN] == 0 && !subject->unfit,
      "passed", (json_int_t)sum.of[VERDICT_PASS], "failed", (json_int_t)sum.of[VERDICT_FAIL],
      "skipped", (json_int_t)skipped, "not_applicable", (json_int_t)sum.of[VERDICT_SKIP], "not_run",
      not_run, "known_failures", (json_int_t)sum.of[VERDICT_KNOWN_FAILURE], "fixed",
      (json_int_t)sum.fixed, "findings", findings, "cases", cases);
  json_object_set_new(entry, "not_examined", json_integer((json_int_t)count_unexamined(check)));
  TextList notes = list_notes(check);
  json_object_update_new(
      entry, json_pack("{so so}", "notes", texts_json(&notes), "remarks", remarks_json(subject)));
  text_list_free(&notes);
  if (start_failure_of(subject))
    json_object_set_new(entry, "start_failure", json_text(start_failure_of(subject)));
  if (subject->unfit) {
    json_object_update_new(entry, json_pack("{so so}", "advice",
                                            json_text(bytes_text(&subject->unfit->advice)), "tried",
                                            texts_json(&subject->unfit->tried)));
  } else if (subject->kind == SUBJECT_COMMAND) {
    json_object_set_new(entry, "interface", interface_json(&subject->command.way));
  }
  return entry;
}

void write_json_report(Bytes *out, const Report *source) {
  json_t *subjects = json_array();
  for (size_t i = 0; i < source->count; i++)
    json_array_append_new(subjects, subject_json(source, &source->checks[i]));
  json_t *document = json_pack("{si so}", "version", FORMAT_VERSION, "subjects", subjects);
  if (source->interrupted)
    json_object_set_new(document, "interrupted", json_true());
  append_json(out, document);
}
