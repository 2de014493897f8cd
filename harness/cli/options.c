#include "cli/cli.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_SEED = 1 };

enum {
  OPTION_SUITE = 256,
  OPTION_FILTER,
  OPTION_LEVEL,
  OPTION_LIST,
  OPTION_WRITE_CASES,
  OPTION_JOBS,
  OPTION_TIMEOUT,
  OPTION_FORMAT,
  OPTION_OUTPUT,
  OPTION_SHARD,
  OPTION_KNOWN_FAILURES,
  OPTION_UPDATE_KNOWN_FAILURES,
  OPTION_DETECT,
  OPTION_FUZZ,
  OPTION_FUZZ_TIME,
  OPTION_SEED,
  OPTION_PROGRAM,
  OPTION_INPUT,
  OPTION_SAVE,
  OPTION_NO_SHARING,
  OPTION_QUICK,
  OPTION_FAIL_FAST,
  OPTION_KEEP_GOING,
  OPTION_VERBOSE,
  OPTION_VERSION,
};

static const struct option long_options[] = {
    {"suite", required_argument, NULL, OPTION_SUITE},
    {"filter", required_argument, NULL, OPTION_FILTER},
    {"level", required_argument, NULL, OPTION_LEVEL},
    {"list", no_argument, NULL, OPTION_LIST},
    {"write-cases", required_argument, NULL, OPTION_WRITE_CASES},
    {"jobs", required_argument, NULL, OPTION_JOBS},
    {"timeout", required_argument, NULL, OPTION_TIMEOUT},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"output", required_argument, NULL, OPTION_OUTPUT},
    {"shard", required_argument, NULL, OPTION_SHARD},
    {"known-failures", required_argument, NULL, OPTION_KNOWN_FAILURES},
    {"update-known-failures", no_argument, NULL, OPTION_UPDATE_KNOWN_FAILURES},
    {"detect", no_argument, NULL, OPTION_DETECT},
    {"fuzz", required_argument, NULL, OPTION_FUZZ},
    {"fuzz-time", required_argument, NULL, OPTION_FUZZ_TIME},
    {"program", required_argument, NULL, OPTION_PROGRAM},
    {"input", required_argument, NULL, OPTION_INPUT},
    {"seed", required_argument, NULL, OPTION_SEED},
    {"save", required_argument, NULL, OPTION_SAVE},
    {"no-sharing", no_argument, NULL, OPTION_NO_SHARING},
    {"quick", no_argument, NULL, OPTION_QUICK},
    {"fail-fast", no_argument, NULL, OPTION_FAIL_FAST},
    {"keep-going", no_argument, NULL, OPTION_KEEP_GOING},
    {"verbose", no_argument, NULL, OPTION_VERBOSE},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    SUBJECT_OPTIONS,
    DIALECT_OPTIONS,
    {0},
};

