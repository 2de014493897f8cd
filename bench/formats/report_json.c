#include "formats/formats.h"

#include "dialect/dialect.h"

#include <math.h>

static json_t *figure(double value) {
  return isfinite(value) ? json_real(value) : json_null();
}

// For figures in which 0 means "not known".
static json_t *known_figure(double value) {
  return value > 0 ? figure(value) : json_null();
}

static json_t *count(size_t value) {
  return json_integer((json_int_t)value);
}

static json_t *optional_text(const char *text) {
  return text ? json_text(text) : json_null();
}

static void set_speedup(json_t *object, Ratio speedup, bool is_reference) {
  json_object_set_new(object, "speedup", figure(speedup.value));
  json_object_set_new(object, "speedup_low", figure(speedup.low));
  json_object_set_new(object, "speedup_high", figure(speedup.high));
  json_object_set_new(object, "tie",
                      is_reference || isnan(speedup.low) ? json_null()
                                                         : json_boolean(ratio_is_tie(speedup)));
}

static json_t *result_object(const Benchmark *all, size_t row, size_t column) {
  const Entry *entry = &all->rows[row][column];
  const Summary figures = result_summary(entry);
  json_t *times = json_array();
  for (size_t i = 0; i < entry->runs; i++)
    json_array_append_new(times, figure(entry->times[i]));

  json_t *object = json_object();
  json_object_set_new(object, "workload", json_text(all->workloads.items[row]));
  json_object_set_new(object, "engine", json_text(all->contenders.items[column]));
  json_object_set_new(object, "status", json_string(result_status_name(entry->status)));
  if (entry->detail)
    json_object_set_new(object, "detail", json_text(entry->detail));
  json_object_set_new(object, "median_s", figure(figures.median));
  json_object_set_new(object, "stddev_s", figure(figures.stddev));
  json_object_set_new(object, "min_s", figure(figures.min));
  json_object_set_new(object, "max_s", figure(figures.max));
  set_speedup(object, results_speedup(all, row, column), column == all->baseline);
  json_object_set_new(object, "build_s", known_figure(entry->build_s));
  json_object_set_new(object, "mostly_start_up",
                      json_boolean(results_mostly_start_up(all, row, column)));
  json_object_set_new(object, "peak_bytes",
                      entry->peak_bytes ? count(entry->peak_bytes) : json_null());
  json_object_set_new(object, "runs", count(entry->runs));
  json_object_set_new(object, "times_s", times);
  return object;
}

static json_t *result_array(const Benchmark *all) {
  json_t *array = json_array();
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      json_array_append_new(array, result_object(all, row, column));
  return array;
}

static json_t *mean_array(const Benchmark *all, const MeanTable *means) {
  json_t *array = json_array();
  for (size_t column = 0; column < all->contenders.count; column++) {
    const ContenderMean *own = &means->of[column];
    json_t *object = json_pack("{so}", "engine", json_text(all->contenders.items[column]));
    set_speedup(object, own->speedup, column == means->reference);
    json_object_set_new(object, "median_s", figure(own->seconds));
    json_object_set_new(object, "workloads", count(own->included ? means->covered : 0));
    json_array_append_new(array, object);
  }
  return array;
}

static void set_means(json_t *document, const Benchmark *all) {
  MeanTable means = results_means(all);
  json_t *covered = json_array();
  for (size_t row = 0; row < all->workloads.count; row++)
    if (means.covers[row])
      json_array_append_new(covered, json_text(all->workloads.items[row]));
  json_object_set_new(document, "geometric_means", mean_array(all, &means));
  json_object_set_new(document, "mean_workloads", covered);
  json_object_set_new(document, "mean_reference",
                      json_text(all->contenders.items[means.reference]));
  mean_table_free(&means);
}

