// Writes Brainfuck in terms of named variables and structured blocks.
//
// A variable lives in a slot of three cells: its value, then two scratch cells that are zero
// between operations. They let a copy or a test work without being told of a temporary.
// Slots are numbered from a movable origin, so one piece of code can serve every record of an
// array.
#ifndef WORKLOADS_BUILDER_H
#define WORKLOADS_BUILDER_H

#include "support/support.h"
#include <stdbool.h>

typedef int Slot;

typedef struct {
  Bytes *code;
  int pointer; // in cells from the origin
  int column;
  bool on_one_line;
} Builder;

// Plain Brainfuck, for code in other styles. The builder does not follow its moves.
void spell(Builder *b, const char *commands);
void spell_times(Builder *b, const char *commands, int count);
void go_to(Builder *b, Slot target);

void add(Builder *b, Slot target, int amount);
void clear(Builder *b, Slot target);
void read_byte(Builder *b, Slot target);
void write_byte(Builder *b, Slot source);

// Both add to what the target holds. A move leaves the source zero.
void move(Builder *b, Slot source, Slot target);
void copy(Builder *b, Slot source, Slot target);

// Moves the origin: what was slot `distance` is slot 0 from here on.
void shift(Builder *b, int distance);

// Shifts until `marker` is zero.
void scan(Builder *b, Slot marker, int distance);

// A unary number is a run of cells that hold 1. It starts at the value of a slot, which is
// therefore zero only if the number is, and grows to the right or the left. The cell behind it must
// be zero.
typedef struct {
  Slot start;
  bool grows_right;
} Unary;

void unary_increment(Builder *b, Unary number);
void unary_decrement(Builder *b, Unary number);

// The halves of the blocks below, for nesting to a depth that a C loop decides.
void open_while(Builder *b, Slot condition);
void close_while(Builder *b, Slot condition);
void close_repeat(Builder *b, Slot count);
void open_if(Builder *b, Slot condition);
void otherwise(Builder *b, Slot condition);
void close_if(Builder *b, Slot condition);
void open_if_zero(Builder *b, Slot condition);
void close_if_zero(Builder *b, Slot condition);
void open_case(Builder *b, Slot selector);
void close_case(Builder *b, Slot selector);

// Runs the C block that follows once, between `open` and `close`. Its flag is named after the line
// so that nested blocks do not shadow each other.
#define BLOCK(open, close, b, variable) BLOCK_AT(__LINE__, open, close, b, variable)
#define BLOCK_AT(line, ...) BLOCK_NUMBERED(line, __VA_ARGS__)
#define BLOCK_NUMBERED(line, open, close, b, variable)                \
  for (bool inside_##line = (open(b, variable), true); inside_##line; \
       inside_##line = false, close(b, variable))

#define WHILE(b, condition) BLOCK(open_while, close_while, b, condition)

// Counts down to zero, after each turn.
#define REPEAT(b, count) BLOCK(open_while, close_repeat, b, count)

// These take constant time and keep the condition. An IF_ELSE body calls `otherwise` once.
#define IF(b, condition) BLOCK(open_if, close_if, b, condition)
#define IF_ZERO(b, condition) BLOCK(open_if_zero, close_if_zero, b, condition)
#define IF_ELSE(b, condition) BLOCK(open_if, close_if_zero, b, condition)

// In a row of these, the nth runs if the selector began as n. Each takes 1 off what is left of it.
#define CASE(b, selector) BLOCK(open_case, close_case, b, selector)

#endif
