#include "contenders/contenders.h"

#include "subject/subject.h"

#include <stdlib.h>

// hyperfine reports death by a signal as this plus the number.
enum { SIGNAL_STATUS = 128 };

static void append_word(Bytes *script, const char *word) {
  bytes_append_byte(script, ' ');
  append_shell_word(script, word);
}

bool write_launcher(const StagedProgram *staged, const char *first_word, Launcher *start,
                    problem *error) {
  start->folder = staged->folder;
  start->script = join_path(staged->folder, "launch");
  char *input_path = join_path(staged->folder, "input");
  Bytes script = {0};
  if (staged->start_in) {
    bytes_append_text(&script, "cd");
    append_word(&script, staged->start_in);
    bytes_append_text(&script, " && ");
  }
  bytes_append_text(&script, "exec");
  if (first_word)
    append_word(&script, first_word);
  for (size_t i = 0; i < staged->run.count; i++)
    append_word(&script, staged->run.items[i]);
  bytes_append_text(&script, " <");
  append_shell_word(&script, input_path);
  bytes_append_byte(&script, '\n');
  const bool ok = write_file(input_path, &staged->standard_input, error) &&
                  write_file(start->script, &script, error);
  bytes_free(&script);
  free(input_path);
  return ok;
}

bool launcher_accepts(const Launcher *start, int status) {
  return status == start->verified_status ||
         (start->odd_status && status != NO_STATUS && status <= SIGNAL_STATUS);
}

char *describe_ending(const ProcessResult *run) {
  Bytes deed = {0};
  process_describe(&deed, run);
  append_telling_line(&deed, &run->errors);
  return deed.data;
}
