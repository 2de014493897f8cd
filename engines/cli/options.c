#include "options.h"

#include "option_values.h"
#include "words.h"

enum { MOST_ENGINES = 32 };

typedef enum {
  FLAG_CODE = 'e',
  FLAG_HELP = 'h',
  FLAG_ENGINE = 256,
  FLAG_CELL_BITS,
  FLAG_EOF,
  FLAG_TAPE,
  FLAG_TAPE_SIZE,
  FLAG_TAPE_MEMORY,
  FLAG_INPUT,
  FLAG_TIMEOUT,
  FLAG_SINGLE_KEY,
  FLAG_BASELINE_CPU,
  FLAG_DUMP_TAPE,
  FLAG_DUMP_IR,
  FLAG_EMIT,
  FLAG_TRACE,
  FLAG_PROFILE,
  FLAG_MAX_STEPS,
  FLAG_DEBUG,
  FLAG_LIST_ENGINES,
  FLAG_VERSION,
} Flag;

static const struct option flags[] = {
    {"engine", required_argument, NULL, FLAG_ENGINE},
    {"cell-bits", required_argument, NULL, FLAG_CELL_BITS},
    {"eof", required_argument, NULL, FLAG_EOF},
    {"tape", required_argument, NULL, FLAG_TAPE},
    {"tape-size", required_argument, NULL, FLAG_TAPE_SIZE},
    {"tape-memory", required_argument, NULL, FLAG_TAPE_MEMORY},
    {"input", required_argument, NULL, FLAG_INPUT},
    {"timeout", required_argument, NULL, FLAG_TIMEOUT},
    {"single-key", no_argument, NULL, FLAG_SINGLE_KEY},
    {"baseline-cpu", no_argument, NULL, FLAG_BASELINE_CPU},
    {"dump-tape", no_argument, NULL, FLAG_DUMP_TAPE},
    {"dump-ir", no_argument, NULL, FLAG_DUMP_IR},
    {"emit", required_argument, NULL, FLAG_EMIT},
    {"trace", optional_argument, NULL, FLAG_TRACE},
    {"profile", no_argument, NULL, FLAG_PROFILE},
    {"max-steps", required_argument, NULL, FLAG_MAX_STEPS},
    {"debug", optional_argument, NULL, FLAG_DEBUG},
    {"list-engines", no_argument, NULL, FLAG_LIST_ENGINES},
    {"help", no_argument, NULL, FLAG_HELP},
    {"version", no_argument, NULL, FLAG_VERSION},
    {NULL, 0, NULL, 0},
};

static bool set_engine(Options *options, const char *name, problem *error) {
  const char *names[MOST_ENGINES + 1] = {NULL};
  for (size_t i = 0; i < MOST_ENGINES && bf_engine_at(i); i++)
    names[i] = bf_engine_name(bf_engine_at(i));
  int index;
  if (!parse_choice("engine", name, names, &index, error))
    return false;
  options->engine = bf_engine_at((size_t)index);
  const char *obstacle = bf_engine_obstacle(options->engine);
  return !obstacle || FAIL(error, "the %s engine cannot run here: %s; leave out --engine to use %s",
                           name, obstacle, bf_engine_name(bf_default_engine()));
}

static bool set_dialect(Options *options, bf_dialect_field field, const char *what,
                        const char *text, problem *error) {
  int index;
  return parse_choice(what, text, bf_dialect_choices(field), &index, error) &&
         bf_dialect_set(&options->dialect, field, text);
}

static bool set_tape_memory(Options *options, const char *text, problem *error) {
  static const char units[] = "KMG";
  const char *end = text;
  uint64_t count = 0;
  const bool is_number = *text != '0' && bf_read_number(&end, &count);
  const char *unit = *end ? strchr(units, *end) : NULL;
  const ptrdiff_t shift = unit ? 10 * (unit - units + 1) : 0;
  if (!is_number || end[unit != NULL] || count > SIZE_MAX >> shift)
    return FAIL(error, "--tape-memory must be a size such as 65536, 512M or 2G, not '%s'", text);
  options->max_tape_bytes = (size_t)count << shift;
  return true;
}

// Either end of the range may be left out.
static bool set_trace(Options *options, const char *range, problem *error) {
  uint64_t first = 1, last = UINT64_MAX;
  const char *rest = range ? range : "-";
  if ((*rest == '-' || bf_read_number(&rest, &first)) && *rest++ == '-' &&
      (*rest == '\0' || bf_read_number(&rest, &last)) && *rest == '\0' && 0 < first &&
      first <= last) {
    options->first_traced = first;
    options->last_traced = last;
    return true;
  }
  return FAIL(error,
              "--trace takes a range of steps from 1, such as 100-200, 100- or -200, not '%s'",
              range);
}

