#include "timing/timing.h"

#include "subject/subject.h"

#include <errno.h>
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OLDEST_MAJOR = 1, OLDEST_MINOR = 15, VERSION_TIMEOUT_S = 10 };

#define NEEDED "bfbench needs hyperfine 1.15 or later"
#define NEWEST_FROM \
  "`cargo install hyperfine`, or a package from github.com/sharkdp/hyperfine/releases"

static bool ended_well(const ProcessResult *run, problem *error) {
  if (run->end == PROCESS_EXITED && run->code == 0)
    return true;
  if (run->end == PROCESS_NOT_STARTED && run->code == ENOENT)
    return FAIL(
        error, NEEDED
        " on PATH: get it with `apt install hyperfine`, `brew install hyperfine`, " NEWEST_FROM);
  char *account = describe_ending(run);
  problem_set(error, "hyperfine %s", account);
  free(account);
  return false;
}

// The banner is "hyperfine 1.15.0".
static char *parse_version(const char *banner, problem *error) {
  const char *number = banner + strcspn(banner, "0123456789");
  char *end;
  const long major = strtol(number, &end, 10);
  const long minor = *end == '.' ? strtol(end + 1, NULL, 10) : 0;
  if (major > OLDEST_MAJOR || (major == OLDEST_MAJOR && minor >= OLDEST_MINOR))
    return format_text("%.*s", (int)strcspn(number, " \r\n"), number);
  problem_set(error, "found '%.*s', but " NEEDED ": get a newer one with " NEWEST_FROM,
              (int)strcspn(banner, "\r\n"), banner);
  return NULL;
}

char *hyperfine_version(problem *error) {
  const char *const argv[] = {"hyperfine", "--version", NULL};
  ProcessResult run = process_run(&(ProcessSpec){.argv = argv, .timeout_s = VERSION_TIMEOUT_S});
  char *version = ended_well(&run, error) ? parse_version(bytes_text(&run.output), error) : NULL;
  process_result_free(&run);
  return version;
}

// hyperfine has no time limit. It shares a process group with what it starts, so ours ends both.
static ProcessResult call_hyperfine(const Launcher *start, ProcessSpec limits,
                                    const char *export_path) {
  static const double own_start_s = 0.5;
  limits.timeout_s += own_start_s;

  // Even with no shell, hyperfine splits a command into words as a shell would.
  Bytes command = {0};
  bytes_append_text(&command, LAUNCHER_SHELL " ");
  append_shell_word(&command, start->script);

  // With --ignore-failure, a contender's crash shows in the export, apart from hyperfine's own.
  const char *const argv[] = {
      "hyperfine", "--shell=none",  "--style=none", "--output=inherit",   "--ignore-failure",
      "--runs=1",  "--export-json", export_path,    bytes_text(&command), NULL};
  const ProcessResult call = run_confined(limits, argv, start->folder);
  bytes_free(&command);
  return call;
}

static const json_t *first_of(const json_t *object, const char *key) {
  return json_array_get(json_object_get(object, key), 0);
}

// Version 1 exports a list of times and one of exit codes, and version 2 a list of measurements.
static bool find_run(const json_t *document, TimedRun *run) {
  const json_t *benchmark = first_of(document, "results");
  const json_t *schema = json_object_get(document, "schema_version");
  const json_t *seconds = NULL, *status = NULL;
  if (!schema) {
    seconds = first_of(benchmark, "times");
    status = first_of(benchmark, "exit_codes");
  } else if (json_integer_value(schema) == 2) {
    const json_t *measurement = first_of(benchmark, "measurements");
    const json_t *clock = json_object_get(measurement, "time_wall_clock");
    const char *unit = json_string_value(json_object_get(clock, "unit"));
    if (!unit || strcmp(unit, "second") == 0)
      seconds = json_object_get(clock, "value");
    status = json_object_get(measurement, "exit_code");
  }
  run->seconds = json_number_value(seconds);
  run->status = json_is_integer(status) ? (int)json_integer_value(status) : NO_STATUS;
  return run->seconds > 0 && status;
}

static bool read_export(const char *path, TimedRun *run, problem *error) {
  json_error_t reason;
  json_t *document = json_load_file(path, 0, &reason);
  if (!document)
    return FAIL(error, "cannot read hyperfine's results: %s", reason.text);
  const bool found = find_run(document, run);
  json_decref(document);
  char *version = found ? NULL : hyperfine_version(error);
  if (version)
    problem_set(error,
                "hyperfine %s exports its results in a form that bfbench does not know; it knows "
                "those of versions 1.15 to 2.0",
                version);
  free(version);
  return found;
}

bool hyperfine_time(const Launcher *start, ProcessSpec limits, TimedRun *run, problem *error) {
  *run = (TimedRun){0};
  if (!bf_is_utf8(start->folder, strlen(start->folder)))
    return FAIL(error,
                "hyperfine takes only paths that are UTF-8, and the temporary folder '%s' is not; "
                "set TMPDIR to another",
                start->folder);
  char *export_path = join_path(start->folder, "times.json");
  run->call = call_hyperfine(start, limits, export_path);
  const ProcessEnd end = run->call.end;
  const bool ok = end == PROCESS_TIMED_OUT || end == PROCESS_BLOATED || end == PROCESS_FLOODED ||
                  (ended_well(&run->call, error) && read_export(export_path, run, error));
  remove(export_path); // so that no later run can be credited with this time
  free(export_path);
  return ok;
}
