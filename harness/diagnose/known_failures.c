#include "diagnose/diagnose.h"

#include <errno.h>
#include <unistd.h>

static void index_line(KnownFailures *known, const KnownLine *line) {
  const char *name = line->subject ? line->subject : "";
  const Listing listing =
      has_prefix(line->text + line->comment, OBSERVED_MARK) ? LISTED_AS_OBSERVED : LISTED;
  if (!json_object_get(known->listings, name))
    json_object_set_new_nocheck(known->listings, name, json_object());
  for (size_t i = 0; i < line->ids.count; i++)
    json_object_set_new_nocheck(json_object_get(known->listings, name), line->ids.items[i],
                                json_integer(listing));
}

void note_stray_ids(const KnownFailures *known) {
  json_t *loaded = json_object();
  for (size_t i = 0; known->file.count > 0 && i < known->cases->count; i++)
    json_object_set_new_nocheck(loaded, known->cases->cases[i].id, json_true());
  for (size_t i = 0; i < known->file.count; i++) {
    const char *const *id = text_list_view(&known->file.lines[i].ids);
    while (*id && (json_object_get(loaded, *id) || has_prefix(*id, QUIRK_TOPIC "/")))
      id++;
    if (*id)
      print_note("%s:%zu: note: no loaded suite has the case '%s'", known->path, i + 1, *id);
  }
  json_decref(loaded);
}

bool known_failures_load(KnownFailures *known, const Suite *cases, problem *error) {
  known_failures_free(known);
  known->listings = json_object();
  known->cases = cases;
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
  if (!known_file_read(WORKING_FOLDER, known->path, &known->file, error))
    return false;
  for (size_t i = 0; i < known->file.count; i++)
    index_line(known, &known->file.lines[i]);
  return true;
}

void known_failures_free(KnownFailures *known) {
  known_file_free(&known->file);
  json_decref(known->listings);
}

Listing listing_of(const KnownFailures *known, const Subject *subject, const char *id) {
  const char *const names[] = {subject->name, subject->command.former_name, ""};
  for (size_t i = 0; i < COUNT_OF(names) && !subject->unfit; i++) {
    const json_t *listing = json_object_get(json_object_get(known->listings, names[i]), id);
    if (listing)
      return (Listing)json_integer_value(listing);
  }
  return UNLISTED;
}
