// Pieces of Brainfuck that several workloads use. A `spare` slot is zero before and after.
#ifndef WORKLOADS_ROUTINES_H
#define WORKLOADS_ROUTINES_H

#include "builder.h"

// Reads a byte into a slot, less '\n': zero means the end of the line.
void read_in_line(Builder *b, Slot target);

// The same for spelled-out code, on the cell under the pointer.
void spell_read_in_line(Builder *b);

// Writes '\n' from the cell under the pointer, which must be zero.
void spell_line_end(Builder *b);

// Reads a line that holds a decimal number up to 255. Uses the two slots from `spares`.
void read_number(Builder *b, Slot target, Slot spares);

void write_constant(Builder *b, char byte, Slot spare);

// Writes the source plus `offset`, and leaves the source zero.
void write_and_clear(Builder *b, Slot source, int offset);

// Takes as much as it can off both slots, which leaves at least one of them zero.
void cancel(Builder *b, Slot first, Slot second, Slot spare);

// One step of a division by counting: each time that `countdown` runs out, it starts again from
// `divisor` and the quotient goes up.
void tally(Builder *b, Slot countdown, int divisor, Slot quotient);

// A decimal counter in a row of slots, which must not overflow. It is written with leading zeros.
typedef struct {
  Slot units;
  int digits;
} Odometer;

void odometer_reset(Builder *b, Odometer counter);
void odometer_increment(Builder *b, Odometer counter);
void odometer_write_line(Builder *b, Odometer counter, Slot spares); // uses two spares

#endif
