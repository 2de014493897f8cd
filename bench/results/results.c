#include "results/results.h"

#include <math.h>
#include <stdlib.h>

const char *result_status_name(ResultStatus status) {
  static const char *const names[] = {[RESULT_OK] = "ok",
                                      [RESULT_WRONG] = "wrong",
                                      [RESULT_CRASH] = "crash",
                                      [RESULT_TIMEOUT] = "timeout",
                                      [RESULT_SKIPPED] = "skipped"};
  return names[status];
}

const char *gate_status_name(GateStatus status) {
  static const char *const names[] = {[GATE_PASS] = "pass",
                                      [GATE_UNSURE] = "unsure",
                                      [GATE_SLOWER] = "slower",
                                      [GATE_BROKEN] = "broken",
                                      [GATE_UNCOMPARED] = "uncompared"};
  return names[status];
}

bool gate_status_fails(GateStatus status) {
  return status == GATE_SLOWER || status == GATE_BROKEN;
}

bool result_is_failure(const Entry *entry) {
  return entry->status == RESULT_WRONG || entry->status == RESULT_CRASH || entry->hung;
}

void result_add_round(Entry *entry, const double *seconds, size_t runs) {
  for (size_t i = 0; i < runs; i++)
    *APPEND(entry->times, entry->runs) = seconds[i];
  *APPEND(entry->round_times, entry->rounds) = summarize(seconds, runs).min;
}

void result_resume_at(Entry *entry, size_t round_index) {
  while (entry->rounds < round_index)
    *APPEND(entry->round_times, entry->rounds) = NAN;
}

void result_reject(Entry *entry, ResultStatus status, const char *detail) {
  result_free(entry);
  *entry = (Entry){.status = status, .detail = copy_text(detail)};
}

Summary result_summary(const Entry *entry) {
  return summarize(entry->times, entry->runs);
}

Ratio result_speedup(const Entry *entry, const Entry *other) {
  return paired_ratio(other->round_times, entry->round_times,
                      entry->rounds < other->rounds ? entry->rounds : other->rounds);
}

void result_free(Entry *entry) {
  free(entry->detail);
  free(entry->times);
  free(entry->round_times);
}

ContenderFacts *results_add_contender(Benchmark *all, const char *name) {
  const size_t column = all->contenders.count;
  all->facts = grow_array(all->facts, column, sizeof *all->facts);
  text_list_add(&all->contenders, name);
  return &all->facts[column];
}

Entry *results_add_row(Benchmark *all, const char *workload_name) {
  const size_t row = all->workloads.count;
  all->rows = grow_array(all->rows, row, sizeof(Entry *));
  all->rows[row] = allocate(all->contenders.count, sizeof(Entry));
  text_list_add(&all->workloads, workload_name);
  return all->rows[row];
}

size_t results_count(const Benchmark *all, ResultStatus status) {
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      count += all->rows[row][column].status == status;
  return count;
}

size_t results_newest(const Benchmark *all) {
  const size_t last = all->contenders.count - 1;
  return last > 0 && last == all->baseline && all->facts[last].built_in ? last - 1 : last;
}

bool results_is_under_test(const Benchmark *all, size_t column) {
  return column == results_newest(all) ||
         (!all->facts[column].built_in && all->gate.kind != GATE_AGAINST);
}

const char *results_row_name(const Benchmark *all, size_t row) {
  return row == MEAN_ROW ? "the mean" : all->workloads.items[row];
}

size_t results_failures(const Benchmark *all) {
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      if (all->gate.kind != GATE_AGAINST || column != all->baseline)
        count += result_is_failure(&all->rows[row][column]);
  return count;
}

bool is_mostly_start_up(const ContenderFacts *facts, double seconds) {
  return seconds < 2 * facts->start_up_s;
}

bool results_mostly_start_up(const Benchmark *all, size_t row, size_t column) {
  return is_mostly_start_up(&all->facts[column], result_summary(&all->rows[row][column]).median);
}

size_t results_count_start_ups(const Benchmark *all, size_t column) {
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    count += results_mostly_start_up(all, row, column);
  return count;
}

double results_contention(const Benchmark *all) {
  double turns_s = 0, processor_s = 0;
  for (size_t row = 0; row < all->workloads.count; row++) {
    turns_s += all->rows[row][all->baseline].turns_s;
    processor_s += all->rows[row][all->baseline].processor_s;
  }
  return processor_s > 0 ? fmax(1, turns_s / processor_s) : 1;
}

Ratio results_speedup(const Benchmark *all, size_t row, size_t column) {
  return result_speedup(&all->rows[row][column], &all->rows[row][all->baseline]);
}

double gate_limit(const GateFindings *gate) {
  return 1 + gate->max_slowdown_percent / 100;
}

// The drift that --compare allows for reaches a tenth each way. This leaves room for that and some
// noise, so that on an idle machine any change can either pass or fail.
double gate_gross_limit(const GateFindings *gate) {
  return 1.4 * gate_limit(gate);
}

size_t gate_count(const GateFindings *gate, GateStatus status) {
  size_t count = 0;
  for (size_t i = 0; i < gate->count; i++)
    count += gate->verdicts[i].status == status;
  return count;
}

size_t gate_failures(const GateFindings *gate) {
  return gate_count(gate, GATE_SLOWER) + gate_count(gate, GATE_BROKEN);
}

bool gate_passed(const GateFindings *gate) {
  const size_t passes = gate_count(gate, GATE_PASS);
  return passes > 0 && passes + gate_count(gate, GATE_UNCOMPARED) == gate->count;
}

static void gate_findings_free(GateFindings *gate) {
  for (size_t i = 0; i < gate->count; i++)
    free(gate->verdicts[i].detail);
  free(gate->verdicts);
}

static void facts_free(ContenderFacts *facts) {
  free(facts->command);
  free(facts->build_command);
  free(facts->dialect_text);
  json_decref(facts->dialect_json);
  free(facts->unfit);
  text_list_free(&facts->remedies);
  text_list_free(&facts->conformance.findings);
}

void results_free(Benchmark *all) {
  for (size_t row = 0; row < all->workloads.count; row++) {
    for (size_t column = 0; column < all->contenders.count; column++)
      result_free(&all->rows[row][column]);
    free(all->rows[row]);
  }
  free(all->rows);
  for (size_t column = 0; column < all->contenders.count; column++)
    facts_free(&all->facts[column]);
  free(all->facts);
  free(all->conditions.cpu);
  free(all->conditions.system);
  free(all->conditions.hyperfine_version);
  free(all->conditions.date);
  gate_findings_free(&all->gate);
  text_list_free(&all->notes);
  text_list_free(&all->workloads);
  text_list_free(&all->contenders);
}
