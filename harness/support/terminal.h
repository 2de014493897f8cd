// Pseudo-terminals for children. The caller closes whatever was opened, on failure too.
#ifndef SUPPORT_TERMINAL_H
#define SUPPORT_TERMINAL_H

#include <stdbool.h>

typedef enum {
  // It reads a line at a time, as a person's does, but neither echoes nor translates, so that all
  // that comes out of it is the child's own output.
  TERMINAL_LINES,
  // Every byte goes through as it is, and the master tells when the child flushes its input.
  TERMINAL_RAW,
} TerminalKind;

// False where the system has none, as in a root with no /dev. True if they are merely all in use.
bool has_terminals(void);

bool open_terminal(TerminalKind kind, int *master, int *slave);

// For a child that leads a session: lets it open the terminal as /dev/tty.
void take_terminal(int slave);

typedef enum { TERMINAL_QUIET, TERMINAL_FLUSHED, TERMINAL_CLOSED } TerminalEvent;

// Reads once from the master of a raw terminal. What the child wrote there is dropped.
TerminalEvent watch_terminal(int master);

#endif
