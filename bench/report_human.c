#include "report.h"

#include "layout.h"
#include "support/dialect.h"
#include "support/escape.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  GAP = 2,
  MAX_NAME_WIDTH = 18,
  MEDIAN_WIDTH = 8,
  SPREAD_WIDTH = 8,
  SPEEDUP_WIDTH = 10,
  FIGURES_WIDTH = MEDIAN_WIDTH + SPREAD_WIDTH + SPEEDUP_WIDTH,
};

static const char mean_label[] = "geometric mean";

typedef struct {
  bytes *out;
  const results *all;
  const report_style *style;
  size_t workload_width;
  size_t engine_width;
} table;

static size_t column_width(const text_list *names, const char *least) {
  size_t width = strlen(least);
  for (size_t i = 0; i < names->count; i++)
    if (text_width(names->items[i]) > width)
      width = text_width(names->items[i]);
  return width < MAX_NAME_WIDTH ? width : MAX_NAME_WIDTH;
}

// Takes over a new string.
static void write_paragraph(const table *page, char *text, size_t indent) {
  append_paragraph(page->out, text, indent);
  free(text);
}

static void write_names(const table *page, const char *workload_name, const char *engine) {
  append_cell(page->out, workload_name, page->workload_width);
  bytes_repeat(page->out, ' ', GAP);
  append_cell(page->out, engine, page->engine_width);
  bytes_repeat(page->out, ' ', GAP);
}

// Enough for three significant digits.
static int decimals_for(double value) {
  return value >= 99.95 ? 0 : value >= 9.995 ? 1 : value >= 0.09995 ? 2 : 3;
}

static void write_figure(const table *page, int width, const char *prefix, double value,
                         int decimals, const char *unit) {
  char *text =
      isnan(value) ? format_text("-") : format_text("%s%.*f%s", prefix, decimals, value, unit);
  bytes_format(page->out, "%*s", width, text);
  free(text);
}

static void write_time(const table *page, const summary *figures) {
  const bool brief = figures->median < 0.9995;
  const double shown = brief ? figures->median * 1000 : figures->median;
  write_figure(page, MEDIAN_WIDTH, "", shown, decimals_for(shown), brief ? " ms" : " s ");
  write_figure(page, SPREAD_WIDTH, "", 100 * figures->stddev / figures->median, 1, "%");
}

// Ends a line with a speed-up and a bar that fills `share` of the room that is left.
static void write_speedup(const table *page, const char *prefix, double speedup, double share) {
  write_figure(page, SPEEDUP_WIDTH, prefix, speedup, decimals_for(speedup), "x");
  if (!isnan(share)) {
    const size_t room =
        PAGE_WIDTH - page->workload_width - page->engine_width - FIGURES_WIDTH - 3 * (size_t)GAP;
    const long length = lround(share * (double)room);
    const bool unicode = page->style->unicode;
    bytes_format(page->out, "%*s%s", GAP, "", page->style->colours.green);
    if (length == 0)
      bytes_append_text(page->out, unicode ? "\u258f" : "|");
    for (long i = 0; i < length; i++)
      bytes_append_text(page->out, unicode ? "\u2587" : "#");
    bytes_append_text(page->out, page->style->colours.reset);
  }
  bytes_append_byte(page->out, '\n');
}

static void write_status(const table *page, const result *entry) {
  const palette *colours = &page->style->colours;
  bytes_append_text(page->out, result_is_failure(entry) ? colours->red : colours->yellow);
  if (entry->status == RESULT_TIMEOUT)
    bytes_format(page->out, "over the limit of %g s", page->all->conditions.timeout_s);
  else
    bytes_append_text(page->out, entry->status == RESULT_WRONG ? "wrong answer"
                                                               : result_status_name(entry->status));
  bytes_format(page->out, "%s\n", colours->reset);
}

static void write_result(const table *page, size_t row, size_t column, double best_median) {
  const results *all = page->all;
  const result *entry = &all->rows[row][column];
  write_names(page, column == 0 ? all->workloads.items[row] : "", all->contenders.items[column]);
  if (entry->status != RESULT_OK) {
    write_status(page, entry);
    return;
  }
  const summary figures = result_summary(entry);
  const double share = best_median / figures.median;
  write_time(page, &figures);
  if (all->rows[row][all->baseline].status == RESULT_TIMEOUT)
    write_speedup(page, ">", all->conditions.timeout_s / figures.median, share);
  else
    write_speedup(page, "", results_speedup(all, row, column), share);
}