static bool apply_flag(Options *options, Flag flag, const char *value, problem *error) {
  switch (flag) {
  case FLAG_ENGINE:
    return set_engine(options, value, error);
  case FLAG_CELL_BITS:
    return set_dialect(options, BF_FIELD_CELL_BITS, "--cell-bits value", value, error);
  case FLAG_EOF:
    return set_dialect(options, BF_FIELD_EOF, "--eof value", value, error);
  case FLAG_TAPE:
    return set_dialect(options, BF_FIELD_TAPE, "--tape value", value, error);
  case FLAG_TAPE_SIZE:
    return parse_count("--tape-size", value, 1, SIZE_MAX, &options->dialect.tape_size, error);
  case FLAG_TAPE_MEMORY:
    return set_tape_memory(options, value, error);
  case FLAG_TIMEOUT:
    return parse_seconds("--timeout", value, &options->timeout_seconds, error);
  case FLAG_TRACE:
    return set_trace(options, value, error);
  case FLAG_MAX_STEPS:
    return parse_count("--max-steps", value, 1, SIZE_MAX, &options->max_steps, error);
  case FLAG_PROFILE:
    options->profile = true;
    break;
  case FLAG_DEBUG:
    options->action = ACTION_DEBUG;
    options->debug_file = value;
    break;
  case FLAG_CODE:
    options->code = value;
    break;
  case FLAG_INPUT:
    options->input_file = value;
    break;
  case FLAG_SINGLE_KEY:
    options->single_key = true;
    break;
  case FLAG_BASELINE_CPU:
    options->baseline_cpu = true;
    break;
  case FLAG_DUMP_TAPE:
    options->dump_tape = true;
    break;
  case FLAG_DUMP_IR:
    options->action = ACTION_DUMP_IR;
    break;
  case FLAG_EMIT:
    options->emits = true;
    return parse_choice("--emit value", value, (const char *const[]){"c", NULL}, &(int){0}, error);
  case FLAG_LIST_ENGINES:
    options->action = ACTION_LIST_ENGINES;
    break;
  case FLAG_HELP:
    options->action = ACTION_HELP;
    break;
  case FLAG_VERSION:
    options->action = ACTION_VERSION;
    break;
  }
  return true;
}

// The first flag, other than those for stepping, that a compiled program could not obey.
static const char *flag_against_emit(const Options *options) {
  return options->action == ACTION_DEBUG     ? "--debug"
         : options->action == ACTION_DUMP_IR ? "--dump-ir"
         : options->engine                   ? "--engine"
         : options->input_file               ? "--input"
         : options->timeout_seconds > 0      ? "--timeout"
         : options->single_key               ? "--single-key"
         : options->dump_tape                ? "--dump-tape"
                                             : NULL;
}

static bool flags_agree(const Options *options, problem *error) {
  const bool debugs = options->action == ACTION_DEBUG;
  const char *stepping = options->first_traced ? "--trace"
                         : options->profile    ? "--profile"
                         : options->max_steps  ? "--max-steps"
                                               : NULL;
  if (options->emits && (stepping || flag_against_emit(options)))
    return FAIL(error, "--emit cannot be combined with %s",
                stepping ? stepping : flag_against_emit(options));
  const char *other = options->engine                     ? "--engine"
                      : options->action == ACTION_DUMP_IR ? "--dump-ir"
                      : !debugs                           ? NULL
                      : options->timeout_seconds > 0      ? "--timeout"
                      : options->single_key               ? "--single-key"
                                                          : stepping;
  if (!other || !(debugs || stepping))
    return true;
  return FAIL(error, "%s cannot be combined with %s", debugs ? "--debug" : stepping, other);
}

bool parse_options(int argc, char **argv, Options *options, problem *error) {
  *options =
      (Options){.dialect = bf_default_dialect(), .max_tape_bytes = BF_DEFAULT_MAX_TAPE_BYTES};
  int programs = 0;
  for (int flag; (flag = getopt_long(argc, argv, ":e:h", flags, NULL)) != -1;) {
    if (flag == '?' || flag == ':') {
      explain_bad_option(flag, argv, flags, error);
      return false;
    }
    if (!apply_flag(options, (Flag)flag, optarg, error))
      return false;
    programs += flag == FLAG_CODE;
  }
  programs += argc - optind;
  options->file = argv[optind];
  if (options->action >= ACTION_LIST_ENGINES)
    return true;
  if (programs == 1)
    return flags_agree(options, error);
  return FAIL(error, "%s: give one FILE, -e CODE or -; see 'bf --help'",
              programs == 0 ? "no program" : "more than one program");
}
