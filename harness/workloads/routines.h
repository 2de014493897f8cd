// Pieces of Brainfuck that several workloads use. A `spare` slot is zero before and after.
#ifndef WORKLOADS_ROUTINES_H
#define WORKLOADS_ROUTINES_H

#include "builder.h"

// Reads a byte into a slot, less '\n': zero means the end of the line.
void read_in_line(builder *b, slot target);

// The same for spelled-out code, on the cell under the pointer.
void spell_read_in_line(builder *b);

// Writes '\n' from the cell under the pointer, which must be zero.
void spell_line_end(builder *b);

// Reads a line that holds a decimal number up to 255. Uses the two slots from `spares`.
void read_number(builder *b, slot target, slot spares);

void write_constant(builder *b, char byte, slot spare);

// Writes the source plus `offset`, and leaves the source zero.
void write_and_clear(builder *b, slot source, int offset);

// Takes as much as it can off both slots, which leaves at least one of them zero.
void cancel(builder *b, slot first, slot second, slot spare);

// One step of a division by counting: each time that `countdown` runs out, it starts again from
// `divisor` and the quotient goes up.
void tally(builder *b, slot countdown, int divisor, slot quotient);

// A decimal counter in a row of slots, which must not overflow. It is written with leading zeros.
typedef struct {
  slot units;
  int digits;
} odometer;

void odometer_reset(builder *b, odometer counter);
void odometer_increment(builder *b, odometer counter);
void odometer_write_line(builder *b, odometer counter, slot spares); // uses two spares

#endif