static void write_workload(const table *page, size_t row) {
  const size_t count = page->all->contenders.count;
  double best_median = NAN;
  for (size_t column = 0; column < count; column++)
    best_median = fmin(best_median, result_summary(&page->all->rows[row][column]).median);
  for (size_t column = 0; column < count; column++)
    write_result(page, row, column, best_median);
  if (count > 2)
    bytes_append_byte(page->out, '\n');
}

static void write_means(const table *page) {
  const results *all = page->all;
  double best = NAN;
  for (size_t column = 0; column < all->contenders.count; column++)
    best = fmax(best, results_mean_speedup(all, column));
  for (size_t column = 0; column < all->contenders.count; column++) {
    const double mean = results_mean_speedup(all, column);
    write_names(page, column == 0 ? mean_label : "", all->contenders.items[column]);
    bytes_repeat(page->out, ' ', MEDIAN_WIDTH + SPREAD_WIDTH);
    write_speedup(page, "", mean, mean / best);
  }
  bytes_append_byte(page->out, '\n');
}

static void write_heading(const table *page) {
  const conditions *run = &page->all->conditions;
  bytes dialect = {0};
  append_dialect_text(&dialect, &run->dialect);
  write_paragraph(page, format_text("Machine:   %s", run->cpu), GAP);
  write_paragraph(page, format_text("Workloads: %s; %s", run->size, bytes_text(&dialect)), GAP);
  bytes_free(&dialect);

  bytes_format(page->out, "\n%s", page->style->colours.bold);
  write_names(page, "workload", "engine");
  bytes_format(page->out, "%*s%*s%*s%*sspeed%s\n", MEDIAN_WIDTH, "median", SPREAD_WIDTH, "spread",
               SPEEDUP_WIDTH, "speed-up", GAP, "", page->style->colours.reset);
}

static bool same_detail(const result *a, const result *b) {
  return a->detail && b->detail && strcmp(a->detail, b->detail) == 0;
}

// Contenders that are next to each other and have the same reason share a line.
static void write_reasons(const table *page, size_t row) {
  const results *all = page->all;
  const result *entries = all->rows[row];
  bytes names = {0};
  for (size_t column = 0; column < all->contenders.count; column++) {
    const result *entry = &entries[column];
    if (entry->status == RESULT_OK || entry->status == RESULT_TIMEOUT)
      continue;
    bytes_format(&names, "%s%s", names.length ? ", " : "", all->contenders.items[column]);
    if (column + 1 < all->contenders.count && same_detail(entry, entry + 1))
      continue;
    write_paragraph(
        page,
        format_text("%s on %s: %s", all->workloads.items[row], bytes_text(&names), entry->detail),
        GAP);
    bytes_free(&names);
  }
}

static void write_legend(const table *page) {
  const results *all = page->all;
  const size_t shared = results_shared_workloads(all);
  if (shared == 0)
    bytes_append_text(page->out, "There is no geometric mean: no workload was finished by all.\n");
  else if (shared < all->workloads.count)
    bytes_format(page->out, "The mean covers the %zu of %zu workloads that all finished.\n", shared,
                 all->workloads.count);
  if (results_count(all, RESULT_TIMEOUT) > 0)
    bytes_append_text(page->out, "Raise the time limit with --timeout=SECONDS.\n");
  write_paragraph(page,
                  format_text("Speed-up is over %s. Spread is standard deviation / median.",
                              all->contenders.items[all->baseline]),
                  0);
  bytes_format(page->out,
               "Times are of whole processes, and include about %.1f ms to launch each.\n",
               all->conditions.launch_s * 1000);
}

void report_human(bytes *out, const results *all, const report_style *style) {
  const table page = {.out = out,
                      .all = all,
                      .style = style,
                      .workload_width = column_width(&all->workloads, mean_label),
                      .engine_width = column_width(&all->contenders, "engine")};
  write_heading(&page);
  for (size_t row = 0; row < all->workloads.count; row++)
    write_workload(&page, row);
  if (all->contenders.count <= 2)
    bytes_append_byte(out, '\n');
  if (results_shared_workloads(all) > 0)
    write_means(&page);

  const size_t before_reasons = out->length;
  for (size_t row = 0; row < all->workloads.count; row++)
    write_reasons(&page, row);
  if (out->length > before_reasons)
    bytes_append_byte(out, '\n');
  write_legend(&page);
}
