// Holds what a subject does against what the list says. Nothing is fitted here.
#include "detect/detect.h"
#include "diagnose/inquiry.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void note_stray_ids(const KnownFailures *known, const Suite *cases) {
  json_t *loaded = json_object();
  for (size_t i = 0; known->file.count > 0 && i < cases->count; i++)
    json_object_set_new_nocheck(loaded, cases->cases[i].id, json_true());
  for (size_t i = 0; i < known->file.count; i++) {
    const char *const *id = text_list_view(&known->file.lines[i].ids);
    while (*id && (json_object_get(loaded, *id) || has_prefix(*id, QUIRK_TOPIC "/") ||
                   has_prefix(*id, DIALECT_TOPIC "/")))
      id++;
    if (*id)
      print_note("%s:%zu: note: no loaded suite has the case '%s'", known->path, i + 1, *id);
  }
  json_decref(loaded);
}

bool known_failures_load(KnownFailures *known, const NamedSubjects *named, problem *error) {
  known_file_free(&known->file);
  if (!known->path)
    return true;
  if (known->is_outdated && !check_writable(known->path, error))
    return false;
  if (known->is_outdated && is_special_file(known->path))
    return FAIL(error, "cannot update '%s': it is a pipe or a device; name a file", known->path);
  known->is_missing = access(known->path, F_OK) != 0 && errno == ENOENT;
  if (known->is_missing)
    return known->is_outdated ||
           FAIL(error, "'%s' does not exist; --update-known-failures creates it", known->path);
  Bytes text = {0};
  const bool ok = read_text_file(WORKING_FOLDER, known->path, &text, error) &&
                  known_file_parse(known->path, bytes_text(&text), &known->file, error);
  bytes_free(&text);
  if (ok)
    migrate_names(&known->file, named);
  return ok;
}

bool line_covers(const KnownLine *line, const Subject *subject) {
  return !line->subject || strcmp(line->subject, subject->name) == 0;
}

char *state_fact(const Subject *subject, LineKind kind) {
  Bytes text = {0};
  if (kind == LINE_DIALECT && start_failure_of(subject))
    bytes_append_text(&text, "none, since it cannot start");
  else if (subject->kind == SUBJECT_ENGINE || subject->unfit)
    return NULL;
  else if (kind == LINE_DIALECT)
    append_dialect_text(&text, &subject->dialect);
  for (Setting which = 0; kind == LINE_INTERFACE && which < SETTING_COUNT; which++)
    if (interface_has(&subject->command.way, which))
      append_setting_flag(&text, &subject->command.way, which);
  char *stated = as_listed(text.length > 0 ? text.data + (*text.data == ' ') : "plain");
  bytes_free(&text);
  return stated;
}

char *state_result(const Result *failure) {
  Bytes text = {0};
  append_result(&text, &failure->seen);
  char *stated = as_listed(failure->varies ? VARYING_RESULT : text.data);
  bytes_free(&text);
  return stated;
}

// What goes wrong at random would hit other cases next time, so its id alone does not cover it.
bool line_excuses(const KnownLine *line, const Result *failure) {
  if (line->value && strcmp(line->value, VARYING_RESULT) == 0)
    return true;
  char *stated = state_result(failure);
  const bool does = !failure->is_unrepeatable && (!line->value || strcmp(line->value, stated) == 0);
  free(stated);
  return does;
}

bool lists_case(const KnownFile *file, const Subject *subject, const char *id,
                const Result *failure) {
  const json_t *places = json_object_get(file->lines_by_id, id);
  for (size_t i = 0; i < json_array_size(places) && !subject->unfit; i++) {
    const KnownLine *line = &file->lines[json_integer_value(json_array_get(places, i))];
    if (line_covers(line, subject) && (!failure || line_excuses(line, failure)))
      return true;
  }
  return false;
}

bool lists_fact(const KnownFile *file, const Subject *subject, LineKind kind, const char *value) {
  for (const KnownLine *line = file->lines; line < file->lines + file->count; line++)
    if (line->kind == kind && line_covers(line, subject) && strcmp(line->value, value) == 0)
      return true;
  return false;
}

// A line for this very subject outranks one for all.
static const KnownLine *fact_for(const KnownFile *file, const Subject *subject, LineKind kind) {
  const KnownLine *best = NULL;
  for (const KnownLine *line = file->lines; line < file->lines + file->count; line++)
    if (line->kind == kind && line_covers(line, subject) && (!best || !best->subject))
      best = line;
  return best;
}

