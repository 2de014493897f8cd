#include "cli/options.h"

#include "report/repeat.h"
#include "support/escape.h"
#include "support/flags.h"
#include "support/platform.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_TIMEOUT_S = 10, MAX_JOBS = 256, MAX_SHARDS = 1000000 };

const char check_help[] =
    "Usage: bfcheck [OPTION]...\n"
    "Checks Brainfuck engines against a conformance suite. Each case runs in every\n"
    "cell width, EOF rule and tape that it allows.\n"
    "\n"
    "What to check:\n"
    "  --engine=A,B        these engines (default: all; see bf --list-engines)\n"
    "  --suite=PATH        a YAML file, or a folder of them or of NAME.b, NAME.in and\n"
    "                      NAME.out, instead of the built-in suite; repeatable\n"
    "  --filter=GLOB       only cases whose id or topic matches; repeatable\n"
    "  --level=L,..        only these levels: core, dialect, robust\n"
    "  --shard=I/N         only part I, from 1, of N equal parts of those cases\n"
    "  --list              print the ids of the cases and run nothing\n"
    "\n"
    "Only in this dialect:\n" DIALECT_HELP "\n"
    "Running and reporting:\n"
    "  --jobs=N            cases at a time (default: one for each processor)\n"
    "  --timeout=SECONDS   limit for each run of a program (default: 10)\n"
    "  --format=FORMAT     human (default), tap, junit or json\n"
    "  --output=FILE       write the report there, and print only the totals\n"
    "  --known-failures=FILE\n"
    "                      ids of cases, one a line, whose failure does not fail the run\n"
    "  --update-known-failures\n"
    "                      add new failures to that file, and remove what now passes\n"
    "  -h, --help          print this help\n"
    "  --version           print the version\n"
    "\n"
    "Examples:\n"
    "  bfcheck\n"
    "  bfcheck --engine=threaded --filter='tape-end/*'\n"
    "  bfcheck --suite=tests --cell-bits=16 --eof=zero\n"
    "  bfcheck --format=junit --output=report.xml --shard=1/4\n"
    "\n"
    "Exit status: 0 all passed, 1 something failed, 2 could not do the job.\n";

enum {
  OPTION_ENGINE = 256,
  OPTION_SUITE,
  OPTION_FILTER,
  OPTION_LEVEL,
  OPTION_LIST,
  OPTION_JOBS,
  OPTION_TIMEOUT,
  OPTION_FORMAT,
  OPTION_OUTPUT,
  OPTION_SHARD,
  OPTION_KNOWN_FAILURES,
  OPTION_UPDATE_KNOWN_FAILURES,
  OPTION_VERSION,
};

static const struct option long_options[] = {
    {"engine", required_argument, NULL, OPTION_ENGINE},
    {"suite", required_argument, NULL, OPTION_SUITE},
    {"filter", required_argument, NULL, OPTION_FILTER},
    {"level", required_argument, NULL, OPTION_LEVEL},
    {"list", no_argument, NULL, OPTION_LIST},
    {"jobs", required_argument, NULL, OPTION_JOBS},
    {"timeout", required_argument, NULL, OPTION_TIMEOUT},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"output", required_argument, NULL, OPTION_OUTPUT},
    {"shard", required_argument, NULL, OPTION_SHARD},
    {"known-failures", required_argument, NULL, OPTION_KNOWN_FAILURES},
    {"update-known-failures", no_argument, NULL, OPTION_UPDATE_KNOWN_FAILURES},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    DIALECT_OPTIONS,
    {0},
};

static bool parse_levels(const char *text, unsigned *levels, problem *error) {
  text_list words = {0};
  text_list_split(&words, text);
  bool ok = true;
  for (size_t i = 0; ok && i < words.count; i++) {
    int level;
    ok = parse_choice("level", words.items[i], level_names, &level, error);
    *levels |= ok ? 1U << level : 0;
  }
  text_list_free(&words);
  return ok;
}

