#include "support/layout.h"

#include <stdlib.h>

TableCell *add_cell(Table *table, const char *text) {
  TableRow *row = &table->rows[table->count - 1];
  TableCell *cell = APPEND(row->cells, row->count);
  cell->text = copy_text(text ? text : "");
  return cell;
}

TableCell *add_row(Table *table, const char *name) {
  *APPEND(table->rows, table->count) = (TableRow){0};
  return add_cell(table, name);
}

TableCell *add_column(Table *table, const char *heading, Alignment alignment, const char *style) {
  *APPEND(table->columns, table->column_count) = (TableColumn){alignment, style};
  return table->count == 0 ? add_row(table, heading) : add_cell(table, heading);
}

Table table_with_headings(const char *headings) {
  Table table = {0};
  TextList list = {0};
  text_list_split(&list, headings);
  for (size_t i = 0; i < list.count; i++) {
    const bool is_right = *list.items[i] == '>';
    add_column(&table, list.items[i] + is_right, is_right ? ALIGN_RIGHT : ALIGN_LEFT, "");
  }
  text_list_free(&list);
  return table;
}

void set_text(TableCell *cell, const char *format, ...) {
  Bytes text = {0};
  va_list arguments;
  va_start(arguments, format);
  bytes_vformat(&text, format, arguments);
  va_end(arguments);
  free(cell->text);
  cell->text = text.data;
}

void set_markup(TableCell *cell, Bytes *markup) {
  set_text(cell, "%s", bytes_text(markup));
  cell->is_markup = true;
  bytes_free(markup);
}

static void table_free(Table *table) {
  for (const TableRow *row = table->rows; row < table->rows + table->count; row++) {
    for (size_t i = 0; i < row->count; i++)
      free(row->cells[i].text);
    free(row->cells);
  }
  free(table->rows);
  free(table->columns);
  *table = (Table){0};
}

static bool runs_on(const Table *table, const TableRow *row, size_t column) {
  return column + 1 == row->count && row->count < table->column_count;
}

// ---- For a terminal

enum { FEWEST_NAME_COLUMNS = 4, TITLE_INDENT = 2 };

typedef struct {
  size_t *of;
  size_t indent, gap;
} Widths;

// What gives way first is the gaps, and then the names.
static Widths fit_widths(const Table *table) {
  Widths widths = {allocate(table->column_count, sizeof(size_t)), 0, 2};
  for (const TableRow *row = table->rows; row < table->rows + table->count; row++) {
    widths.indent = row->count == 1 ? TITLE_INDENT : widths.indent;
    for (size_t i = 0; i < row->count; i++)
      if (!runs_on(table, row, i) && display_width(row->cells[i].text) > widths.of[i])
        widths.of[i] = display_width(row->cells[i].text);
  }
  size_t rest = widths.indent, gaps = 0;
  for (size_t i = 1; i < table->column_count; i++) {
    rest += widths.of[i];
    gaps += widths.of[i] > 0;
  }
  if (widths.of[0] + rest + gaps * widths.gap > PAGE_WIDTH)
    widths.gap = 1;
  rest += gaps * widths.gap;
  if (widths.of[0] + rest > PAGE_WIDTH && widths.of[0] > FEWEST_NAME_COLUMNS)
    widths.of[0] =
        rest + FEWEST_NAME_COLUMNS < PAGE_WIDTH ? PAGE_WIDTH - rest : FEWEST_NAME_COLUMNS;
  return widths;
}

// A name that does not fit its column gets a line of its own.
static void write_name(Bytes *out, const char *name, const Widths *widths) {
  const size_t used = display_width(name);
  bytes_repeat(out, ' ', widths->indent);
  append_clipped(out, name, PAGE_WIDTH - widths->indent);
  if (used > widths->of[0])
    bytes_format(out, "\n%*s", (int)(widths->indent + widths->of[0]), "");
  else
    bytes_repeat(out, ' ', widths->of[0] - used);
}

