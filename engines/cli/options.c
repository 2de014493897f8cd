#include "options.h"

#include "report.h"

#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NAMES = 32, LONGEST_TIMEOUT_SECONDS = 100000000 };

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

static bool reject_choice(const char *what, const char *word, const char *const *choices) {
  char list[256] = "";
  for (size_t i = 0; choices[i]; i++)
    snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s", i ? ", " : "", choices[i]);
  const char *closest = bf_closest_name(word, choices);
  if (closest)
    report("bf", "error", "unknown %s '%s'; did you mean '%s'? (one of: %s)", what, word, closest,
           list);
  else
    report("bf", "error", "unknown %s '%s' (one of: %s)", what, word, list);
  return false;
}

static bool set_engine(Options *options, const char *name) {
  options->engine = bf_engine_named(name);
  if (!options->engine) {
    const char *names[MOST_NAMES + 1] = {NULL};
    for (size_t i = 0; i < MOST_NAMES && bf_engine_at(i); i++)
      names[i] = bf_engine_name(bf_engine_at(i));
    return reject_choice("engine", name, names);
  }
  const char *obstacle = bf_engine_obstacle(options->engine);
  if (obstacle)
    report("bf", "error", "the %s engine cannot run here: %s; leave out --engine to use %s", name,
           obstacle, bf_engine_name(bf_default_engine()));
  return !obstacle;
}

static bool set_dialect(Options *options, bf_dialect_field field, const char *what,
                        const char *text) {
  if (bf_dialect_set(&options->dialect, field, text))
    return true;
  if (field != BF_FIELD_TAPE_SIZE)
    return reject_choice(what, text, bf_dialect_choices(field));
  report("bf", "error", "%s must be a whole number from 1, not '%s'", what, text);
  return false;
}

static bool set_timeout(Options *options, const char *text) {
  char *end;
  const double seconds = strtod(text, &end);
  if (*end != '\0' || !(seconds > 0 && seconds <= LONGEST_TIMEOUT_SECONDS)) {
    report("bf", "error", "--timeout must be a number of seconds above 0 and at most %d, not '%s'",
           LONGEST_TIMEOUT_SECONDS, text);
    return false;
  }
  options->timeout_seconds = seconds;
  return true;
}

static bool set_tape_memory(Options *options, const char *text) {
  static const char units[] = "KMG";
  const char *end = text;
  uint64_t count = 0;
  const bool is_number = *text != '0' && read_number(&end, &count);
  const char *unit = *end ? strchr(units, *end) : NULL;
  const ptrdiff_t shift = unit ? 10 * (unit - units + 1) : 0;
  if (!is_number || end[unit != NULL] || count > SIZE_MAX >> shift) {
    report("bf", "error", "--tape-memory must be a size such as 65536, 512M or 2G, not '%s'", text);
    return false;
  }
  options->max_tape_bytes = (size_t)count << shift;
  return true;
}

bool read_number(const char **text, uint64_t *number) {
  if (**text < '0' || **text > '9')
    return false;
  char *end;
  errno = 0;
  *number = strtoull(*text, &end, 10);
  *text = end;
  return errno == 0;
}

static bool set_max_steps(Options *options, const char *text) {
  const char *rest = text;
  if (read_number(&rest, &options->max_steps) && *rest == '\0' && options->max_steps > 0)
    return true;
  report("bf", "error", "--max-steps must be a whole number from 1, not '%s'", text);
  return false;
}

// Either end of the range may be left out.
static bool set_trace(Options *options, const char *range) {
  uint64_t first = 1, last = UINT64_MAX;
  const char *rest = range ? range : "-";
  if ((*rest == '-' || read_number(&rest, &first)) && *rest++ == '-' &&
      (*rest == '\0' || read_number(&rest, &last)) && *rest == '\0' && 0 < first && first <= last) {
    options->first_traced = first;
    options->last_traced = last;
    return true;
  }
  report("bf", "error",
         "--trace takes a range of steps from 1, such as 100-200, 100- or -200, not '%s'", range);
  return false;
}

