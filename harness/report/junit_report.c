// JUnit XML: a testsuite for each subject.
#include "report/facts.h"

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

static void write_verdict(Bytes *out, const Outcome *one, FactList facts) {
  const char *element = one->verdict == VERDICT_FAIL ? "failure" : "skipped";
  bytes_format(out, "      <%s message=\"%s", element,
               one->verdict == VERDICT_KNOWN_FAILURE ? "known failure: " : "");
  append_quoted(out, bytes_text(&one->reason), quote_attribute);
  bytes_append_text(out, "\">");
  append_fact_lines(out, facts, "", quote_content);
  bytes_format(out, "</%s>\n", element);
}

static void write_case(Bytes *out, const Report *source, size_t case_index, size_t subject_index) {
  const Scoreboard *all = source->results;
  const Outcome *one = outcome_at(all, case_index, subject_index);
  bytes_append_text(out, "    <testcase");
  write_attribute(out, "classname", all->subjects[subject_index].name);
  write_attribute(out, "name", all->suite->cases[case_index].id);
  bytes_format(out, " time=\"%.3f\"", one->seconds);
  if (one->verdict == VERDICT_PASS && !one->fixed) {
    bytes_append_text(out, "/>\n");
    return;
  }
  bytes_append_text(out, ">\n");
  if (one->fixed)
    bytes_append_text(out, "      <system-out>" FIXED_REMARK "</system-out>\n");
  else
    write_verdict(out, one, failure_facts(source, case_index, subject_index));
  bytes_append_text(out, "    </testcase>\n");
}

static void write_subject(Bytes *out, const Report *source, size_t subject_index) {
  const Scoreboard *all = source->results;
  const Totals sum = subject_totals(all, subject_index);
  bytes_append_text(out, "  <testsuite");
  write_attribute(out, "name", all->subjects[subject_index].name);
  write_counts(out, sum);
  bytes_format(out, " skipped=\"%zu\">\n", skipped_or_known(sum));
  for (size_t i = 0; i < all->suite->count; i++)
    if (outcome_at(all, i, subject_index)->verdict != VERDICT_ABSENT)
      write_case(out, source, i, subject_index);
  if (source->diagnoses[subject_index].count > 0) {
    bytes_append_text(out, "    <system-out>");
    append_finding_facts(out, &source->diagnoses[subject_index], "", quote_content);
    bytes_append_text(out, "</system-out>\n");
  }
  bytes_append_text(out, "  </testsuite>\n");
}

void write_junit_report(Bytes *out, const Report *source) {
  bytes_append_text(out,
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"bfcheck\"");
  write_counts(out, grand_totals(source->results));
  bytes_append_text(out, ">\n");
  for (size_t i = 0; i < source->results->subject_count; i++)
    write_subject(out, source, i);
  bytes_append_text(out, "</testsuites>\n");
}
