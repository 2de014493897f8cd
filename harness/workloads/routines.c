#include "routines.h"

void read_in_line(Builder *b, Slot target) {
  read_byte(b, target);
  add(b, target, -'\n');
}

void spell_read_in_line(Builder *b) {
  spell(b, ",");
  spell_times(b, "-", '\n');
}

void spell_line_end(Builder *b) {
  spell_times(b, "+", '\n');
  spell(b, ".");
}

void read_number(Builder *b, Slot target, Slot spares) {
  const Slot digit = spares;
  const Slot sum = spares + 1;
  read_in_line(b, digit);
  WHILE(b, digit) {
    add(b, digit, '\n' - '0');
    move(b, target, sum);
    REPEAT(b, sum) {
      add(b, target, 10);
    }
    move(b, digit, target);
    read_in_line(b, digit);
  }
}

void write_constant(Builder *b, char byte, Slot spare) {
  write_and_clear(b, spare, byte);
}

void write_and_clear(Builder *b, Slot source, int offset) {
  add(b, source, offset);
  write_byte(b, source);
  clear(b, source);
}

void cancel(Builder *b, Slot first, Slot second, Slot spare) {
  move(b, first, spare);
  REPEAT(b, spare) {
    IF_ELSE(b, second) {
      add(b, second, -1);
      otherwise(b, second);
      add(b, first, 1);
    }
  }
}

void tally(Builder *b, Slot countdown, int divisor, Slot quotient) {
  add(b, countdown, -1);
  IF_ZERO(b, countdown) {
    add(b, countdown, divisor);
    add(b, quotient, 1);
  }
}

// Each slot holds 9 less its digit, so that a test for zero finds the carry.
void odometer_reset(Builder *b, Odometer counter) {
  for (Slot digit = counter.units; digit < counter.units + counter.digits; digit++) {
    clear(b, digit);
    add(b, digit, 9);
  }
}

void odometer_increment(Builder *b, Odometer counter) {
  Slot digit = counter.units;
  for (; digit < counter.units + counter.digits - 1; digit++) {
    open_if_zero(b, digit);
    add(b, digit, 10);
  }
  add(b, digit, -1);
  while (digit-- > counter.units) {
    close_if_zero(b, digit);
    add(b, digit, -1);
  }
}

void odometer_write_line(Builder *b, Odometer counter, Slot spares) {
  const Slot symbol = spares;
  const Slot shortfall = spares + 1;
  for (Slot digit = counter.units + counter.digits - 1; digit >= counter.units; digit--) {
    add(b, symbol, '9');
    copy(b, digit, shortfall);
    REPEAT(b, shortfall) {
      add(b, symbol, -1);
    }
    write_and_clear(b, symbol, 0);
  }
  write_constant(b, '\n', symbol);
}
