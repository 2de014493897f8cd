#include "formats/formats.h"

extern const EmbeddedFile chart_style[];
enum { NARROW_PIXELS = 1220 }; // as in charts.css

static void write_head(Bytes *out, const Benchmark *all, const Prose *words) {
  Bytes subtitle = {0};
  bytes_format(&subtitle, "%s \u00b7 %.10s", words->machine, all->conditions.date);
  start_html_page(out, "Brainfuck benchmark", subtitle.data, chart_style->data, NARROW_PIXELS);
  bytes_free(&subtitle);
}

static void write_summary(Bytes *out, const TextList *lines) {
  bytes_append_text(out, "<section class='summary'>");
  write_paragraphs_html(out, lines);
  bytes_append_text(out, "</section>\n");
}

static void write_gate(Bytes *out, const Benchmark *all, const Prose *words) {
  const GateFindings *gate = &all->gate;
  append_html(out, "<section><h2>Regression gate</h2><p class='$'>$</p><dl>\n",
              gate_passed(gate) ? "soft" : "bad", words->gate);
  for (const GateVerdict *one = gate->verdicts; one < gate->verdicts + gate->count; one++)
    append_html(out, "<dt><bdi>$</bdi> on <bdi>$</bdi></dt><dd><b class='$'>$</b> $</dd>\n",
                all->contenders.items[one->column], results_row_name(all, one->row),
                gate_status_fails(one->status) ? "bad" : "soft", gate_status_name(one->status),
                one->detail);
  bytes_append_text(out, "</dl></section>\n");
}

static void write_entry(Bytes *out, const Benchmark *all, const Standing *place) {
  const TextList *findings = &place->facts->conformance.findings;
  const Score score = standing_score(place);
  append_html(out, "<h3 id='entry-$'><bdi>$</bdi> <small>$</small></h3><ol>\n",
              figure_format("%zu", place->column).text, place->name,
              score_cell(&score, COLUMN_VERDICT).text);
  for (size_t i = 0; i < findings->count; i++)
    append_html(out, "<li>$</li>\n", findings->items[i]);
  bytes_append_text(out, "</ol>\n");
  TextList advice = {0};
  if (findings->count > 0)
    text_list_add(&advice, "Mend that first. bfcheck tells more of each finding.");
  add_advice(&advice, all, place->column);
  write_paragraphs_html(out, &advice);
  text_list_free(&advice);
}

static void write_entries(Bytes *out, const Benchmark *all, const Ranking *order) {
  Bytes entries = {0};
  for (const Standing *place = order->places; place < order->places + order->count; place++)
    if (!place->facts->built_in)
      write_entry(&entries, all, place);
  if (entries.length > 0)
    bytes_format(out, "<section><h2>Findings and next steps</h2>\n%s</section>\n", entries.data);
  bytes_free(&entries);
}

static void write_means(Bytes *out, const Benchmark *all, const MeanTable *means,
                        const Prose *words) {
  Ranking order = rank_means(all, means);
  rank_by_verdict(&order);
  append_html(out,
              "<section class='means'><h2>Ranked by verdict, then by speed <small>speed-up over "
              "<bdi>$</bdi>, geometric mean</small></h2>\n",
              order.reference);
  append_means_table(out, &order);
  append_html(out, "<p>$</p></section>\n", words->coverage);
  write_entries(out, all, &order);
  ranking_free(&order);
}

static void write_paces(Bytes *out, const Benchmark *all) {
  bytes_append_text(out, "<section><h2>Start-up and pace</h2><dl>\n");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const ContenderFacts *facts = &all->facts[column];
    append_html(out, "<dt>$</dt><dd>$", all->contenders.items[column],
                facts->start_up_s > 0 ? figure_time(facts->start_up_s).text : "could not measure");
    if (facts->pace > 0)
      append_html(out, ", then $ commands a second <small>$</small>",
                  figure_count(facts->pace).text, relative_pace(all, column).text);
    bytes_append_text(out, "</dd>\n");
  }
  bytes_append_text(out, "</dl></section>\n");
}

static void write_techniques(Bytes *out, const Benchmark *all, const Prose *words) {
  bool any = false;
  for (size_t column = 0; column < all->contenders.count; column++)
    any |= all->facts[column].techniques.examined;
  if (!any)
    return;
  bytes_append_text(out, "<section><h2>Techniques</h2>\n");
  append_techniques_table(out, all);
  if (all->workloads.count == 0)
    write_paragraphs_html(out, &words->advice);
  bytes_append_text(out, "</section>\n");
}

static void write_workload(Bytes *out, const Benchmark *all, size_t row, bool in_mean) {
  Ranking order = rank_workload(all, row);
  append_html(out, "<section><h2><bdi>$</bdi> <small>time of a run$</small></h2>\n",
              all->workloads.items[row], in_mean ? "" : "; not in the mean");
  append_workload_table(out, &order);
  bytes_append_text(out, "</section>\n");
  ranking_free(&order);
}

static void write_reasons(Bytes *out, const TextList *reasons) {
  bytes_append_text(out, "<section><h2>Results without a time</h2><ul>\n");
  for (size_t i = 0; i < reasons->count; i++)
    append_html(out, "<li>$</li>\n", reasons->items[i]);
  bytes_append_text(out, "</ul></section>\n");
}

static void write_commands(Bytes *out, const Benchmark *all) {
  bytes_append_text(out, "<section><h2>Commands</h2><dl>\n");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const ContenderFacts *facts = &all->facts[column];
    append_html(out, "<dt>$</dt><dd><code>$</code>", all->contenders.items[column],
                facts->command ? facts->command : "");
    if (facts->build_command)
      append_html(out, ", built by <code>$</code>", facts->build_command);
    bytes_append_text(out, "</dd>\n");
  }
  bytes_append_text(out, "</dl></section>\n");
}

static void write_method(Bytes *out, const Prose *words, bool has_conformance) {
  append_html(out,
              "<section><h2>Machine and method</h2><dl><dt>Machine</dt><dd>$</dd>\n"
              "<dt>Workloads</dt><dd>$</dd>\n<dt>Tools</dt><dd>$</dd></dl>\n",
              words->machine, words->workloads, words->tools);
  write_paragraphs_html(out, &words->method);
  write_paragraphs_html(out, &words->remarks);
  if (has_conformance)
    bytes_append_text(
        out, "<p>Verdicts, faults and counts are bfcheck's, from its whole suite. Each engine is "
             "judged in its own dialect, and a built-in one in the dialect that was timed.</p>");
  bytes_append_text(out, "</section>\n");
}

void report_html(Bytes *out, const Benchmark *all) {
  MeanTable means = results_means(all);
  Prose words = compose_prose(all, &means);
  const bool is_ranking = all->workloads.count > 0 && all->gate.kind != GATE_AGAINST;
  write_head(out, all, &words);
  if (words.gate)
    write_gate(out, all, &words);
  if (words.summary.count > 0)
    write_summary(out, &words.summary);
  if (is_ranking)
    write_means(out, all, &means, &words);
  write_paces(out, all);
  write_techniques(out, all, &words);
  for (size_t row = 0; row < all->workloads.count; row++)
    write_workload(out, all, row, means.covers[row]);
  if (words.reasons.count > 0)
    write_reasons(out, &words.reasons);
  write_commands(out, all);
  write_method(out, &words, is_ranking);
  bytes_append_text(out, "</body></html>\n");
  prose_free(&words);
  mean_table_free(&means);
}
