#include "launcher.h"

#include "support/escape.h"
#include "support/files.h"

#include <stdlib.h>
#include <string.h>

static const char program_name[] = "program.b";
static const char input_name[] = "input";

static bool write_in(const char *folder, const char *name, const bytes *contents, problem *error) {
  char *path = join_path(folder, name);
  const bool ok = write_file(path, contents, error);
  free(path);
  return ok;
}

bool stage_task(const char *folder, const task *job, problem *error) {
  return write_in(folder, program_name, &job->program, error) &&
         write_in(folder, input_name, &job->input, error);
}

static void append_path(bytes *script, const char *folder, const char *name) {
  char *path = join_path(folder, name);
  append_shell_word(script, path);
  free(path);
}

char *write_launcher(const char *folder, const contender *entrant, size_t number, problem *error) {
  bytes script = {0};
  bytes_append_text(&script, "exec ");
  for (size_t i = 0; i < entrant->argv.count; i++) {
    if (strcmp(entrant->argv.items[i], PROGRAM_PLACEHOLDER) == 0)
      append_path(&script, folder, program_name);
    else
      append_shell_word(&script, entrant->argv.items[i]);
    bytes_append_byte(&script, ' ');
  }
  bytes_append_byte(&script, '<');
  append_path(&script, folder, input_name);
  bytes_append_byte(&script, '\n');

  char *path = format_text("%s/launch-%zu", folder, number);
  if (!write_file(path, &script, error)) {
    free(path);
    path = NULL;
  }
  bytes_free(&script);
  return path;
}
