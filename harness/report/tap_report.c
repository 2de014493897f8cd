// TAP version 13, which more harnesses read than 14.
#include "report/facts.h"

// A bare '#' would start a directive, so that a case's name could excuse its failure.
static const char *quote_description(char character) {
  return character == '#' ? "\\#" : character == '\\' ? "\\\\" : NULL;
}

static const char *quote_yaml(char character) {
  return character == '\'' ? "''" : NULL;
}

static const char *quote_nothing(char character) {
  (void)character;
  return NULL;
}

static void write_directive(Bytes *out, const Outcome *one) {
  if (one->verdict == VERDICT_SKIP) {
    bytes_append_text(out, " # SKIP ");
    append_quoted(out, bytes_text(&one->reason), quote_description);
  } else if (one->verdict == VERDICT_KNOWN_FAILURE) {
    bytes_append_text(out, " # TODO known failure");
  } else if (one->fixed) {
    bytes_append_text(out, " # TODO " FIXED_REMARK);
  }
}

static void write_diagnostics(Bytes *out, const FactList *facts) {
  if (facts->count == 0)
    return;
  bytes_append_text(out, "  ---\n");
  for (size_t i = 0; i < facts->count; i++) {
    bytes_format(out, "  %s: '", facts->items[i].name);
    append_quoted(out, bytes_text(&facts->items[i].value), quote_yaml);
    bytes_append_text(out, "'\n");
  }
  bytes_append_text(out, "  ...\n");
}

static void write_test(Bytes *out, const Report *source, size_t number, size_t case_index,
                       size_t subject_index) {
  const Scoreboard *all = source->results;
  const Outcome *one = outcome_at(all, case_index, subject_index);
  bytes_format(out, "%s %zu - ", has_failed(one) ? "not ok" : "ok", number);
  append_quoted(out, all->suite->cases[case_index].id, quote_description);
  bytes_append_text(out, " on ");
  append_quoted(out, all->subjects[subject_index].name, quote_description);
  write_directive(out, one);
  bytes_append_byte(out, '\n');
  FactList facts = failure_facts(source, case_index, subject_index);
  write_diagnostics(out, &facts);
  fact_list_free(&facts);
}

void write_tap_report(Bytes *out, const Report *source) {
  const Scoreboard *all = source->results;
  const size_t count =
      all->suite->count * all->subject_count - grand_totals(all).of[VERDICT_ABSENT];
  bytes_format(out, "TAP version 13\n1..%zu%s\n", count, count ? "" : " # SKIP the shard is empty");
  for (size_t who = 0, number = 0; who < all->subject_count; who++) {
    for (size_t i = 0; i < all->suite->count; i++)
      if (outcome_at(all, i, who)->verdict != VERDICT_ABSENT)
        write_test(out, source, ++number, i, who);
    append_finding_facts(out, &source->diagnoses[who], "# ", quote_nothing);
  }
  if (source->interrupted)
    bytes_append_text(out, "Bail out! " INTERRUPTED_REMARK "\n");
}