static bool parse_format(const char *text, report_writer **writer, problem *error) {
  static const char *const names[] = {"human", "tap", "junit", "json", NULL};
  static report_writer *const writers[] = {write_human_report, write_tap_report, write_junit_report,
                                           write_json_report};
  int index;
  if (!parse_choice("format", text, names, &index, error))
    return false;
  *writer = writers[index];
  return true;
}

static bool parse_shard(const char *text, shard *part, problem *error) {
  const char *slash = strchr(text, '/');
  if (!slash)
    return FAIL(error, "--shard takes I/N, such as 1/4, not '%s'", text);
  char *number = format_text("%.*s", (int)(slash - text), text);
  const bool ok = parse_count("N in --shard=I/N", slash + 1, 1, MAX_SHARDS, &part->count, error) &&
                  parse_count("I in --shard=I/N", number, 1, part->count, &part->number, error);
  free(number);
  return ok;
}

static bool apply_option(check_options *options, int option, const char *value, problem *error) {
  switch (option) {
  case OPTION_ENGINE:
    return parse_engines(value, &options->engines, error);
  case OPTION_SUITE:
    text_list_add(&options->suites, value);
    append_flag(&options->command, "suite", value);
    return true;
  case OPTION_FILTER:
    text_list_add(&options->filters, value);
    return true;
  case OPTION_LEVEL:
    return parse_levels(value, &options->levels, error);
  case OPTION_JOBS:
    return parse_count("--jobs", value, 1, MAX_JOBS, &options->limits.jobs, error);
  case OPTION_TIMEOUT:
    append_flag(&options->command, "timeout", value);
    return parse_seconds("--timeout", value, &options->limits.timeout_s, error);
  case OPTION_FORMAT:
    return parse_format(value, &options->write_report, error);
  case OPTION_OUTPUT:
    options->output = value;
    return *value || FAIL(error, "--output needs a file name");
  case OPTION_SHARD:
    return parse_shard(value, &options->shard, error);
  case OPTION_KNOWN_FAILURES:
    if (options->known_failures)
      return FAIL(error, "--known-failures may be given only once");
    options->known_failures = value;
    return (*value && !is_standard_output(value)) ||
           FAIL(error, "--known-failures needs a file name");
  case OPTION_UPDATE_KNOWN_FAILURES:
    options->update_known_failures = true;
    return true;
  case OPTION_LIST:
    options->action = options->action == ACTION_CHECK ? ACTION_LIST : options->action;
    return true;
  case 'h':
    options->action = ACTION_HELP;
    return true;
  case OPTION_VERSION:
    options->action = ACTION_VERSION;
    return true;
  default:
    return dialect_option(&options->choice, option, value, error);
  }
}

bool parse_check_options(int argc, char **argv, check_options *options, problem *error) {
  const size_t processors = processor_count();
  *options = (check_options){
      .shard = {1, 1},
      .choice = default_dialect_choice(),
      .limits = {processors < MAX_JOBS ? processors : MAX_JOBS, DEFAULT_TIMEOUT_S},
      .write_report = write_human_report,
  };
  append_shell_word(&options->command, argv[0]);
  for (int option; (option = getopt_long(argc, argv, ":h", long_options, NULL)) != -1;) {
    if (option == ':' || option == '?') {
      explain_bad_option(option, argv, long_options, error);
      return false;
    }
    if (!apply_option(options, option, optarg, error))
      return false;
  }
  if (optind < argc)
    return FAIL(error, "unexpected argument '%s'; name a suite with --suite=PATH", argv[optind]);
  if (options->update_known_failures && !options->known_failures)
    return FAIL(error, "--update-known-failures needs --known-failures=FILE");
  if (options->engines.count == 0)
    add_available_engines(&options->engines);
  return true;
}

void check_options_free(check_options *options) {
  text_list_free(&options->engines);
  text_list_free(&options->suites);
  text_list_free(&options->filters);
  bytes_free(&options->command);
}
