#include "formats/formats.h"

#include <stdlib.h>

static void write_key(Bytes *out, const Ranking *order, const Chart *plan) {
  if (plan->scale.tick_count == 0)
    return;
  bool present[2] = {false, false};
  for (size_t i = 0; i < order->count; i++)
    present[order->places[i].facts->built_in] = true;
  bytes_append_text(out, "<p>");
  for (int built_in = 1; built_in >= 0; built_in--) {
    if (!present[built_in])
      continue;
    bytes_append_text(out, "<span class='key'>");
    append_chart_symbol(out, built_in);
    append_html(out, "$</span> ", built_in ? "built-in engine" : "other engine");
  }
  append_html(out, "<span class='scale'>$ scale; $.</span></p>\n",
              plan->scale.logarithmic ? "Log" : "Linear",
              plan->kind == CHART_SPEEDUP
                  ? "further right is faster. Bands are 95% confidence intervals"
                  : "further left is faster. Bands span all runs");
}

static Table start_table(Bytes *out, const Ranking *order, const Chart *plan) {
  write_key(out, order, plan);
  Table table = {0};
  Bytes axis = {0};
  append_chart_axis(&axis, plan);
  add_column(&table, "Engine", ALIGN_LEFT, "name");
  set_markup(add_column(&table, "", ALIGN_LEFT, "plot"), &axis);
  return table;
}

// Adds the name, and the strip or else why there is none.
static void start_row(Table *table, const Chart *plan, const Standing *place) {
  const bool has_entry = plan->kind == CHART_SPEEDUP && !place->facts->built_in;
  Bytes html = {0};
  append_chart_symbol(&html, place->facts->built_in);
  append_html(&html, has_entry ? "<a href='#entry-$'>" : "<a>",
              figure_format("%zu", place->column).text);
  append_html(&html, "<bdi>$</bdi></a>", place->name);
  set_markup(add_row(table, ""), &html);
  TableCell *cell = add_cell(table, "");
  if (place->absence) {
    append_html(&html, "$ <small>$</small>", place->absence, place->reason ? place->reason : "");
    cell->tone = place->failed ? TONE_BAD : TONE_SOFT;
  } else {
    append_chart_strip(&html, plan, place);
  }
  set_markup(cell, &html);
}

static void add_speedup(Table *table, const Standing *place) {
  Bytes html = {0};
  if (!place->absence)
    append_html(&html, "<b>$</b><small class='interval'>$</small>", standing_speedup(place).text,
                place->is_reference ? "base" : standing_range(place).text);
  if (place->rival)
    append_html(&html, "<small class='remark'>" UNSURE_MARK " against <bdi>$</bdi></small>",
                place->rival);
  if (place->failed && !place->absence)
    bytes_append_text(&html, "<small class='remark bad'>failed a workload</small>");
  set_markup(add_cell(table, ""), &html);
}

void append_means_table(Bytes *out, const Ranking *order) {
  const Chart plan = plan_chart(CHART_SPEEDUP, order);
  Table table = start_table(out, order, &plan);
  add_column(&table, "Speed-up", ALIGN_RIGHT, "ratio");
  add_score_columns(&table);
  Score *scores = allocate(order->count, sizeof *scores);
  for (size_t i = 0; i < order->count; i++) {
    scores[i] = standing_score(&order->places[i]);
    start_row(&table, &plan, &order->places[i]);
    add_speedup(&table, &order->places[i]);
    add_score_cells(&table, &scores[i]);
  }
  write_html_table(out, &table, "scores");
  TextList key = explain_scores(scores, order->count);
  write_paragraphs_html(out, &key);
  text_list_free(&key);
  free(scores);
}

void append_workload_table(Bytes *out, const Ranking *order) {
  const Chart plan = plan_chart(CHART_TIME, order);
  Table table = start_table(out, order, &plan);
  add_column(&table, "Median", ALIGN_RIGHT, "figure median");
  add_column(&table, "Spread", ALIGN_RIGHT, "figure minor");
  add_column(&table, "Speed-up", ALIGN_RIGHT, "ratio");
  add_column(&table, "Memory", ALIGN_RIGHT, "figure minor");
  if (order->has_builds)
    add_column(&table, "Build", ALIGN_RIGHT, "figure minor");
  for (const Standing *place = order->places; place < order->places + order->count; place++) {
    start_row(&table, &plan, place);
    if (place->absence)
      continue;
    add_cell(&table, standing_time(place).text);
    add_cell(&table, standing_spread(place).text);
    add_speedup(&table, place);
    add_cell(&table, figure_size(place->peak_bytes).text);
    if (order->has_builds)
      add_cell(&table, figure_time(place->build_s).text);
  }
  write_html_table(out, &table, "times");
}

void append_techniques_table(Bytes *out, const Benchmark *all) {
  Table table = table_with_headings("Engine");
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++)
    add_column(&table, names_of_technique(which)->deed, ALIGN_LEFT, "");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const TechniqueCard *card = &all->facts[column].techniques;
    if (!card->examined)
      continue;
    add_row(&table, all->contenders.items[column]);
    for (Technique which = 0; which < TECHNIQUE_COUNT; which++) {
      Bytes html = {0};
      append_html(&html, "<b class='$'>$</b> <small class='remark'>$</small>",
                  card->has[which] == ANSWER_YES ? "good" : "soft", answer_name(card->has[which]),
                  gain_text(card, which).text);
      set_markup(add_cell(&table, ""), &html);
    }
  }
  write_html_table(out, &table, "techniques");
}
