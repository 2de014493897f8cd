#include "report/parts.h"

enum { MOST_FIXED_NAMED = 3 };

static void write_fixed(Bytes *out, const Report *source) {
  size_t named = 0;
  for (const Check *check = source->checks; check < source->checks + source->count; check++) {
    for (const Result *one = check->results.items;
         one < check->results.items + check->results.count; one++) {
      if (!is_fixed(one) || (named++ >= MOST_FIXED_NAMED && !source->verbose))
        continue;
      bytes_format(out, "%sFIXED%s ", source->colours.green, source->colours.reset);
      append_printable(out, one->test->id);
      bytes_append_text(out, " on ");
      append_printable(out, check->subject->name);
      bytes_append_text(out, ": " FIXED_REMARK "\n");
    }
  }
  if (named > 0)
    bytes_append_byte(out, '\n');
}

static void write_notes(Bytes *out, const Report *source, const Check *check) {
  TextList notes = list_notes(check);
  for (size_t i = 0; i < notes.count; i++) {
    Bytes text = {0};
    if (source->count > 1) {
      append_printable(&text, check->subject->name);
      bytes_append_text(&text, ": ");
    }
    append_printable(&text, notes.items[i]);
    bytes_format(out, "%sNOTE%s ", source->colours.yellow, source->colours.reset);
    append_wrapped(out, text.data, strlen("NOTE "), strlen("NOTE "));
    bytes_append_text(out, i + 1 < notes.count ? "\n" : "\n\n");
    bytes_free(&text);
  }
  text_list_free(&notes);
}

static void write_totals(Bytes *out, const Report *source) {
  const Totals sum = grand_totals(source);
  const size_t known = sum.of[VERDICT_KNOWN_FAILURE];
  if (source->interrupted)
    bytes_append_text(out, INTERRUPTED_REMARK "\n");
  if (sum.fixed > 0)
    bytes_format(out, "%zu fixed since being listed in --known-failures\n", sum.fixed);
  if (known > 0)
    bytes_format(out, "%zu known failure%s, counted as skipped\n", known, plural(known));
  append_omissions(out, sum, "", "\n");
  if (is_about_a_set(source))
    write_score_table(out, source);
  bytes_append_text(out, sum.of[VERDICT_FAIL]      ? source->colours.red
                         : sum.of[VERDICT_NOT_RUN] ? source->colours.yellow
                                                   : source->colours.green);
  append_totals(out, sum);
  bytes_format(out, "%s\n", source->colours.reset);
}

void write_log(Bytes *out, const Report *source) {
  for (const Check *check = source->checks; check < source->checks + source->count; check++) {
    for (size_t i = 0; i < check->found.count; i++) {
      append_finding_line(out, check, &check->found.items[i]);
      bytes_append_byte(out, '\n');
    }
    const size_t start = out->length;
    append_unexamined(out, check);
    bytes_append_text(out, out->length > start ? "\n" : "");
    write_notes(out, source, check);
  }
  write_totals(out, source);
}

void write_cards(Bytes *out, const Report *source) {
  for (size_t i = 0; i < source->count; i++) {
    write_card(out, &source->colours, source->checks[i].subject);
    write_notes(out, source, &source->checks[i]);
  }
  out->data[--out->length] = '\0'; // the blank line after the last
}

static size_t most_cases(const Report *source) {
  size_t most = 0;
  for (size_t i = 0; i < source->count; i++)
    most = source->checks[i].results.count > most ? source->checks[i].results.count : most;
  return most;
}

// An engine's findings are its failed cases, one by one.
static void write_section(Bytes *out, const Report *source, const Check *first, size_t count) {
  const bool is_external = first->subject->kind == SUBJECT_COMMAND;
  if (is_external)
    write_findings(out, source, first);
  if (source->program && first->results.items->verdict == VERDICT_PASS)
    bytes_append_text(out, "It prints just what the program should in that dialect.\n\n");
  if (is_external && source->suggests_program && totals_of(&first->results).of[VERDICT_FAIL] > 0)
    bytes_append_text(out, "For the line of a large program that goes wrong, run it with "
                           "--program=FILE\nand --input=FILE, in place of --suite.\n\n");
  for (size_t i = 0; (!is_external || source->verbose) && i < most_cases(source); i++)
    write_failures(out, source, first, count, i);
  write_notes(out, source, first);
  write_skips(out, source, first);
}

// The engines share a section. Returns whether any subject was fit.
static bool write_sections(Bytes *out, const Report *source) {
  size_t engines = 0;
  for (const Check *check = source->checks; check < source->checks + source->count; check++) {
    engines += check->subject->kind == SUBJECT_ENGINE;
    if (check->subject->kind == SUBJECT_COMMAND && !source->cards_shown)
      write_short_card(out, &source->colours, check->subject);
  }
  bool any_fit = engines > 0;
  if (engines > 0)
    write_section(out, source, source->checks, engines);
  for (const Check *check = source->checks + engines; check < source->checks + source->count;
       check++) {
    any_fit |= !check->subject->unfit;
    if (!check->subject->unfit)
      write_section(out, source, check, 1);
  }
  return any_fit;
}

static void write_summary(Bytes *out, const Report *source) {
  const size_t cases = most_cases(source), runs = grand_totals(source).runs,
               subjects = source->count;
  const char *noun =
      source->checks[subjects - 1].subject->kind == SUBJECT_ENGINE ? "engine" : "implementation";
  if (!source->fuzzed && subjects == 1) {
    write_topic_table(out, &source->colours, &source->checks->results);
    bytes_append_byte(out, '\n');
  }
  if (source->fuzzed)
    bytes_format(out, "%zu random program%s compared with the reference\n", runs, plural(runs));
  else
    bytes_format(out, "%zu case%s on %zu %s%s, %zu run%s%s\n", cases, plural(cases), subjects, noun,
                 plural(subjects), runs, plural(runs),
                 source->checks->subject->kind == SUBJECT_ENGINE ? " across dialects" : "");
}

// The summary comes last, where a terminal leaves it in view. For one implementation its findings
// say more than a table.
void write_human_report(Bytes *out, const Report *source) {
  if (write_sections(out, source)) {
    const Totals sum = grand_totals(source);
    write_fixed(out, source);
    if (source->count > 1 || source->checks->subject->kind == SUBJECT_ENGINE || source->verbose ||
        source->fuzzed)
      write_summary(out, source);
    if (source->suggests_fuzz && sum.of[VERDICT_FAIL] + sum.of[VERDICT_NOT_RUN] == 0)
      bytes_append_text(out, "To look for rarer faults with new programs, add --fuzz-time=60.\n");
  }
  write_totals(out, source);
}
