// Rewrites a list of known failures line by line, so that its order and its comments stay. What the
// lines that are left do not cover is then added at the end.
#include "diagnose/diagnose.h"

#include <stdlib.h>
#include <string.h>

// An earlier release wrote this itself, so it is no comment of the user's.
#define OLD_MARK "# observed"

typedef struct {
  const KnownFailures *known;
  Check *checks;
  json_t *places; // for each of those, the places of its results by their ids
  size_t count;
  Bytes text;
  const char *line_end;
  size_t added, removed;
} Revision;

// With one subject, its name is left out, so that the list outlasts a change of name.
static const char *name_for(const Revision *draft, size_t which, const KnownLine *line) {
  return draft->count > 1 || (line && line->subject) ? draft->checks[which].subject->name : NULL;
}

// A pending one if that subject has no such case.
static const Result *result_of(const Revision *draft, size_t which, const char *id) {
  static const Result none;
  const json_t *place = json_object_get(json_array_get(draft->places, which), id);
  return place ? &draft->checks[which].results.items[json_integer_value(place)] : &none;
}

// What goes wrong at random would hit other cases next time, so no list can hold it.
static bool can_be_listed(const Subject *subject, const Result *one) {
  return has_failed(one) && !one->is_unrepeatable && (!subject->unfit || start_failure_of(subject));
}

static bool needs_line(const Check *check, const Result *one) {
  return !check->subject->unfit && can_be_listed(check->subject, one) &&
         !is_predicted_by_list(check, one);
}

static bool has_answer(const Check *check, const Result *one) {
  return !check->subject->unfit && (one->verdict == VERDICT_PASS || has_failed(one));
}

// Empties the ids. `value` may be null.
static void add_cases(Revision *draft, const char *name, TextList *ids, const char *value,
                      const char *comment) {
  char *tail = format_text("%s%s%s%s%s", value ? RESULT_SEPARATOR : "", value ? value : "",
                           *comment ? " " : "", comment, draft->line_end);
  append_known_entries(&draft->text, name, ids, tail);
  free(tail);
  text_list_free(ids);
}

static bool is_still_true(const Revision *draft, const KnownLine *line, const char *id) {
  for (size_t i = 0; i < draft->count; i++) {
    const Check *check = &draft->checks[i];
    const Result *one = result_of(draft, i, id);
    if (line_covers(line, check->subject) && has_answer(check, one) &&
        !(line->value && has_failed(one) && line_excuses(line, one)))
      return false;
  }
  return true;
}

// An id that is taken out stays listed for the subjects that had no say. If its line had just that
// id, the new results take its place, and its comment.
static void revise_cases(Revision *draft, const KnownLine *line) {
  const char *comment = line->text + line->comment;
  comment = strcmp(comment, OLD_MARK) == 0 ? "" : comment;
  TextList kept = {0}, *silent = allocate(draft->count, sizeof *silent);
  for (const char *const *id = text_list_view(&line->ids); *id; id++) {
    const bool stays = is_still_true(draft, line, *id);
    draft->removed += !stays;
    if (stays)
      text_list_add(&kept, *id);
    for (size_t i = 0; !stays && i < draft->count; i++)
      if (line_covers(line, draft->checks[i].subject) &&
          !has_answer(&draft->checks[i], result_of(draft, i, *id)))
        text_list_add(&silent[i], *id);
  }

  const size_t start = draft->text.length;
  if (kept.count == line->ids.count) {
    bytes_format(&draft->text, "%s%s", line->text, draft->line_end);
    text_list_free(&kept);
    free(silent);
    return;
  }
  add_cases(draft, line->subject, &kept, line->value, comment);
  for (size_t i = 0; i < draft->count; i++) {
    const Check *check = &draft->checks[i];
    const Result *one = result_of(draft, i, line->ids.items[0]);
    add_cases(draft, check->subject->name, &silent[i], line->value, comment);
    if (line->ids.count > 1 || !line_covers(line, check->subject) || !needs_line(check, one))
      continue;
    char *value = state_result(one);
    text_list_add(&kept, one->test->id);
    add_cases(draft, name_for(draft, i, line), &kept, value, comment);
    draft->added++;
    free(value);
  }
  if (draft->text.length == start && *comment)
    bytes_format(&draft->text, "%s%s", comment, draft->line_end);
  free(silent);
}

static bool is_fact_of(const Check *check, const KnownLine *line) {
  if (line->kind == LINE_FAULT)
    return check->subject->kind == SUBJECT_ENGINE || check->subject->unfit ||
           has_fault(&check->listed, line->fault);
  char *now = state_fact(check->subject, line->kind);
  const bool is = !now || strcmp(now, line->value) == 0;
  free(now);
  return is;
}

