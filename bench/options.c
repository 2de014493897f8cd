#include "options.h"

#include "support/flags.h"

#include <string.h>

enum { MAX_RUNS = 100000, DEFAULT_TIMEOUT_S = 10 };

const char bench_help[] =
    "Usage: bfbench [OPTION]...\n"
    "Checks the answers of Brainfuck engines, times them, and compares their speed.\n"
    "\n"
    "What to time:\n"
    "  --engine=A,B        these engines, beside the baseline (default: all)\n"
    "  --baseline=NAME     the engine that speed-ups refer to (default: naive)\n"
    "  --filter=GLOB       only workloads whose name matches; may be repeated\n"
    "  --size=SIZE         quick (default) or full\n"
    "  --list              name the workloads, and time nothing\n"
    "\n"
    "How:\n"
    "  --runs=N            time each engine N times on each workload\n"
    "                      (default: 3 to 100, more for faster ones)\n"
    "  --timeout=SECONDS   the limit for one run (default: 10)\n"
    "\n"
    "Dialect (default: 8, unchanged, wrap, 30000):\n" DIALECT_HELP "\n"
    "Output:\n"
    "  --format=FORMAT     human (default) or json\n"
    "  --output=FILE       write the report to FILE, whole or not at all\n"
    "  -h, --help          show this help\n"
    "  --version           show the version\n"
    "\n"
    "Examples:\n"
    "  bfbench --engine=threaded\n"
    "  bfbench --engine=threaded --baseline=rle --size=full --timeout=60\n"
    "  bfbench --filter='s*' --runs=20 --format=json --output=times.json\n"
    "\n"
    "Exit status: 0 done, 1 a wrong answer or a crash, 2 could not do the job.\n"
    "Timing needs hyperfine 1.15 or later.\n";

enum {
  OPTION_HELP = 'h',
  OPTION_ENGINE = 256,
  OPTION_BASELINE,
  OPTION_FILTER,
  OPTION_SIZE,
  OPTION_LIST,
  OPTION_RUNS,
  OPTION_TIMEOUT,
  OPTION_FORMAT,
  OPTION_OUTPUT,
  OPTION_VERSION,
};

static const struct option long_options[] = {
    {"engine", required_argument, NULL, OPTION_ENGINE},
    {"baseline", required_argument, NULL, OPTION_BASELINE},
    {"filter", required_argument, NULL, OPTION_FILTER},
    {"size", required_argument, NULL, OPTION_SIZE},
    {"list", no_argument, NULL, OPTION_LIST},
    {"runs", required_argument, NULL, OPTION_RUNS},
    {"timeout", required_argument, NULL, OPTION_TIMEOUT},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"output", required_argument, NULL, OPTION_OUTPUT},
    {"help", no_argument, NULL, OPTION_HELP},
    {"version", no_argument, NULL, OPTION_VERSION},
    DIALECT_OPTIONS,
    {0},
};

static const char *const size_names[] = {
    [WORKLOAD_QUICK] = "quick", [WORKLOAD_FULL] = "full", NULL};
static const char *const format_names[] = {[FORMAT_HUMAN] = "human", [FORMAT_JSON] = "json", NULL};

const char *size_name(workload_size size) {
  return size_names[size];
}

static bool apply_option(bench_options *options, int option, const char *value, problem *error) {
  int index;
  switch (option) {
  case OPTION_ENGINE:
    return parse_engines(value, &options->engines, error);
  case OPTION_BASELINE:
    options->baseline = value;
    return !strchr(value, ',') || FAIL(error, "--baseline takes one engine, not '%s'", value);
  case OPTION_FILTER:
    text_list_add(&options->filters, value);
    return true;
  case OPTION_SIZE:
    if (!parse_choice("size", value, size_names, &index, error))
      return false;
    options->size = (workload_size)index;
    return true;
  case OPTION_RUNS:
    return parse_count("--runs", value, 1, MAX_RUNS, &options->runs, error);
  case OPTION_TIMEOUT:
    return parse_seconds("--timeout", value, &options->timeout_s, error);
  case OPTION_FORMAT:
    if (!parse_choice("format", value, format_names, &index, error))
      return false;
    options->format = (bench_format)index;
    return true;
  case OPTION_OUTPUT:
    options->output = value;
    return *value || FAIL(error, "--output needs the name of a file");
  case OPTION_LIST:
    options->action = ACTION_LIST;
    return true;
  case OPTION_HELP:
    options->action = ACTION_HELP;
    return true;
  case OPTION_VERSION:
    options->action = ACTION_VERSION;
    return true;
  default:
    return dialect_option(&options->dialect, option, value, error);
  }
}

// A baseline that was not among the chosen engines goes first.
static bool complete_engines(bench_options *options, problem *error) {
  if (options->engines.count == 0)
    add_available_engines(&options->engines);
  if (name_index(options->baseline, text_list_view(&options->engines)) >= 0)
    return true;
  text_list chosen = options->engines;
  options->engines = (text_list){0};
  const bool ok = parse_engines(options->baseline, &options->engines, error);
  for (size_t i = 0; i < chosen.count; i++)
    text_list_add(&options->engines, chosen.items[i]);
  text_list_free(&chosen);
  return ok;
}

bool parse_bench_options(int argc, char **argv, bench_options *options, problem *error) {
  *options = (bench_options){
      .baseline = "naive", .timeout_s = DEFAULT_TIMEOUT_S, .dialect = default_dialect_choice()};
  int option;
  while ((option = getopt_long(argc, argv, ":h", long_options, NULL)) != -1) {
    if (option == ':' || option == '?') {
      explain_bad_option(option, argv, long_options, error);
      return false;
    }
    if (!apply_option(options, option, optarg, error))
      return false;
  }
  if (optind < argc)
    return FAIL(error, "unexpected argument '%s'; choose with --engine and --filter, or see --help",
                argv[optind]);
  return complete_engines(options, error);
}

void bench_options_free(bench_options *options) {
  text_list_free(&options->engines);
  text_list_free(&options->filters);
}
