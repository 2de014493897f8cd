// An interpreter with one of the conventions that people really use, and perhaps a flaw behind it:
//   odd CONVENTION right|flawed [ARGUMENT]...
#include "tests/flawed/exits.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

typedef struct {
  const char *convention;
  const char *given_input; // null: it comes from stdin
  FILE *input;
  bool has_read, has_ended;
} Manners;

static bool is(const Manners *own, const char *convention) {
  return strcmp(own->convention, convention) == 0;
}

static _Noreturn void refuse(const char *message) {
  fprintf(stderr, "odd: %s\n", message);
  exit(EXIT_USAGE);
}

// As a getch does, it throws away what was typed ahead.
static int read_key(Manners *own) {
  struct termios modes;
  if (tcgetattr(STDIN_FILENO, &modes) != 0)
    refuse("not a terminal");
  if (is(own, "keys") || !own->has_read)
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &modes);
  own->has_read = true;
  unsigned char byte;
  return read(STDIN_FILENO, &byte, 1) == 1 ? byte : READ_AT_END;
}

// As the C library of Windows reads in text mode.
static int read_as_text(Manners *own) {
  enum { CONTROL_Z = 26 };
  int byte = own->has_ended ? EOF : getchar();
  if (byte == '\r') {
    const int next = getchar();
    byte = next == '\n' ? next : byte;
    ungetc(next == '\n' ? EOF : next, stdin);
  }
  own->has_ended = byte == EOF || byte == CONTROL_Z;
  return own->has_ended ? READ_AT_END : byte;
}

static int read_byte(void *context) {
  Manners *own = context;
  if (own->given_input)
    return *own->given_input ? (unsigned char)*own->given_input++ : READ_AT_END;
  if (is(own, "terminal") || is(own, "keys"))
    return read_key(own);
  if (is(own, "prompt"))
    fputs("? ", stdout);
  fflush(stdout);
  if (is(own, "text-mode"))
    return read_as_text(own);
  if (is(own, "read-crashes")) {
    signal(SIGSEGV, SIG_DFL); // not a sanitizer's handler
    raise(SIGSEGV);
  }
  const int byte = own->input ? getc(own->input) : EOF;
  for (int rest = byte; is(own, "line") && rest != '\n' && rest != EOF;)
    rest = getchar();
  if (is(own, "echo") && byte != EOF)
    putchar(byte);
  return byte == EOF ? READ_AT_END : byte;
}

static void write_bytes(void *context, const Bytes *data) {
  const Manners *own = context;
  for (size_t i = 0; i < data->length; i++) {
    fputs(is(own, "text-mode") && data->data[i] == '\n' ? "\r" : "", stdout);
    putchar(data->data[i]);
    fputs(is(own, "separator") ? "\n" : "", stdout);
  }
  fflush(stdout);
}

static Bytes load(const Manners *own, const char *argument) {
  Bytes source = {0};
  problem error;
  if (has_prefix(own->convention, "stdin")) {
    const int end = is(own, "stdin-bang") ? '!' : is(own, "stdin-line") ? '\n' : EOF;
    for (int byte; (byte = getchar()) != EOF && byte != end;)
      bytes_append_byte(&source, (char)byte);
  } else if (is(own, "hangs-on-file") && access(argument, F_OK) == 0) {
    for (volatile bool is_reading = true; is_reading;)
      continue;
  } else if (is(own, "text") || is(own, "hangs-on-file")) {
    bytes_append_text(&source, argument);
  } else if (is(own, "bf-file") && !has_suffix(argument, ".bf")) {
    refuse("not a .bf file");
  } else if ((is(own, "relative") && *argument == '/') ||
             !read_file(argument, BF_MAX_SOURCE_BYTES, &source, &error)) {
    refuse("no such file");
  }
  return source;
}

// What it writes runs this program on a copy of the source.
static int compile(const char *path, char *const *argv, const Bytes *source, mode_t mode) {
  char *copy = format_text("%s.source", path);
  Bytes script = {0};
  bytes_format(&script, "#!/bin/sh\nexec '%s' plain %s '%s'\n", argv[0], argv[2], copy);
  problem error;
  const bool ok = write_file(copy, source, &error) && write_file(path, &script, &error) &&
                  chmod(path, mode) == 0;
  free(copy);
  bytes_free(&script);
  return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int interpret(Manners *own, bool is_flawed, const Bytes *source, const char *argument) {
  const Model spec = {.dialect = default_dialect(),
                      .faults = {fault_of(WRITES_FOLDED, 0)},
                      .fault_count = is_flawed};
  if (is(own, "banner"))
    printf("Odd 1.0\nRunning %s: ", argument);
  if (is(own, "listing")) {
    for (size_t i = 0; i < source->length && i < 100; i++)
      printf("%zu: %d\n", i, source->data[i]);
    puts("end");
  }
  ModelResult result;
  model_run(&spec, source, &(ModelWorld){own, read_byte, write_bytes, UINT64_MAX, SIZE_MAX},
            &result);
  if (is(own, "trailer"))
    printf("took %d.%d ms\n", (int)source->length, (int)getpid() % 10);
  if (is(own, "newline"))
    putchar('\n');
  if (is(own, "chatty"))
    fprintf(stderr, "Loaded %zu bytes.\n", source->length);
  fputs(exit_for(result.end).message, stderr);
  return is(own, "chatty") ? EXIT_SUCCESS : exit_for(result.end).status;
}

int main(int argc, char **argv) {
  if (argc < 3)
    refuse("usage: odd CONVENTION right|flawed [ARGUMENT]...");
  Manners own = {.convention = argv[1]};
  const char *argument = argc > 3 ? argv[3] : "", *last = argc > 4 ? argv[4] : "";
  if (is(&own, "argument") || is(&own, "option"))
    own.given_input = is(&own, "argument")           ? last
                      : has_prefix(last, "--input=") ? strchr(last, '=') + 1
                                                     : "";
  own.input = is(&own, "input-file") ? fopen(last, "rb") : stdin;
  Bytes source = load(&own, argument);
  char *beside = format_text("%s.exe", argument);
  int status;
  if (is(&own, "a.out") || is(&own, "no-execute-bit"))
    status = compile(*last ? last : "a.out", argv, &source, is(&own, "a.out") ? S_IRWXU : S_IRUSR);
  else if (is(&own, "beside"))
    status = compile(beside, argv, &source, S_IRWXU);
  else
    status = interpret(&own, strcmp(argv[2], "flawed") == 0, &source, argument);
  free(beside);
  bytes_free(&source);
  return status;
}
