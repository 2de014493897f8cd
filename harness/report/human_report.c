#include "report/card.h"
#include "report/facts.h"
#include "report/failure.h"
#include "report/findings.h"
#include "support/escape.h"

enum { MOST_FIXED_NAMED = 3 };

static void write_fixed(Bytes *out, const Report *source) {
  const Scoreboard *all = source->results;
  size_t named = 0;
  for (size_t i = 0; i < all->suite->count; i++) {
    for (size_t who = 0; who < all->subject_count; who++) {
      if (!outcome_at(all, i, who)->fixed || (named++ >= MOST_FIXED_NAMED && !source->verbose))
        continue;
      bytes_format(out, "%sFIXED%s ", source->colours.green, source->colours.reset);
      append_printable(out, all->suite->cases[i].id);
      bytes_append_text(out, " on ");
      append_printable(out, all->subjects[who].name);
      bytes_append_text(out, ": " FIXED_REMARK "\n");
    }
  }
  if (named > 0)
    bytes_append_byte(out, '\n');
}

void append_totals(Bytes *out, Totals sum) {
  bytes_format(out, "%zu passed, %zu failed, %zu skipped", sum.of[VERDICT_PASS],
               sum.of[VERDICT_FAIL], skipped_or_known(sum));
}

static void write_totals(Bytes *out, const Report *source) {
  const Totals sum = grand_totals(source->results);
  const size_t known = sum.of[VERDICT_KNOWN_FAILURE];
  if (source->interrupted)
    bytes_append_text(out, INTERRUPTED_REMARK "\n");
  if (sum.fixed > 0)
    bytes_format(out, "%zu fixed since being listed in --known-failures\n", sum.fixed);
  if (known > 0)
    bytes_format(out, "%zu known failure%s, counted as skipped\n", known, plural(known));
  bytes_append_text(out, sum.of[VERDICT_FAIL] ? source->colours.red : source->colours.green);
  append_totals(out, sum);
  bytes_format(out, "%s\n", source->colours.reset);
}

void write_log(Bytes *out, const Report *source) {
  write_finding_lines(out, source);
  write_totals(out, source);
}

void write_cards(Bytes *out, const Report *source) {
  for (size_t i = 0; i < source->results->subject_count; i++)
    write_card(out, &source->colours, &source->results->subjects[i]);
  out->data[--out->length] = '\0'; // the blank line after the last
}

// A built-in engine's findings are its failed cases, one by one.
static void write_section(Bytes *out, const Report *source, SubjectRange whom) {
  const bool is_external = source->results->subjects[whom.first].profile;
  if (is_external)
    write_findings(out, source, whom.first);
  if (!is_external || source->verbose)
    for (size_t i = 0; i < source->results->suite->count; i++)
      write_failures(out, source, i, whom);
  write_skips(out, source, whom);
}

// The built-in engines, which come first, share a section. Returns whether any subject was fit.
static bool write_sections(Bytes *out, const Report *source) {
  const Scoreboard *all = source->results;
  bool any_fit = false;
  for (size_t i = 0; !source->cards_shown && i < all->subject_count; i++)
    if (all->subjects[i].profile)
      write_short_card(out, &source->colours, &all->subjects[i]);
  for (SubjectRange whom = {0, 0}; whom.first < all->subject_count; whom.first = whom.end) {
    const Subject *who = &all->subjects[whom.end++];
    while (whom.end < all->subject_count && !all->subjects[whom.end].profile)
      whom.end++;
    any_fit |= !who->unfit;
    if (!who->unfit)
      write_section(out, source, whom);
  }
  return any_fit;
}

static void write_summary(Bytes *out, const Report *source) {
  const Scoreboard *all = source->results;
  const size_t cases = all->suite->count, runs = grand_totals(all).runs;
  const size_t subjects = all->subject_count;
  const char *noun = all->subjects[subjects - 1].profile ? "implementation" : "engine";
  if (!source->fuzzed || subjects > 1) {
    write_topic_table(out, source);
    bytes_append_byte(out, '\n');
  }
  if (source->fuzzed)
    bytes_format(out, "%zu random program%s compared with the reference\n", runs, plural(runs));
  else
    bytes_format(out, "%zu case%s on %zu %s%s, %zu run%s%s\n", cases, plural(cases), subjects, noun,
                 plural(subjects), runs, plural(runs),
                 all->subjects[0].profile ? "" : " across dialects");
}

// The summary comes last, where a terminal leaves it in view. For one implementation its findings
// say more than a table.
void write_human_report(Bytes *out, const Report *source) {
  const Scoreboard *all = source->results;
  if (write_sections(out, source)) {
    write_fixed(out, source);
    if (all->subject_count > 1 || !all->subjects[0].profile || source->verbose || source->fuzzed)
      write_summary(out, source);
    if (source->suggests_fuzz && grand_totals(all).of[VERDICT_FAIL] == 0 && !source->interrupted)
      bytes_append_text(out, "To look for rarer faults with new programs, add --fuzz-time=60.\n");
  }
  write_totals(out, source);
}
