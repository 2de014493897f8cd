// How right an implementation is, as one row of a table. Every format, and bfbench's page too,
// shows these same cells:
//
//   name  bits  EOF   tape  verdict  faults         core  dialect  robust
//   ann   8     zero  wrap  fail          1  15807/15840  930/930  121/121
#ifndef REPORT_SCORE_H
#define REPORT_SCORE_H

#include "cases/cases.h"
#include "support/layout.h"

// The best first.
typedef enum {
  GRADE_PASS,
  GRADE_PARTIAL, // nothing failed, but some cases were not run
  GRADE_KNOWN,   // only known failures
  GRADE_FAIL,
  GRADE_UNTESTED,
  // These three are what it does on the simplest program.
  GRADE_UNFIT,
  GRADE_CRASHES,
  GRADE_HANGS,
  GRADE_NO_START,
  GRADE_COUNT
} Grade;

// A plain value, with nothing to free. score_of in report.h makes it.
typedef struct {
  Grade grade;
  const char *dialect[CHOICE_FIELD_COUNT]; // static words; null where nothing was found out
  size_t faults;
  size_t passed[LEVEL_COUNT], applying[LEVEL_COUNT];
} Score;

// The columns after the name. The fields of the dialect come first, and the levels last.
enum {
  COLUMN_VERDICT = CHOICE_FIELD_COUNT,
  COLUMN_FAULTS,
  COLUMN_FIRST_LEVEL,
  COLUMN_COUNT = COLUMN_FIRST_LEVEL + LEVEL_COUNT
};

typedef struct {
  char text[48]; // "-" if there is nothing to say
} ScoreCell;

// ---- score.c

ScoreCell score_cell(const Score *score, int column);

// Negative if `a` is more right: by its verdict, by its share of each level from core on, and then
// by its faults.
int compare_scores(const Score *a, const Score *b);

// What the cells of these rows mean, a sentence each. For the caller to free.
TextList explain_scores(const Score *scores, size_t count);

// The columns after the name, and the last row's cells for them.
void add_score_columns(Table *table);
void add_score_cells(Table *table, const Score *score);

// ---- page.c

// Appends a page up to where its first section starts. `style` is trusted CSS, which is put after
// the rules that all pages share. Up to so many pixels, a table of class "scores" becomes cards.
void start_html_page(Bytes *out, const char *title, const char *subtitle, const char *style,
                     int narrow_pixels);

void write_paragraphs_html(Bytes *out, const TextList *lines);

#endif
