// The model as a command: an interpreter that is right unless it is given flaws.
#include "tests/flawed/exits.h"

#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OPTION_FLAW = BF_FIELD_TAPE_SIZE + 1, OPTION_LIST, OPTION_LEFT, OPTION_RIGHT };

static int list_flaws(void) {
  for (FaultKind kind = 0; kind < FAULT_COUNT; kind++) {
    const Fault usual = fault_of(kind, fault_entry_of(kind)->values[0]);
    Bytes line = {0};
    append_fault_name(&line, kind);
    bytes_append_text(&line, ": ");
    append_fault_summary(&line, usual);
    puts(bytes_text(&line));
    bytes_free(&line);
  }
  return EXIT_SUCCESS;
}

static bool add_flaw(Model *spec, const char *text) {
  Fault flaw;
  if (!parse_fault_setting(text, &flaw))
    return false;
  *spec = model_with(spec, flaw);
  return true;
}

static int fail(const char *message) {
  fprintf(stderr, "flawed: %s\n", message);
  return EXIT_USAGE;
}

static int read_stdin(void *context) {
  (void)context;
  const int byte = getchar();
  return byte == EOF ? READ_AT_END : byte;
}

static void write_stdout(void *context, const Bytes *data) {
  (void)context;
  write_all(STDOUT_FILENO, data->data, data->length);
}

static int run_file(const char *path, const Model *spec) {
  Bytes source = {0};
  problem error;
  if (!read_file(path, BF_MAX_SOURCE_BYTES, &source, &error))
    return fail(error.text);
  ModelResult result;
  model_run(spec, &source, &(ModelWorld){NULL, read_stdin, write_stdout, UINT64_MAX, SIZE_MAX},
            &result);
  bytes_free(&source);
  const FlawedExit ends = exit_for(result.end);
  fputs(ends.message, stderr);
  signal(SIGSEGV, SIG_DFL); // not a sanitizer's handler
  return ends.status == EXIT_BY_CRASH ? raise(SIGSEGV) : ends.status;
}

int main(int argc, char **argv) {
  static const char usage[] =
      "usage: flawed [--flaw=NAME[=VALUE]]... [dialect flags] FILE, or flawed --list";
  static const struct option options[] = {
      {"cell-bits", required_argument, NULL, BF_FIELD_CELL_BITS},
      {"eof", required_argument, NULL, BF_FIELD_EOF},
      {"tape", required_argument, NULL, BF_FIELD_TAPE},
      {"tape-size", required_argument, NULL, BF_FIELD_TAPE_SIZE},
      {"flaw", required_argument, NULL, OPTION_FLAW},
      {"clamp-left", no_argument, NULL, OPTION_LEFT},
      {"clamp-right", no_argument, NULL, OPTION_RIGHT},
      {"list", no_argument, NULL, OPTION_LIST},
      {0}};
  Model spec = {.dialect = default_dialect()};
  for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
    if (option == OPTION_LIST)
      return list_flaws();
    if (option == OPTION_FLAW && !add_flaw(&spec, optarg))
      return fail("no such flaw; see --list");
    spec.dialect.clamps_left |= option == OPTION_LEFT;
    spec.dialect.clamps_right |= option == OPTION_RIGHT;
    if (option == '?' || (option < OPTION_FLAW &&
                          !bf_dialect_set(&spec.dialect.values, (bf_dialect_field)option, optarg)))
      return fail(usage);
  }
  return optind == argc - 1 ? run_file(argv[optind], &spec) : fail(usage);
}
