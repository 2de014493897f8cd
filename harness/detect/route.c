// How the program gets in, and what a compiler makes of it.
#include "detect/probe.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *describe_answer(const Execution *made) {
  enum { LONGEST_QUOTE = 60 };
  const Bytes *output = &made->result.output;
  Bytes text = {0};
  describe_execution(&text, made);
  if (!append_telling_line(&text, &made->result.errors)) {
    bytes_append_text(&text, output->length ? ", printing \"" : ", printing nothing");
    append_escaped(&text, output->data,
                   output->length < LONGEST_QUOTE ? output->length : LONGEST_QUOTE);
    bytes_append_text(&text, output->length > LONGEST_QUOTE ? "\"..." : output->length ? "\"" : "");
  }
  if (*made->written)
    bytes_format(&text, ", and wrote %s", made->written);
  return text.data;
}

// Takes what stands between the two bytes of MARK for text that follows each byte.
static bool find_separator(Interface *way, const Execution *made) {
  const char *first = strchr(bytes_text(&made->result.output), MARK[0]);
  const char *second = first ? strchr(first, MARK[1]) : NULL;
  if (!second || find_mark(made) || *way->separator)
    return false;
  snprintf(way->separator, sizeof way->separator, "%.*s", (int)(second - first - 1), first + 1);
  way->declared[SETTING_SEPARATOR] = false;
  return true;
}

// Tries the present route. If the command writes a program instead of printing, it is taken for a
// compiler, and that program is run. On failure, *answer is a new phrase on what it did.
static bool works(Prober *tool, char **answer) {
  Interface *way = &tool->subject->command.way;
  Execution made = explore_mark(tool, 0);
  tool->wrote_files |= *made.written;
  const bool may_compile =
      !find_mark(&made) && made.wrote_program && !way->declared[SETTING_PRODUCT];
  if (may_compile) {
    snprintf(way->product, sizeof way->product, "%s", made.written);
    process_result_free(&made.result);
    made = explore_mark(tool, 0);
  }
  if (find_separator(way, &made))
    decode_output(way, &made.result.output);
  const bool found = find_mark(&made);
  if (found)
    way->own_folder = *made.written;
  else if (may_compile)
    *way->product = '\0';
  *answer = found ? NULL : describe_answer(&made);
  process_result_free(&made.result);
  return found;
}

// Routes that got the same answer share a line: "ROUTE, ROUTE: ANSWER".
static void add_to_account(TextList *account, const char *route, const char *answer) {
  char *tail = format_text(": it %s", answer);
  size_t i = 0;
  while (i < account->count && !has_suffix(account->items[i], tail))
    i++;
  const char *earlier = i < account->count ? account->items[i] : tail;
  char *line = format_text("%.*s%s%s%s", (int)(strlen(earlier) - strlen(tail)), earlier,
                           i < account->count ? ", " : "", route, tail);
  if (i == account->count)
    text_list_add(account, "");
  free(account->items[i]);
  account->items[i] = line;
  free(tail);
}

static ProgramRoute last_route(const Implementation *implementation) {
  if (implementation->way.declared[SETTING_PROGRAM_AS] ||
      mentions(&implementation->build, PLACE_CODE) || mentions(&implementation->run, PLACE_CODE))
    return implementation->way.program;
  return implementation->build.words.count ? PROGRAM_RELATIVE_BF : PROGRAM_STDIN;
}

static bool try_routes(Prober *tool, TextList *account) {
  static const char *const names[] = {"a .b file",      "a .bf file",     "a relative path",
                                      "a relative .bf", "an argument",    "stdin",
                                      "stdin with '!'", "a line of stdin"};
  const Implementation *command = &tool->subject->command;
  Interface *way = &tool->subject->command.way;
  const ProgramRoute first = way->program, last = last_route(command);
  const bool has_code =
      mentions(&command->run, PLACE_CODE) || mentions(&command->build, PLACE_CODE);
  text_list_free(account);
  for (; way->program <= last && !tool->runner->stopped; way->program++) {
    char *answer;
    if (works(tool, &answer))
      return true;
    add_to_account(account, has_code ? "{code}" : names[way->program], answer);
    free(answer);
  }
  way->program = first;
  return false;
}

// It may fail only in the stand-in for its folder, as one does that cannot follow links. What it
// says in the real folder is then the answer to show.
bool find_program_route(Prober *tool, TextList *account) {
  Interface *way = &tool->subject->command.way;
  way->own_folder = true;
  if (try_routes(tool, account))
    return true;
  if (tool->wrote_files || way->hung_on_file)
    return false;
  way->own_folder = false;
  return try_routes(tool, account);
}