// Blanks are written only once something follows them.
static void write_cells(Bytes *out, const Table *table, const TableRow *row, const Widths *widths,
                        const Palette *colours) {
  const char *const tones[] = {"", colours->green, colours->yellow, colours->red};
  size_t blanks = 0;
  for (size_t i = 1; i < row->count; i++) {
    const TableCell *cell = &row->cells[i];
    const size_t used = display_width(cell->text);
    const size_t spare = runs_on(table, row, i) ? 0 : widths->of[i] - used;
    const bool is_right = table->columns[i].alignment == ALIGN_RIGHT;
    blanks += (used + spare > 0 ? widths->gap : 0) + (is_right ? spare : 0);
    if (used > 0) {
      bytes_format(out, "%*s%s", (int)blanks, "", tones[cell->tone]);
      append_printable(out, cell->text);
      bytes_append_text(out, cell->tone == TONE_PLAIN ? "" : colours->reset);
      blanks = 0;
    }
    blanks += is_right ? 0 : spare;
  }
}

void write_text_table(Bytes *out, Table *table, const Palette *colours) {
  const Widths widths = fit_widths(table);
  for (const TableRow *row = table->rows; row < table->rows + table->count; row++) {
    const bool is_bold = row == table->rows || row->count == 1;
    bytes_append_text(out, is_bold ? colours->bold : "");
    if (row->count == 1)
      append_clipped(out, row->cells->text, PAGE_WIDTH);
    else
      write_name(out, row->cells->text, &widths);
    write_cells(out, table, row, &widths, colours);
    bytes_format(out, "%s\n", is_bold ? colours->reset : "");
  }
  free(widths.of);
  table_free(table);
}

// ---- The other formats

void write_markdown_table(Bytes *out, Table *table) {
  for (const TableRow *row = table->rows; row < table->rows + table->count; row++) {
    for (size_t i = 0; i < table->column_count; i++) {
      const TableCell *cell = i < row->count ? &row->cells[i] : &(TableCell){0};
      const bool is_bold = cell->text && (cell->tone == TONE_BAD || row->count == 1);
      append_markdown(out, is_bold ? "| **$** " : "| $ ", cell->text ? cell->text : "");
    }
    bytes_append_text(out, row == table->rows ? "|\n|" : "|");
    for (size_t i = 0; row == table->rows && i < table->column_count; i++)
      bytes_append_text(out, table->columns[i].alignment == ALIGN_RIGHT ? "--:|" : "---|");
    bytes_append_byte(out, '\n');
  }
  table_free(table);
}

// On a narrow screen, which has no row of headings, the style puts each before its cell.
static void write_html_cell(Bytes *out, const Table *table, const TableRow *row, size_t column) {
  static const char *const tones[] = {"", " good", " soft", " bad"};
  const TableCell *cell = &row->cells[column], *heading = &table->rows->cells[column];
  const char *element = row == table->rows || column == 0 ? "th" : "td";
  const bool spans = runs_on(table, row, column);
  append_html(out, "<$ class='$$'", element, spans ? "why" : table->columns[column].style,
              tones[cell->tone]);
  if (spans)
    bytes_format(out, " colspan='%zu'", table->column_count - column);
  else if (row == table->rows || column == 0)
    append_html(out, " scope='$'", row == table->rows ? "col" : "row");
  else if (!heading->is_markup)
    append_html(out, " data-heading='$'", heading->text);
  if (cell->is_markup)
    bytes_format(out, ">%s</%s>", cell->text, element);
  else
    append_html(out, ">$</$>", cell->text, element);
}

void write_html_table(Bytes *out, Table *table, const char *style) {
  append_html(out, "<table class='$'><thead>", style);
  for (const TableRow *row = table->rows; row < table->rows + table->count; row++) {
    bytes_append_text(out, "<tr>");
    for (size_t column = 0; column < row->count; column++)
      write_html_cell(out, table, row, column);
    bytes_append_text(out, row == table->rows ? "</tr></thead><tbody>\n" : "</tr>\n");
  }
  bytes_append_text(out, "</tbody></table>\n");
  table_free(table);
}

void write_csv_table(Bytes *out, Table *table) {
  for (const TableRow *row = table->rows; row < table->rows + table->count; row++) {
    for (size_t i = 0; i < row->count; i++) {
      append_csv_field(out, row->cells[i].text);
      bytes_append_text(out, i + 1 < row->count ? "," : "\r\n");
    }
  }
  table_free(table);
}