static bool parse_levels(const char *text, unsigned *levels, problem *error) {
  TextList words = {0};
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

static bool parse_format(const char *text, ReportWriter **writer, problem *error) {
  static const char *const names[] = {"human",    "tap",  "junit", "json",
                                      "markdown", "html", "csv",   NULL};
  static ReportWriter *const writers[] = {
      write_human_report,    write_tap_report,  write_junit_report, write_json_report,
      write_markdown_report, write_html_report, write_csv_report};
  int index;
  if (!parse_choice("format", text, names, &index, error))
    return false;
  *writer = writers[index];
  return true;
}

static bool parse_shard(const char *text, Shard *part, problem *error) {
  const char *slash = strchr(text, '/');
  if (!slash)
    return FAIL(error, "--shard takes I/N, such as 1/4, not '%s'", text);
  char *number = format_text("%.*s", (int)(slash - text), text);
  const bool ok = parse_count("N in --shard=I/N", slash + 1, 1, MAX_SHARDS, &part->count, error) &&
                  parse_count("I in --shard=I/N", number, 1, part->count, &part->number, error);
  free(number);
  return ok;
}

static bool parse_seed(const char *text, uint64_t *seed, problem *error) {
  size_t number = 0;
  const bool ok = parse_count("--seed", text, 0, SIZE_MAX, &number, error);
  *seed = number;
  return ok;
}

// --help and --version outrank the others, wherever they stand.
static bool choose_action(CheckOptions *options, CheckAction action, problem *error) {
  if (options->action >= ACTION_HELP || options->action == action)
    return true;
  if (options->action != ACTION_CHECK)
    return FAIL(error, "give only one of --list, --write-cases, --detect, --fuzz and --program");
  options->action = action;
  return true;
}

static bool apply_dialect_option(CheckOptions *options, int option, const char *value,
                                 problem *error) {
  if (!dialect_option(&options->dialect, option, value, error))
    return false;
  bytes_append_byte(&options->dialect_flags, ' ');
  append_dialect_flag(&options->dialect_flags, &options->dialect.values,
                      (bf_dialect_field)(option - OPTION_DIALECT));
  return true;
}

static bool apply_option(CheckOptions *options, int option, const char *value, problem *error) {
  switch (option) {
  case OPTION_SUITE:
    text_list_add(&options->suites, value);
    append_flag(&options->command, "suite", value);
    return true;
  case OPTION_FILTER:
    append_flag(&options->selection, "filter", value);
    text_list_add(&options->filters, value);
    return true;
  case OPTION_LEVEL:
    append_flag(&options->selection, "level", value);
    return parse_levels(value, &options->levels, error);
  case OPTION_JOBS:
    return parse_count("--jobs", value, 1, MAX_JOBS, &options->runner.workers, error);
  case OPTION_TIMEOUT:
    append_flag(&options->command, "timeout", value);
    options->runner.pace.is_timeout_given = true;
    return parse_seconds("--timeout", value, &options->runner.pace.timeout_s, error);
  case OPTION_FORMAT:
    return parse_format(value, &options->write_report, error);
  case OPTION_OUTPUT:
    options->output = value;
    return *value || FAIL(error, "--output needs a file name");
  case OPTION_SHARD:
    append_flag(&options->selection, "shard", value);
    return parse_shard(value, &options->shard, error);
  case OPTION_KNOWN_FAILURES:
    if (options->known_failures)
      return FAIL(error, "--known-failures may be given only once");
    options->known_failures = value;
    return (*value && !is_standard_output(value)) ||
           FAIL(error, "--known-failures needs a file name");
  case OPTION_UPDATE_KNOWN_FAILURES:
    options->policy.update_known_failures = true;
    return true;
  case OPTION_LIST:
    return choose_action(options, ACTION_LIST, error);
  case OPTION_WRITE_CASES:
    options->case_folder = value;
    return (*value || FAIL(error, "--write-cases needs the name of a folder")) &&
           choose_action(options, ACTION_WRITE_CASES, error);
  case OPTION_DETECT:
    return choose_action(options, ACTION_DETECT, error);
  case OPTION_FUZZ:
    return parse_count("--fuzz", value, 1, MAX_FUZZ_COUNT, &options->fuzz_count, error) &&
           choose_action(options, ACTION_FUZZ, error);
  case OPTION_FUZZ_TIME:
    return parse_seconds("--fuzz-time", value, &options->fuzz_s, error) &&
           choose_action(options, ACTION_FUZZ, error);
  case OPTION_PROGRAM:
    if (options->program)
      return FAIL(error, "--program may be given only once");
    append_flag(&options->command, "program", value);
    options->program = value;
    return choose_action(options, ACTION_PROGRAM, error);
  case OPTION_INPUT:
    append_flag(&options->command, "input", value);
    options->input = value;
    return true;
  case OPTION_SEED:
    append_flag(&options->command, "seed", value);
    return parse_seed(value, &options->seed, error);
  case OPTION_SAVE:
    options->save = value;
    return (*value && !is_standard_output(value)) || FAIL(error, "--save needs a file name");
  case OPTION_NO_SHARING:
    bytes_append_text(&options->selection, " --no-sharing");
    options->policy.runs_apart = true;
    return true;
  case OPTION_QUICK:
    bytes_append_text(&options->selection, " --quick");
    options->policy.quick = true;
    return true;
  case OPTION_FAIL_FAST:
    options->policy.fail_fast = true;
    return true;
  case OPTION_KEEP_GOING:
    bytes_append_text(&options->selection, " --keep-going");
    options->policy.keep_going = true;
    return true;
  case OPTION_VERBOSE:
    options->verbose = true;
    return true;
  case 'h':
    options->action = ACTION_HELP;
    return true;
  case OPTION_VERSION:
    options->action = ACTION_VERSION;
    return true;
  default:
    return apply_dialect_option(options, option, value, error);
  }
}

// Takes the words from argv[first] on, which getopt_long has left.
static bool take_command(CheckOptions *options, char *const *argv, int first, problem *error) {
  const char *word = argv[first];
  if (!subject_command(&options->subject_flags, argv, first, error))
    return word && FAIL(error,
                        "unexpected argument '%s'; for cases write --suite=%s, or put -- before a "
                        "command, after all options",
                        word, word);
  return !word || *word != '-' ||
         FAIL(error, "'%s' follows '--', where a command should start; put options before '--'",
              word);
}

bool selects_cases(const CheckOptions *options) {
  return options->suites.count || options->filters.count || options->levels ||
         options->shard.count > 1 || options->policy.quick || options->known_failures;
}

static bool check_combination(const CheckOptions *options, problem *error) {
  const bool detects = options->action == ACTION_DETECT, fuzzes = options->action == ACTION_FUZZ;
  if (options->policy.update_known_failures && !options->known_failures)
    return FAIL(error, "--update-known-failures needs --known-failures=FILE");
  if (options->policy.update_known_failures && options->policy.fail_fast)
    return FAIL(error, "--update-known-failures lists every failure, so it takes no --fail-fast");
  if (options->policy.keep_going && options->policy.fail_fast)
    return FAIL(error, "give only one of --keep-going and --fail-fast");
  if (!fuzzes && options->seed != DEFAULT_SEED)
    return FAIL(error, "--seed needs --fuzz=COUNT or --fuzz-time=SECONDS");
  if (!fuzzes && !options->program && options->save)
    return FAIL(error, "--save needs --fuzz=COUNT, --fuzz-time=SECONDS or --program=FILE");
  if (options->input && !options->program)
    return FAIL(error, "--input needs --program=FILE");
  if ((options->program || fuzzes || detects) && selects_cases(options))
    return FAIL(
        error,
        "%s, so it takes no --suite, --filter, --level, --shard, --quick or --known-failures",
        fuzzes    ? "--fuzz makes its own programs"
        : detects ? "--detect runs no cases"
                  : "--program runs no cases");
  if (options->program && (options->named.external_count != 1 || options->named.engines.count > 0))
    return FAIL(error, "--program is for one implementation of your own, as in: "
                       "bfcheck --program=FILE -- ./my-bf {}");
  if (options->case_folder && options->named.engines.count + options->named.external_count > 0)
    return FAIL(error, "--write-cases runs no implementation; name the dialect with --cell-bits, "
                       "--eof and --tape");
  if (detects && (options->named.external_count == 0 || options->named.engines.count > 0))
    return FAIL(error,
                "--detect is for your own implementation, as in: bfcheck --detect -- ./my-bf {}");
  if (detects && options->write_report != write_human_report &&
      options->write_report != write_json_report)
    return FAIL(error, "--detect writes --format=human or json");
  return true;
}

bool parse_check_options(int argc, char **argv, CheckOptions *options, problem *error) {
  *options = (CheckOptions){
      .shard = {1, 1},
      .dialect = default_dialect(),
      .fuzz_count = MAX_FUZZ_COUNT,
      .seed = DEFAULT_SEED,
      .runner = default_runner(NULL, error),
      .write_report = write_human_report,
  };
  if (options->runner.workers > MAX_JOBS)
    options->runner.workers = MAX_JOBS;
  options->runner.progress = start_progress();
  append_shell_word(&options->command, argv[0]);
  for (int option; (option = getopt_long(argc, argv, "+:h", long_options, NULL)) != -1;) {
    if (option == ':' || option == '?') {
      explain_bad_option(option, argv, long_options, error);
      return false;
    }
    if (is_subject_option(option))
      subject_option(&options->subject_flags, option, optarg);
    else if (!apply_option(options, option, optarg, error))
      return false;
  }
  if (options->action >= ACTION_HELP)
    return true;
  if (!take_command(options, argv, optind, error) ||
      !resolve_subjects(&options->subject_flags, &options->dialect, &options->named, error) ||
      !check_combination(options, error))
    return false;
  if (options->named.engines.count + options->named.external_count == 0)
    add_available_engines(&options->named.engines);
  if (options->action == ACTION_DETECT && options->write_report == write_human_report)
    options->write_report = write_cards;
  return true;
}

void check_options_free(CheckOptions *options) {
  text_list_free(&options->subject_flags.names);
  named_subjects_free(&options->named);
  bytes_free(&options->dialect_flags);
  text_list_free(&options->suites);
  text_list_free(&options->filters);
  bytes_free(&options->command);
  bytes_free(&options->selection);
}
