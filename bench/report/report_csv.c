#include "report/formats.h"

#include "report/figures.h"

#include <math.h>

static const char header[] =
    "workload,engine,status,runs,median_s,stddev_s,min_s,max_s,baseline,speedup,speedup_low,"
    "speedup_high,tie,peak_bytes,build_s,dialect,gate,detail\r\n";

static const char *gate_field(const gate_findings *gate, size_t row, size_t column) {
  for (size_t i = 0; i < gate->count; i++)
    if (gate->verdicts[i].row == row && gate->verdicts[i].column == column)
      return gate_status_name(gate->verdicts[i].status);
  return "";
}

static const char *tie_field(ratio speedup, bool is_baseline) {
  if (is_baseline || isnan(speedup.low))
    return "";
  return ratio_is_tie(speedup) ? "true" : "false";
}

// A null field is empty.
static void write_fields(Bytes *out, const char *const *fields, size_t count) {
  for (size_t i = 0; i < count; i++) {
    append_csv_field(out, fields[i] ? fields[i] : "");
    bytes_append_text(out, i + 1 < count ? "," : "\r\n");
  }
}

static void write_record(Bytes *out, const results *all, size_t row, size_t column) {
  const result *entry = &all->rows[row][column];
  const contender_facts *facts = &all->facts[column];
  const summary seconds = result_summary(entry);
  const ratio speedup = results_speedup(all, row, column);
  const figure runs = figure_format("%zu", entry->runs);
  const figure times[] = {figure_number(seconds.median), figure_number(seconds.stddev),
                          figure_number(seconds.min), figure_number(seconds.max)};
  const figure ratios[] = {figure_number(speedup.value), figure_number(speedup.low),
                           figure_number(speedup.high)};
  const figure peak = figure_format("%zu", entry->peak_bytes);
  const figure build = figure_number(entry->build_s);
  const char *const fields[] = {all->workloads.items[row],
                                all->contenders.items[column],
                                result_status_name(entry->status),
                                runs.text,
                                times[0].text,
                                times[1].text,
                                times[2].text,
                                times[3].text,
                                all->contenders.items[all->baseline],
                                ratios[0].text,
                                ratios[1].text,
                                ratios[2].text,
                                tie_field(speedup, column == all->baseline),
                                entry->peak_bytes > 0 ? peak.text : NULL,
                                entry->build_s > 0 ? build.text : NULL,
                                facts->dialect_text,
                                gate_field(&all->gate, row, column),
                                facts->unfit ? facts->unfit : entry->detail};
  write_fields(out, fields, COUNT_OF(fields));
}

static void write_techniques(Bytes *out, const results *all) {
  bytes_append_text(out, "engine,technique,present,gain\r\n");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const technique_card *card = &all->facts[column].techniques;
    for (technique which = 0; which < TECHNIQUE_COUNT; which++) {
      static const char *const answers[] = {
          [ANSWER_UNKNOWN] = "", [ANSWER_NO] = "false", [ANSWER_YES] = "true"};
      const figure gain = figure_number(card->gains[which]);
      const char *const fields[] = {all->contenders.items[column], names_of_technique(which)->key,
                                    answers[card->has[which]],
                                    card->gains[which] > 0 ? gain.text : NULL};
      write_fields(out, fields, COUNT_OF(fields));
    }
  }
}

void report_csv(Bytes *out, const results *all) {
  if (all->workloads.count == 0) {
    write_techniques(out, all);
    return;
  }
  bytes_append_text(out, header);
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      write_record(out, all, row, column);
}