static bool reject_flag(const char *argument) {
  if (optopt >= FLAG_ENGINE) {
    report("bf", "error", "'%s': this option takes no value", argument);
    return false;
  }
  if (optopt != 0) {
    report("bf", "error", "unknown option '-%c'; see 'bf --help'", optopt);
    return false;
  }
  const char *names[MOST_NAMES + 1] = {NULL};
  for (size_t i = 0; flags[i].name; i++)
    names[i] = flags[i].name;
  char word[64];
  snprintf(word, sizeof word, "%.*s", (int)strcspn(argument + 2, "="), argument + 2);
  const char *closest = bf_closest_name(word, names);
  if (closest)
    report("bf", "error", "unknown option '--%s'; did you mean '--%s'?", word, closest);
  else
    report("bf", "error", "unknown option '%s'; see 'bf --help'", argument);
  return false;
}

static bool apply_flag(Options *options, Flag flag, const char *value) {
  switch (flag) {
  case FLAG_ENGINE:
    return set_engine(options, value);
  case FLAG_CELL_BITS:
    return set_dialect(options, BF_FIELD_CELL_BITS, "--cell-bits value", value);
  case FLAG_EOF:
    return set_dialect(options, BF_FIELD_EOF, "--eof value", value);
  case FLAG_TAPE:
    return set_dialect(options, BF_FIELD_TAPE, "--tape value", value);
  case FLAG_TAPE_SIZE:
    return set_dialect(options, BF_FIELD_TAPE_SIZE, "--tape-size", value);
  case FLAG_TAPE_MEMORY:
    return set_tape_memory(options, value);
  case FLAG_TIMEOUT:
    return set_timeout(options, value);
  case FLAG_TRACE:
    return set_trace(options, value);
  case FLAG_MAX_STEPS:
    return set_max_steps(options, value);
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
    return strcmp(value, "c") == 0 ||
           reject_choice("--emit value", value, (const char *const[]){"c", NULL});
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

static bool flags_agree(const Options *options) {
  const bool debugs = options->action == ACTION_DEBUG;
  const char *stepping = options->first_traced ? "--trace"
                         : options->profile    ? "--profile"
                         : options->max_steps  ? "--max-steps"
                                               : NULL;
  if (options->emits && (stepping || flag_against_emit(options))) {
    report("bf", "error", "--emit cannot be combined with %s",
           stepping ? stepping : flag_against_emit(options));
    return false;
  }
  const char *other = options->engine                     ? "--engine"
                      : options->action == ACTION_DUMP_IR ? "--dump-ir"
                      : !debugs                           ? NULL
                      : options->timeout_seconds > 0      ? "--timeout"
                      : options->single_key               ? "--single-key"
                                                          : stepping;
  if (!other || !(debugs || stepping))
    return true;
  report("bf", "error", "%s cannot be combined with %s", debugs ? "--debug" : stepping, other);
  return false;
}

bool parse_options(int argc, char **argv, Options *options) {
  *options =
      (Options){.dialect = bf_default_dialect(), .max_tape_bytes = BF_DEFAULT_MAX_TAPE_BYTES};
  int programs = 0;
  for (int flag; (flag = getopt_long(argc, argv, ":e:h", flags, NULL)) != -1;) {
    if (flag == '?')
      return reject_flag(argv[optind - 1]);
    if (flag == ':') {
      report("bf", "error", "'%s' needs a value; see 'bf --help'", argv[optind - 1]);
      return false;
    }
    if (!apply_flag(options, (Flag)flag, optarg))
      return false;
    programs += flag == FLAG_CODE;
  }
  programs += argc - optind;
  options->file = argv[optind];
  if (options->action >= ACTION_LIST_ENGINES)
    return true;
  if (programs == 1)
    return flags_agree(options);
  report("bf", "error", "%s: give one FILE, -e CODE or -; see 'bf --help'",
         programs == 0 ? "no program" : "more than one program");
  return false;
}
