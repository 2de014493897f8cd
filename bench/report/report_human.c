#include "report/formats.h"

#include "report/layout.h"
#include "report/prose.h"
#include "report/ranking.h"
#include "support/escape.h"

#include <math.h>
#include <stdlib.h>

enum {
  GAP = 2,
  MAX_NAME_WIDTH = 18,
  TIME_WIDTH = 9,
  PERCENT_WIDTH = 7,
  SPEEDUP_WIDTH = 10,
  MEMORY_WIDTH = 9,
  FIGURES_WIDTH = TIME_WIDTH + 2 * PERCENT_WIDTH + SPEEDUP_WIDTH + MEMORY_WIDTH,
  VERDICT_WIDTH = 11,
};

static const char mean_label[] = "geometric mean";

typedef struct {
  bytes *out;
  const report_style *style;
  size_t name_width;
  bool has_builds;
} table;

static size_t widest_name(const text_list *names, size_t width) {
  for (size_t i = 0; i < names->count; i++)
    if (display_width(names->items[i]) > width)
      width = display_width(names->items[i]);
  return width < MAX_NAME_WIDTH ? width : MAX_NAME_WIDTH;
}

// Takes over a new string.
static void write_paragraph(bytes *out, char *text, size_t indent) {
  append_paragraph(out, text, indent);
  free(text);
}

static void write_right(const table *page, const char *text, size_t width) {
  const size_t used = display_width(text);
  bytes_repeat(page->out, ' ', used < width ? width - used : 0);
  bytes_append_text(page->out, text);
}

static void end_line(const table *page) {
  bytes *out = page->out;
  while (out->data[out->length - 1] == ' ')
    out->data[--out->length] = '\0';
  bytes_format(out, "%s\n", page->style->colours.reset);
}

// Fills the rest of the line with whom it ties, or with a bar as long as its share of the top
// speed.
static void write_comparison(const table *page, const standing *place, double share) {
  static const char ties[] = "ties ";
  const size_t room =
      PAGE_WIDTH - page->name_width - FIGURES_WIDTH - (page->has_builds ? TIME_WIDTH : 0) - 1;
  bytes_append_byte(page->out, ' ');
  if (place->tied_with) {
    const bool fits = sizeof ties - 1 + display_width(place->tied_with) <= room;
    bytes_append_text(page->out, ties);
    append_printable(page->out, fits ? place->tied_with : place->ties_reference ? "base" : "above");
    return;
  }
  const long length = lround(share * (double)room);
  const bool unicode = page->style->unicode;
  bytes_append_text(page->out, page->style->colours.green);
  if (length == 0)
    bytes_append_text(page->out, unicode ? "\u258f" : "|");
  for (long i = 0; i < length; i++)
    bytes_append_text(page->out, unicode ? "\u2587" : "#");
}

static void write_place(const table *page, const standing *place, const standing *best) {
  const palette *colours = &page->style->colours;
  append_cell(page->out, place->name, page->name_width);
  if (place->absence) {
    bytes_format(page->out, "%*s%s%s", GAP, "", place->failed ? colours->red : colours->yellow,
                 place->absence);
    return;
  }
  write_right(page, figure_time(place->seconds.median).text, TIME_WIDTH);
  write_right(page, standing_spread(place).text, PERCENT_WIDTH);
  write_right(page, figure_size(place->peak_bytes).text, MEMORY_WIDTH);
  if (page->has_builds)
    write_right(page, figure_time(place->build_s).text, TIME_WIDTH);
  write_right(page, standing_speedup(place).text, SPEEDUP_WIDTH);
  write_right(page, standing_margin(place, page->style->unicode ? "\u00b1" : "+-").text,
              PERCENT_WIDTH);
  write_comparison(page, place, fmin(1, best->seconds.median / place->seconds.median));
}

// Takes over the ranking.
static void write_ranking(const table *page, const char *title, ranking order, bool of_means) {
  bytes_format(page->out, "\n%s", page->style->colours.bold);
  append_cell(page->out, title, page->name_width);
  write_right(page, of_means ? "time" : "median", TIME_WIDTH);
  write_right(page, of_means ? "" : "spread", PERCENT_WIDTH);
  write_right(page, "memory", MEMORY_WIDTH);
  if (page->has_builds)
    write_right(page, "build", TIME_WIDTH);
  write_right(page, "speed-up", SPEEDUP_WIDTH);
  end_line(page);
  for (size_t i = 0; i < order.count; i++) {
    write_place(page, &order.places[i], &order.places[0]);
    end_line(page);
  }
  ranking_free(&order);
}

static void write_paragraphs(bytes *out, const text_list *texts, size_t indent) {
  if (texts->count > 0)
    bytes_append_byte(out, '\n');
  for (size_t i = 0; i < texts->count; i++)
    append_paragraph(out, texts->items[i], indent);
}

static void write_gate(const table *page, const gate_findings *gate, const prose *words) {
  const palette *colours = &page->style->colours;
  bytes_append_byte(page->out, '\n');
  for (size_t i = 0; i < gate->count; i++)
    write_paragraph(page->out,
                    format_text("%-*s%s", VERDICT_WIDTH, gate_status_name(gate->verdicts[i].status),
                                words->verdicts.items[i]),
                    VERDICT_WIDTH);
  bytes_append_text(page->out, gate_failures(gate) > 0 ? colours->red : colours->bold);
  append_paragraph(page->out, words->gate, GAP);
  bytes_append_text(page->out, colours->reset);
}

void report_human(bytes *out, const results *all, const report_style *style) {
  table page = {.out = out, .style = style, .name_width = display_width(mean_label)};
  page.name_width = widest_name(&all->workloads, widest_name(&all->contenders, page.name_width));
  for (size_t column = 0; column < all->contenders.count; column++)
    page.has_builds |= all->facts[column].build_command != NULL;
  mean_table means = results_means(all);
  prose words = compose_prose(all, &means);

  write_paragraph(out, format_text("Machine:   %s", words.machine), GAP);
  write_paragraph(out, format_text("Workloads: %s", words.workloads), GAP);
  for (size_t row = 0; row < all->workloads.count; row++)
    write_ranking(&page, all->workloads.items[row], rank_workload(all, row), false);
  if (means.covered > 0)
    write_ranking(&page, mean_label, rank_means(all, &means), true);
  bytes_append_byte(out, '\n');
  append_paragraph(out, words.coverage, 0);
  write_paragraphs(out, &words.reasons, GAP);
  write_paragraphs(out, &words.method, 0);
  if (words.gate)
    write_gate(&page, &all->gate, &words);
  prose_free(&words);
  mean_table_free(&means);
}
