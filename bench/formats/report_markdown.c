#include "formats/formats.h"

static void write_table(Bytes *out, Table table) {
  bytes_append_byte(out, '\n');
  write_markdown_table(out, &table);
}

static void write_means(Bytes *out, const Benchmark *all, const MeanTable *means,
                        const Prose *words) {
  Ranking order = rank_means(all, means);
  Table table = start_speed_table(all);
  add_column(&table, "dialect", ALIGN_LEFT, "");
  for (const Standing *place = order.places; place < order.places + order.count; place++) {
    add_speed_row(&table, place->name, place, 1, "");
    if (!place->absence)
      add_cell(&table, place->facts->dialect_text);
  }
  append_markdown(out, "\n### Geometric means, with speed-ups over $\n\n$\n", order.reference,
                  words->coverage);
  write_table(out, table);
  ranking_free(&order);
}

static void write_gate(Bytes *out, const Benchmark *all, const Prose *words) {
  append_markdown(out, "\n**$**\n", words->gate);
  write_table(out, make_gate_table(all));
  append_markdown(out, "\n$\n", words->gate_table);
}

static void write_items(Bytes *out, const TextList *items) {
  for (size_t i = 0; i < items->count; i++)
    append_markdown(out, "- $\n", items->items[i]);
}

static void write_probes(Bytes *out, const Benchmark *all) {
  bytes_append_text(out, "\n### Start-up and pace\n");
  write_table(out, make_pace_table(all));
  for (size_t column = 0; column < all->contenders.count; column++) {
    const TechniqueCard *card = &all->facts[column].techniques;
    if (!card->examined)
      continue;
    append_markdown(out, "\n### Techniques of $\n", all->contenders.items[column]);
    write_table(out, make_technique_table("technique", card));
  }
}

static void write_workloads(Bytes *out, const Benchmark *all) {
  Table table = start_speed_table(all);
  for (size_t row = 0; row < all->workloads.count; row++) {
    Ranking order = rank_workload(all, row);
    add_ranking(&table, all->workloads.items[row], &order, "");
    ranking_free(&order);
  }
  bytes_append_text(out, "\n<details><summary>Each workload</summary>\n");
  write_table(out, table);
  bytes_append_text(out, "\n</details>\n");
}

static void write_speeds(Bytes *out, const Benchmark *all, const MeanTable *means,
                         const Prose *words) {
  for (size_t i = 0; i < words->summary.count; i++)
    append_markdown(out, "\n$\n", words->summary.items[i]);
  for (size_t i = 0; i < words->advice.count; i++)
    append_markdown(out, "\n$\n", words->advice.items[i]);
  if (all->workloads.count > 0)
    write_means(out, all, means, words);
  write_probes(out, all);
  if (all->workloads.count > 0)
    write_workloads(out, all);
}

void report_markdown(Bytes *out, const Benchmark *all) {
  MeanTable means = results_means(all);
  Prose words = compose_prose(all, &means);
  const bool is_duel = all->gate.kind == GATE_AGAINST; // of which the gate's table says all
  bytes_append_text(out, "## Brainfuck benchmark\n");
  if (words.gate)
    write_gate(out, all, &words);
  if (!is_duel)
    write_speeds(out, all, &means, &words);
  if (words.reasons.count > 0)
    bytes_append_text(out, "\n### Results without a time\n\n");
  write_items(out, &words.reasons);
  append_markdown(out, "\n### Method\n\n- Machine: $\n- Workloads: $\n- Tools: $\n", words.machine,
                  words.workloads, words.tools);
  if (!is_duel)
    write_items(out, &words.method);
  write_items(out, &words.remarks);
  prose_free(&words);
  mean_table_free(&means);
}
