#include "report/prose.h"

#include "dialect/dialect.h"
#include "report/summary.h"

#include <stdlib.h>
#include <string.h>

// Takes over a new string.
static void add_sentence(TextList *list, char *text) {
  text_list_add(list, text);
  free(text);
}

static void append_listed(Bytes *list, const char *name) {
  bytes_format(list, "%s%s", list->length ? ", " : "", name);
}

static char *describe_workloads(const conditions *run) {
  Bytes text = {0};
  bytes_format(&text, "%s; ", run->corpus ? run->corpus : run->size);
  append_dialect_text(&text, &(Dialect){.values = run->dialect});
  return text.data;
}

static char *describe_coverage(const results *all, const mean_table *means) {
  if (means->covered == 0)
    return copy_text("There is no geometric mean: no workload was finished.");
  if (means->covered == all->workloads.count && means->reference == all->baseline)
    return copy_text("The mean covers every workload.");
  Bytes names = {0};
  for (size_t row = 0; row < all->workloads.count; row++)
    if (means->covers[row])
      append_listed(&names, all->workloads.items[row]);
  Bytes text = {0};
  bytes_format(
      &text,
      "The mean covers %zu of %zu workloads, those finished by every engine that has a mean: %s.",
      means->covered, all->workloads.count, bytes_text(&names));
  bytes_free(&names);
  if (means->reference != all->baseline)
    bytes_format(&text, " The baseline finished too few, so mean speed-ups are over %s.",
                 all->contenders.items[means->reference]);
  return text.data;
}

static bool same_reason(const result *a, const result *b) {
  return a->detail && b->detail && strcmp(a->detail, b->detail) == 0;
}

static bool reason_came_earlier(const results *all, size_t row, size_t column) {
  for (size_t earlier = 0; earlier < row; earlier++)
    if (same_reason(&all->rows[earlier][column], &all->rows[row][column]))
      return true;
  return false;
}

// Workloads with the same reason share a sentence.
static void add_reasons(TextList *reasons, const results *all, size_t column) {
  for (size_t row = 0; row < all->workloads.count; row++) {
    const result *entry = &all->rows[row][column];
    if (!entry->detail || reason_came_earlier(all, row, column))
      continue;
    Bytes names = {0};
    for (size_t later = row; later < all->workloads.count; later++)
      if (same_reason(entry, &all->rows[later][column]))
        append_listed(&names, all->workloads.items[later]);
    add_sentence(reasons, format_text("%s on %s: %s", bytes_text(&names),
                                      all->contenders.items[column], entry->detail));
    bytes_free(&names);
  }
}

static char *describe_unfit(const char *name, const char *unfit) {
  Bytes text = {0};
  bytes_format(&text, "%s:", name);
  for (const char *line = unfit; *(line += strspn(line, " \n")); line += strcspn(line, "\n"))
    bytes_format(&text, " %.*s", (int)strcspn(line, "\n"), line);
  return text.data;
}

static void describe_gate(prose *words, const results *all) {
  const gate_findings *gate = &all->gate;
  size_t compared = 0;
  for (size_t i = 0; i < gate->count; i++) {
    const gate_verdict *verdict = &gate->verdicts[i];
    compared += verdict->status != GATE_UNCOMPARED;
    add_sentence(&words->verdicts,
                 format_text("%s on %s: %s", all->workloads.items[verdict->row],
                             all->contenders.items[verdict->column], verdict->detail));
  }
  const size_t failures = gate_failures(gate);
  const char *outcome = failures > 0 ? "failed" : compared > 0 ? "passed" : "compared nothing";
  words->gate = format_text("The gate %s: %zu of %zu results regressed since %s (limit: %g%%).",
                            outcome, failures, compared, gate->file, gate->max_slowdown_percent);
}

static bool any_time_is_mostly_start_up(const results *all) {
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      if (is_mostly_start_up(&all->facts[column], result_summary(&all->rows[row][column]).median))
        return true;
  return false;
}

static void describe_races(TextList *method, const results *all) {
  add_sentence(
      method,
      format_text("Speed-up is over %s, round by round. Its range is a 95%% confidence interval; "
                  "a tie is a difference within it. Spread is standard deviation / "
                  "median. Memory is the peak.",
                  all->contenders.items[all->baseline]));
  add_sentence(method, format_text("Times are of whole processes with verified output. They "
                                   "include about %.1f ms to launch each, but no build.",
                                   all->conditions.launch_s * 1000));
  if (any_time_is_mostly_start_up(all))
    text_list_add(method, "A time marked * is mostly start-up. It takes more work, such as a "
                          "larger --size, to show that engine's speed.");
  if (results_count(all, RESULT_TIMEOUT) > 0)
    text_list_add(method, "Raise the time limit with --timeout=SECONDS.");
}

static void describe_method(TextList *method, const results *all) {
  if (all->workloads.count > 0)
    describe_races(method, all);
  bool has_pace = false, has_gains = false;
  for (size_t column = 0; column < all->contenders.count; column++) {
    has_pace |= all->facts[column].pace > 0;
    has_gains |= next_step(&all->facts[column].techniques) != TECHNIQUE_COUNT;
  }
  if (has_pace)
    text_list_add(method, "Pace is commands a second on one small program, without the start-up.");
  if (has_gains)
    add_sentence(
        method,
        format_text("Gains are for one change at a time, from the operations that it would remove "
                    "from the %s workloads. The manual's page \"Make yours faster\" explains each.",
                    strcmp(all->conditions.size, "full") == 0 ? "quick" : all->conditions.size));
  for (size_t i = 0; i < all->notes.count; i++)
    text_list_add(method, all->notes.items[i]);
}

prose compose_prose(const results *all, const mean_table *means) {
  const conditions *run = &all->conditions;
  prose words = {.summary = compose_summary(all, means),
                 .machine = format_text("%s; %s", run->cpu, run->system),
                 .workloads = describe_workloads(run),
                 .tools = format_text("bfbench %s built by %s; hyperfine %s; %s", BF_VERSION,
                                      run->compiler, run->hyperfine_version, run->date),
                 .coverage = describe_coverage(all, means)};
  for (size_t column = 0; column < all->contenders.count; column++) {
    const char *unfit = all->facts[column].unfit;
    if (unfit)
      add_sentence(&words.reasons, describe_unfit(all->contenders.items[column], unfit));
    else
      add_reasons(&words.reasons, all, column);
  }
  if (all->gate.file)
    describe_gate(&words, all);
  describe_method(&words.method, all);
  return words;
}

void prose_free(prose *words) {
  text_list_free(&words->summary);
  free(words->machine);
  free(words->workloads);
  free(words->tools);
  free(words->coverage);
  free(words->gate);
  text_list_free(&words->reasons);
  text_list_free(&words->verdicts);
  text_list_free(&words->method);
}

figure conformance_text(const conformance *totals) {
  if (!totals->known)
    return (figure){""};
  return figure_format("%zu of %zu pass", totals->passed, totals->passed + totals->failed);
}
