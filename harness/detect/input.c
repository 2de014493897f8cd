// How input gets in, from a program that reads twice and prints each byte plus one.
#include "detect/probe.h"

#include <stdio.h>
#include <string.h>

#define READS_TWICE ",+.,+.-"
#define TWO_BYTES "_}" // each is one less than its byte of MARK

// Whether the output is MARK with the same text, if any, before each byte. That is then the prompt,
// or the prompt and an echo. A prompt may also show just once, for a whole line.
static bool read_marks(Interface *way, const Bytes *output) {
  const char *text = bytes_text(output), *middle = strchr(text, MARK[0]);
  if (!middle || !has_suffix(middle + 1, &MARK[1]) || strlen(text) != output->length)
    return false;
  size_t first = (size_t)(middle - text), second = strlen(middle) - strlen(MARK);
  const bool echo =
      first > 0 && second > 0 && middle[-1] == TWO_BYTES[0] && middle[second] == TWO_BYTES[1];
  first -= echo;
  second -= echo;
  if (second > 0 && (first != second || memcmp(text, middle + 1, first) != 0))
    return false;
  // Output that is held back comes after both prompts.
  if (second == 0 && first % 2 == 0 && memcmp(text, text + first / 2, first / 2) == 0)
    first /= 2;
  if (first > 0 && (strlen(way->prompt) != first || !has_prefix(text, way->prompt))) {
    snprintf(way->prompt, sizeof way->prompt, "%.*s", (int)first, text);
    way->declared[SETTING_PROMPT] = false;
  }
  way->declared[SETTING_ECHO] &= way->echo;
  way->echo = echo;
  return true;
}

// A failure is tried again, since the subject may go wrong at random. One that waits is not.
static bool reads_twice(Prober *tool) {
  Interface *way = &tool->subject->command.way;
  bool works = false, waits = false;
  for (int tries = 0; tries < 2 && !works && !waits; tries++) {
    Execution made = explore(tool, READS_TWICE, TWO_BYTES);
    drop_banner_and_trailer(way, NULL, &made.result.output);
    drop_last_newlines(way, NULL, &made.result.output);
    works = made.result.end == PROCESS_EXITED && read_marks(way, &made.result.output);
    waits = made.result.end == PROCESS_TIMED_OUT;
    process_result_free(&made.result);
  }
  return works;
}

// `extra` is a switch to turn on, or SETTING_COUNT. Leaves the interface as it was on failure.
static bool works_with(Prober *tool, ProgramRoute program, InputRoute input, Setting extra) {
  Interface *way = &tool->subject->command.way;
  const Interface before = *way;
  way->program = program;
  way->input = input;
  if (extra < SETTING_COUNT) {
    problem unused;
    interface_set(way, extra, "true", &unused);
    way->declared[extra] = false;
  }
  const bool works = reads_twice(tool);
  if (!works)
    *way = before;
  return works;
}

static bool works_either_way(Prober *tool, ProgramRoute program, InputRoute input) {
  return works_with(tool, program, input, SETTING_COUNT) ||
         (input == INPUT_STDIN && (works_with(tool, program, input, SETTING_INPUT_NEWLINE) ||
                                   works_with(tool, program, input, SETTING_LINE_PER_READ)));
}

static void find_newline_form(Prober *tool) {
  Interface *way = &tool->subject->command.way;
  Bytes program = {0};
  bytes_append_byte(&program, ',');
  bytes_repeat(&program, '+', (size_t)(MARK[0] - '\n'));
  bytes_append_text(&program, ".,+.-");
  for (way->newline = NEWLINE_AND_NEWLINE; way->newline < NEWLINE_IMPOSSIBLE; way->newline++) {
    Execution made = explore(tool, program.data, "\n}");
    const char *first = strchr(bytes_text(&made.result.output), MARK[0]);
    const bool works = first && strchr(first, MARK[1]);
    process_result_free(&made.result);
    if (works)
      break;
  }
  bytes_free(&program);
}

static bool try_other_routes(Prober *tool) {
  const Interface *way = &tool->subject->command.way;
  if (way->program == PROGRAM_STDIN && !way->declared[SETTING_PROGRAM_AS] &&
      (works_either_way(tool, PROGRAM_STDIN_BANG, way->input) ||
       works_either_way(tool, PROGRAM_STDIN_LINE, way->input)))
    return true;
  if (way->declared[SETTING_INPUT_AS])
    return false;
  const InputRoute last =
      takes_program_on_stdin(way) || !has_terminals() ? INPUT_OPTION : INPUT_KEYS;
  for (InputRoute route = INPUT_ARGUMENT; route <= last; route++)
    if (route != way->input && works_either_way(tool, way->program, route))
      return true;
  return false;
}

// If one read works, input does arrive, and what goes wrong with two is for the suite to find.
static bool reads_once(Prober *tool) {
  Execution made = explore(tool, ",+.-", "_");
  const bool works = tool->subject->command.way.program != PROGRAM_STDIN &&
                     strchr(bytes_text(&made.result.output), MARK[0]);
  process_result_free(&made.result);
  return works;
}

// One that takes a word for each ',' can be given no blank, so no way round that would be exact.
static bool reads_words(Prober *tool) {
  Interface *way = &tool->subject->command.way;
  way->line_per_read = false;
  Execution made = explore(tool, READS_TWICE, "_x }\n");
  const char *first = strchr(bytes_text(&made.result.output), MARK[0]);
  const bool does = first && strchr(first, MARK[1]);
  process_result_free(&made.result);
  way->line_per_read = !does;
  return does;
}

void find_input_route(Prober *tool) {
  Interface *way = &tool->subject->command.way;
  if (way->input == INPUT_NONE)
    return;
  tool->patience = PATIENCE_GUESS; // a wrong way may leave it waiting
  const bool has_route = way->program != PROGRAM_STDIN || way->input != INPUT_STDIN;
  const bool found =
      (has_route && works_either_way(tool, way->program, way->input)) || try_other_routes(tool);
  if (!found && !way->declared[SETTING_INPUT_AS] && !reads_once(tool))
    way->input = INPUT_NONE;
  if (way->line_per_read && !way->declared[SETTING_LINE_PER_READ] &&
      !way->declared[SETTING_INPUT_AS] && reads_words(tool))
    way->input = INPUT_NONE;
  if (way->line_per_read)
    find_newline_form(tool);
}
