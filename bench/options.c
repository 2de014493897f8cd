#include "bench.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_RUNS = 100000, DEFAULT_TIMEOUT_S = 10, DEFAULT_MAX_SLOWDOWN_PERCENT = 10 };

enum {
  OPTION_HELP = 'h',
  OPTION_BASELINE = 256,
  OPTION_CORPUS,
  OPTION_COMPARE,
  OPTION_AGAINST,
  OPTION_AGAINST_BUILD,
  OPTION_MAX_SLOWDOWN,
  OPTION_FILTER,
  OPTION_SIZE,
  OPTION_LIST,
  OPTION_WRITE_WORKLOADS,
  OPTION_TECHNIQUES,
  OPTION_RUNS,
  OPTION_TIMEOUT,
  OPTION_FORMAT,
  OPTION_VERBOSE,
  OPTION_OUTPUT,
  OPTION_VERSION,
};

static const struct option long_options[] = {
    SUBJECT_OPTIONS,
    {"corpus", required_argument, NULL, OPTION_CORPUS},
    {"compare", required_argument, NULL, OPTION_COMPARE},
    {"against", required_argument, NULL, OPTION_AGAINST},
    {"against-build", required_argument, NULL, OPTION_AGAINST_BUILD},
    {"max-slowdown", required_argument, NULL, OPTION_MAX_SLOWDOWN},
    {"baseline", required_argument, NULL, OPTION_BASELINE},
    {"filter", required_argument, NULL, OPTION_FILTER},
    {"size", required_argument, NULL, OPTION_SIZE},
    {"list", no_argument, NULL, OPTION_LIST},
    {"write-workloads", required_argument, NULL, OPTION_WRITE_WORKLOADS},
    {"techniques", no_argument, NULL, OPTION_TECHNIQUES},
    {"runs", required_argument, NULL, OPTION_RUNS},
    {"timeout", required_argument, NULL, OPTION_TIMEOUT},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"verbose", no_argument, NULL, OPTION_VERBOSE},
    {"output", required_argument, NULL, OPTION_OUTPUT},
    {"help", no_argument, NULL, OPTION_HELP},
    {"version", no_argument, NULL, OPTION_VERSION},
    DIALECT_OPTIONS,
    {0},
};

static const char *const size_names[] = {
    [WORKLOAD_TINY] = "tiny", [WORKLOAD_QUICK] = "quick", [WORKLOAD_FULL] = "full", NULL};
static const char *const format_names[] = {
    [FORMAT_HUMAN] = "human",       [FORMAT_JSON] = "json", [FORMAT_CSV] = "csv",
    [FORMAT_MARKDOWN] = "markdown", [FORMAT_HTML] = "html", NULL};

const char *size_name(WorkloadSize size) {
  return size_names[size];
}

bool size_named(const char *name, WorkloadSize *size) {
  const int index = name_index(name, size_names);
  if (index >= 0)
    *size = (WorkloadSize)index;
  return index >= 0;
}

GateKind gate_kind_of(const BenchOptions *options) {
  return options->against || options->against_build ? GATE_AGAINST
         : options->compare                         ? GATE_STORED
                                                    : GATE_NONE;
}

bool is_recording(const BenchOptions *options) {
  return options->format == FORMAT_JSON && gate_kind_of(options) != GATE_AGAINST;
}

bool is_brief(const BenchOptions *options) {
  return options->format == FORMAT_HUMAN && !options->verbose &&
         options->action == ACTION_BENCHMARK;
}

static bool parse_slowdown(const char *text, double *percent, problem *error) {
  char *end;
  *percent = strtod(text, &end);
  return (end > text && (!*end || strcmp(end, "%") == 0) && isfinite(*percent) && *percent >= 0) ||
         FAIL(error, "--max-slowdown takes a percentage from 0, such as 10, not '%s'", text);
}

