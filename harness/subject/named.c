#include "subject/command.h"

#include <stdlib.h>
#include <string.h>

bool is_subject_option(int option) {
  return option >= OPTION_ENGINE && option < OPTION_SETTING + SETTING_COUNT;
}

void subject_option(SubjectFlags *flags, int option, const char *value) {
  if (option == OPTION_ENGINE)
    text_list_split(&flags->names, value);
  else if (option == OPTION_ENGINES)
    flags->engines_file = value;
  else if (option == OPTION_BUILD)
    flags->build = value;
  else
    flags->settings[option - OPTION_SETTING] = value ? value : "true";
}

bool subject_command(SubjectFlags *flags, char *const *argv, int first, problem *error) {
  const bool after_dashes = strcmp(argv[first - 1], "--") == 0;
  if (!argv[first])
    return !after_dashes || flags->build || FAIL(error, "a command must follow '--'");
  flags->command = argv + first;
  return after_dashes ||
         FAIL(error,
              "unexpected argument '%s'; put -- before a command, and name a folder with its flag",
              argv[first]);
}

// A command's name must not be mistaken for that of an engine or of an entry.
static void make_unique(const NamedSubjects *named, char **name) {
  bool taken = bf_engine_named(*name);
  for (size_t i = 0; i + 1 < named->external_count; i++)
    taken |= strcmp(named->externals[i].name, *name) == 0;
  if (taken) {
    char *plain = *name;
    *name = format_text("%s (command)", plain);
    free(plain);
  }
}

static bool add_command(const SubjectFlags *flags, const Dialect *declared, NamedSubjects *named,
                        problem *error) {
  Implementation *implementation = APPEND(named->externals, named->external_count);
  implementation->declared = *declared;
  for (Setting which = 0; which < SETTING_COUNT; which++)
    if (flags->settings[which] &&
        !interface_set(&implementation->way, which, flags->settings[which], error))
      return false;
  Bytes selector = {0};
  for (Setting which = 0; which < SETTING_COUNT; which++)
    if (flags->settings[which])
      append_setting_flag(&selector, &implementation->way, which);
  if (flags->build) {
    text_list_add(&implementation->build.words, flags->build);
    implementation->build.is_shell_text = true;
    append_flag(&selector, "build", flags->build);
  }
  for (char *const *word = flags->command; word && *word; word++) {
    text_list_add(&implementation->run.words, *word);
    bytes_append_text(&selector, word == flags->command ? " -- " : " ");
    append_shell_word(&selector, *word);
  }
  implementation->name = name_from(flags->build ? &implementation->build : &implementation->run);
  implementation->former_name =
      former_name_from(flags->build ? &implementation->build : &implementation->run);
  implementation->selector = selector.data;
  implementation_complete(implementation);
  make_unique(named, &implementation->name);
  make_unique(named, &implementation->former_name);
  return true;
}

// --engine is split at commas, but an entry's name may hold some. Such pieces are joined again.
static TextList join_pieces(const TextList *pieces, const TextList *listed) {
  TextList names = {0};
  for (size_t first = 0, next; first < pieces->count; first = next) {
    Bytes joined = {0};
    size_t length = strlen(pieces->items[first]);
    next = first + 1;
    for (size_t last = first; last < pieces->count; last++) {
      bytes_format(&joined, "%s%s", last > first ? "," : "", pieces->items[last]);
      if (name_index(bytes_text(&joined), text_list_view(listed)) >= 0) {
        length = joined.length;
        next = last + 1;
      }
    }
    bytes_truncate(&joined, length);
    text_list_add(&names, bytes_text(&joined));
    bytes_free(&joined);
  }
  return names;
}

// If --engine names any entry of the file, the others are dropped.
static bool pick_names(const TextList *pieces, NamedSubjects *named, problem *error) {
  TextList listed = {0};
  for (size_t i = 0; i < named->external_count; i++)
    text_list_add(&listed, named->externals[i].name);
  add_available_engines(&listed);
  TextList names = join_pieces(pieces, &listed);

  bool ok = true, picks_entries = false;
  for (size_t i = 0; ok && i < names.count; i++) {
    const char *name = names.items[i];
    int index;
    if (bf_engine_named(name))
      ok = add_engine(name, &named->engines, error);
    else
      picks_entries = ok = parse_choice("engine", name, text_list_view(&listed), &index, error);
  }
  text_list_free(&listed);

  size_t kept = 0;
  for (size_t i = 0; i < named->external_count; i++) {
    if (!picks_entries || name_index(named->externals[i].name, text_list_view(&names)) >= 0)
      named->externals[kept++] = named->externals[i];
    else
      implementation_free(&named->externals[i]);
  }
  named->external_count = kept;
  text_list_free(&names);
  return ok;
}

bool resolve_subjects(const SubjectFlags *flags, const Dialect *declared, NamedSubjects *named,
                      problem *error) {
  *named = (NamedSubjects){0};
  const bool has_command = flags->command || flags->build;
  if (flags->build && !*flags->build)
    return FAIL(error, "--build needs a command, such as 'bfc {} -o {out}'");
  for (Setting which = 0; which < SETTING_COUNT && !has_command; which++)
    if (flags->settings[which])
      return FAIL(error, "that flag is for a command after --; in an engines file, write '%s: %s'",
                  (const char *const[]){SETTING_KEYS}[which], flags->settings[which]);
  if (flags->engines_file &&
      !read_engines_file(WORKING_FOLDER, flags->engines_file, declared, named, error))
    return false;
  for (size_t i = 0; i < named->external_count; i++)
    named->externals[i].is_from_file = true;
  if (!pick_names(&flags->names, named, error) ||
      (has_command && !add_command(flags, declared, named, error)))
    return false;
  for (size_t i = 0; i < named->external_count; i++)
    named->externals[i].in_set = named->external_count > 1;
  return true;
}

const char *present_name(const NamedSubjects *named, const char *stored) {
  const char *name = stored;
  for (const Implementation *one = named->externals; one < named->externals + named->external_count;
       one++) {
    if (strcmp(one->name, stored) == 0)
      return stored;
    if (one->former_name && strcmp(one->former_name, stored) == 0)
      name = one->name;
  }
  return name;
}

void named_subjects_free(NamedSubjects *named) {
  for (size_t i = 0; i < named->external_count; i++)
    implementation_free(&named->externals[i]);
  free(named->externals);
  text_list_free(&named->engines);
}
