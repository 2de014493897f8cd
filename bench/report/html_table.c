#include "report/html_table.h"

#include "report/advice.h"
#include "report/chart.h"

#include <stdlib.h>

static void write_key(Bytes *out, const ranking *order, const chart *plan) {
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

// Leaves the row of headings open.
static void start_table(Bytes *out, const ranking *order, const chart *plan) {
  write_key(out, order, plan);
  append_html(out, "<table class='$'><thead><tr><th class='name'>Engine</th><th class='plot'>",
              plan->kind == CHART_SPEEDUP ? "scores" : "times");
  append_chart_axis(out, plan);
  bytes_append_text(out, "</th>");
}

// Writes the name, and the strip or else why there is none, across `span` columns.
static void start_row(Bytes *out, const chart *plan, const standing *place, int span) {
  const bool has_entry = plan->kind == CHART_SPEEDUP && !place->facts->built_in;
  bytes_append_text(out, "<tr><th class='name' scope='row'>");
  append_chart_symbol(out, place->facts->built_in);
  append_html(out, has_entry ? "<a href='#entry-$'>" : "<a>",
              figure_format("%zu", place->column).text);
  append_html(out, "<bdi>$</bdi></a></th>", place->name);
  if (place->absence) {
    append_html(out, "<td class='why $' colspan='$'>$ <small>$</small></td>",
                place->failed ? "bad" : "soft", figure_format("%d", span).text, place->absence,
                place->reason ? place->reason : "");
    return;
  }
  bytes_append_text(out, "<td class='plot'>");
  append_chart_strip(out, plan, place);
  bytes_append_text(out, "</td>");
}

// On a narrow screen, which has no headings, the label stands before the text.
static void write_labelled(Bytes *out, const char *style, const char *label, const char *text) {
  append_html(out, "<td class='$' data-label='$'>$</td>", style, label, text);
}

static void write_speedup(Bytes *out, const standing *place) {
  append_html(out, "<td class='ratio'><b>$</b><small class='interval'>$</small>",
              standing_speedup(place).text,
              place->is_reference ? "base" : standing_range(place).text);
  if (place->tied_with)
    append_html(out, "<small class='remark'>ties <bdi>$</bdi></small>", place->tied_with);
  if (place->failed)
    bytes_append_text(out, "<small class='remark bad'>failed a workload</small>");
  bytes_append_text(out, "</td>");
}

static void write_score_key(Bytes *out, const ranking *order) {
  Score *scores = allocate(order->count, sizeof *scores);
  for (size_t i = 0; i < order->count; i++)
    scores[i] = standing_score(&order->places[i]);
  TextList key = explain_scores(scores, order->count);
  bytes_append_text(out, "<p>");
  for (size_t i = 0; i < key.count; i++)
    append_html(out, "$\n", key.items[i]);
  bytes_append_text(out, "</p>\n");
  text_list_free(&key);
  free(scores);
}

static void write_mean_row(Bytes *out, const chart *plan, const standing *place) {
  const Score score = standing_score(place);
  start_row(out, plan, place, 2);
  if (!place->absence)
    write_speedup(out, place);
  append_score_cells_html(out, &score);
  bytes_append_text(out, "</tr>\n");
}

void append_means_table(Bytes *out, const ranking *order) {
  const chart plan = plan_chart(CHART_SPEEDUP, order);
  start_table(out, order, &plan);
  bytes_append_text(out, "<th class='ratio'>Speed-up</th>");
  append_score_headings_html(out);
  bytes_append_text(out, "</tr></thead><tbody>\n");
  for (size_t i = 0; i < order->count; i++)
    write_mean_row(out, &plan, &order->places[i]);
  bytes_append_text(out, "</tbody></table>\n");
  write_score_key(out, order);
}

static void write_measurements(Bytes *out, const standing *place, bool has_builds) {
  append_html(out, "<td class='figure'><b>$</b></td>", standing_time(place).text);
  write_labelled(out, "figure", "spread", standing_spread(place).text);
  write_speedup(out, place);
  write_labelled(out, "figure", "memory", figure_size(place->peak_bytes).text);
  if (has_builds)
    write_labelled(out, "figure", "build", figure_time(place->build_s).text);
}

void append_workload_table(Bytes *out, const ranking *order) {
  const chart plan = plan_chart(CHART_TIME, order);
  start_table(out, order, &plan);
  bytes_format(out,
               "<th class='figure'>Median</th><th class='figure'>Spread</th>"
               "<th class='ratio'>Speed-up</th><th class='figure'>Memory</th>%s"
               "</tr></thead><tbody>\n",
               order->has_builds ? "<th class='figure'>Build</th>" : "");
  for (size_t i = 0; i < order->count; i++) {
    start_row(out, &plan, &order->places[i], 5 + order->has_builds);
    if (!order->places[i].absence)
      write_measurements(out, &order->places[i], order->has_builds);
    bytes_append_text(out, "</tr>\n");
  }
  bytes_append_text(out, "</tbody></table>\n");
}

void append_techniques_table(Bytes *out, const results *all) {
  bytes_append_text(out, "<table class='techniques'><thead><tr><th class='name'>Engine</th>");
  for (technique which = 0; which < TECHNIQUE_COUNT; which++)
    append_html(out, "<th>$</th>", names_of_technique(which)->deed);
  bytes_append_text(out, "</tr></thead><tbody>\n");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const technique_card *card = &all->facts[column].techniques;
    if (!card->examined)
      continue;
    append_html(out, "<tr><th scope='row'><bdi>$</bdi></th>", all->contenders.items[column]);
    for (technique which = 0; which < TECHNIQUE_COUNT; which++)
      append_html(out, "<td data-label='$'><b class='$'>$</b> <small class='remark'>$</small></td>",
                  names_of_technique(which)->deed, card->has[which] == ANSWER_YES ? "good" : "soft",
                  answer_name(card->has[which]), gain_text(card, which).text);
    bytes_append_text(out, "</tr>\n");
  }
  bytes_append_text(out, "</tbody></table>\n");
}