static bool apply_option(BenchOptions *options, int option, const char *value, problem *error) {
  int index;
  switch (option) {
  case OPTION_CORPUS:
    options->corpus = value;
    return *value || FAIL(error, "--corpus needs the name of a folder");
  case OPTION_COMPARE:
    options->compare = value;
    return *value || FAIL(error, "--compare needs the name of a file");
  case OPTION_AGAINST:
    options->against = value;
    return value[strspn(value, " \t\n")] ||
           FAIL(error, "--against needs a command, such as './old-bf {}'");
  case OPTION_AGAINST_BUILD:
    options->against_build = value;
    return *value || FAIL(error, "--against-build needs a command, such as 'old-bfc {} -o {out}'");
  case OPTION_MAX_SLOWDOWN:
    return parse_slowdown(value, &options->max_slowdown_percent, error);
  case OPTION_BASELINE:
    options->baseline = value;
    return !strchr(value, ',') || FAIL(error, "--baseline takes one engine, not '%s'", value);
  case OPTION_FILTER:
    text_list_add(&options->filters, value);
    return true;
  case OPTION_SIZE:
    if (!parse_choice("size", value, size_names, &index, error))
      return false;
    options->size = (WorkloadSize)index;
    options->size_given = true;
    return true;
  case OPTION_RUNS:
    return parse_count("--runs", value, 1, MAX_RUNS, &options->runs, error);
  case OPTION_TIMEOUT:
    return parse_seconds("--timeout", value, &options->timeout_s, error);
  case OPTION_FORMAT:
    if (!parse_choice("format", value, format_names, &index, error))
      return false;
    options->format = (BenchFormat)index;
    return true;
  case OPTION_OUTPUT:
    options->output = value;
    return *value || FAIL(error, "--output needs the name of a file");
  case OPTION_LIST:
    options->action = ACTION_LIST;
    return true;
  case OPTION_WRITE_WORKLOADS:
    options->action = ACTION_WRITE_WORKLOADS;
    options->workload_folder = value;
    return *value || FAIL(error, "--write-workloads needs the name of a folder");
  case OPTION_VERBOSE:
    options->verbose = true;
    return true;
  case OPTION_TECHNIQUES:
    if (options->action == ACTION_BENCHMARK)
      options->action = ACTION_TECHNIQUES;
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

static bool is_external(const NamedSubjects *named, const char *name) {
  for (size_t i = 0; i < named->external_count; i++)
    if (strcmp(named->externals[i].name, name) == 0)
      return true;
  return false;
}

static bool reject_baseline(const BenchOptions *options, problem *error) {
  TextList names = {0};
  add_available_engines(&names);
  for (size_t i = 0; i < options->named.external_count; i++)
    text_list_add(&names, options->named.externals[i].name);
  problem_unknown(error, "baseline", options->baseline, text_list_view(&names));
  text_list_free(&names);
  return false;
}

// A built-in baseline that was not among the chosen engines goes first.
static bool add_baseline(BenchOptions *options, problem *error) {
  TextList *engines = &options->named.engines;
  if (is_external(&options->named, options->baseline) ||
      name_index(options->baseline, text_list_view(engines)) >= 0)
    return true;
  if (!bf_engine_named(options->baseline))
    return reject_baseline(options, error);
  TextList chosen = *engines;
  *engines = (TextList){0};
  const bool ok = add_engine(options->baseline, engines, error);
  for (size_t i = 0; i < chosen.count; i++)
    text_list_add(engines, chosen.items[i]);
  text_list_free(&chosen);
  return ok;
}

static bool choose_contenders(BenchOptions *options, SubjectFlags *flags, problem *error) {
  NamedSubjects *named = &options->named;
  if (!resolve_subjects(flags, &options->dialect, named, error))
    return false;
  if (gate_kind_of(options) == GATE_AGAINST)
    return add_old_build(options, error);
  options->baseline = options->baseline ? options->baseline : "naive";
  if (options->action == ACTION_TECHNIQUES) {
    if (named->engines.count + named->external_count == 0)
      add_available_engines(&named->engines);
    return true;
  }
  // The baseline may be an entry of the file that --engine left out.
  if (flags->engines_file && !bf_engine_named(options->baseline) &&
      !is_external(named, options->baseline)) {
    named_subjects_free(named);
    text_list_add(&flags->names, options->baseline);
    if (!resolve_subjects(flags, &options->dialect, named, error))
      return false;
  }
  options->engines_added = named->engines.count == 0 && named->external_count > 0;
  if (options->engines_added)
    text_list_add(&named->engines, bf_engine_name(bf_default_engine()));
  else if (named->engines.count == 0)
    add_available_engines(&named->engines);
  return add_baseline(options, error);
}

static bool check_combination(BenchOptions *options, problem *error) {
  const GateKind gate = gate_kind_of(options);
  if (options->action == ACTION_TECHNIQUES && (gate != GATE_NONE || options->corpus))
    return FAIL(error, "--techniques times no workload, so it does not go with %s",
                gate == GATE_AGAINST  ? "--against"
                : gate == GATE_STORED ? "--compare"
                                      : "--corpus");
  if (options->action == ACTION_WRITE_WORKLOADS && options->corpus)
    return FAIL(error, "--write-workloads writes the built-in workloads, so it takes no --corpus");
  if (gate == GATE_AGAINST && (options->compare || options->baseline))
    return FAIL(error, "--against compares with the old build alone, so it takes no %s",
                options->compare ? "--compare" : "--baseline");
  if (isnan(options->max_slowdown_percent))
    options->max_slowdown_percent = DEFAULT_MAX_SLOWDOWN_PERCENT;
  else if (gate == GATE_NONE)
    return FAIL(error, "--max-slowdown needs --compare=FILE or --against=COMMAND");
  if (options->format != FORMAT_JSON && is_same_file(options->compare, options->output))
    return FAIL(error,
                "the report would replace the earlier results in %s; add --format=json, or "
                "choose another --output",
                options->compare);
  return true;
}

static bool read_flags(int argc, char **argv, BenchOptions *options, SubjectFlags *flags,
                       problem *error) {
  int option;
  while ((option = getopt_long(argc, argv, "+:h", long_options, NULL)) != -1) {
    if (option == ':' || option == '?') {
      explain_bad_option(option, argv, long_options, error);
      return false;
    }
    if (is_subject_option(option))
      subject_option(flags, option, optarg);
    else if (!apply_option(options, option, optarg, error))
      return false;
  }
  return subject_command(flags, argv, optind, error);
}

bool parse_bench_options(int argc, char **argv, BenchOptions *options, problem *error) {
  *options = (BenchOptions){.size = WORKLOAD_QUICK,
                            .timeout_s = DEFAULT_TIMEOUT_S,
                            .dialect = default_dialect(),
                            .max_slowdown_percent = NAN};
  SubjectFlags flags = {0};
  const bool ok = read_flags(argc, argv, options, &flags, error) &&
                  check_combination(options, error) && choose_contenders(options, &flags, error);
  text_list_free(&flags.names);
  return ok;
}

void bench_options_free(BenchOptions *options) {
  named_subjects_free(&options->named);
  text_list_free(&options->filters);
}
