#include "subject/command.h"

#include <stdlib.h>
#include <string.h>

const char *const placeholder_texts[] = {"{}", "{code}", "{out}", "{input}", NULL};

// In the text mode of Windows, a file or a stream ends at this byte.
enum { CONTROL_Z = 26 };

bool is_placeholder(const char *word) {
  return name_index(word, placeholder_texts) >= 0;
}

Placeholder placeholder_at(const char *text) {
  Placeholder place = 0;
  while (place < PLACE_COUNT && !has_prefix(text, placeholder_texts[place]))
    place++;
  return place;
}

bool mentions(const CommandTemplate *command, Placeholder place) {
  for (size_t i = 0; i < command->words.count; i++)
    if (strstr(command->words.items[i], placeholder_texts[place]))
      return true;
  return false;
}

bool compiles_by_itself(const Implementation *implementation) {
  return *implementation->way.product && implementation->build.words.count == 0;
}

bool is_compiler(const Implementation *implementation) {
  return *implementation->way.product || implementation->build.words.count > 0;
}

void implementation_complete(Implementation *implementation) {
  const bool compiles = implementation->build.words.count > 0;
  if (compiles && implementation->run.words.count == 0)
    text_list_add(&implementation->run.words, placeholder_texts[PLACE_OUT]);

  if (mentions(&implementation->run, PLACE_INPUT) && implementation->way.input != INPUT_FILE)
    implementation->way.input = INPUT_ARGUMENT;

  CommandTemplate *first = compiles ? &implementation->build : &implementation->run;
  if (mentions(first, PLACE_FILE) || mentions(first, PLACE_CODE))
    return;
  if (!first->is_shell_text) {
    text_list_add(&first->words, placeholder_texts[PLACE_FILE]);
    return;
  }
  char *line = first->words.items[0];
  first->words.items[0] = format_text("%s %s", line, placeholder_texts[PLACE_FILE]);
  free(line);
}

void implementation_free(Implementation *implementation) {
  free(implementation->name);
  free(implementation->former_name);
  free(implementation->selector);
  free(implementation->folder);
  text_list_free(&implementation->setup.words);
  text_list_free(&implementation->build.words);
  text_list_free(&implementation->run.words);
}

static bool holds(const Bytes *text, char byte) {
  return memchr(bytes_text(text), byte, text->length);
}

static const char *program_obstacle(const Implementation *implementation, const Bytes *program) {
  const ProgramRoute route = implementation->way.program;
  const bool is_argument = route == PROGRAM_TEXT || mentions(&implementation->build, PLACE_CODE) ||
                           mentions(&implementation->run, PLACE_CODE);
  if (is_argument && program->length > MAX_ARGUMENT)
    return "the program is too long to pass as {code}";
  if (is_argument && holds(program, '\0'))
    return "a NUL byte cannot be passed as {code}";
  if (implementation->way.crlf && holds(program, CONTROL_Z))
    return "in text mode, byte 26 would end the program";
  if (route == PROGRAM_STDIN_BANG && holds(program, '!'))
    return "a '!' would end the program";
  return route == PROGRAM_STDIN_LINE && (holds(program, '\n') || holds(program, '\r'))
             ? "a line end would end the program"
             : NULL;
}

static const char *input_obstacle(const Interface *way, const Bytes *input) {
  const bool is_argument = way->input == INPUT_ARGUMENT || way->input == INPUT_OPTION;
  if (is_argument && input->length > MAX_ARGUMENT)
    return "the input is too long to pass as {input}";
  if (is_argument && holds(input, '\0'))
    return "a NUL byte cannot be passed as {input}";
  if (is_on_terminal(way) && input->length > MAX_TYPED)
    return "the input is too long to type";
  if (way->crlf && (holds(input, '\r') || holds(input, CONTROL_Z)))
    return "in text mode, a CR or byte 26 of the input may not arrive";
  if (way->input == INPUT_NONE && input->length > 0)
    return "it takes no input";
  return way->line_per_read && way->newline == NEWLINE_IMPOSSIBLE && holds(input, '\n')
             ? "a newline cannot be the first byte of a line"
             : NULL;
}

const char *implementation_obstacle(const Implementation *implementation, const Bytes *program,
                                    const Bytes *input) {
  const char *obstacle = program_obstacle(implementation, program);
  return obstacle ? obstacle : input_obstacle(&implementation->way, input);
}
