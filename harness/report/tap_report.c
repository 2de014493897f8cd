// TAP version 13, which more harnesses read than 14.
#include "report/parts.h"

// A bare '#' would start a directive, so that a case's name could excuse its failure.
static void append_description(Bytes *out, const char *text) {
  append_quoted(out, text, "#\\", '\\');
}

static void write_directive(Bytes *out, const Result *one) {
  if (one->verdict == VERDICT_SKIP || one->verdict == VERDICT_NOT_RUN) {
    bytes_append_text(out, " # SKIP ");
    append_description(out, bytes_text(&one->reason));
  } else if (one->verdict == VERDICT_KNOWN_FAILURE) {
    bytes_append_text(out, " # TODO known failure");
  } else if (is_fixed(one)) {
    bytes_append_text(out, " # TODO " FIXED_REMARK);
  }
}

static void write_diagnostics(Bytes *out, const FactList *facts) {
  if (facts->count == 0)
    return;
  bytes_append_text(out, "  ---\n");
  for (size_t i = 0; i < facts->count; i++) {
    bytes_format(out, "  %s: '", facts->items[i].name);
    append_quoted(out, bytes_text(&facts->items[i].value), "'", '\'');
    bytes_append_text(out, "'\n");
  }
  bytes_append_text(out, "  ...\n");
}

static void write_test(Bytes *out, const Report *source, size_t number, const Check *check,
                       size_t case_index) {
  const Result *one = &check->results.items[case_index];
  bytes_format(out, "%s %zu - ", has_failed(one) ? "not ok" : "ok", number);
  append_description(out, check->results.items[case_index].test->id);
  bytes_append_text(out, " on ");
  append_description(out, check->subject->name);
  write_directive(out, one);
  bytes_append_byte(out, '\n');
  FactList facts = failure_facts(source, check, case_index);
  write_diagnostics(out, &facts);
  fact_list_free(&facts);
}

void write_tap_report(Bytes *out, const Report *source) {
  const Totals sum = grand_totals(source);
  const size_t count = sum.of[VERDICT_PASS] + sum.of[VERDICT_FAIL] + skipped_or_known(sum);
  bytes_format(out, "TAP version 13\n1..%zu%s\n", count, count ? "" : " # SKIP the shard is empty");
  size_t number = 0;
  for (const Check *check = source->checks; check < source->checks + source->count; check++) {
    for (size_t i = 0; i < check->results.count; i++)
      write_test(out, source, ++number, check, i);
    append_finding_facts(out, check, "# ");
  }
  append_omissions(out, sum, "# ", "\n");
  if (source->interrupted)
    bytes_append_text(out, "Bail out! " INTERRUPTED_REMARK "\n");
}
