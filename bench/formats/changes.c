#include "formats/formats.h"

#include <math.h>

static Figure marked_time(const Benchmark *all, size_t row, size_t column) {
  return figure_format("%s%s", figure_time(result_summary(&all->rows[row][column]).median).text,
                       results_mostly_start_up(all, row, column) ? "*" : "");
}

// Old and new are times against an old build, and otherwise speed-ups. A mean has neither.
static void add_change(Table *table, const Benchmark *all, const GateVerdict *verdict) {
  const size_t row = verdict->row;
  const Ratio slowdown = verdict->slowdown;
  const char *status = gate_status_name(verdict->status);
  const bool fails = gate_status_fails(verdict->status);
  add_row(table, row == MEAN_ROW ? "mean" : all->workloads.items[row]);
  if (isnan(slowdown.value)) {
    TableCell *why = add_cell(table, status);
    why->tone = fails ? TONE_BAD : TONE_SOFT;
    if (!fails) // the reason for a lost time is with the other reasons
      set_text(why, "%s: %s", status, verdict->detail);
    return;
  }
  Figure before = {""}, after = {""};
  if (row != MEAN_ROW && all->gate.kind == GATE_AGAINST) {
    before = marked_time(all, row, all->baseline);
    after = marked_time(all, row, verdict->column);
  } else if (row != MEAN_ROW) {
    const double speedup = results_speedup(all, row, verdict->column).value;
    before = figure_ratio(speedup * slowdown.value);
    after = figure_ratio(speedup);
  }
  add_cell(table, before.text);
  add_cell(table, after.text);
  add_cell(table, figure_change(slowdown.value).text);
  set_text(add_cell(table, ""), "%s to %s", figure_change(slowdown.low).text,
           figure_change(slowdown.high).text);
  add_cell(table, status)->tone = fails ? TONE_BAD : TONE_PLAIN;
}

Table make_gate_table(const Benchmark *all) {
  const GateFindings *gate = &all->gate;
  Table table = table_with_headings(",>old,>new,>change,range,");
  for (const GateVerdict *one = gate->verdicts; one < gate->verdicts + gate->count; one++) {
    if (one == gate->verdicts || one[-1].column != one->column)
      add_row(&table, all->contenders.items[one->column]);
    add_change(&table, all, one);
  }
  return table;
}

static const char *cure_for_doubt(const GateFindings *gate) {
  if (gate->kind == GATE_AGAINST)
    return "Use more --runs, or a machine that is less busy.";
  return "Use --against, or record and compare on an idle machine, with more --runs.";
}

char *describe_gate_outcome(const Benchmark *all) {
  const GateFindings *gate = &all->gate;
  const char *since = gate->file ? gate->file : all->contenders.items[all->baseline];
  const size_t uncompared = gate_count(gate, GATE_UNCOMPARED), compared = gate->count - uncompared;
  const size_t failures = gate_failures(gate);
  const double gross_percent = 100 * (gate_gross_limit(gate) - 1);
  if (compared == 0)
    return format_text("The gate could not tell: nothing could be compared with %s.", since);
  Bytes text = {0};
  if (failures > 0 || gate_passed(gate))
    bytes_format(&text, "The gate %s: %zu of %zu results regressed since %s (limit: %g%%).",
                 failures > 0 ? "failed" : "passed", failures, compared, since,
                 gate->max_slowdown_percent);
  else
    bytes_format(
        &text, "The gate could not tell: %zu of %zu results may be over %.0f%% slower since %s. %s",
        gate_count(gate, GATE_UNSURE), compared, gross_percent, since, cure_for_doubt(gate));
  if (gate_passed(gate))
    bytes_format(&text, " It has ruled out a slowdown of over %.0f%% in each.", gross_percent);
  if (uncompared > 0)
    bytes_format(&text, " Another %zu had no earlier time.", uncompared);
  return text.data;
}

char *describe_gate_table(const Benchmark *all) {
  const char *baseline = all->contenders.items[all->baseline];
  if (all->gate.kind == GATE_AGAINST) {
    const bool has_marks = results_count_start_ups(all, all->baseline) > 0 ||
                           results_count_start_ups(all, results_newest(all)) > 0;
    return format_text("The old build is %s. A change is in time, round by round, and the ranges "
                       "all hold together with 95%% confidence.%s",
                       baseline, has_marks ? " " START_UP_LEGEND : "");
  }
  return format_text("Old and new are speed-ups over %s, and a change is in time. The ranges all "
                     "hold together with 95%% confidence, and allow for drift between the runs.",
                     baseline);
}
