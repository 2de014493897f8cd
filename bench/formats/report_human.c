#include "formats/formats.h"

#include "support/layout.h"

#include <math.h>
#include <stdlib.h>

enum { INDENT = 2 };

static void write_table(Bytes *out, Table table, const ReportStyle *style) {
  bytes_append_text(out, out->length > 0 ? "\n" : "");
  write_text_table(out, &table, &style->colours);
}

// Takes over a new string.
static void write_paragraph(Bytes *out, char *text) {
  append_paragraph(out, text, INDENT);
  free(text);
}

static void write_paragraphs(Bytes *out, const TextList *texts, size_t indent) {
  if (texts->count > 0)
    bytes_append_byte(out, '\n');
  for (size_t i = 0; i < texts->count; i++)
    append_paragraph(out, texts->items[i], indent);
}

// A bar shows how this workload compares with the one on which the contender gains most.
static void add_workloads_of(Table *table, const Benchmark *all, size_t column, const char *block) {
  double top_speedup = NAN;
  for (size_t row = 0; row < all->workloads.count; row++)
    top_speedup = fmax(top_speedup, results_speedup(all, row, column).value);
  add_row(table, all->contenders.items[column]);
  for (size_t row = 0; row < all->workloads.count; row++) {
    Ranking order = rank_workload(all, row);
    const Standing *place = order.places;
    while (place->column != column)
      place++;
    add_speed_row(table, all->workloads.items[row], place, top_speedup, block);
    ranking_free(&order);
  }
}

// Returns whether a row is marked as unsure.
static bool write_rankings(Bytes *out, const Benchmark *all, const MeanTable *means,
                           const ReportStyle *style) {
  const char *block = style->unicode ? "\u2587" : "#";
  Table table = start_speed_table(all);
  Ranking order = rank_means(all, means);
  if (means->covered > 0)
    add_ranking(&table, "geometric mean", &order, block);
  ranking_free(&order);
  if (style->brief)
    add_workloads_of(&table, all, results_newest(all), block);
  for (size_t row = 0; !style->brief && row < all->workloads.count; row++) {
    order = rank_workload(all, row);
    add_ranking(&table, all->workloads.items[row], &order, block);
    ranking_free(&order);
  }
  const size_t start = out->length;
  write_table(out, table, style);
  return strstr(out->data + start, " " UNSURE_MARK "\n");
}

static void write_background(Bytes *out, const Benchmark *all, const Prose *words,
                             const ReportStyle *style) {
  write_table(out, make_pace_table(all), style);
  for (size_t column = 0; column < all->contenders.count; column++) {
    const TechniqueCard *card = &all->facts[column].techniques;
    if (card->examined)
      write_table(out, make_technique_table(all->contenders.items[column], card), style);
  }
  if (all->workloads.count > 0) {
    bytes_append_byte(out, '\n');
    write_paragraph(out, format_text("Machine:   %s", words->machine));
    write_paragraph(out, format_text("Workloads: %s", words->workloads));
    append_paragraph(out, words->coverage, 0);
  }
  write_paragraphs(out, &words->method, 0);
}

static void write_brief_footer(Bytes *out, const Benchmark *all, const MeanTable *means,
                               const Prose *words, bool has_unsure) {
  bool has_marks = results_count_start_ups(all, results_newest(all)) > 0;
  for (size_t column = 0; column < all->contenders.count; column++)
    has_marks |= is_mostly_start_up(&all->facts[column], means->of[column].seconds);
  bytes_append_byte(out, '\n');
  if (!is_plain_mean(all, means))
    append_paragraph(out, words->coverage, 0);
  if (has_marks)
    append_paragraph(out, START_UP_LEGEND, 0);
  if (has_unsure)
    append_paragraph(out, UNSURE_LEGEND, 0);
  append_paragraph(
      out, "Ranges are of 95% confidence; --runs=N narrows them. --verbose shows the rest.", 0);
}

static void write_speeds(Bytes *out, const Benchmark *all, const MeanTable *means,
                         const Prose *words, const ReportStyle *style) {
  for (size_t i = 0; i < words->summary.count; i++)
    append_paragraph(out, words->summary.items[i], INDENT);
  const bool has_unsure = all->workloads.count > 0 && write_rankings(out, all, means, style);
  if (style->brief)
    write_brief_footer(out, all, means, words, has_unsure);
  else
    write_background(out, all, words, style);
}

static void write_outcome(Bytes *out, const Benchmark *all, const Prose *words,
                          const Palette *colours) {
  bytes_append_byte(out, '\n');
  append_paragraph(out, words->gate_table, 0);
  bytes_append_text(out, gate_passed(&all->gate) ? colours->bold : colours->red);
  append_paragraph(out, words->gate, 0);
  bytes_append_text(out, colours->reset);
}

// What the user is to act on comes last, where a terminal leaves it in view.
void report_human(Bytes *out, const Benchmark *all, const ReportStyle *style) {
  MeanTable means = results_means(all);
  Prose words = compose_prose(all, &means);
  if (!words.gate || !style->brief)
    write_speeds(out, all, &means, &words, style);
  if (words.gate)
    write_table(out, make_gate_table(all), style);
  write_paragraphs(out, &words.remarks, 0);
  write_paragraphs(out, &words.reasons, INDENT);
  write_paragraphs(out, &words.advice, INDENT);
  if (words.gate)
    write_outcome(out, all, &words, &style->colours);
  prose_free(&words);
  mean_table_free(&means);
}
