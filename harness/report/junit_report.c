// JUnit XML: a testsuite for each subject.
#include "report/parts.h"

// An interrupt is an error of each subject, so that no reader takes a part of a run for a pass.
static void write_counts(Bytes *out, Totals sum, size_t errors) {
  const size_t failures = sum.of[VERDICT_FAIL];
  bytes_format(out, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" time=\"%.3f\"",
               sum.of[VERDICT_PASS] + failures + skipped_or_known(sum) + errors, failures, errors,
               sum.seconds);
}

static void write_case(Bytes *out, const Report *source, const Check *check, size_t case_index) {
  const Result *one = &check->results.items[case_index];
  append_html(out, "    <testcase classname=\"$\" name=\"$\"", check->subject->name, one->test->id);
  bytes_format(out, " time=\"%.3f\"", one->seconds);
  if (is_fixed(one)) {
    bytes_append_text(out, ">\n      <system-out>" FIXED_REMARK "</system-out>\n    </testcase>\n");
  } else if (one->verdict == VERDICT_PASS) {
    bytes_append_text(out, "/>\n");
  } else {
    const char *element = one->verdict == VERDICT_FAIL ? "failure" : "skipped";
    append_html(out, ">\n      <$ message=\"$$\">", element,
                one->verdict == VERDICT_KNOWN_FAILURE ? "known failure: " : "",
                bytes_text(&one->reason));
    Bytes lines = {0};
    append_fact_lines(&lines, failure_facts(source, check, case_index), "");
    append_html_lines(out, bytes_text(&lines));
    bytes_free(&lines);
    bytes_format(out, "</%s>\n    </testcase>\n", element);
  }
}

static void write_subject(Bytes *out, const Report *source, const Check *check) {
  const Totals sum = totals_of(&check->results);
  append_html(out, "  <testsuite name=\"$\"", check->subject->name);
  write_counts(out, sum, source->interrupted);
  bytes_format(out, " skipped=\"%zu\">\n", skipped_or_known(sum));
  if (sum.of[VERDICT_NOT_RUN] > 0)
    bytes_append_text(
        out, "    <properties><property name=\"complete\" value=\"false\"/></properties>\n");
  for (size_t i = 0; i < check->results.count; i++)
    write_case(out, source, check, i);
  if (source->interrupted)
    append_html(out,
                "    <testcase classname=\"$\" name=\"the whole run\">\n"
                "      <error message=\"" INTERRUPTED_REMARK "\"/>\n    </testcase>\n",
                check->subject->name);
  Bytes lines = {0};
  append_omissions(&lines, sum, "", "\n");
  append_finding_facts(&lines, check, "");
  if (lines.length > 0) {
    bytes_append_text(out, "    <system-out>");
    append_html_lines(out, lines.data);
    bytes_append_text(out, "</system-out>\n");
  }
  bytes_append_text(out, "  </testsuite>\n");
  bytes_free(&lines);
}

void write_junit_report(Bytes *out, const Report *source) {
  bytes_append_text(out,
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"bfcheck\"");
  write_counts(out, grand_totals(source), source->interrupted ? source->count : 0);
  bytes_append_text(out, ">\n");
  for (size_t i = 0; i < source->count; i++)
    write_subject(out, source, &source->checks[i]);
  bytes_append_text(out, "</testsuites>\n");
}
