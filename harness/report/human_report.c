#include "report/facts.h"
#include "report/failure.h"
#include "report/table.h"
#include "support/escape.h"

enum { MAX_SKIPS_SHOWN = 10 };

// Null if no subject skipped the case.
static const char *skip_reason(const results *all, size_t case_index) {
  for (size_t i = 0; i < all->subject_count; i++)
    if (outcome_at(all, case_index, i)->verdict == VERDICT_SKIP)
      return bytes_text(&outcome_at(all, case_index, i)->reason);
  return NULL;
}

static void write_skips(bytes *out, const report *source) {
  const suite *cases = source->results->suite;
  size_t skipped = 0;
  for (size_t i = 0; i < cases->count; i++) {
    const char *reason = skip_reason(source->results, i);
    if (!reason || ++skipped > MAX_SKIPS_SHOWN)
      continue;
    bytes_format(out, "%sSKIP%s ", source->colours.yellow, source->colours.reset);
    append_printable(out, cases->cases[i].id);
    bytes_format(out, ": %s\n", reason);
  }
  if (skipped > MAX_SKIPS_SHOWN)
    bytes_format(out, "and %zu more; --format=json lists them all\n", skipped - MAX_SKIPS_SHOWN);
  if (skipped > 0)
    bytes_append_byte(out, '\n');
}

static void write_fixed(bytes *out, const report *source) {
  const results *all = source->results;
  for (size_t i = 0; i < all->suite->count; i++) {
    for (size_t who = 0; who < all->subject_count; who++) {
      if (!outcome_at(all, i, who)->fixed)
        continue;
      bytes_format(out, "%sFIXED%s ", source->colours.green, source->colours.reset);
      append_printable(out, all->suite->cases[i].id);
      bytes_append_text(out, " on ");
      append_printable(out, all->subjects[who].name);
      bytes_append_text(out, ": " FIXED_REMARK "\n");
    }
  }
  if (grand_totals(all).fixed > 0)
    bytes_append_byte(out, '\n');
}

static const char *plural(size_t count) {
  return count == 1 ? "" : "s";
}

void write_totals_line(bytes *out, const report *source) {
  const totals sum = grand_totals(source->results);
  const size_t known = sum.of[VERDICT_KNOWN_FAILURE];
  if (sum.fixed > 0)
    bytes_format(out, "%zu fixed since being listed in --known-failures\n", sum.fixed);
  if (known > 0)
    bytes_format(out, "%zu known failure%s, counted as skipped\n", known, plural(known));
  bytes_format(out, "%s%zu passed, %zu failed, %zu skipped%s\n",
               sum.of[VERDICT_FAIL] ? source->colours.red : source->colours.green,
               sum.of[VERDICT_PASS], sum.of[VERDICT_FAIL], skipped_or_known(sum),
               source->colours.reset);
}

// The summary comes last, where a terminal leaves it in view.
void write_human_report(bytes *out, const report *source) {
  const results *all = source->results;
  const size_t case_count = all->suite->count, runs = grand_totals(all).runs;
  write_skips(out, source);
  for (size_t i = 0; i < case_count; i++)
    write_failures(out, source, i);
  write_fixed(out, source);
  write_topic_table(out, source);
  bytes_format(out, "\n%zu case%s on %zu engine%s, %zu run%s across dialects\n", case_count,
               plural(case_count), all->subject_count, plural(all->subject_count), runs,
               plural(runs));
  write_totals_line(out, source);
}
