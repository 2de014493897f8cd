// --write-cases: the cases of one dialect as plain files, for an implementation that we cannot
// start.
#include "cli/cli.h"
#include "support/layout.h"

#include <stdlib.h>
#include <string.h>

#define INDEX_NAME "errors.yaml"

typedef struct {
  const char *folder;
  const Dialect *dialect;
  Bytes index;
  size_t count, error_count;
  problem *error;
} Export;

// Windows takes these for devices, whatever their extension.
static char *file_stem(const char *id) {
  static const char *const devices[] = {"nul", "con", "aux", "prn", NULL};
  return format_text("%s%s", id, name_index(base_name(id), devices) >= 0 ? "_" : "");
}

static bool write_part(const Export *job, const char *stem, const char *extension,
                       const Bytes *contents) {
  char *path = format_text("%s/%s%s", job->folder, stem, extension);
  const bool ok = create_file(path, contents, job->error);
  free(path);
  return ok;
}

static bool export_case(Export *job, const TestCase *test) {
  // A part that starts with a dot would lead out of the folder, or be passed over when that is
  // read.
  if (*test->id == '.' || strstr(test->id, "/.") || !bf_is_utf8(test->id, strlen(test->id)))
    return FAIL(job->error, "%s: the id '%s' makes no file name; rename the case", test->place,
                test->id);
  TestCase whole = copy_test(test, job->dialect->values.tape_size);
  char *stem = file_stem(test->id);
  const bool ok = write_part(job, stem, ".b", &whole.program) &&
                  write_part(job, stem, ".in", &whole.input) &&
                  (test->error != ERROR_NONE || write_part(job, stem, ".out", &whole.output));
  job->count++;
  if (test->error != ERROR_NONE) {
    job->error_count++;
    whole.level = test->level;
    whole.needs = requirements_of(job->dialect);
    bytes_append_text(&job->index, "  - ");
    emit_index_entry(&job->index, &whole, stem);
    bytes_append_byte(&job->index, '\n');
  }
  free(stem);
  case_free(&whole);
  return ok;
}

// Files can show neither a prompt on a terminal nor the tape.
static bool is_wanted(const CheckOptions *options, const TestCase *test) {
  const Subject anyone = {.kind = SUBJECT_COMMAND, .dialect = options->dialect};
  return test->prompt.length == 0 && applies_to(&anyone, test) &&
         (!options->policy.quick || is_quick_case(&anyone, test));
}

static bool is_unused(const char *folder, problem *error) {
  TextList files = {0};
  const bool ok = !is_folder(folder) ||
                  (list_files(folder, &files, error) &&
                   (files.count == 0 ||
                    FAIL(error, "%s has files in it; name a new or an empty folder", folder)));
  text_list_free(&files);
  return ok;
}

int write_cases(const CheckOptions *options, const Suite *cases, problem *error) {
  Export job = {.folder = options->case_folder, .dialect = &options->dialect, .error = error};
  bytes_append_text(
      &job.index,
      "# The cases that must end in an error, or never. The others have a NAME.out.\ncases:\n");
  bool ok = is_unused(job.folder, error);
  for (const TestCase *test = cases->cases; ok && test < cases->cases + cases->count; test++)
    ok = !is_wanted(options, test) || export_case(&job, test);
  ok = ok && (job.count > 0 || FAIL(error, "none of the selected cases holds in that dialect")) &&
       (job.error_count == 0 || write_part(&job, INDEX_NAME, "", &job.index));
  bytes_free(&job.index);
  if (!ok)
    return EXIT_TROUBLE;
  Bytes text = {0}, shown = {0};
  bytes_format(&text, "Wrote %s case%s to %s, as NAME.b, NAME.in and NAME.out. They hold with ",
               grouped(job.count).text, plural(job.count), job.folder);
  Dialect dialect = options->dialect;
  memset(dialect.declared, 0, sizeof dialect.declared);
  append_dialect_in_words(&text, &dialect);
  bytes_append_byte(&text, '.');
  if (job.error_count > 0)
    bytes_format(&text, " " INDEX_NAME " lists the %zu that expect an error in place of NAME.out.",
                 job.error_count);
  append_paragraph(&shown, text.data, 0);
  bytes_free(&text);
  return deliver_text(options->output, &shown, error);
}
