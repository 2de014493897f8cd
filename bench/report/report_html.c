#include "report/formats.h"

#include "report/advice.h"
#include "report/changes.h"
#include "report/html_table.h"
#include "report/prose.h"
#include "report/summary.h"

// The style of the tables and their charts, on top of the one that start_html_page gives.
static const char chart_style[] =
    "table{width:100%;margin:10px 0;border-collapse:collapse;table-layout:fixed;font-size:14px;"
    "font-variant-numeric:tabular-nums}\n"
    "th,td{padding:2px 8px;text-align:left}\n"
    "thead th{color:var(--soft);font-size:13px;font-weight:400;vertical-align:bottom}\n"
    "thead tr{border-bottom:1px solid var(--rule)}\n"
    "tbody tr:nth-child(even){background:var(--stripe)}\n"
    "thead .name{width:14%}thead .figure{width:82px}thead .ratio{width:176px}"
    "\n.scores{table-layout:auto}.scores thead .ratio{width:auto}"
    ".scores td.count{font-size:13px}.scores tbody .name{word-break:normal}\n"
    "@media(min-width:1221px){.scores thead .name{width:15%}.scores thead .plot{min-width:260px}"
    ".scores .ratio{min-width:100px}"
    ".scores .interval{display:block;width:auto;text-align:right;line-height:1.1}}\n"
    ".figure,.ratio{text-align:right}.why{padding-left:24px}\n"
    ".techniques td{vertical-align:top}.techniques tbody th{font-weight:600}\n"
    "a{color:inherit}h3{margin:14px 0 0;font-size:16px}ol{margin:4px 0;font-size:14px}\n"
    ".remark{display:block;line-height:1.1}\n"
    ".interval{display:inline-block;width:92px;padding-left:6px;text-align:left;white-space:nowrap}"
    "\n"
    "tbody .name{padding-left:28px;text-indent:-20px;font-weight:600;word-break:break-all}\n"
    ".plot{position:relative;height:30px;padding:0 24px}\n"
    "svg{overflow:visible}.plot svg{position:absolute;top:0;left:24px;"
    "width:calc(100% - 48px);height:100%}\n"
    ".means td{height:42px}.why{height:30px}\n"
    ".why small:not(:empty)::before{content:'\\2013  '}\n"
    ".symbol{width:14px;height:12px;margin-right:6px}\n"
    "text{fill:var(--soft);font-size:13px;text-anchor:middle}\n"
    ".grid{stroke:var(--rule)}.baseline{stroke:var(--soft);stroke-dasharray:3 2}\n"
    ".ours{color:var(--ours);fill:currentColor}.other{color:var(--other);fill:var(--card)}\n"
    ".ours,.other{stroke:currentColor;stroke-width:2}\n"
    ".guide{stroke-width:1;stroke-dasharray:1 3;opacity:.4}\n"
    ".range{stroke-width:10;opacity:.35}\n";

// On a narrow screen each row becomes a card with the plot across it, so no text has to shrink.
static const char narrow_style[] =
    "@media(max-width:1220px){body{padding:14px 8px}header{padding:0 8px}h1{font-size:23px}"
    "section{padding:14px 8px}section>:not(table){padding:0 6px}\n"
    "table,thead,tbody{display:block}"
    "tr{display:flex;flex-wrap:wrap;align-items:baseline;gap:0 12px;padding:6px}\n"
    "thead th:not(.plot),td:empty{display:none}th,td,.why{padding:0}thead tr{padding:0 "
    "6px}\n"
    "tbody .name{flex:1 1 auto;padding-left:20px}\n"
    ".plot{order:1;flex:0 0 100%;height:22px}.means td,.why{height:auto}.means "
    "td.plot{height:22px}thead .plot{height:30px}"
    ".plot svg{left:20px;width:calc(100% - 40px)}\n"
    "td[data-label]{order:2;font-size:13px;text-align:left}.interval{width:auto}"
    "td.why{padding-left:20px}thead{position:sticky;top:0;z-index:1;background:var(--card)}"
    "td[data-label]::before{content:attr(data-label) ' ';color:var(--soft)}\n"
    "dl{display:block}dd{margin-bottom:6px}}\n";

static void write_head(Bytes *out, const results *all, const prose *words) {
  Bytes subtitle = {0}, style = {0};
  bytes_format(&subtitle, "%s \u00b7 %.10s", words->machine, all->conditions.date);
  append_score_style(&style, 1220); // as in narrow_style
  bytes_format(&style, "%s%s", chart_style, narrow_style);
  start_html_page(out, "Brainfuck benchmark", subtitle.data, style.data);
  bytes_free(&subtitle);
  bytes_free(&style);
}