static void set_probes(json_t *object, const ContenderFacts *facts) {
  const TechniqueCard *card = &facts->techniques;
  json_t *answers = json_object(), *gains = json_object();
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++) {
    const char *key = names_of_technique(which)->key;
    const Presence has = card->has[which];
    json_object_set_new(answers, key,
                        has == ANSWER_UNKNOWN ? json_null() : json_boolean(has == ANSWER_YES));
    json_object_set_new(gains, key, known_figure(card->gains[which]));
  }
  const Technique best = next_step(card);
  json_object_set_new(object, "start_up_s", known_figure(facts->start_up_s));
  json_object_set_new(object, "commands_per_s", known_figure(facts->pace));
  json_object_set_new(object, "techniques", answers);
  json_object_set_new(object, "gains", gains);
  json_object_set_new(
      object, "next_step",
      optional_text(best == TECHNIQUE_COUNT ? NULL : names_of_technique(best)->key));
}

static json_t *contender_array(const Benchmark *all) {
  json_t *array = json_array();
  for (size_t column = 0; column < all->contenders.count; column++) {
    const ContenderFacts *facts = &all->facts[column];
    json_t *object =
        json_pack("{so sb so so sO? so}", "name", json_text(all->contenders.items[column]),
                  "built_in", facts->built_in, "command", optional_text(facts->command), "build",
                  optional_text(facts->build_command), "dialect", facts->dialect_json, "unfit",
                  optional_text(facts->unfit));
    set_probes(object, facts);
    json_array_append_new(array, object);
  }
  return array;
}

static json_t *verdict_object(const Benchmark *all, const GateVerdict *one) {
  return json_pack("{so* so ss so so so so}", "workload",
                   one->row == MEAN_ROW ? NULL : json_text(all->workloads.items[one->row]),
                   "engine", json_text(all->contenders.items[one->column]), "status",
                   gate_status_name(one->status), "slowdown", figure(one->slowdown.value),
                   "slowdown_low", figure(one->slowdown.low), "slowdown_high",
                   figure(one->slowdown.high), "detail", json_text(one->detail));
}

static json_t *gate_object(const Benchmark *all) {
  const GateFindings *gate = &all->gate;
  json_t *verdicts = json_array(), *means = json_array();
  for (const GateVerdict *one = gate->verdicts; one < gate->verdicts + gate->count; one++)
    json_array_append_new(one->row == MEAN_ROW ? means : verdicts, verdict_object(all, one));
  return json_pack("{so so so sb so so}", "file", optional_text(gate->file), "max_slowdown_percent",
                   figure(gate->max_slowdown_percent), "gross_slowdown_percent",
                   figure(100 * (gate_gross_limit(gate) - 1)), "passed", gate_passed(gate),
                   "verdicts", verdicts, "means", means);
}

static json_t *note_array(const TextList *notes) {
  json_t *array = json_array();
  for (size_t i = 0; i < notes->count; i++)
    json_array_append_new(array, json_text(notes->items[i]));
  return array;
}

void report_json(Bytes *out, const Benchmark *all) {
  const Conditions *run = &all->conditions;
  json_t *document = json_object();
  json_object_set_new(document, "version", json_integer(RESULTS_FORMAT_VERSION));
  json_object_set_new(document, "machine",
                      json_pack("{so so so}", "cpu", json_text(run->cpu), "system",
                                json_text(run->system), "compiler", json_text(run->compiler)));
  json_object_set_new(
      document, "tools",
      json_pack("{ss so}", "bfbench", BF_VERSION, "hyperfine", json_text(run->hyperfine_version)));
  json_object_set_new(document, "date", json_text(run->date));
  json_object_set_new(document, "corpus", optional_text(run->corpus));
  json_object_set_new(document, "size", json_string(run->size));
  json_object_set_new(
      document, "size_picked_for",
      optional_text(run->size_picked ? all->contenders.items[run->sized_for] : NULL));
  json_object_set_new(document, "dialect", dialect_json(&(Dialect){.values = run->dialect}));
  json_object_set_new(document, "baseline", json_text(all->contenders.items[all->baseline]));
  json_object_set_new(document, "timeout_s", figure(run->timeout_s));
  json_object_set_new(document, "launch_s", figure(run->launch_s));
  json_object_set_new(document, "contention", figure(results_contention(all)));
  json_object_set_new(document, "contenders", contender_array(all));
  json_object_set_new(document, "results", result_array(all));
  set_means(document, all);
  json_object_set_new(document, "notes", note_array(&all->notes));
  if (all->gate.kind != GATE_NONE)
    json_object_set_new(document, "gate", gate_object(all));
  append_json(out, document);
}