static void revise_fact(Revision *draft, const KnownLine *line) {
  bool stays = true;
  for (size_t i = 0; line->kind != LINE_NONE && i < draft->count; i++)
    stays &= !line_covers(line, draft->checks[i].subject) || is_fact_of(&draft->checks[i], line);
  draft->removed += !stays;

  // The comment of a fault is its summary, unless the user has changed it.
  Bytes own = {0};
  bytes_append_text(&own, "# ");
  if (line->kind == LINE_FAULT)
    append_fault_summary(&own, line->fault);
  const char *comment = line->text + line->comment;
  if (stays || (*comment && strcmp(comment, own.data) != 0))
    bytes_format(&draft->text, "%s%s", stays ? line->text : comment, draft->line_end);
  bytes_free(&own);
}

// Frees the value, which may be null.
static void add_fact(Revision *draft, const KnownFile *so_far, size_t which, LineKind kind,
                     char *value, const char *comment) {
  if (value && !lists_fact(so_far, draft->checks[which].subject, kind, value)) {
    append_known_fact(&draft->text, name_for(draft, which, NULL), kind, value);
    bytes_format(&draft->text, "%s%s%s", *comment ? " # " : "", comment, draft->line_end);
    draft->added++;
  }
  free(value);
}

static void add_facts(Revision *draft, const KnownFile *so_far, size_t which) {
  const Check *check = &draft->checks[which];
  for (LineKind kind = LINE_DIALECT; kind <= LINE_INTERFACE; kind++)
    add_fact(draft, so_far, which, kind, state_fact(check->subject, kind), "");
  for (size_t i = 0; i < check->listed.fault_count; i++) {
    Bytes setting = {0}, summary = {0};
    append_fault_setting(&setting, check->listed.faults[i]);
    append_fault_summary(&summary, check->listed.faults[i]);
    add_fact(draft, so_far, which, LINE_FAULT, setting.data, summary.data);
    bytes_free(&summary);
  }
}

// Neighbours with the same result can share a line.
static void add_failures(Revision *draft, const KnownFile *so_far, size_t which) {
  const Check *check = &draft->checks[which];
  TextList ids = {0};
  char *shared = NULL;
  for (const Result *one = check->results.items; one < check->results.items + check->results.count;
       one++) {
    if (!needs_line(check, one) || lists_case(so_far, check->subject, one->test->id, one))
      continue;
    char *value = state_result(one);
    if (shared && strcmp(shared, value) != 0)
      add_cases(draft, name_for(draft, which, NULL), &ids, shared, "");
    free(shared);
    shared = value;
    text_list_add(&ids, one->test->id);
    draft->added++;
  }
  add_cases(draft, name_for(draft, which, NULL), &ids, shared, "");
  free(shared);
}

static json_t *index_results(const Results *results) {
  json_t *places = json_object();
  for (size_t i = 0; i < results->count; i++)
    json_object_set_new_nocheck(places, results->items[i].test->id, json_integer((json_int_t)i));
  return places;
}

static bool revise(Revision *draft, problem *error) {
  const KnownFailures *known = draft->known;
  if (known->is_missing)
    bytes_format(&draft->text, "# Known failures, as bfcheck --update-known-failures saw them.%s",
                 draft->line_end);
  for (const KnownLine *line = known->file.lines; line < known->file.lines + known->file.count;
       line++)
    (line->kind == LINE_CASES ? revise_cases : revise_fact)(draft, line);
  KnownFile so_far = {0};
  const bool ok = known_file_parse(known->path, bytes_text(&draft->text), &so_far, error);
  for (size_t i = 0; ok && i < draft->count; i++) {
    add_facts(draft, &so_far, i);
    add_failures(draft, &so_far, i);
  }
  known_file_free(&so_far);
  return ok;
}

bool update_known_failures(const KnownFailures *known, Check *checks, size_t count,
                           problem *error) {
  Revision draft = {known, checks, json_array(), count,
                    .line_end = known->file.crlf ? "\r\n" : "\n"};
  for (size_t i = 0; i < count; i++)
    json_array_append_new(draft.places, index_results(&checks[i].results));
  const bool ok =
      revise(&draft, error) && ((!known->is_missing && draft.added + draft.removed == 0) ||
                                write_file(known->path, &draft.text, error));
  if (ok)
    print_note("%s: note: %zu added, %zu removed", known->path, draft.added, draft.removed);
  for (Check *check = checks; ok && check < checks + count; check++)
    for (size_t i = 0; i < check->results.count; i++)
      if (can_be_listed(check->subject, &check->results.items[i]))
        check->results.items[i].verdict = VERDICT_KNOWN_FAILURE;
  json_decref(draft.places);
  bytes_free(&draft.text);
  return ok;
}
