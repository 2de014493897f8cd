#include "report/formats.h"

#include "report/prose.h"
#include "report/ranking.h"
#include "support/markup.h"

// The cells that both kinds of table start with. The caller goes on with the row.
static void write_speed(bytes *out, const standing *place) {
  append_markdown(out, "| $ | ", place->name);
  if (place->absence) {
    append_markdown(out, place->failed ? "**$** | | | |" : "$ | | | |", place->absence);
    return;
  }
  append_markdown(out, "$ | $", figure_time(place->seconds.median).text,
                  standing_speedup(place).text);
  bytes_append_text(out, standing_margin(place, " \u00b1").text);
  if (place->tied_with)
    append_markdown(out, ", ties $", place->tied_with);
  append_markdown(out, " | $ | $ |", figure_size(place->peak_bytes).text,
                  figure_time(place->build_s).text);
}

static void write_means(bytes *out, const results *all, const mean_table *means) {
  ranking order = rank_means(all, means);
  append_markdown(out,
                  "| engine | time | speed-up over $ | memory | build | dialect |\n"
                  "|---|--:|--:|--:|--:|---|\n",
                  order.reference);
  for (size_t i = 0; i < order.count; i++) {
    const contender_facts *facts = order.places[i].facts;
    write_speed(out, &order.places[i]);
    append_markdown(out, " $ |\n", facts->dialect_text ? facts->dialect_text : "");
  }
  ranking_free(&order);
}

static void write_workload(bytes *out, const results *all, size_t row) {
  ranking order = rank_workload(all, row);
  append_markdown(out,
                  "\n### $\n\n| engine | median | speed-up | memory | build | spread |\n"
                  "|---|--:|--:|--:|--:|--:|\n",
                  all->workloads.items[row]);
  for (size_t i = 0; i < order.count; i++) {
    write_speed(out, &order.places[i]);
    append_markdown(out, " $ |\n", standing_spread(&order.places[i]).text);
  }
  ranking_free(&order);
}

static void write_gate(bytes *out, const gate_findings *gate, const prose *words) {
  append_markdown(out, "\n**$**\n\n", words->gate);
  for (size_t i = 0; i < gate->count; i++)
    if (gate->verdicts[i].status != GATE_PASS)
      append_markdown(out, "- **$** $\n", gate_status_name(gate->verdicts[i].status),
                      words->verdicts.items[i]);
}

static void write_items(bytes *out, const text_list *items) {
  for (size_t i = 0; i < items->count; i++)
    append_markdown(out, "- $\n", items->items[i]);
}

void report_markdown(bytes *out, const results *all) {
  mean_table means = results_means(all);
  prose words = compose_prose(all, &means);
  bytes_append_text(out, "## Brainfuck benchmark\n");
  if (words.gate)
    write_gate(out, &all->gate, &words);
  append_markdown(out, "\n### Geometric means\n\n$\n\n", words.coverage);
  write_means(out, all, &means);
  if (words.reasons.count > 0)
    bytes_append_text(out, "\n### Results without a time\n\n");
  write_items(out, &words.reasons);

  bytes_append_text(out, "\n<details><summary>Each workload</summary>\n");
  for (size_t row = 0; row < all->workloads.count; row++)
    write_workload(out, all, row);
  append_markdown(out, "\n</details>\n\n### Method\n\n- Machine: $\n- Workloads: $\n- Tools: $\n",
                  words.machine, words.workloads, words.tools);
  write_items(out, &words.method);
  prose_free(&words);
  mean_table_free(&means);
}
