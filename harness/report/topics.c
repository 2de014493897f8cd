// How one subject did on each topic.
#include "report/parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *name; // belongs to the cases
  Totals sum;
} Topic;

// In the order of their first cases.
static size_t list_topics(const Results *results, Topic **topics) {
  size_t count = 0;
  for (const Result *one = results->items; one < results->items + results->count; one++) {
    size_t place = count;
    while (place > 0 && strcmp((*topics)[place - 1].name, one->test->topic) != 0)
      place--;
    if (place == 0) {
      APPEND(*topics, count)->name = one->test->topic;
      place = count;
    }
    totals_add(&(*topics)[place - 1].sum, one);
  }
  return count;
}

void write_topic_table(Bytes *out, const Palette *colours, const Results *results) {
  Topic *topics = NULL;
  const size_t count = list_topics(results, &topics);
  Table table = table_with_headings("topic,>passed/apply");
  for (const Topic *topic = topics; topic < topics + count; topic++) {
    const size_t passed = topic->sum.of[VERDICT_PASS], failed = topic->sum.of[VERDICT_FAIL],
                 applying = count_applying(topic->sum);
    add_row(&table, topic->name);
    TableCell *score = add_cell(&table, "skipped");
    if (applying > 0)
      set_text(score, "%s%zu/%zu", failed ? "FAIL " : "", passed, applying);
    score->tone = failed ? TONE_BAD : applying && passed == applying ? TONE_GOOD : TONE_SOFT;
  }
  write_text_table(out, &table, colours);
  free(topics);
}
