#include "gate/gate.h"

#include <math.h>

judgement judge_standing(const gate_standing *then, const gate_standing *now,
                         double max_slowdown_percent) {
  const ratio slowdown = ratio_quotient(then->speedup, now->speedup);
  if (isnan(slowdown.low))
    return (judgement){.status = GATE_UNCOMPARED, .slowdown = slowdown};
  const double limit = 1 + max_slowdown_percent / 100;
  // Noise only ever adds time, so the best runs are a second opinion that fails in other ways.
  const double best = then->best_speedup / now->best_speedup;
  const bool slower = slowdown.value > limit && slowdown.low > 1 && (isnan(best) || best > limit);
  return (judgement){.status = slower ? GATE_SLOWER : GATE_PASS,
                     .slowdown = slowdown,
                     .suspect = slowdown.value > limit || best > limit};
}

static gate_standing standing_then(const gate *rules, const results *all, const char *workload_name,
                                   size_t column) {
  char *const *names = all->contenders.items;
  return earlier_standing(&rules->then, workload_name, names[column], names[all->baseline]);
}

static judgement judge_result(const gate *rules, const results *all, size_t row, size_t column) {
  const result *entries = all->rows[row];
  const gate_standing then = standing_then(rules, all, all->workloads.items[row], column);
  const gate_standing now = {.speedup = results_speedup(all, row, column),
                             .best_speedup = result_summary(&entries[all->baseline]).min /
                                             result_summary(&entries[column]).min};
  return judge_standing(&then, &now, rules->max_slowdown_percent);
}

static bool is_judged(const gate *rules, const results *all, size_t column) {
  return !(rules->externals_only && all->facts[column].built_in);
}

static bool has_ratio(const gate *rules, const results *all, size_t column) {
  return column != all->baseline && is_judged(rules, all, column);
}

bool gate_check_overlap(const gate *rules, const results *all, const TextList *workloads,
                        problem *error) {
  const char *first = NULL;
  for (size_t column = 0; column < all->contenders.count; column++) {
    if (!has_ratio(rules, all, column))
      continue;
    first = first ? first : all->contenders.items[column];
    for (size_t i = 0; i < workloads->count; i++)
      if (!isnan(standing_then(rules, all, workloads->items[i], column).speedup.low))
        return true;
  }
  const char *baseline = all->contenders.items[all->baseline];
  if (!first)
    return FAIL(error, "--compare needs an implementation besides the baseline, '%s'", baseline);
  return FAIL(error,
              "nothing in %s can be compared with this run: it would need two runs or more of an "
              "implementation such as '%s', and of the baseline '%s', on a workload such as '%s'",
              rules->then.path, first, baseline, workloads->items[0]);
}

bool gate_expects_time(const gate *rules, const results *all, size_t row, size_t column) {
  return standing_then(rules, all, all->workloads.items[row], column).timed;
}

bool gate_suspects(const gate *rules, const results *all, size_t row, size_t column) {
  return has_ratio(rules, all, column) && judge_result(rules, all, row, column).suspect;
}

static char *describe_change(const judgement *found) {
  const ratio change = found->slowdown;
  const bool doubtful = found->status == GATE_PASS && found->suspect;
  return format_text("time relative to the baseline %+.1f%% (%+.1f%% to %+.1f%%)%s",
                     100 * (change.value - 1), 100 * (change.low - 1), 100 * (change.high - 1),
                     doubtful ? ", which may be noise" : "");
}

static const char *explain_uncompared(const gate_standing *then, const results *all, size_t row) {
  if (!then->timed)
    return "it has no earlier time";
  if (isnan(then->speedup.value))
    return "the baseline has no earlier time";
  return all->rows[row][all->baseline].status == RESULT_OK ? "a single run does not show the noise"
                                                           : "the baseline has no time";
}

static void add_verdict(const gate *rules, results *all, size_t row, size_t column) {
  const result *entry = &all->rows[row][column];
  const gate_standing then = standing_then(rules, all, all->workloads.items[row], column);
  const bool broken = then.timed && entry->status != RESULT_OK;
  if (!broken && column == all->baseline)
    return;
  const judgement found = judge_result(rules, all, row, column);
  gate_verdict *verdict = APPEND(all->gate.verdicts, all->gate.count);
  *verdict = (gate_verdict){.row = row,
                            .column = column,
                            .status = broken ? GATE_BROKEN : found.status,
                            .slowdown = found.slowdown};
  if (broken)
    verdict->detail = format_text("had a time, and now has none (%s: %s)",
                                  result_status_name(entry->status), entry->detail);
  else if (found.status == GATE_UNCOMPARED)
    verdict->detail = copy_text(explain_uncompared(&then, all, row));
  else
    verdict->detail = describe_change(&found);
}

bool gate_conclude(const gate *rules, results *all, problem *error) {
  gate_findings *findings = &all->gate;
  *findings = (gate_findings){.file = rules->then.path,
                              .max_slowdown_percent = rules->max_slowdown_percent};
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      if (is_judged(rules, all, column))
        add_verdict(rules, all, row, column);
  for (size_t i = 0; i < findings->count; i++)
    if (findings->verdicts[i].status != GATE_UNCOMPARED)
      return true;
  return results_failures(all) > 0 ||
         FAIL(error, "nothing could be compared with %s: %s", findings->file,
              findings->count ? findings->verdicts[0].detail : "only the baseline was timed");
}
