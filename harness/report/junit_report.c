// JUnit XML: a testsuite for each subject.
#include "report/parts.h"

static const char *quote_content(char character) {
  return character == '<' ? "&lt;" : character == '>' ? "&gt;" : character == '&' ? "&amp;" : NULL;
}

static const char *quote_attribute(char character) {
  return character == '"' ? "&quot;" : quote_content(character);
}

static void write_attribute(Bytes *out, const char *name, const char *value) {
  bytes_format(out, " %s=\"", name);
  append_quoted(out, value, quote_attribute);
  bytes_append_byte(out, '"');
}

static void write_counts(Bytes *out, Totals sum) {
  const size_t failures = sum.of[VERDICT_FAIL];
  bytes_format(out, " tests=\"%zu\" failures=\"%zu\" errors=\"0\" time=\"%.3f\"",
               sum.of[VERDICT_PASS] + failures + skipped_or_known(sum), failures, sum.seconds);
}

static void write_verdict(Bytes *out, const Result *one, FactList facts) {
  const char *element = one->verdict == VERDICT_FAIL ? "failure" : "skipped";
  bytes_format(out, "      <%s message=\"%s", element,
               one->verdict == VERDICT_KNOWN_FAILURE ? "known failure: " : "");
  append_quoted(out, bytes_text(&one->reason), quote_attribute);
  bytes_append_text(out, "\">");
  append_fact_lines(out, facts, "", quote_content);
  bytes_format(out, "</%s>\n", element);
}

static void write_case(Bytes *out, const Report *source, const Check *check, size_t case_index) {
  const Result *one = &check->results.items[case_index];
  bytes_append_text(out, "    <testcase");
  write_attribute(out, "classname", check->subject->name);
  write_attribute(out, "name", check->results.items[case_index].test->id);
  bytes_format(out, " time=\"%.3f\"", one->seconds);
  if (one->verdict == VERDICT_PASS && !one->fixed) {
    bytes_append_text(out, "/>\n");
    return;
  }
  bytes_append_text(out, ">\n");
  if (one->fixed)
    bytes_append_text(out, "      <system-out>" FIXED_REMARK "</system-out>\n");
  else
    write_verdict(out, one, failure_facts(source, check, case_index));
  bytes_append_text(out, "    </testcase>\n");
}

static void write_subject(Bytes *out, const Report *source, const Check *check) {
  const Totals sum = totals_of(&check->results);
  bytes_append_text(out, "  <testsuite");
  write_attribute(out, "name", check->subject->name);
  write_counts(out, sum);
  bytes_format(out, " skipped=\"%zu\">\n", skipped_or_known(sum));
  TextList omissions = describe_omissions(sum);
  if (omissions.count > 0)
    bytes_append_text(
        out, "    <properties><property name=\"complete\" value=\"false\"/></properties>\n");
  for (size_t i = 0; i < check->results.count; i++)
    write_case(out, source, check, i);
  if (check->found.count + omissions.count > 0) {
    bytes_append_text(out, "    <system-out>");
    for (size_t i = 0; i < omissions.count; i++)
      bytes_format(out, "%s\n", omissions.items[i]);
    append_finding_facts(out, &check->found, "", quote_content);
    bytes_append_text(out, "</system-out>\n");
  }
  bytes_append_text(out, "  </testsuite>\n");
  text_list_free(&omissions);
}

void write_junit_report(Bytes *out, const Report *source) {
  bytes_append_text(out,
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"bfcheck\"");
  write_counts(out, grand_totals(source));
  bytes_append_text(out, ">\n");
  for (size_t i = 0; i < source->count; i++)
    write_subject(out, source, &source->checks[i]);
  bytes_append_text(out, "</testsuites>\n");
}
