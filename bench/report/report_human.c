#include "report/formats.h"

#include "report/advice.h"
#include "report/changes.h"
#include "report/layout.h"
#include "report/prose.h"
#include "report/ranking.h"
#include "report/summary.h"

#include <math.h>
#include <stdlib.h>

enum {
  GAP = 2,
  MIN_NAME_WIDTH = 12,
  MAX_NAME_WIDTH = 18,
  TIME_WIDTH = 9,
  PERCENT_WIDTH = 7,
  MEMORY_WIDTH = 9,
  SPEEDUP_WIDTH = 10,
  PACE_WIDTH = 15,
  ANSWER_WIDTH = 9,
  DEED_WIDTH = 29,
  CHANGE_WIDTH = 9,
  CHANGE_RANGE_WIDTH = 20,
};

static const char tie_word[] = "tie";

typedef struct {
  Bytes *out;
  const report_style *style;
  size_t name_width;
  size_t range_width;
  bool has_builds;
} table;

static size_t wider(size_t width, const char *text) {
  return display_width(text) > width ? display_width(text) : width;
}

// The columns left after a row's figures and a space.
static size_t room_for_comparison(const table *page) {
  const size_t used = GAP + page->name_width + TIME_WIDTH + 1 + PERCENT_WIDTH + MEMORY_WIDTH +
                      (page->has_builds ? TIME_WIDTH : 0) + SPEEDUP_WIDTH + GAP +
                      page->range_width + 1;
  return used < PAGE_WIDTH ? PAGE_WIDTH - used : 0;
}

static void fit_columns(table *page, const results *all, const ranking *orders, size_t count) {
  page->name_width = MIN_NAME_WIDTH;
  page->range_width = display_width("range");
  for (size_t column = 0; column < all->contenders.count; column++) {
    page->name_width = wider(page->name_width, all->contenders.items[column]);
    page->has_builds |= all->facts[column].build_command != NULL;
    for (size_t i = 0; i < count; i++)
      page->range_width = wider(page->range_width, standing_range(&orders[i].places[column]).text);
  }
  for (size_t row = 0; page->style->brief && row < all->workloads.count; row++)
    page->name_width = wider(page->name_width, all->workloads.items[row]);
  while (page->name_width > MAX_NAME_WIDTH ||
         (page->name_width > 1 && room_for_comparison(page) < display_width(tie_word)))
    page->name_width--;
}

// Takes over a new string.
static void write_paragraph(Bytes *out, char *text, size_t indent) {
  append_paragraph(out, text, indent);
  free(text);
}

static void write_right(const table *page, const char *text, size_t width) {
  const size_t used = display_width(text);
  bytes_repeat(page->out, ' ', used < width ? width - used : 0);
  bytes_append_text(page->out, text);
}

static void end_line(const table *page) {
  Bytes *out = page->out;
  while (out->data[out->length - 1] == ' ')
    out->data[--out->length] = '\0';
  bytes_format(out, "%s\n", page->style->colours.reset);
}

