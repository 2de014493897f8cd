// A first interpreter, which is right until it is given mistakes that public ones have. It shares
// no code with the model. Cells have 8 bits, the tape is checked, and ',' stores 0 at the end.
//
//   ordinary [MISTAKE[=VALUE]]... FILE
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { CELLS = 30000, MOST_SOURCE = 2 << 20, EXIT_USAGE = 2 };

#define MISTAKES(X)                                                                     \
  X(loses_first_command) /* unless that is one of +-<> */                               \
  X(cell_for_each_byte)  /* of the source */                                            \
  X(drops_change_before_read)                                                           \
  X(reads_characters) /* a byte that starts none gives 0, and takes the next with it */ \
  X(recursive_parser) /* =COMMANDS, after which it dies with a long traceback */        \
  X(overruns_heap)    /* =BYTES of source, past which the C library stops it */         \
  X(wide_cells)                                                                         \
  X(sticks_at_255)                                                                      \
  X(close_tests_positive)                                                               \
  X(wrong_at_random) /* =FILE, in which it counts its runs: each 50th goes wrong */     \
  X(unchecked_cells) /* =COUNT */                                                       \
  X(writes_utf8)                                                                        \
  X(ignores_lone_brackets)                                                              \
  X(status_after_output)                                                                \
  X(eof_stores) /* =VALUE, whether or not a cell should hold that */                    \
  X(eof_crashes)                                                                        \
  X(eof_hangs)                                                                          \
  X(eof_varies)                                                                         \
  X(eof_warns)                                                                          \
  X(eof_fails)                                                                          \
  X(wraps_at) /* =VALUES */                                                             \
  X(undefined_off_tape)                                                                 \
  X(byte_255_is_eof)                                                                    \
  X(step_limit)         /* =STEPS */                                                    \
  X(needs_last_newline) /* of the input, which it drops */                              \
  X(fixed_temporary)    /* =FILE, through which the source goes */

// Null if it does not make the mistake, and otherwise its value.
#define FIELD(name) const char *name;
static struct { MISTAKES(FIELD) } makes;

static _Noreturn void die(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(EXIT_FAILURE);
}

static _Noreturn void crash(void) {
  signal(SIGSEGV, SIG_DFL); // not a sanitizer's handler
  raise(SIGSEGV);
  abort();
}

static long number(const char *text) {
  return strtol(text, NULL, 10);
}

// ---- Loading

static char source[MOST_SOURCE], code[MOST_SOURCE];
static long source_length, code_length, partners[MOST_SOURCE];

static void read_source(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file)
    die("no such file");
  source_length = (long)fread(source, 1, sizeof source, file);
  fclose(file);
}

// The pause is that of a compiler between its passes.
static void pass_through(const char *path) {
  FILE *file = fopen(path, "wb");
  if (!file)
    die("no temporary file");
  fwrite(source, 1, (size_t)source_length, file);
  fclose(file);
  nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
  read_source(path);
}

// What the C library says depends on what was overwritten.
static _Noreturn void overrun_heap(void) {
  static const char *const messages[] = {
      "malloc(): corrupted top size", "free(): invalid next size (normal)",
      "double free or corruption (!prev)", "munmap_chunk(): invalid pointer",
      "Fatal glibc error: malloc assertion failure in sysmalloc: (old_top == initial_top (av))"};
  enum { MESSAGES = sizeof messages / sizeof *messages };
  if (source_length % (MESSAGES + 1) == MESSAGES)
    crash();
  fprintf(stderr, "%s\n", messages[source_length % (MESSAGES + 1)]);
  abort();
}

// As in Python, each call quotes its line, and the cause comes last.
static _Noreturn void overflow_stack(void) {
  fputs("Traceback (most recent call last):\n", stderr);
  for (int call = 0; call < 1000; call++)
    fprintf(stderr, "  File \"bf.py\", line %d, in parse\n    %100s\n", 10 + call % 8,
            "tree, rest = parse(text[1:])");
  die("RecursionError: maximum recursion depth exceeded");
}

static void drop_changes_before_reads(void) {
  for (long at = 0; at < code_length; at++) {
    long before = at - 1;
    while (code[at] == ',' && before >= 0 && code[before] == '.')
      before--;
    for (; code[at] == ',' && before >= 0 && strchr("+-", code[before]); before--)
      code[before] = ' ';
  }
}

static void pair_brackets(void) {
  static long open[MOST_SOURCE];
  long depth = 0;
  bool has_lone = false;
  for (long at = 0; at < code_length; at++) {
    partners[at] = at;
    if (code[at] == '[') {
      open[depth++] = at;
    } else if (code[at] == ']' && depth > 0) {
      partners[at] = open[--depth];
      partners[partners[at]] = at;
    } else if (code[at] == ']') {
      has_lone = true;
    }
  }
  if ((has_lone || depth > 0) && !makes.ignores_lone_brackets)
    die("unmatched bracket");
}

static void load(const char *path) {
  read_source(path);
  if (makes.fixed_temporary)
    pass_through(makes.fixed_temporary);
  if (makes.overruns_heap && source_length > number(makes.overruns_heap))
    overrun_heap();
  for (long at = 0; at < source_length; at++)
    if (source[at] && strchr("+-<>[].,", source[at]))
      code[code_length++] = source[at];
  if (makes.recursive_parser && code_length > number(makes.recursive_parser))
    overflow_stack();
  if (makes.loses_first_command && !strchr("+-<>", code[0]))
    code[0] = ' ';
  if (makes.drops_change_before_read)
    drop_changes_before_reads();
  pair_brackets();
}

