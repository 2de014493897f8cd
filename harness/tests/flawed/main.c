// An interpreter that is right unless it is given a flaw, for testing the suite.
#include "optimize.h"
#include "run.h"
#include "source.h"

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_USAGE = 2, EXIT_REFUSED = 3, EXIT_OFF_TAPE = 4 };
enum { OPTION_FLAW = BF_FIELD_TAPE_SIZE + 1, OPTION_LIST };

typedef struct {
  char name[32];
  const char *topic, *flags, *description;
} flaw_entry;

static flaw_entry describe(int index) {
#define FLAW_ENTRY(name, topic, flags, description) {#name, topic, flags, description},
  static const flaw_entry entries[] = {FLAWS(FLAW_ENTRY)};
  flaw_entry entry = entries[index];
  for (char *letter = entry.name; *letter; letter++)
    *letter = (char)(*letter == '_' ? '-' : tolower(*letter));
  return entry;
}

static int list_flaws(void) {
  for (int i = 0; i < NO_FLAW; i++) {
    const flaw_entry entry = describe(i);
    printf("%s|%s|%s|%s\n", entry.name, entry.topic, entry.flags, entry.description);
  }
  return EXIT_SUCCESS;
}

static bool find_flaw(const char *name, flaw *found) {
  for (int i = 0; i < NO_FLAW; i++) {
    const flaw_entry entry = describe(i);
    if (strcmp(entry.name, name) == 0) {
      *found = (flaw)i;
      return true;
    }
  }
  return false;
}

static int fail(int status, const char *message) {
  fprintf(stderr, "flawed: %s\n", message);
  return status;
}

static int run_file(const char *path, const bf_dialect *dialect, flaw active) {
  bytes source = {0};
  program code = {0};
  const char *refusal = read_source(path, active, &source) ? parse(&source, active, &code)
                                                           : "cannot read the program";
  bytes_free(&source);
  int status = refusal ? fail(EXIT_REFUSED, refusal) : EXIT_SUCCESS;
  if (!refusal) {
    optimize(&code, dialect, active);
    if (!run(&code, dialect, active))
      status = fail(EXIT_OFF_TAPE, "the pointer left the tape");
  }
  free(code.ops);
  return status;
}

int main(int argc, char **argv) {
  static const char usage[] = "usage: flawed [--flaw=NAME] [dialect flags] FILE, or flawed --list";
  static const struct option options[] = {
      {"cell-bits", required_argument, NULL, BF_FIELD_CELL_BITS},
      {"eof", required_argument, NULL, BF_FIELD_EOF},
      {"tape", required_argument, NULL, BF_FIELD_TAPE},
      {"tape-size", required_argument, NULL, BF_FIELD_TAPE_SIZE},
      {"flaw", required_argument, NULL, OPTION_FLAW},
      {"list", no_argument, NULL, OPTION_LIST},
      {0}};
  bf_dialect dialect = bf_default_dialect();
  flaw active = NO_FLAW;
  for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
    if (option == OPTION_LIST)
      return list_flaws();
    if (option == OPTION_FLAW && !find_flaw(optarg, &active))
      return fail(EXIT_USAGE, "no such flaw; see --list");
    if (option != OPTION_FLAW &&
        (option == '?' || !bf_dialect_set(&dialect, (bf_dialect_field)option, optarg)))
      return fail(EXIT_USAGE, usage);
  }
  return optind == argc - 1 ? run_file(argv[optind], &dialect, active) : fail(EXIT_USAGE, usage);
}
