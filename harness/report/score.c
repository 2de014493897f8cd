#include "report/parts.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
  const char *name, *meaning; // no meaning: the name says it all
} grades[GRADE_COUNT] = {
    [GRADE_PASS] = {"pass", NULL},
    [GRADE_PARTIAL] = {"partial", "nothing failed, but some cases were not run"},
    [GRADE_KNOWN] = {"known", "all of its failures are known ones"},
    [GRADE_FAIL] = {"fail", NULL},
    [GRADE_UNTESTED] = {"untested", "no case was run"},
    [GRADE_UNFIT] = {"unfit", "it gets even the simplest program wrong"},
    [GRADE_CRASHES] = {"crashes", "it does so even on the simplest program"},
    [GRADE_HANGS] = {"hangs", "it does so even on the simplest program"},
    [GRADE_NO_START] = {"no-start", "its setup failed, or its command cannot be run"}};

static Grade grade_of(const Subject *subject, Totals sum) {
  if (start_failure_of(subject))
    return GRADE_NO_START;
  if (subject->unfit)
    return subject->unfit->seen.timed_out ? GRADE_HANGS
           : subject->unfit->seen.crashed ? GRADE_CRASHES
                                          : GRADE_UNFIT;
  return sum.of[VERDICT_FAIL]            ? GRADE_FAIL
         : sum.of[VERDICT_KNOWN_FAILURE] ? GRADE_KNOWN
         : sum.of[VERDICT_PASS] == 0     ? GRADE_UNTESTED
         : sum.of[VERDICT_NOT_RUN]       ? GRADE_PARTIAL
                                         : GRADE_PASS;
}

Score score_of(const Check *check) {
  const Subject *subject = check->subject;
  Score made = {.grade = grade_of(subject, totals_of(&check->results))};
  for (int field = 0; field < CHOICE_FIELD_COUNT && !subject->unfit; field++)
    made.dialect[field] = subject->kind == SUBJECT_ENGINE && !subject->dialect.declared[field]
                              ? "all"
                              : dialect_word(&subject->dialect, (bf_dialect_field)field);
  made.faults = check->found.count;
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    made.passed[one->test->level] += one->verdict == VERDICT_PASS;
    made.applying[one->test->level] += one->verdict != VERDICT_SKIP;
  }
  return made;
}

void add_score_columns(Table *table) {
  static const char *const first[] = {"bits", "EOF", "tape", "verdict", "faults"};
  for (int column = 0; column < COLUMN_COUNT; column++) {
    const bool is_count = column >= COLUMN_FAULTS;
    add_column(table,
               column < COLUMN_FIRST_LEVEL ? first[column]
                                           : level_names[column - COLUMN_FIRST_LEVEL],
               is_count ? ALIGN_RIGHT : ALIGN_LEFT,
               is_count                   ? "count"
               : column == COLUMN_VERDICT ? "verdict"
                                          : "word");
  }
}

static Tone tone_of(Grade grade) {
  if (grade == GRADE_PASS)
    return TONE_GOOD;
  return grade == GRADE_PARTIAL || grade == GRADE_KNOWN || grade == GRADE_UNTESTED ? TONE_SOFT
                                                                                   : TONE_BAD;
}

void add_score_cells(Table *table, const Score *score) {
  for (int column = 0; column < COLUMN_COUNT; column++)
    add_cell(table, score_cell(score, column).text)->tone =
        column == COLUMN_VERDICT ? tone_of(score->grade) : TONE_PLAIN;
}

ScoreCell score_cell(const Score *score, int column) {
  ScoreCell cell = {"-"};
  const int level = column - COLUMN_FIRST_LEVEL;
  if (column < COLUMN_VERDICT && score->dialect[column])
    snprintf(cell.text, sizeof cell.text, "%s", score->dialect[column]);
  else if (column == COLUMN_VERDICT)
    snprintf(cell.text, sizeof cell.text, "%s", grades[score->grade].name);
  else if (column == COLUMN_FAULTS && score->grade < GRADE_UNTESTED) // or none were looked for
    snprintf(cell.text, sizeof cell.text, "%zu", score->faults);
  else if (level >= 0 && score->applying[level] > 0)
    snprintf(cell.text, sizeof cell.text, "%zu/%zu", score->passed[level], score->applying[level]);
  return cell;
}

static double share_missed(const Score *score, int level) {
  const size_t applying = score->applying[level];
  return applying ? (double)(applying - score->passed[level]) / (double)applying : 0;
}

static int compare_numbers(double a, double b) {
  return (a > b) - (a < b);
}

// A failure is no less wrong for being known.
static Grade grade_for_rank(const Score *score) {
  return score->grade == GRADE_KNOWN ? GRADE_FAIL : score->grade;
}

int compare_scores(const Score *a, const Score *b) {
  int order = compare_numbers(grade_for_rank(a), grade_for_rank(b));
  if (a->grade >= GRADE_UNTESTED)
    return order;
  for (int level = 0; order == 0 && level < LEVEL_COUNT; level++)
    order = compare_numbers(share_missed(a, level), share_missed(b, level));
  return order ? order : compare_numbers((double)a->faults, (double)b->faults);
}

TextList explain_scores(const Score *scores, size_t count) {
  bool is_shown[GRADE_COUNT] = {false}, has_counts = false;
  for (const Score *one = scores; one < scores + count; one++) {
    is_shown[one->grade] = true;
    for (int level = 0; level < LEVEL_COUNT; level++)
      has_counts |= one->applying[level] > 0;
  }
  TextList key = {0};
  if (has_counts)
    text_list_add(&key, "Counts are of cases passed, out of all that apply, whether run or not.");
  for (Grade grade = 0; grade < GRADE_COUNT; grade++) {
    if (!is_shown[grade] || !grades[grade].meaning)
      continue;
    char *sentence = format_text("\"%s\": %s.", grades[grade].name, grades[grade].meaning);
    text_list_add(&key, sentence);
    free(sentence);
  }
  return key;
}
