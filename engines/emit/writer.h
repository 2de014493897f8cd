// What the files of the C back end share. docs/optimizer.md describes the program that it writes.
#ifndef BF_EMIT_WRITER_H
#define BF_EMIT_WRITER_H

#include "optimizer/passes.h"
#include "optimizer/shortcut.h"

// Where an operation goes. The code is cut into *parts*, a function each, since a compiler's time
// grows faster than the size of a function.
typedef struct {
  uint32_t part;
  // Of a loop, an if or an end: it is too long or too deep for a block of C, and so is made of
  // jumps, which may lead into another part.
  bool is_flat;
} Position;

typedef struct {
  const Optimized *program;
  Position *positions; // by operation
  unsigned cell_bytes;
  int depth; // of indentation
  bf_write_fn *write;
  void *context;
  bool has_failed; // a write has failed, and all that follows is dropped
} Writer;

// ---- writer.c

// At most 255 bytes at a time.
__attribute__((format(printf, 2, 3))) void bf_put(Writer *writer, const char *format, ...);
void bf_put_bytes(Writer *writer, const char *bytes, size_t length);

// A whole line of code. A brace at its start or its end changes the indentation.
__attribute__((format(printf, 2, 3))) void bf_put_line(Writer *writer, const char *format, ...);

typedef struct {
  char text[96];
} Expression;

__attribute__((format(printf, 1, 2))) Expression bf_expression(const char *format, ...);

// A value that a cell can hold, as a constant of C.
Expression bf_literal(uint64_t value);

// ---- parts.c

// Returns the positions, from malloc, or null if memory ran out.
Position *bf_cut_into_parts(const OpList *list);

void bf_put_parts(Writer *writer);

// ---- statements.c

// An assignment, I/O, a bound or a streak.
void bf_put_statement(Writer *writer, const Op *op);

// The turns of a scan whose first cell is not zero.
void bf_put_scan(Writer *writer, const Op *scan);

// These two write nothing unless the loop has that shortcut. A cycle comes before the first turn,
// and a seek after the guard of each.
void bf_put_cycle(Writer *writer, const Op *loop);
void bf_put_seek(Writer *writer, const Op *loop);

// The loop's shortcut, if it is of that kind.
static inline const Shortcut *shortcut_of(const Writer *writer, const Op *op, ShortcutKind kind) {
  if (op->kind != OP_LOOP || !(op->flags & HAS_SHORTCUT))
    return NULL;
  const Shortcut *shortcut = &writer->program->tables.shortcuts[op->shortcut];
  return shortcut->kind == kind ? shortcut : NULL;
}

#endif