static void compare_fact(Check *check, LineKind kind) {
  const KnownLine *listed = fact_for(&check->known->file, check->subject, kind);
  char *now = check->subject->unfit ? NULL : state_fact(check->subject, kind);
  if (listed && now && strcmp(listed->value, now) != 0) {
    const char *topic = kind == LINE_DIALECT ? DIALECT_TOPIC : QUIRK_TOPIC;
    Quirk *change = add_quirk(check->subject, topic, CHANGE_NAME);
    change->name = kind == LINE_DIALECT ? "dialect-changed" : "interface-changed";
    change->shows_nothing = true;
    bytes_format(&change->summary, "Its %s has changed. It was: %s. It is now: %s.", topic,
                 listed->value, now);
    bytes_append_text(&change->fix, "If that is meant, add --update-known-failures once.");
  }
  free(now);
}

// A fault that is gone must not keep the cases which it would spoil from running.
static bool is_gone(Check *check, Fault which) {
  Trial witness;
  if (!prepare_witness_of(check, which, &witness))
    return false;
  const Model right = right_model(check), alone = model_with(&right, which);
  if (!forecast_of(check, &alone, &witness, NULL).passes)
    run_trials(check, &witness, 1, PATIENCE_CASE);
  const bool passed = witness.passed;
  trial_free(&witness);
  return passed;
}

void take_listed_faults(Check *check) {
  Subject *subject = check->subject;
  check->listed = right_model(check);
  const bool has_list = check->known && subject->kind == SUBJECT_COMMAND && !subject->unfit;
  for (size_t i = 0; has_list && i < check->known->file.count; i++) {
    const KnownLine *line = &check->known->file.lines[i];
    if (line->kind != LINE_FAULT || !line_covers(line, subject) ||
        check->listed.fault_count + 1 >= MAX_MODEL_FAULTS)
      continue;
    if (!is_gone(check, line->fault)) {
      check->listed = model_with(&check->listed, line->fault);
    } else if (!check->known->is_outdated) {
      char *note = format_text("The fault %s no longer shows as it is listed.", line->value);
      text_list_add(&subject->notes, note);
      free(note);
    }
  }
  check->found.named = check->listed;
  if (has_list && !check->known->is_outdated) {
    compare_fact(check, LINE_DIALECT);
    compare_fact(check, LINE_INTERFACE);
  }
}

bool is_predicted_by_list(const Check *check, const Result *failure) {
  const Model *listed = &check->listed, *named = &check->found.named;
  if (listed->fault_count == 0 || failure->is_unrepeatable ||
      is_set_aside(check, (size_t)(failure - check->results.items)))
    return false;
  bool follows_list = failure->shared;
  for (size_t i = 0; i < named->fault_count; i++)
    follows_list &= has_fault(listed, named->faults[i]);
  if (follows_list)
    return true; // its pack has done just what this model does
  Trial trial = trial_of(check, failure);
  const bool is =
      forecast_of(check, listed, &trial, NULL).fit == AGREES && accounts_for(check, listed, &trial);
  trial_free(&trial);
  return is;
}

void excuse(const Check *check, Result *failure) {
  const Subject *subject = check->subject;
  if (!check->known || check->known->is_outdated)
    return;
  const KnownFile *file = &check->known->file;
  const size_t index = (size_t)(failure - check->results.items);
  bool is_known;
  if (subject->unfit) {
    char *now = state_fact(subject, LINE_DIALECT);
    is_known = now && lists_fact(file, subject, LINE_DIALECT, now);
    free(now);
  } else if (index < subject->quirk_count && has_suffix(failure->test->id, "/" CHANGE_NAME)) {
    is_known = false;
  } else {
    is_known = lists_case(file, subject, failure->test->id, failure) ||
               is_predicted_by_list(check, failure);
  }
  if (is_known)
    failure->verdict = VERDICT_KNOWN_FAILURE;
}

void mark_listed(Check *check) {
  for (size_t i = 0; check->known && i < check->results.count; i++) {
    Result *result = &check->results.items[i];
    result->is_listed = lists_case(&check->known->file, check->subject, result->test->id, NULL);
    if (has_failed(result))
      excuse(check, result);
  }
}
