#include "run/known_failures.h"

#include "cases/index.h"
#include "support/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// The number of cases if the line names none of them.
static size_t find_case(const SortedCases *ids, const KnownLine *line) {
  const IndexEntry *entry = line->id ? first_entry(ids, line->id) : NULL;
  return entry ? entry->place : ids->count;
}

static void note_strangers(const KnownFailures *known, const Suite *cases) {
  const SortedCases ids = sort_cases(cases->cases, cases->count, BY_ID);
  for (size_t i = 0; i < known->file.count; i++) {
    const KnownLine *line = &known->file.lines[i];
    if (line->id && find_case(&ids, line) == cases->count && !has_prefix(line->id, HABIT_TOPIC "/"))
      print_note("%s:%zu: note: no loaded suite has the case '%s'", known->path, i + 1, line->id);
  }
  free(ids.entries);
}

static bool is_missing(const char *path) {
  return access(path, F_OK) != 0 && errno == ENOENT;
}

bool known_failures_load(KnownFailures *known, const Suite *cases, problem *error) {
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
  note_strangers(known, cases);
  return true;
}

static bool covers(const KnownLine *line, const Subject *who) {
  return !who->unfit && (!line->subject || strcmp(line->subject, who->name) == 0 ||
                         (who->former_name && strcmp(line->subject, who->former_name) == 0));
}

bool known_failures_has(const KnownFailures *known, const Subject *who, const char *id) {
  for (size_t i = 0; i < known->file.count; i++) {
    const KnownLine *line = &known->file.lines[i];
    if (line->id && strcmp(line->id, id) == 0 && covers(line, who))
      return true;
  }
  return false;
}

static void mark_outcomes(const KnownLine *line, size_t case_index, Scoreboard *all) {
  for (size_t i = 0; i < all->subject_count; i++) {
    Outcome *one = outcome_at(all, case_index, i);
    if (!covers(line, &all->subjects[i]))
      continue;
    one->fixed = one->verdict == VERDICT_PASS;
    if (one->verdict == VERDICT_FAIL)
      one->verdict = VERDICT_KNOWN_FAILURE;
  }
}

typedef struct {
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

static bool is_outdated(const KnownLine *line, size_t case_index, const Scoreboard *all) {
  for (size_t i = 0; case_index < all->suite->count && i < all->subject_count; i++)
    if (covers(line, &all->subjects[i]) && outcome_at(all, case_index, i)->fixed)
      return true;
  return false;
}

// An entry that a subject has outgrown leaves its comment, and stays for those that did not pass.
static void revise_line(Revision *draft, const KnownLine *line, size_t case_index,
                        const Scoreboard *all) {
  if (!is_outdated(line, case_index, all)) {
    add_line(draft, line->text);
    return;
  }
  draft->removed++;
  if (line->text[line->comment])
    add_line(draft, line->text + line->comment);
  for (size_t i = 0; !line->subject && i < all->subject_count; i++)
    if (all->subjects[i].unfit || !outcome_at(all, case_index, i)->fixed)
      add_entry(draft, all->subjects[i].name, line->id);
}

static bool is_new_failure(const Scoreboard *all, size_t case_index, size_t subject_index) {
  return !all->subjects[subject_index].unfit &&
         outcome_at(all, case_index, subject_index)->verdict == VERDICT_FAIL;
}

static void record_failures(Revision *draft, size_t case_index, const Scoreboard *all) {
  const char *id = all->suite->cases[case_index].id;
  bool everywhere = true;
  for (size_t i = 0; i < all->subject_count; i++)
    everywhere &= is_new_failure(all, case_index, i);
  if (everywhere)
    add_entry(draft, NULL, id);
  for (size_t i = 0; !everywhere && i < all->subject_count; i++)
    if (is_new_failure(all, case_index, i))
      add_entry(draft, all->subjects[i].name, id);
}

static void excuse_new_failures(Scoreboard *all) {
  for (size_t i = 0; i < all->suite->count; i++)
    for (size_t who = 0; who < all->subject_count; who++)
      if (is_new_failure(all, i, who))
        outcome_at(all, i, who)->verdict = VERDICT_KNOWN_FAILURE;
}

static bool update_file(const KnownFailures *known, const SortedCases *ids, Scoreboard *all,
                        problem *error) {
  Revision draft = {.line_end = known->file.crlf ? "\r\n" : "\n"};
  const bool is_new = is_missing(known->path);
  if (is_new)
    add_line(&draft, "# Cases that are known to fail, one a line: ID, or [IMPLEMENTATION] ID.");
  for (size_t i = 0; i < known->file.count; i++)
    revise_line(&draft, &known->file.lines[i], find_case(ids, &known->file.lines[i]), all);
  for (size_t i = 0; i < all->suite->count; i++)
    record_failures(&draft, i, all);
  const bool changed = is_new || draft.added > 0 || draft.removed > 0;
  const bool ok = !changed || write_file(known->path, &draft.text, error);
  if (ok) {
    excuse_new_failures(all);
    print_note("%s: note: %zu added, %zu removed", known->path, draft.added, draft.removed);
  }
  bytes_free(&draft.text);
  return ok;
}

bool known_failures_apply(const KnownFailures *known, Scoreboard *all, problem *error) {
  const SortedCases ids = sort_cases(all->suite->cases, all->suite->count, BY_ID);
  for (size_t i = 0; i < known->file.count; i++) {
    const size_t case_index = find_case(&ids, &known->file.lines[i]);
    if (case_index < all->suite->count)
      mark_outcomes(&known->file.lines[i], case_index, all);
  }
  const bool ok = !known->update || update_file(known, &ids, all, error);
  free(ids.entries);
  return ok;
}