static void write_paragraphs(Bytes *out, const TextList *lines) {
  for (size_t i = 0; i < lines->count; i++)
    append_html(out, "<p>$</p>\n", lines->items[i]);
}

static void write_summary(Bytes *out, const TextList *lines) {
  bytes_append_text(out, "<section class='summary'>");
  write_paragraphs(out, lines);
  bytes_append_text(out, "</section>\n");
}

static void write_gate(Bytes *out, const results *all, const prose *words) {
  const gate_findings *gate = &all->gate;
  append_html(out, "<section><h2>Regression gate</h2><p class='$'>$</p><dl>\n",
              gate_passed(gate) ? "soft" : "bad", words->gate);
  for (const gate_verdict *one = gate->verdicts; one < gate->verdicts + gate->count; one++)
    append_html(out, "<dt><bdi>$</bdi> on <bdi>$</bdi></dt><dd><b class='$'>$</b> $</dd>\n",
                all->contenders.items[one->column], results_row_name(all, one->row),
                gate_status_fails(one->status) ? "bad" : "soft", gate_status_name(one->status),
                one->detail);
  bytes_append_text(out, "</dl></section>\n");
}

static void write_entry(Bytes *out, const results *all, const standing *place) {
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
    text_list_add(&advice, "Mend that first: bfcheck shows a short program for each finding.");
  add_advice(&advice, all, place->column);
  write_paragraphs(out, &advice);
  text_list_free(&advice);
}

static void write_entries(Bytes *out, const results *all, const ranking *order) {
  Bytes entries = {0};
  for (const standing *place = order->places; place < order->places + order->count; place++)
    if (!place->facts->built_in)
      write_entry(&entries, all, place);
  if (entries.length > 0)
    bytes_format(out, "<section><h2>Findings and next steps</h2>\n%s</section>\n", entries.data);
  bytes_free(&entries);
}

static void write_means(Bytes *out, const results *all, const mean_table *means,
                        const prose *words) {
  ranking order = rank_means(all, means);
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

static void write_paces(Bytes *out, const results *all) {
  bytes_append_text(out, "<section><h2>Start-up and pace</h2><dl>\n");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const contender_facts *facts = &all->facts[column];
    append_html(out, "<dt>$</dt><dd>$", all->contenders.items[column],
                facts->start_up_s > 0 ? figure_time(facts->start_up_s).text : "could not measure");
    if (facts->pace > 0)
      append_html(out, ", then $ commands a second <small>$</small>",
                  figure_count(facts->pace).text, relative_pace(all, column).text);
    bytes_append_text(out, "</dd>\n");
  }
  bytes_append_text(out, "</dl></section>\n");
}

static void write_techniques(Bytes *out, const results *all, const prose *words) {
  bool any = false;
  for (size_t column = 0; column < all->contenders.count; column++)
    any |= all->facts[column].techniques.examined;
  if (!any)
    return;
  bytes_append_text(out, "<section><h2>Techniques</h2>\n");
  append_techniques_table(out, all);
  if (all->workloads.count == 0)
    write_paragraphs(out, &words->advice);
  bytes_append_text(out, "</section>\n");
}

static void write_workload(Bytes *out, const results *all, size_t row, bool in_mean) {
  ranking order = rank_workload(all, row);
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

static void write_commands(Bytes *out, const results *all) {
  bytes_append_text(out, "<section><h2>Commands</h2><dl>\n");
  for (size_t column = 0; column < all->contenders.count; column++) {
    const contender_facts *facts = &all->facts[column];
    append_html(out, "<dt>$</dt><dd><code>$</code>", all->contenders.items[column],
                facts->command ? facts->command : "");
    if (facts->build_command)
      append_html(out, ", built by <code>$</code>", facts->build_command);
    bytes_append_text(out, "</dd>\n");
  }
  bytes_append_text(out, "</dl></section>\n");
}

static void write_method(Bytes *out, const prose *words, bool has_conformance) {
  append_html(out,
              "<section><h2>Machine and method</h2><dl><dt>Machine</dt><dd>$</dd>\n"
              "<dt>Workloads</dt><dd>$</dd>\n<dt>Tools</dt><dd>$</dd></dl>\n",
              words->machine, words->workloads, words->tools);
  write_paragraphs(out, &words->method);
  write_paragraphs(out, &words->remarks);
  if (has_conformance)
    bytes_append_text(
        out, "<p>Verdicts, faults and counts are bfcheck's, from its whole suite. Each engine is "
             "judged in its own dialect, and a built-in one in the dialect that was timed.</p>");
  bytes_append_text(out, "</section>\n");
}

void report_html(Bytes *out, const results *all) {
  mean_table means = results_means(all);
  prose words = compose_prose(all, &means);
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
