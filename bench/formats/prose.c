#include "formats/formats.h"

#include "dialect/dialect.h"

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

static char *describe_workloads(const Conditions *run) {
  Bytes text = {0};
  bytes_format(&text, "%s; ", run->corpus ? run->corpus : run->size);
  append_dialect_text(&text, &(Dialect){.values = run->dialect});
  return text.data;
}

static char *describe_coverage(const Benchmark *all, const MeanTable *means) {
  if (means->covered == 0)
    return copy_text("There is no geometric mean: no workload was finished.");
  if (is_plain_mean(all, means))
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

static bool same_reason(const Entry *a, const Entry *b) {
  return a->detail && b->detail && strcmp(a->detail, b->detail) == 0;
}

static bool reason_came_earlier(const Benchmark *all, size_t row, size_t column) {
  for (size_t earlier = 0; earlier < row; earlier++)
    if (same_reason(&all->rows[earlier][column], &all->rows[row][column]))
      return true;
  return false;
}

// Workloads with the same reason share a sentence.
static void add_reasons(TextList *reasons, const Benchmark *all, size_t column) {
  for (size_t row = 0; row < all->workloads.count; row++) {
    const Entry *entry = &all->rows[row][column];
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

static void describe_races(TextList *method, const Benchmark *all) {
  add_sentence(method,
               format_text("Speed-up is over %s, round by round. Its range is a 95%% confidence "
                           "interval. Spread is standard deviation / median. Memory is the peak.",
                           all->contenders.items[all->baseline]));
  text_list_add(method, UNSURE_LEGEND);
  text_list_add(method, "Times are of whole processes, start-up included, but of no build. Output "
                        "is checked in every run.");
  bool has_marks = false;
  for (size_t column = 0; column < all->contenders.count; column++)
    has_marks |= results_count_start_ups(all, column) > 0;
  if (has_marks)
    text_list_add(method, START_UP_LEGEND);
}

static void add_remarks(TextList *remarks, const Benchmark *all) {
  if (results_count(all, RESULT_TIMEOUT) > 0)
    text_list_add(remarks, "Raise the time limit with --timeout=SECONDS.");
  if (results_count(all, RESULT_WRONG) > 0)
    text_list_add(remarks,
                  all->conditions.corpus
                      ? "To find the line that goes wrong, run bfcheck --program=NAME.b "
                        "--input=NAME.in on that implementation."
                      : "To find the line that goes wrong, add --write-workloads=DIR, and run "
                        "bfcheck --program=DIR/NAME.b --input=DIR/NAME.in on that implementation.");
  for (size_t i = 0; i < all->notes.count; i++)
    text_list_add(remarks, all->notes.items[i]);
}

static void describe_method(TextList *method, const Benchmark *all) {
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
}

Prose compose_prose(const Benchmark *all, const MeanTable *means) {
  const Conditions *run = &all->conditions;
  Prose words = {.summary = compose_summary(all, means),
                 .machine = format_text("%s; %s", run->cpu, run->system),
                 .workloads = describe_workloads(run),
                 .tools = format_text("bfbench %s built by %s; hyperfine %s; %s", BF_VERSION,
                                      run->compiler, run->hyperfine_version, run->date),
                 .coverage = describe_coverage(all, means)};
  for (size_t column = 0; column < all->contenders.count; column++) {
    add_advice(&words.advice, all, column);
    const char *unfit = all->facts[column].unfit;
    if (unfit)
      add_sentence(&words.reasons, describe_unfit(all->contenders.items[column], unfit));
    else
      add_reasons(&words.reasons, all, column);
  }
  if (all->gate.kind != GATE_NONE) {
    words.gate = describe_gate_outcome(all);
    words.gate_table = describe_gate_table(all);
  }
  describe_method(&words.method, all);
  add_remarks(&words.remarks, all);
  return words;
}

void prose_free(Prose *words) {
  text_list_free(&words->summary);
  text_list_free(&words->advice);
  free(words->machine);
  free(words->workloads);
  free(words->tools);
  free(words->coverage);
  free(words->gate);
  free(words->gate_table);
  text_list_free(&words->reasons);
  text_list_free(&words->remarks);
  text_list_free(&words->method);
}
