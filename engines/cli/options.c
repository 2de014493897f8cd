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
  FLAG_BANG,
  FLAG_TIMEOUT,
  FLAG_SINGLE_KEY,
  FLAG_BASELINE_CPU,
  FLAG_DUMP_TAPE,
  FLAG_DUMP_IR,
  FLAG_EMIT,
  FLAG_TRACE,
  FLAG_PROFILE,
  FLAG_PORTABILITY,
  FLAG_MAX_STEPS,
  FLAG_DEBUG,
  FLAG_LIST_ENGINES,
  FLAG_VERSION,
  FLAG_END,
} Flag;

static const struct option flags[] = {
    {"engine", required_argument, NULL, FLAG_ENGINE},
    {"cell-bits", required_argument, NULL, FLAG_CELL_BITS},
    {"eof", required_argument, NULL, FLAG_EOF},
    {"tape", required_argument, NULL, FLAG_TAPE},
    {"tape-size", required_argument, NULL, FLAG_TAPE_SIZE},
    {"tape-memory", required_argument, NULL, FLAG_TAPE_MEMORY},
    {"input", required_argument, NULL, FLAG_INPUT},
    {"bang", no_argument, NULL, FLAG_BANG},
    {"timeout", required_argument, NULL, FLAG_TIMEOUT},
    {"single-key", no_argument, NULL, FLAG_SINGLE_KEY},
    {"baseline-cpu", no_argument, NULL, FLAG_BASELINE_CPU},
    {"dump-tape", no_argument, NULL, FLAG_DUMP_TAPE},
    {"dump-ir", no_argument, NULL, FLAG_DUMP_IR},
    {"emit", required_argument, NULL, FLAG_EMIT},
    {"trace", optional_argument, NULL, FLAG_TRACE},
    {"profile", no_argument, NULL, FLAG_PROFILE},
    {"portability", no_argument, NULL, FLAG_PORTABILITY},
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

// K, M and G stand for the first three powers of `thousand`.
static bool read_with_unit(const char **text, uint64_t thousand, uint64_t *number) {
  static const char units[] = "KMG";
  if (!bf_read_number(text, number))
    return false;
  const char *unit = **text ? strchr(units, **text) : NULL;
  *text += unit != NULL;
  for (ptrdiff_t power = unit ? unit - units + 1 : 0; power > 0; power--)
    if (__builtin_mul_overflow(*number, thousand, number))
      return false;
  return true;
}

bool read_steps(const char **text, uint64_t *steps) {
  return read_with_unit(text, 1000, steps);
}

static bool set_tape_memory(Options *options, const char *text, problem *error) {
  const char *end = text;
  uint64_t bytes;
  if (*text == '0' || !read_with_unit(&end, 1024, &bytes) || *end || bytes != (size_t)bytes)
    return FAIL(error, "--tape-memory must be a size such as 65536, 512M or 2G, not '%s'", text);
  options->max_tape_bytes = (size_t)bytes;
  return true;
}

static bool set_max_steps(Options *options, const char *text, problem *error) {
  const char *end = text;
  return (read_steps(&end, &options->max_steps) && *end == '\0' && options->max_steps > 0) ||
         FAIL(error, "--max-steps takes a whole number from 1, such as 500, 20K or 1M, not '%s'",
              text);
}

// Either end of the range may be left out.
static bool set_trace(Options *options, const char *range, problem *error) {
  uint64_t first = 1, last = UINT64_MAX;
  const char *rest = range ? range : "-";
  if ((*rest == '-' || read_steps(&rest, &first)) && *rest++ == '-' &&
      (*rest == '\0' || read_steps(&rest, &last)) && *rest == '\0' && 0 < first && first <= last) {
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
    options->is_width_given = true;
    return set_dialect(options, BF_FIELD_CELL_BITS, "--cell-bits value", value, error);
  case FLAG_EOF:
    options->is_rule_given = true;
    return set_dialect(options, BF_FIELD_EOF, "--eof value", value, error);
  case FLAG_TAPE:
    options->is_tape_given = true;
    return set_dialect(options, BF_FIELD_TAPE, "--tape value", value, error);
  case FLAG_TAPE_SIZE:
    options->is_tape_given = true;
    return parse_count("--tape-size", value, 1, SIZE_MAX, &options->dialect.tape_size, error);
  case FLAG_TAPE_MEMORY:
    return set_tape_memory(options, value, error);
  case FLAG_TIMEOUT:
    return parse_seconds("--timeout", value, &options->timeout_seconds, error);
  case FLAG_TRACE:
    return set_trace(options, value, error);
  case FLAG_MAX_STEPS:
    return set_max_steps(options, value, error);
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
  case FLAG_BANG:
    options->splits_at_bang = true;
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
  case FLAG_PORTABILITY:
    options->action = ACTION_PORTABILITY;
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
  case FLAG_END:
    break;
  }
  return true;
}

// Each row is a flag, and those that it cannot obey.
static const Flag conflicts[][12] = {
    {FLAG_EMIT, FLAG_TRACE, FLAG_PROFILE, FLAG_MAX_STEPS, FLAG_DEBUG, FLAG_DUMP_IR, FLAG_ENGINE,
     FLAG_INPUT, FLAG_BANG, FLAG_TIMEOUT, FLAG_SINGLE_KEY, FLAG_DUMP_TAPE},
    {FLAG_PORTABILITY, FLAG_EMIT, FLAG_TRACE, FLAG_PROFILE, FLAG_MAX_STEPS, FLAG_DEBUG,
     FLAG_DUMP_IR, FLAG_ENGINE, FLAG_SINGLE_KEY, FLAG_DUMP_TAPE},
    {FLAG_DEBUG, FLAG_ENGINE, FLAG_TIMEOUT, FLAG_SINGLE_KEY, FLAG_TRACE, FLAG_PROFILE,
     FLAG_MAX_STEPS},
    {FLAG_TRACE, FLAG_ENGINE, FLAG_DUMP_IR},
    {FLAG_PROFILE, FLAG_ENGINE, FLAG_DUMP_IR},
    {FLAG_MAX_STEPS, FLAG_ENGINE, FLAG_DUMP_IR},
    {FLAG_BANG, FLAG_INPUT},
};

static const char *name_of(Flag flag) {
  const struct option *entry = flags;
  while (entry->val != (int)flag)
    entry++;
  return entry->name;
}

static bool flags_agree(const bool is_given[FLAG_END], problem *error) {
  for (size_t row = 0; row < sizeof conflicts / sizeof *conflicts; row++)
    for (size_t i = 1; i < sizeof *conflicts / sizeof(Flag); i++)
      if (is_given[conflicts[row][0]] && is_given[conflicts[row][i]])
        return FAIL(error, "--%s cannot be combined with --%s", name_of(conflicts[row][0]),
                    name_of(conflicts[row][i]));
  return true;
}

bool parse_options(int argc, char **argv, Options *options, problem *error) {
  *options =
      (Options){.dialect = bf_default_dialect(), .max_tape_bytes = BF_DEFAULT_MAX_TAPE_BYTES};
  int programs = 0;
  bool is_given[FLAG_END] = {false};
  for (int flag; (flag = getopt_long(argc, argv, ":e:h", flags, NULL)) != -1;) {
    if (flag == '?' || flag == ':') {
      explain_bad_option(flag, argv, flags, error);
      return false;
    }
    if (!apply_flag(options, (Flag)flag, optarg, error))
      return false;
    is_given[flag] = true;
    programs += flag == FLAG_CODE;
  }
  programs += argc - optind;
  options->file = argv[optind];
  if (options->action >= ACTION_LIST_ENGINES)
    return true;
  if (programs == 1)
    return flags_agree(is_given, error);
  return FAIL(error, "%s: give one FILE, -e CODE or -; see 'bf --help'",
              programs == 0 ? "no program" : "more than one program");
}