// Fills the rest of the line with whom it ties, or with a bar as long as its share of the top
// speed.
static void write_comparison(const table *page, const standing *place, double share) {
  static const char ties[] = "ties ";
  const size_t room = room_for_comparison(page);
  bytes_append_byte(page->out, ' ');
  if (place->tied_with) {
    const bool fits = sizeof ties - 1 + display_width(place->tied_with) <= room;
    bytes_append_text(page->out, fits ? ties : tie_word);
    append_printable(page->out, fits ? place->tied_with : "");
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

static void write_name(const table *page, const char *name) {
  bytes_repeat(page->out, ' ', GAP);
  append_cell(page->out, name, page->name_width);
}

static void write_place(const table *page, const char *name, const standing *place,
                        const standing *best) {
  const Palette *colours = &page->style->colours;
  write_name(page, name);
  if (place->absence) {
    bytes_format(page->out, "%*s%s%s", GAP, "", place->failed ? colours->red : colours->yellow,
                 place->absence);
    return;
  }
  const bool marked = is_mostly_start_up(place->facts, place->seconds.median);
  write_right(page, standing_time(place).text, TIME_WIDTH + marked);
  write_right(page, standing_spread(place).text, PERCENT_WIDTH + !marked);
  write_right(page, figure_size(place->peak_bytes).text, MEMORY_WIDTH);
  if (page->has_builds)
    write_right(page, figure_time(place->build_s).text, TIME_WIDTH);
  write_right(page, standing_speedup(place).text, SPEEDUP_WIDTH);
  bytes_repeat(page->out, ' ', GAP);
  append_cell(page->out, standing_range(place).text, page->range_width);
  write_comparison(page, place, fmin(1, best->seconds.median / place->seconds.median));
}

static void start_headings(const table *page) {
  bytes_format(page->out, "%s%s", page->out->length > 0 ? "\n" : "", page->style->colours.bold);
  write_name(page, "");
}

static void write_title(const table *page, const char *title) {
  bytes_append_text(page->out, page->style->colours.bold);
  append_cell(page->out, title, PAGE_WIDTH);
  end_line(page);
}

static void write_ranking(const table *page, const char *title, const ranking *order) {
  write_title(page, title);
  for (const standing *place = order->places; place < order->places + order->count; place++) {
    write_place(page, place->name, place, order->places);
    end_line(page);
  }
}

// `orders` has a ranking for each workload.
static void write_workloads_of(const table *page, const results *all, const ranking *orders,
                               size_t column) {
  write_title(page, all->contenders.items[column]);
  for (size_t row = 0; row < all->workloads.count; row++) {
    const standing *place = orders[row].places;
    while (place->column != column)
      place++;
    write_place(page, all->workloads.items[row], place, orders[row].places);
    end_line(page);
  }
}

// The first ranking is of the means, and one for each workload follows.
static void write_rankings(const table *page, const results *all, const ranking *orders,
                           bool has_means) {
  start_headings(page);
  write_right(page, "time", TIME_WIDTH);
  write_right(page, "spread", PERCENT_WIDTH + 1);
  write_right(page, "memory", MEMORY_WIDTH);
  if (page->has_builds)
    write_right(page, "build", TIME_WIDTH);
  write_right(page, "speed-up", SPEEDUP_WIDTH);
  bytes_format(page->out, "%*srange", GAP, "");
  end_line(page);
  if (has_means)
    write_ranking(page, "geometric mean", orders);
  if (page->style->brief)
    write_workloads_of(page, all, orders + 1, results_newest(all));
  for (size_t row = 0; !page->style->brief && row < all->workloads.count; row++)
    write_ranking(page, all->workloads.items[row], &orders[row + 1]);
}

static void write_paces(const table *page, const results *all) {
  start_headings(page);
  write_right(page, "start-up", TIME_WIDTH);
  write_right(page, all->conditions.corpus ? "" : "pace", PACE_WIDTH);
  end_line(page);
  for (size_t column = 0; column < all->contenders.count; column++) {
    write_name(page, all->contenders.items[column]);
    write_right(page, figure_time(all->facts[column].start_up_s).text, TIME_WIDTH);
    write_right(page, figure_count(all->facts[column].pace).text, PACE_WIDTH);
    write_right(page, relative_pace(all, column).text, PACE_WIDTH);
    end_line(page);
  }
}

static void write_card(const table *page, const char *name, const technique_card *card) {
  const Palette *colours = &page->style->colours;
  bytes_append_byte(page->out, '\n');
  write_title(page, name);
  for (technique which = 0; which < TECHNIQUE_COUNT; which++) {
    const answer has = card->has[which];
    bytes_format(page->out, "%*s%s%-*s%s%-*s%s", GAP, "",
                 has == ANSWER_YES ? colours->green : colours->yellow, ANSWER_WIDTH,
                 answer_name(has), colours->reset, DEED_WIDTH, names_of_technique(which)->deed,
                 gain_text(card, which).text);
    end_line(page);
  }
}

static void write_paragraphs(Bytes *out, const TextList *texts, size_t indent) {
  if (texts->count > 0)
    bytes_append_byte(out, '\n');
  for (size_t i = 0; i < texts->count; i++)
    append_paragraph(out, texts->items[i], indent);
}

static void write_change(const table *page, const results *all, const gate_verdict *verdict) {
  const Palette *colours = &page->style->colours;
  const change_row row = change_row_of(all, verdict);
  write_name(page, row.name);
  write_right(page, row.before.text, TIME_WIDTH + 1);
  write_right(page, row.after.text, TIME_WIDTH + 1);
  write_right(page, row.change.text, CHANGE_WIDTH);
  bytes_format(page->out, "%*s%-*s", GAP, "", CHANGE_RANGE_WIDTH, row.range.text);
  bytes_format(page->out, "%s%s", gate_status_fails(verdict->status) ? colours->red : "",
               row.verdict);
  end_line(page);
}

static void write_unjudged(const table *page, const results *all, const gate_verdict *verdict) {
  write_name(page, change_row_of(all, verdict).name);
  bytes_format(page->out, "%*s%s%s: %s", GAP, "", page->style->colours.yellow,
               gate_status_name(verdict->status), verdict->detail);
  end_line(page);
}

static void write_changes(table page, const results *all) {
  const gate_findings *gate = &all->gate;
  page.name_width = MIN_NAME_WIDTH;
  for (size_t row = 0; row < all->workloads.count; row++)
    page.name_width = wider(page.name_width, all->workloads.items[row]);
  page.name_width = page.name_width < MAX_NAME_WIDTH ? page.name_width : MAX_NAME_WIDTH;
  start_headings(&page);
  write_right(&page, "old", TIME_WIDTH + 1);
  write_right(&page, "new", TIME_WIDTH + 1);
  write_right(&page, "change", CHANGE_WIDTH);
  bytes_format(page.out, "%*srange", GAP, "");
  end_line(&page);
  for (const gate_verdict *one = gate->verdicts; one < gate->verdicts + gate->count; one++) {
    if (starts_contender(gate, one))
      write_title(&page, all->contenders.items[one->column]);
    if (isnan(one->slowdown.value) && !gate_status_fails(one->status))
      write_unjudged(&page, all, one);
    else
      write_change(&page, all, one);
  }
}

static void write_outcome(const table *page, const results *all, const prose *words) {
  const Palette *colours = &page->style->colours;
  bytes_append_byte(page->out, '\n');
  append_paragraph(page->out, words->gate_table, 0);
  bytes_append_text(page->out, gate_passed(&all->gate) ? colours->bold : colours->red);
  append_paragraph(page->out, words->gate, 0);
  bytes_append_text(page->out, colours->reset);
}

static void write_tables(table *page, const results *all, const mean_table *means) {
  const size_t count = all->workloads.count + 1;
  ranking *orders = allocate(count, sizeof *orders);
  for (size_t i = 0; i < count; i++)
    orders[i] = i == 0 ? rank_means(all, means) : rank_workload(all, i - 1);
  fit_columns(page, all, orders, count);
  if (all->workloads.count > 0)
    write_rankings(page, all, orders, means->covered > 0);
  for (size_t i = 0; i < count; i++)
    ranking_free(&orders[i]);
  free(orders);
}

static void write_background(const table *page, const results *all, const prose *words) {
  write_paces(page, all);
  for (size_t column = 0; column < all->contenders.count; column++)
    if (all->facts[column].techniques.examined)
      write_card(page, all->contenders.items[column], &all->facts[column].techniques);
  if (all->workloads.count > 0) {
    bytes_append_byte(page->out, '\n');
    write_paragraph(page->out, format_text("Machine:   %s", words->machine), GAP);
    write_paragraph(page->out, format_text("Workloads: %s", words->workloads), GAP);
    append_paragraph(page->out, words->coverage, 0);
  }
  write_paragraphs(page->out, &words->method, 0);
}

static void write_brief_footer(Bytes *out, const results *all, const mean_table *means,
                               const prose *words) {
  bool has_marks = results_count_start_ups(all, results_newest(all)) > 0;
  for (size_t column = 0; column < all->contenders.count; column++)
    has_marks |= is_mostly_start_up(&all->facts[column], means->of[column].seconds);
  bytes_append_byte(out, '\n');
  if (!is_plain_mean(all, means))
    append_paragraph(out, words->coverage, 0);
  if (has_marks)
    append_paragraph(out, START_UP_LEGEND, 0);
  append_paragraph(
      out, "Ranges are of 95% confidence; --runs=N narrows them. --verbose shows the rest.", 0);
}

static void write_speeds(table *page, const results *all, const mean_table *means,
                         const prose *words) {
  for (size_t i = 0; i < words->summary.count; i++)
    append_paragraph(page->out, words->summary.items[i], GAP);
  write_tables(page, all, means);
  if (page->style->brief)
    write_brief_footer(page->out, all, means, words);
  else
    write_background(page, all, words);
}

// What the user is to act on comes last, where a terminal leaves it in view.
void report_human(Bytes *out, const results *all, const report_style *style) {
  table page = {.out = out, .style = style};
  mean_table means = results_means(all);
  prose words = compose_prose(all, &means);
  if (!words.gate || !style->brief)
    write_speeds(&page, all, &means, &words);
  if (words.gate)
    write_changes(page, all);
  write_paragraphs(out, &words.remarks, 0);
  write_paragraphs(out, &words.reasons, GAP);
  write_paragraphs(out, &words.advice, GAP);
  if (words.gate)
    write_outcome(&page, all, &words);
  prose_free(&words);
  mean_table_free(&means);
}
