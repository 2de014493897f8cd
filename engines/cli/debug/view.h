// Draws a session: where it is, the source, the tape and the last of the output.
#ifndef BF_CLI_DEBUG_VIEW_H
#define BF_CLI_DEBUG_VIEW_H

#include "session.h"

// Ends a line of the screen, and clears what an earlier picture left there.
#define SCREEN_LINE_END "\033[K\n"

// The lines of a picture that are not source or output.
enum { OTHER_LINES = 8 };

// A line of the source, or a part of one that is too long.
typedef struct {
  uint32_t start, end;
  uint32_t line; // its number, or 0 if it goes on from the row before
} SourceRow;

typedef struct {
  FILE *out;
  bool is_screen; // or else plain text, which takes only the lines that it needs
  int columns;
  int source_lines, output_lines;

  // Kept from one picture to the next, so that the source and the tape scroll only when they must.
  SourceRow *rows;
  size_t row_count;
  int row_columns; // for which the rows were cut
  size_t top_row;
  int64_t first_cell;
} View;

// Returns false if memory ran out.
bool view_draw(View *view, const Session *session);

void view_free(View *view);

// ---- screen.c

// Draws the session on the terminal and obeys keys. Returns when the user quits, with the terminal
// restored. Closes the descriptor.
ExitStatus debug_on_screen(Session *session, int terminal);

#endif
