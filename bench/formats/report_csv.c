#include "formats/formats.h"

#include <math.h>

static const char header[] =
    "workload,engine,status,runs,median_s,stddev_s,min_s,max_s,baseline,speedup,speedup_low,"
    "speedup_high,tie,peak_bytes,build_s,dialect,gate,detail";

static const char *gate_field(const GateFindings *gate, size_t row, size_t column) {
  for (size_t i = 0; i < gate->count; i++)
    if (gate->verdicts[i].row == row && gate->verdicts[i].column == column)
      return gate_status_name(gate->verdicts[i].status);
  return "";
}

static const char *tie_field(Ratio speedup, bool is_baseline) {
  if (is_baseline || isnan(speedup.low))
    return "";
  return ratio_is_tie(speedup) ? "true" : "false";
}

static void add_record(Table *table, const Benchmark *all, size_t row, size_t column) {
  const Entry *entry = &all->rows[row][column];
  const ContenderFacts *facts = &all->facts[column];
  const Summary seconds = result_summary(entry);
  const Ratio speedup = results_speedup(all, row, column);
  add_row(table, all->workloads.items[row]);
  add_cell(table, all->contenders.items[column]);
  add_cell(table, result_status_name(entry->status));
  add_cell(table, figure_format("%zu", entry->runs).text);
  add_cell(table, figure_number(seconds.median).text);
  add_cell(table, figure_number(seconds.stddev).text);
  add_cell(table, figure_number(seconds.min).text);
  add_cell(table, figure_number(seconds.max).text);
  add_cell(table, all->contenders.items[all->baseline]);
  add_cell(table, figure_number(speedup.value).text);
  add_cell(table, figure_number(speedup.low).text);
  add_cell(table, figure_number(speedup.high).text);
  add_cell(table, tie_field(speedup, column == all->baseline));
  add_cell(table, figure_format("%.0zu", entry->peak_bytes).text);
  add_cell(table, figure_number(entry->build_s > 0 ? entry->build_s : NAN).text);
  add_cell(table, facts->dialect_text);
  add_cell(table, gate_field(&all->gate, row, column));
  add_cell(table, facts->unfit ? facts->unfit : entry->detail);
}

static void add_techniques(Table *table, const Benchmark *all, size_t column) {
  static const char *const answers[] = {
      [ANSWER_UNKNOWN] = "", [ANSWER_NO] = "false", [ANSWER_YES] = "true"};
  const TechniqueCard *card = &all->facts[column].techniques;
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++) {
    add_row(table, all->contenders.items[column]);
    add_cell(table, names_of_technique(which)->key);
    add_cell(table, answers[card->has[which]]);
    add_cell(table, figure_number(card->gains[which] > 0 ? card->gains[which] : NAN).text);
  }
}

void report_csv(Bytes *out, const Benchmark *all) {
  const size_t rows = all->workloads.count;
  Table table = table_with_headings(rows > 0 ? header : "engine,technique,present,gain");
  for (size_t column = 0; rows == 0 && column < all->contenders.count; column++)
    add_techniques(&table, all, column);
  for (size_t row = 0; row < rows; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      add_record(&table, all, row, column);
  write_csv_table(out, &table);
}
