#include "gate/gate.h"

#include "dialect/dialect.h"
#include "support/files.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define ADVICE "--compare takes what bfbench --format=json wrote"

// NaN unless it is a positive number.
static double figure(const json_t *object, const char *key) {
  const double value = json_number_value(json_object_get(object, key));
  return value > 0 ? value : NAN;
}

static const char *text_at(const json_t *object, const char *key) {
  return json_string_value(json_object_get(object, key));
}

// Names are compared as a report would write them.
static bool has_text(const json_t *object, const char *key, const char *text) {
  json_t *wanted = json_text(text);
  const bool same = json_equal(json_object_get(object, key), wanted);
  json_decref(wanted);
  return same;
}

static bool is_timed(const json_t *entry) {
  return has_text(entry, "status", result_status_name(RESULT_OK));
}

static bool check_shape(const EarlierRun *then, problem *error) {
  const json_t *entries = json_object_get(then->document, "results");
  const json_t *version = json_object_get(then->document, "version");
  if (!json_is_array(entries) || !json_is_integer(version))
    return FAIL(error, "%s lacks \"version\" or \"results\"; " ADVICE, then->path);
  if (json_integer_value(version) != RESULTS_FORMAT_VERSION)
    return FAIL(error, "%s has format version %lld, and this bfbench reads only version %d",
                then->path, (long long)json_integer_value(version), RESULTS_FORMAT_VERSION);
  for (size_t i = 0; i < json_array_size(entries); i++) {
    const json_t *entry = json_array_get(entries, i);
    if (!text_at(entry, "workload") || !text_at(entry, "engine") || !text_at(entry, "status") ||
        (is_timed(entry) && isnan(figure(entry, "median_s"))))
      return FAIL(error, "%s: result %zu lacks a workload, engine, status or positive median_s",
                  then->path, i + 1);
  }
  return true;
}

static bool parse(const Bytes *text, EarlierRun *then, problem *error) {
  json_error_t reason;
  then->document = json_loadb(bytes_text(text), text->length, 0, &reason);
  if (then->document)
    return true;
  problem_set(error, "not JSON (%s); " ADVICE, reason.text);
  snprintf(error->place, sizeof error->place, "%s:%d", then->path, reason.line);
  return false;
}

bool earlier_load(const char *path, EarlierRun *then, problem *error) {
  *then = (EarlierRun){.path = path};
  Bytes text = {0};
  // Read as a source is, because PowerShell's `>` writes UTF-16 or a byte-order mark.
  const bool ok = tree_read_source(&(FileTree){.folder = ""}, path, &text, error) &&
                  parse(&text, then, error) && check_shape(then, error);
  bytes_free(&text);
  return ok;
}

const char *earlier_size(const EarlierRun *then) {
  const char *name = text_at(then->document, "size");
  return name ? name : "";
}

// Takes over `now`. A setting that the file does not give is taken to be the same.
static bool check_setting(const EarlierRun *then, const char *key, json_t *now, problem *error) {
  const json_t *before = json_object_get(then->document, key);
  const bool same = !before || json_equal(before, now);
  if (!same) {
    char *old_text = json_dumps(before, JSON_ENCODE_ANY);
    char *new_text = json_dumps(now, JSON_ENCODE_ANY);
    problem_set(error,
                "cannot compare with %s: its %s is %s, and this run's is %s; use the same flags",
                then->path, key, old_text ? old_text : "?", new_text ? new_text : "?");
    free(old_text);
    free(new_text);
  }
  json_decref(now);
  return same;
}

bool earlier_check_settings(const EarlierRun *then, const Conditions *now, const char *baseline,
                            problem *error) {
  // A corpus may have moved, so its path does not count.
  const bool had_corpus = text_at(then->document, "corpus") != NULL;
  if (had_corpus != (now->corpus != NULL))
    return FAIL(error, "cannot compare with %s: it was made %s --corpus; use the same flags",
                then->path, had_corpus ? "with" : "without");
  return check_setting(then, "baseline", json_text(baseline), error) &&
         check_setting(then, "dialect", dialect_json(&(Dialect){.values = now->dialect}), error) &&
         (had_corpus || check_setting(then, "size", json_text(now->size), error));
}

static const json_t *find_timed(const EarlierRun *then, const char *workload_name,
                                const char *name) {
  const json_t *entries = json_object_get(then->document, "results");
  for (size_t i = 0; i < json_array_size(entries); i++) {
    const json_t *entry = json_array_get(entries, i);
    if (has_text(entry, "workload", workload_name) && has_text(entry, "engine", name))
      return is_timed(entry) ? entry : NULL;
  }
  return NULL;
}

// A median with a rough 95% interval, for a file that gives no interval of its own.
static Ratio median_of(const json_t *entry) {
  // 95% is 1.96 standard errors of the mean, and a median's error is 1.25 times the mean's.
  static const double standard_errors = 2.5;
  const json_t *stddev = json_object_get(entry, "stddev_s");
  const double median = figure(entry, "median_s");
  const double spread = json_is_number(stddev) ? json_number_value(stddev) / median : NAN;
  const double margin = exp(standard_errors * spread / sqrt(figure(entry, "runs")));
  return ratio_between(median / margin, median, median * margin);
}

GateStanding earlier_standing(const EarlierRun *then, const char *workload_name, const char *name,
                              const char *baseline) {
  const json_t *own = find_timed(then, workload_name, name);
  const json_t *base = find_timed(then, workload_name, baseline);
  GateStanding found = {.timed = own != NULL,
                        .mostly_start_up = json_is_true(json_object_get(own, "mostly_start_up")) ||
                                           json_is_true(json_object_get(base, "mostly_start_up")),
                        .speedup = ratio_between(figure(own, "speedup_low"), figure(own, "speedup"),
                                                 figure(own, "speedup_high"))};
  if (isnan(found.speedup.low))
    found.speedup = ratio_quotient(median_of(base), median_of(own));
  return found;
}

double earlier_contention(const EarlierRun *then) {
  return fmax(1, figure(then->document, "contention"));
}

void earlier_migrate(EarlierRun *then, const NamedSubjects *named) {
  const json_t *entries = json_object_get(then->document, "results");
  for (size_t i = 0; i < json_array_size(entries); i++) {
    json_t *entry = json_array_get(entries, i);
    json_object_set_new(entry, "engine", json_text(present_name(named, text_at(entry, "engine"))));
  }
}

void earlier_free(EarlierRun *then) {
  json_decref(then->document);
}
