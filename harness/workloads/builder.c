#include "builder.h"

enum { SLOT_CELLS = 3, LINE_WIDTH = 80 };

static void put(Builder *b, char command) {
  bytes_append_byte(b->code, command);
  if (++b->column == LINE_WIDTH && !b->on_one_line) {
    bytes_append_byte(b->code, '\n');
    b->column = 0;
  }
}

static void go_to_cell(Builder *b, int wanted) {
  for (; b->pointer < wanted; b->pointer++)
    put(b, '>');
  for (; b->pointer > wanted; b->pointer--)
    put(b, '<');
}

void go_to(Builder *b, Slot target) {
  go_to_cell(b, target * SLOT_CELLS);
}

void spell(Builder *b, const char *commands) {
  for (; *commands; commands++)
    put(b, *commands);
}

void spell_times(Builder *b, const char *commands, int count) {
  for (; count > 0; count--)
    spell(b, commands);
}

// Emits commands that start on the value of a slot. Moves wait for the next other command, so the
// program holds no "<>".
static void emit_at(Builder *b, Slot where, const char *commands) {
  int wanted = where * SLOT_CELLS;
  for (; *commands; commands++) {
    if (*commands == '>' || *commands == '<') {
      wanted += *commands == '>' ? 1 : -1;
      continue;
    }
    go_to_cell(b, wanted);
    put(b, *commands);
  }
}

void add(Builder *b, Slot target, int amount) {
  for (; amount > 0; amount--)
    emit_at(b, target, "+");
  for (; amount < 0; amount++)
    emit_at(b, target, "-");
}

void clear(Builder *b, Slot target) {
  emit_at(b, target, "[-]");
}

void read_byte(Builder *b, Slot target) {
  emit_at(b, target, ",");
}

void write_byte(Builder *b, Slot source) {
  emit_at(b, source, ".");
}

void move(Builder *b, Slot source, Slot target) {
  REPEAT(b, source) {
    add(b, target, 1);
  }
}

void copy(Builder *b, Slot source, Slot target) {
  REPEAT(b, source) {
    emit_at(b, source, ">+");
    add(b, target, 1);
  }
  emit_at(b, source, ">[-<+>]");
}

void shift(Builder *b, int distance) {
  b->pointer -= distance * SLOT_CELLS;
}

void scan(Builder *b, Slot marker, int distance) {
  WHILE(b, marker) {
    shift(b, distance);
  }
}

// Goes to the far end of the run, and comes back to the cell behind its start.
static void visit_end(Builder *b, Unary number, const char *rightwards, const char *leftwards) {
  emit_at(b, number.start, number.grows_right ? rightwards : leftwards);
  b->pointer = number.start * SLOT_CELLS + (number.grows_right ? -1 : 1);
}

void unary_increment(Builder *b, Unary number) {
  visit_end(b, number, "[>]+[<]", "[<]+[>]");
}

void unary_decrement(Builder *b, Unary number) {
  visit_end(b, number, "[>]<-<[<]", "[<]>->[>]");
}

void open_while(Builder *b, Slot condition) {
  emit_at(b, condition, "[");
}

void close_while(Builder *b, Slot condition) {
  emit_at(b, condition, "]");
}

void close_repeat(Builder *b, Slot count) {
  emit_at(b, count, "-]");
}

// A test raises a flag in the first scratch cell. The branch for non-zero lowers it and ends one
// cell to the right, so the next '>' finds the flag only if that branch did not run.
void open_if(Builder *b, Slot condition) {
  emit_at(b, condition, ">+<[>-");
}

void otherwise(Builder *b, Slot condition) {
  emit_at(b, condition, ">]>[-");
  b->pointer--; // the flag is the first scratch cell, not the second
}

void close_if_zero(Builder *b, Slot condition) {
  emit_at(b, condition, ">>]");
}

void close_if(Builder *b, Slot condition) {
  otherwise(b, condition);
  close_if_zero(b, condition);
}

void open_if_zero(Builder *b, Slot condition) {
  open_if(b, condition);
  otherwise(b, condition);
}

void open_case(Builder *b, Slot selector) {
  open_if(b, selector);
  add(b, selector, -1);
  open_if_zero(b, selector);
}

void close_case(Builder *b, Slot selector) {
  close_if_zero(b, selector);
  close_if(b, selector);
}
