// The table with a row for each subject, in each format.
#include "report/parts.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  size_t place; // among the subjects
  const char *name;
  Score score;
} Row;

typedef struct {
  Row *rows; // the most right first
  size_t count;
  TextList key;
} Ranking;

bool is_about_a_set(const Report *source) {
  return source->count + source->unmet_count > 1;
}

static int most_right_first(const void *left, const void *right) {
  const Row *a = left, *b = right;
  const int order = compare_scores(&a->score, &b->score);
  return order ? order : (a->place > b->place) - (a->place < b->place);
}

static Ranking rank_subjects(const Report *source) {
  const size_t count = source->count + source->unmet_count;
  Ranking made = {.rows = allocate(count, sizeof(Row)), .count = count};
  Score *scores = allocate(count, sizeof *scores);
  for (size_t i = 0; i < count; i++) {
    const bool is_met = i < source->count;
    scores[i] = is_met ? score_of(&source->checks[i]) : (Score){.grade = GRADE_UNTESTED};
    // The fuzzer's cases are only what it found, so a count of them says nothing.
    for (int level = 0; source->fuzzed && level < LEVEL_COUNT; level++)
      scores[i].passed[level] = scores[i].applying[level] = 0;
    made.rows[i] =
        (Row){i, is_met ? source->checks[i].subject->name : source->unmet[i - source->count].name,
              scores[i]};
  }
  qsort(made.rows, count, sizeof(Row), most_right_first);
  made.key = explain_scores(scores, count);
  free(scores);
  if (*source->selection) {
    char *sentence = format_text("This is a run with%s.", source->selection);
    text_list_add(&made.key, sentence);
    free(sentence);
  }
  return made;
}

static Table make_table(const Ranking *order) {
  Table table = {0};
  add_column(&table, "name", ALIGN_LEFT, "entry");
  add_score_columns(&table);
  for (const Row *row = order->rows; row < order->rows + order->count; row++) {
    add_row(&table, row->name);
    add_score_cells(&table, &row->score);
  }
  return table;
}

static void ranking_free(Ranking *order) {
  free(order->rows);
  text_list_free(&order->key);
}

// A terminal has no room for the long words of a dialect.
static void abbreviate(TableCell *cell) {
  static const char *const words[] = {"unchanged", "minus-one", "error", "unknown", NULL};
  static const char *const briefs[] = {"same", "-1", "err", "?"};
  const int index = name_index(cell->text, words);
  if (index >= 0)
    set_text(cell, "%s", briefs[index]);
}

void write_score_table(Bytes *out, const Report *source) {
  Ranking order = rank_subjects(source);
  Table table = make_table(&order);
  for (size_t row = 1; row < table.count; row++)
    for (int field = 0; field < BF_FIELD_TAPE; field++)
      abbreviate(&table.rows[row].cells[1 + field]);
  for (size_t i = 0; i < order.key.count; i++)
    append_paragraph(out, order.key.items[i], 0);
  bytes_append_byte(out, '\n');
  write_text_table(out, &table, &source->colours);
  bytes_append_byte(out, '\n');
  ranking_free(&order);
}

void write_score_table_markdown(Bytes *out, const Report *source) {
  Ranking order = rank_subjects(source);
  Table table = make_table(&order);
  write_markdown_table(out, &table);
  for (size_t i = 0; i < order.key.count; i++)
    append_markdown(out, "\n$", order.key.items[i]);
  bytes_append_text(out, "\n\n");
  ranking_free(&order);
}

void write_score_table_html(Bytes *out, const Report *source) {
  Ranking order = rank_subjects(source);
  Table table = make_table(&order);
  for (size_t i = 0; i < order.count; i++) {
    Bytes link = {0};
    bytes_format(&link, order.rows[i].place < source->count ? "<a href='#subject-%zu'>" : "<a>",
                 order.rows[i].place + 1);
    append_html(&link, "<bdi>$</bdi></a>", order.rows[i].name);
    set_markup(table.rows[i + 1].cells, &link);
  }
  bytes_append_text(out, "<section><h2>Ranked by correctness</h2>");
  write_html_table(out, &table, "scores");
  write_paragraphs_html(out, &order.key);
  bytes_append_text(out, "</section>\n");
  ranking_free(&order);
}

// A spreadsheet would make 7 of a folder called 007, and a date of 2030-01. So it would of 12/15,
// which is why each count has a column of its own.
static void add_record(Table *table, const Row *row) {
  const char *name = row->name;
  const bool is_numeric =
      isdigit((unsigned char)*name) && !name[strspn(name, "0123456789-/.,:eE% ")];
  set_text(add_row(table, ""), "%s%s", is_numeric ? "'" : "", name);
  for (int column = 0; column < COLUMN_FIRST_LEVEL; column++) {
    const ScoreCell cell = score_cell(&row->score, column);
    add_cell(table, strcmp(cell.text, "-") == 0 ? "" : cell.text);
  }
  for (int level = 0; level < LEVEL_COUNT; level++) {
    set_text(add_cell(table, ""), "%zu", row->score.passed[level]);
    set_text(add_cell(table, ""), "%zu", row->score.applying[level]);
  }
}

void write_csv_report(Bytes *out, const Report *source) {
  Ranking order = rank_subjects(source);
  Table table = table_with_headings("name,cell_bits,eof,tape,verdict,faults,core_passed,core_cases,"
                                    "dialect_passed,dialect_cases,robust_passed,robust_cases");
  for (size_t i = 0; i < order.count; i++)
    add_record(&table, &order.rows[i]);
  write_csv_table(out, &table);
  ranking_free(&order);
}