// ---- Input and output

static bool is_unlucky_run(const char *path) {
  const int counter = open(path, O_WRONLY | O_CREAT | O_APPEND, 0600);
  const bool is_unlucky = write(counter, "", 1) == 1 && lseek(counter, 0, SEEK_CUR) % 50 == 0;
  close(counter);
  return is_unlucky;
}

static int read_before_last_newline(void) {
  const int byte = getchar(), next = getchar();
  static bool has_ended;
  if (next == EOF && byte != '\n' && !has_ended)
    die("could not read input: EOF");
  has_ended = next == EOF;
  ungetc(next, stdin);
  return has_ended ? EOF : byte;
}

static int read_character(void) {
  const int lead = getchar();
  if (lead < 0x80)
    return lead;
  const int next = getchar();
  return (lead & 0xe0) == 0xc0 && (next & 0xc0) == 0x80 ? (lead << 6 | (next & 0x3f)) & 0xff : 0;
}

static int32_t read_value(void) {
  fflush(stdout);
  const int byte = makes.needs_last_newline ? read_before_last_newline()
                   : makes.reads_characters ? read_character()
                                            : getchar();
  if (byte != EOF && !(byte == 0xff && makes.byte_255_is_eof))
    return byte;
  if (makes.eof_crashes)
    crash();
  if (makes.eof_warns)
    fputs("use of an undefined value\n", stderr);
  if (makes.eof_fails)
    die("no more input");
  for (volatile bool spins = makes.eof_hangs; spins;)
    spins = true;
  if (makes.eof_varies)
    return 3 + getpid() % 250;
  return makes.eof_stores ? (int32_t)number(makes.eof_stores) : 0;
}

static void write_value(int32_t value) {
  const int byte = value & 0xff;
  if (makes.writes_utf8 && byte > 0x7f)
    printf("%c%c", 0xc0 | byte >> 6, 0x80 | (byte & 0x3f));
  else
    putchar(byte);
}

// ---- Running

static int32_t changed(int32_t value, int change) {
  const int32_t sum = (int32_t)((uint32_t)value + (uint32_t)change);
  if (makes.wraps_at)
    return (int32_t)((sum + number(makes.wraps_at)) % number(makes.wraps_at));
  if (makes.sticks_at_255 && sum > 255)
    return 255;
  return makes.wide_cells ? sum : sum < 0 ? 255 : sum > 255 ? 0 : sum;
}

// Just past an unchecked tape lies other data, and further out nothing.
static int32_t *cell_at(long pointer) {
  enum { OTHER_DATA = 40 };
  static int32_t tape[MOST_SOURCE], other = 0x55;
  if (makes.undefined_off_tape && (pointer < 0 || pointer >= CELLS)) {
    other = 0x55; // whatever was stored
    return &other;
  }
  const long cells = makes.unchecked_cells      ? number(makes.unchecked_cells)
                     : makes.cell_for_each_byte ? source_length
                                                : CELLS;
  if (pointer >= 0 && pointer < cells)
    return &tape[pointer];
  if (!makes.unchecked_cells)
    die("the pointer left the tape");
  if (pointer < -OTHER_DATA || pointer >= cells + OTHER_DATA)
    crash();
  return &other;
}

static int run(void) {
  const bool is_unlucky = makes.wrong_at_random && is_unlucky_run(makes.wrong_at_random);
  const long most_steps = makes.step_limit ? number(makes.step_limit) : -1;
  int32_t *cell = code_length ? cell_at(0) : NULL;
  bool has_printed = false;
  for (long at = 0, pointer = 0, steps = 0; at < code_length; at++) {
    const char command = code[at];
    if (steps++ == most_steps)
      die("too many steps");
    if (makes.undefined_off_tape)
      cell = cell_at(pointer);
    if (command == '+' || command == '-')
      *cell = changed(*cell, command == '+' ? 1 : -1);
    else if (command == '>' || command == '<')
      cell = cell_at(pointer += command == '>' ? 1 : -1);
    else if (command == ',')
      *cell = read_value();
    else if (command == '.')
      write_value(*cell + is_unlucky);
    else if (command == '[' ? *cell == 0
                            : command == ']' && (makes.close_tests_positive ? *cell > 0 : *cell))
      at = partners[at];
    has_printed |= command == '.';
  }
  return makes.status_after_output && has_printed;
}

static bool add_mistake(const char *text) {
  const size_t length = strcspn(text, "=");
#define TAKE(name)                                                \
  if (length == strlen(#name) && !strncmp(text, #name, length)) { \
    makes.name = text + length + (text[length] == '=');           \
    return true;                                                  \
  }
  MISTAKES(TAKE)
  return false;
}

int main(int argc, char **argv) {
  bool is_usable = argc > 1;
  for (int i = 1; i < argc - 1; i++)
    is_usable &= add_mistake(argv[i]);
  if (!is_usable) {
    fputs("usage: ordinary [MISTAKE[=VALUE]]... FILE\n", stderr);
    return EXIT_USAGE;
  }
  load(argv[argc - 1]);
  return run();
}
