#include "tests/folder/front.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_TROUBLE = 2, NEAR = 10000 };

static _Noreturn void quit(int status, const char *message, const char *detail) {
  fprintf(stderr, "%s%s\n", message, detail);
  exit(status);
}

void *resize(void *memory, size_t size) {
  void *resized = realloc(memory, size);
  if (!resized)
    quit(EXIT_TROUBLE, "out of memory", "");
  return resized;
}

int read_byte(void) {
  fflush(stdout);
  const int byte = getchar();
  return byte == EOF ? 0 : byte;
}

static bool token_for(int byte, Token *token) {
  if (byte == '+' || byte == '-')
    *token = (Token){.code = ADD, .value = byte == '+' ? 1 : -1};
  else if (byte == '>' || byte == '<')
    *token = (Token){.code = MOVE, .value = byte == '>' ? 1 : -1};
  else if (byte == ',' || byte == '.')
    *token = (Token){.code = byte == ',' ? READ : WRITE};
  else if (byte == '[' || byte == ']')
    *token = (Token){.code = byte == '[' ? OPEN : CLOSE};
  else
    return false;
  return true;
}

static Program read_tokens(FILE *file) {
  size_t count = 0, room = 256;
  Token *tokens = resize(NULL, room * sizeof *tokens);
  int position = 0;
  for (int byte = getc(file); byte != EOF; byte = getc(file)) {
    Token now;
    if (!token_for(byte, &now))
      continue;
    now.position = position;
    if (now.code == MOVE)
      position += now.value;
    if (count > 0 && tokens[count - 1].code == now.code && (now.code == ADD || now.code == MOVE))
      tokens[count - 1].value += now.value;
    else
      tokens[count++] = now;
    if (count == room) {
      room *= 2;
      tokens = resize(tokens, room * sizeof *tokens);
    }
  }
  return (Program){tokens, tokens + count};
}

// While a loop is open, its value is the index of the loop round it.
static bool match_brackets(Program program) {
  Token *tokens = program.first;
  int innermost = -1;
  for (int i = 0; i < program.end - tokens; i++) {
    if (tokens[i].code == OPEN) {
      tokens[i].value = innermost;
      innermost = i;
    } else if (tokens[i].code == CLOSE) {
      const int open = innermost;
      if (open < 0)
        return false;
      innermost = tokens[open].value;
      tokens[open].value = i - open;
      tokens[i].value = open - i;
    }
  }
  return innermost < 0;
}

static int slip_in(const char *argument, const char *const *names) {
  static const char flag[] = "--slip=";
  if (strncmp(argument, flag, strlen(flag)) == 0)
    for (int i = 0; names[i]; i++)
      if (strcmp(argument + strlen(flag), names[i]) == 0)
        return i;
  quit(EXIT_TROUBLE, "no such slip: ", argument);
}

Program load_program(int argc, char **argv, const char *const *names, bool *has) {
  if (argc < 2)
    quit(EXIT_TROUBLE, "expected [--slip=NAME]... FILE", "");
  for (int i = 1; i < argc - 1; i++)
    has[slip_in(argv[i], names)] = true;
  const char *path = argv[argc - 1];
  FILE *file = fopen(path, "rb");
  if (!file)
    quit(EXIT_TROUBLE, "cannot open ", path);
  const Program program = read_tokens(file);
  if (ferror(file))
    quit(EXIT_TROUBLE, "cannot read ", path);
  fclose(file);
  if (!match_brackets(program))
    quit(EXIT_FAILURE, "unmatched bracket", "");
  return program;
}

bool stays_near(const Token *open) {
  for (const Token *now = open + 1; now < partner(open); now++)
    if (abs(now->position - open->position) > NEAR)
      return false;
  return true;
}

bool is_arithmetic(const Token *open) {
  for (const Token *now = open + 1; now < partner(open); now++)
    if (now->code != ADD && now->code != MOVE)
      return false;
  return stays_near(open);
}

int step_of(const Token *open) {
  int step = 0;
  for (const Token *now = open + 1; now < partner(open); now++)
    if (now->code == ADD && now->position == open->position)
      step += now->value;
  return step;
}
