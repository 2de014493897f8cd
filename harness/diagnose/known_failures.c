// Loads a list of known failures, and brings it up to date.
#include "diagnose/diagnose.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Indexes the lines, and notes those that name no case.
static void index_lines(KnownFailures *known) {
  json_t *loaded = json_object();
  for (size_t i = 0; i < known->cases->count; i++)
    json_object_set_new_nocheck(loaded, known->cases->cases[i].id, json_true());
  known->ids = json_object();
  for (size_t i = 0; i < known->file.count; i++) {
    const KnownLine *line = &known->file.lines[i];
    const char *name = line->subject ? line->subject : "";
    if (!line->id)
      continue;
    if (!json_object_get(known->ids, name))
      json_object_set_new_nocheck(known->ids, name, json_object());
    json_object_set_new_nocheck(json_object_get(known->ids, name), line->id, json_true());
    if (!json_object_get(loaded, line->id) && !has_prefix(line->id, QUIRK_TOPIC "/"))
      print_note("%s:%zu: note: no loaded suite has the case '%s'", known->path, i + 1, line->id);
  }
  json_decref(loaded);
}

static bool is_missing(const char *path) {
  return access(path, F_OK) != 0 && errno == ENOENT;
}

bool known_failures_load(KnownFailures *known, const Suite *cases, problem *error) {
  known->cases = cases;
  if (!known->path)
    return true;
  if (known->update && !check_writable(known->path, error))
    return false;
  if (known->update && is_special_file(known->path))
    return FAIL(error, "cannot update '%s': it is a pipe or a device; name a file", known->path);
  if (is_missing(known->path))
    return known->update ||
           FAIL(error, "'%s' does not exist; --update-known-failures creates it", known->path);
  if (!known_file_read(WORKING_FOLDER, known->path, &known->file, error))
    return false;
  index_lines(known);
  return true;
}

void known_failures_free(KnownFailures *known) {
  known_file_free(&known->file);
  json_decref(known->ids);
}

static bool covers(const KnownLine *line, const Subject *subject) {
  const char *former_name = subject->command.former_name;
  return !subject->unfit && (!line->subject || strcmp(line->subject, subject->name) == 0 ||
                             (former_name && strcmp(line->subject, former_name) == 0));
}

bool known_failures_has(const KnownFailures *known, const Subject *subject, const char *id) {
  const char *const names[] = {"", subject->name, subject->command.former_name};
  for (size_t i = 0; i < COUNT_OF(names) && !subject->unfit; i++)
    if (json_object_get(json_object_get(known->ids, names[i]), id))
      return true;
  return false;
}

typedef struct {
  const KnownFailures *known;
  Check *checks;
  json_t *places; // for each of those, the places of its results by their ids
  size_t count;
  Bytes text;
  const char *line_end;
  size_t added, removed;
} Revision;

static void add_line(Revision *draft, const char *text) {
  bytes_format(&draft->text, "%s%s", text, draft->line_end);
}

static void add_entry(Revision *draft, const char *subject_name, const char *id) {
  append_known_entry(&draft->text, subject_name, id);
  add_line(draft, "");
  draft->added++;
}

// A pending one if that subject has no such case.
static const Result *result_of(const Revision *draft, size_t which, const char *id) {
  static const Result none;
  const json_t *place = json_object_get(json_array_get(draft->places, which), id);
  return place ? &draft->checks[which].results.items[json_integer_value(place)] : &none;
}

// An entry that a subject has outgrown leaves its comment, and stays for those that did not pass.
static void revise_line(Revision *draft, const KnownLine *line) {
  bool is_outdated = false;
  for (size_t i = 0; i < draft->count; i++)
    is_outdated |= covers(line, draft->checks[i].subject) && result_of(draft, i, line->id)->fixed;
  if (!is_outdated) {
    add_line(draft, line->text);
    return;
  }
  draft->removed++;
  if (line->text[line->comment])
    add_line(draft, line->text + line->comment);
  for (size_t i = 0; !line->subject && i < draft->count; i++)
    if (!result_of(draft, i, line->id)->fixed)
      add_entry(draft, draft->checks[i].subject->name, line->id);
}

static bool is_new_failure(const Revision *draft, size_t which, const char *id) {
  const Subject *subject = draft->checks[which].subject;
  return !subject->unfit && has_failed(result_of(draft, which, id)) &&
         !known_failures_has(draft->known, subject, id);
}

// A failure of all the subjects is listed once, with no name.
static void record_failures(Revision *draft, size_t which) {
  const Results *results = &draft->checks[which].results;
  for (const Result *one = results->items; one < results->items + results->count; one++) {
    if (!is_new_failure(draft, which, one->test->id))
      continue;
    bool everywhere = true;
    for (size_t i = 0; i < draft->count; i++)
      everywhere &= is_new_failure(draft, i, one->test->id);
    if (!everywhere || which == 0)
      add_entry(draft, everywhere ? NULL : draft->checks[which].subject->name, one->test->id);
  }
}

static json_t *index_results(const Results *results) {
  json_t *places = json_object();
  for (size_t i = 0; i < results->count; i++)
    json_object_set_new_nocheck(places, results->items[i].test->id, json_integer((json_int_t)i));
  return places;
}

bool update_known_failures(const KnownFailures *known, Check *checks, size_t count,
                           problem *error) {
  Revision draft = {known, checks, json_array(), count,
                    .line_end = known->file.crlf ? "\r\n" : "\n"};
  for (size_t i = 0; i < count; i++)
    json_array_append_new(draft.places, index_results(&checks[i].results));
  const bool is_new = is_missing(known->path);
  if (is_new)
    add_line(&draft, "# Cases that are known to fail, one a line: ID, or [IMPLEMENTATION] ID.");
  for (size_t i = 0; i < known->file.count; i++)
    revise_line(&draft, &known->file.lines[i]);
  for (size_t i = 0; i < count; i++)
    record_failures(&draft, i);
  const bool changed = is_new || draft.added > 0 || draft.removed > 0;
  const bool ok = !changed || write_file(known->path, &draft.text, error);
  if (ok)
    print_note("%s: note: %zu added, %zu removed", known->path, draft.added, draft.removed);
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; ok && !checks[i].subject->unfit && j < checks[i].results.count; j++)
      if (has_failed(&checks[i].results.items[j]))
        checks[i].results.items[j].verdict = VERDICT_KNOWN_FAILURE;
  json_decref(draft.places);
  bytes_free(&draft.text);
  return ok;
}
