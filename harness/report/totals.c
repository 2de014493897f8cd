// The counts that every format gives.
#include "report/parts.h"

#include <stdlib.h>

Totals grand_totals(const Report *source) {
  Totals sum = {0};
  for (const Check *check = source->checks; check < source->checks + source->count; check++)
    for (size_t i = 0; i < check->results.count; i++)
      totals_add(&sum, &check->results.items[i]);
  return sum;
}

size_t skipped_or_known(Totals sum) {
  return sum.of[VERDICT_SKIP] + sum.of[VERDICT_NOT_RUN] + sum.of[VERDICT_KNOWN_FAILURE];
}

void append_totals(Bytes *out, Totals sum) {
  bytes_format(out, "%zu passed, %zu failed, %zu skipped", sum.of[VERDICT_PASS],
               sum.of[VERDICT_FAIL], skipped_or_known(sum));
}

static void add_sentence(TextList *sentences, const char *lead, size_t cases, const char *rest) {
  char *text = format_text("%s%zu case%s %s.", lead, cases, cases == 1 ? " was" : "s were", rest);
  if (cases > 0)
    text_list_add(sentences, text);
  free(text);
}

TextList describe_omissions(Totals sum) {
  TextList sentences = {0};
  for (Omission why = 0; why < OMISSION_COUNT; why++)
    add_sentence(&sentences, "Incomplete: ", sum.omitted[why], omission_reasons[why]);
  if (sentences.count > 0)
    add_sentence(&sentences, "Apart from that, ", sum.of[VERDICT_SKIP],
                 "meant for another dialect or interface");
  return sentences;
}
