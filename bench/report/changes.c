#include "report/changes.h"

#include "report/prose.h"

#include <math.h>

static figure marked_time(const results *all, size_t row, size_t column) {
  return figure_format("%s%s", figure_time(result_summary(&all->rows[row][column]).median).text,
                       results_mostly_start_up(all, row, column) ? "*" : "");
}

change_row change_row_of(const results *all, const gate_verdict *verdict) {
  const size_t row = verdict->row;
  change_row made = {.name = row == MEAN_ROW ? "mean" : all->workloads.items[row],
                     .verdict = gate_status_name(verdict->status)};
  const ratio slowdown = verdict->slowdown;
  if (isnan(slowdown.value))
    return made;
  made.change = figure_change(slowdown.value);
  made.range = figure_format("%s to %s", figure_change(slowdown.low).text,
                             figure_change(slowdown.high).text);
  if (row != MEAN_ROW && all->gate.kind == GATE_AGAINST) {
    made.before = marked_time(all, row, all->baseline);
    made.after = marked_time(all, row, verdict->column);
  } else if (row != MEAN_ROW) {
    const double speedup = results_speedup(all, row, verdict->column).value;
    made.before = figure_ratio(speedup * slowdown.value);
    made.after = figure_ratio(speedup);
  }
  return made;
}

bool starts_contender(const gate_findings *gate, const gate_verdict *verdict) {
  return verdict == gate->verdicts || verdict[-1].column != verdict->column;
}

static const char *cure_for_doubt(const gate_findings *gate) {
  if (gate->kind == GATE_AGAINST)
    return "Use more --runs, or a machine that is less busy.";
  return "Use --against, or record and compare on an idle machine, with more --runs.";
}

char *describe_gate_outcome(const results *all) {
  const gate_findings *gate = &all->gate;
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

char *describe_gate_table(const results *all) {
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
