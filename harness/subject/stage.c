#include "subject/command.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *of[PLACE_COUNT]; // a null value drops its placeholder
  bool in_work_folder;
} Values;

// Only what is in the user's folder has a link in the stand-in, not what is above it.
static bool leaves_folder(const char *start, const char *at) {
  return has_prefix(at, "../") && (at == start || strchr(" =:'\"", at[-1]));
}

// One pass, so that a placeholder inside a path or a program stays text.
static void expand_word(Bytes *out, const char *word, const Values *given, bool quoted) {
  for (const char *at = word; *at;) {
    const Placeholder place = placeholder_at(at);
    if (given->in_work_folder && leaves_folder(word, at))
      bytes_append_text(out, WAY_HOME);
    if (place == PLACE_COUNT) {
      bytes_append_byte(out, *at++);
      continue;
    }
    if (given->of[place])
      (quoted ? append_shell_word : bytes_append_text)(out, given->of[place]);
    at += strlen(placeholder_texts[place]);
  }
}

static void add_shell(const CommandTemplate *command, TextList *argv) {
  if (command->is_shell_text) {
    text_list_add(argv, "/bin/sh");
    text_list_add(argv, "-c");
  }
}

TextList setup_arguments(const Implementation *implementation) {
  TextList argv = {0};
  add_shell(&implementation->setup, &argv);
  for (size_t i = 0; i < implementation->setup.words.count; i++)
    text_list_add(&argv, implementation->setup.words.items[i]);
  return argv;
}

static void expand(const CommandTemplate *command, const Values *given, TextList *argv) {
  add_shell(command, argv);
  for (size_t i = 0; i < command->words.count; i++) {
    const char *pattern = command->words.items[i];
    Bytes word = {0};
    expand_word(&word, pattern, given, command->is_shell_text);
    if (given->of[PLACE_FILE] || strcmp(pattern, placeholder_texts[PLACE_FILE]) != 0)
      text_list_add(argv, bytes_text(&word));
    bytes_free(&word);
  }
}

static void add_input_argument(const Implementation *implementation, const char *input,
                               TextList *argv) {
  const InputRoute route = implementation->way.input;
  if (route == INPUT_STDIN || route > INPUT_OPTION || mentions(&implementation->run, PLACE_INPUT))
    return;
  char *word = format_text("%s%s", route == INPUT_OPTION ? "--input=" : "", input);
  if (implementation->run.is_shell_text && !compiles_by_itself(implementation)) {
    Bytes line = {0};
    bytes_format(&line, "%s ", argv->items[argv->count - 1]);
    append_shell_word(&line, word);
    free(argv->items[argv->count - 1]);
    argv->items[argv->count - 1] = line.data;
  } else {
    text_list_add(argv, word);
  }
  free(word);
}

// Only a last argument can be left out with no other taking its place.
static bool ends_with_file(const CommandTemplate *command) {
  return has_suffix(command->words.items[command->words.count - 1], placeholder_texts[PLACE_FILE]);
}

static void expand_commands(const Implementation *implementation, Values given,
                            StagedProgram *staged) {
  const bool by_itself = compiles_by_itself(implementation);
  expand(by_itself ? &implementation->run : &implementation->build, &given, &staged->build);
  given.of[PLACE_OUT] = staged->product;
  if (by_itself)
    text_list_add(&staged->run, staged->product);
  else
    expand(&implementation->run, &given, &staged->run);
  add_input_argument(implementation, given.of[PLACE_INPUT], &staged->run);
}

bool stage_program(const Implementation *implementation, const Bytes *program, const Bytes *input,
                   StagedProgram *staged, problem *error) {
  const Interface *way = &implementation->way;
  const bool relative = way->program == PROGRAM_RELATIVE || way->program == PROGRAM_RELATIVE_BF;
  const bool is_bf = way->program == PROGRAM_BF_FILE || way->program == PROGRAM_RELATIVE_BF;
  *staged = (StagedProgram){.folder = temp_folder_create(error),
                            .standard_input = interface_stdin(way, program, input)};
  if (!staged->folder ||
      ((way->own_folder || relative || *way->product) &&
       !(staged->work_folder = make_work_folder(implementation, staged->folder, error))))
    return false;
  staged->start_in = staged->work_folder ? staged->work_folder : implementation->folder;
  const char *name = is_bf ? "program.bf" : "program.b";
  char *file = join_path(staged->work_folder ? staged->work_folder : staged->folder, name);
  char *out = join_path(staged->folder, "program");
  char *input_file = join_path(staged->folder, "program.in");
  staged->product = *way->product ? join_path(staged->work_folder, way->product) : copy_text(out);
  // A leading blank keeps the text from being taken for an option.
  char *code = format_text("%s%s", *bytes_text(program) == '-' ? " " : "", bytes_text(program));
  Bytes lines = interface_input(way, input);
  const char *stand_in = takes_program_on_stdin(way) && ends_with_file(&implementation->run) ? NULL
                         : way->program == PROGRAM_TEXT                                      ? code
                         : relative                                                          ? name
                                                                                             : file;
  const char *input_word = way->input == INPUT_FILE ? input_file : bytes_text(&lines);
  expand_commands(implementation,
                  (Values){{stand_in, code, out, input_word}, staged->work_folder != NULL}, staged);
  const bool ok = write_new_file(file, program, 0600, error) &&
                  (way->input != INPUT_FILE || write_new_file(input_file, &lines, 0600, error));
  bytes_free(&lines);
  free(code);
  free(file);
  free(out);
  free(input_file);
  return ok;
}

void staged_program_remove(StagedProgram *staged) {
  temp_folder_remove(staged->folder);
  free(staged->work_folder);
  free(staged->product);
  text_list_free(&staged->build);
  text_list_free(&staged->run);
  bytes_free(&staged->standard_input);
  *staged = (StagedProgram){0};
}
