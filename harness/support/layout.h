// Text for people: in the columns of a terminal, in tables, and while a run goes on.
#ifndef SUPPORT_LAYOUT_H
#define SUPPORT_LAYOUT_H

#include "support/support.h"

// ---- layout.c
// Fits any text into the columns of a terminal, with control characters made harmless.

enum { PAGE_WIDTH = 80 };

// The columns that a text takes here: two for a wide character, none for a combining mark.
size_t display_width(const char *text);

// At most `width` columns, from 1, with a '~' in place of the rest.
void append_clipped(Bytes *out, const char *text, size_t width);

// Breaks the text only at blanks, so that any word can be copied. It starts in `column`, and later
// lines in `indent`.
void append_wrapped(Bytes *out, const char *text, size_t column, size_t indent);

// The same from the start of a line, and with a line end.
void append_paragraph(Bytes *out, const char *text, size_t indent);

// ---- table.c
// Every table of every report. The first column names the rows. A row with no other cell is a title
// for those below it, and the last cell of any short row runs on to the end.

typedef enum { TONE_PLAIN, TONE_GOOD, TONE_SOFT, TONE_BAD } Tone;
typedef enum { ALIGN_LEFT, ALIGN_RIGHT } Alignment;

typedef struct {
  char *text;
  Tone tone;
  bool is_markup; // trusted HTML, for a page only
} TableCell;

typedef struct {
  TableCell *cells;
  size_t count;
} TableRow;

typedef struct {
  Alignment alignment;
  const char *style; // its class on a page; borrowed
} TableColumn;

// All zeros is the empty table.
typedef struct {
  TableColumn *columns;
  size_t column_count;
  TableRow *rows; // the headings first
  size_t count;
} Table;

// These copy the text, and take null for the empty one. A column's heading is a cell too.
TableCell *add_column(Table *table, const char *heading, Alignment alignment, const char *style);
TableCell *add_row(Table *table, const char *name);
TableCell *add_cell(Table *table, const char *text);

// The headings are separated by commas. A '>' before one aligns its column on the right.
Table table_with_headings(const char *headings);

void set_text(TableCell *cell, const char *format, ...) __attribute__((format(printf, 2, 3)));
// Makes the markup the cell's contents, and takes it over.
void set_markup(TableCell *cell, Bytes *markup);

// Each of these frees the table. On a terminal, names give way so that no line is too long.
void write_text_table(Bytes *out, Table *table, const Palette *colours);
void write_markdown_table(Bytes *out, Table *table);
void write_html_table(Bytes *out, Table *table, const char *style);
void write_csv_table(Bytes *out, Table *table);

// ---- progress.c
// Tells on stderr how far a run is.

typedef enum {
  PROGRESS_NONE,
  PROGRESS_LIVE,  // one line that is rewritten, for a terminal
  PROGRESS_LINES, // a line now and then, for a log
} ProgressStyle;

typedef struct {
  ProgressStyle style;
  double due_s; // when a log gets its next line; 0 before the first call
  size_t notes;
} Progress;

// For a terminal or for a log, whichever stderr is.
Progress start_progress(void);

void progress_show(Progress *progress, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
// On a terminal, shows a line until progress_end.
void progress_note(Progress *progress, const char *line);
// The same, and in a log it stays.
void progress_tell(Progress *progress, const char *line);
void progress_end(Progress *progress);

#endif
