// Lists primes with an incremental sieve: each small prime has a record that counts down to its
// next multiple, and every candidate walks over all the records.
// Input: how many primes get a record, then how many thousands of candidates to try, from 2.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"

enum { DIGITS = 6, BASE = 100 };

// Numbers that outgrow a byte are a pair of slots, in base 100.
enum {
  USED,
  LEFT_LOW,
  LEFT_HIGH,
  PRIME_LOW,
  PRIME_HIGH,
  FACTORS,
  CARRIED_LOW,
  CARRIED_HIGH,
  RECORD
};

// The variables end with a record that is never used, where walks to the left stop.
enum {
  CANDIDATE,
  SPARES = CANDIDATE + DIGITS,
  THOUSANDS = SPARES + 2,
  TENS,
  UNITS,
  RECORDS_LEFT,
  HOME,
};

static void restart_countdown(Builder *b) {
  copy(b, PRIME_LOW, LEFT_LOW);
  copy(b, PRIME_HIGH, LEFT_HIGH);
}

// Counts the factors of the candidate into the home record.
static void walk_records(Builder *b) {
  shift(b, HOME + RECORD);
  WHILE(b, USED) {
    IF_ZERO(b, LEFT_LOW) {
      add(b, LEFT_LOW, BASE);
      add(b, LEFT_HIGH, -1);
    }
    add(b, LEFT_LOW, -1);
    IF_ZERO(b, LEFT_LOW) {
      IF_ZERO(b, LEFT_HIGH) {
        restart_countdown(b);
        add(b, FACTORS, 1);
      }
    }
    shift(b, RECORD);
  }
  shift(b, -RECORD);
  WHILE(b, USED) {
    move(b, FACTORS, FACTORS - RECORD);
    shift(b, -RECORD);
  }
  shift(b, -HOME);
}

// Carries the candidate to the first free record, which starts to count down from it.
static void add_record(Builder *b) {
  shift(b, HOME);
  copy(b, PRIME_LOW, RECORD + CARRIED_LOW);
  copy(b, PRIME_HIGH, RECORD + CARRIED_HIGH);
  shift(b, RECORD);
  WHILE(b, USED) {
    move(b, CARRIED_LOW, RECORD + CARRIED_LOW);
    move(b, CARRIED_HIGH, RECORD + CARRIED_HIGH);
    shift(b, RECORD);
  }
  move(b, CARRIED_LOW, PRIME_LOW);
  move(b, CARRIED_HIGH, PRIME_HIGH);
  restart_countdown(b);
  add(b, USED, 1);
  scan(b, USED, -RECORD);
  shift(b, -HOME);
}

// The home record keeps the candidate in base 100 for as long as records are being added.
static void next_candidate(Builder *b, Odometer candidate) {
  odometer_increment(b, candidate);
  IF(b, RECORDS_LEFT) {
    add(b, HOME + PRIME_LOW, 1);
    add(b, HOME + LEFT_LOW, -1);
    IF_ZERO(b, HOME + LEFT_LOW) {
      move(b, HOME + PRIME_LOW, HOME + LEFT_LOW);
      add(b, HOME + PRIME_HIGH, 1);
    }
  }
}

static void try_candidate(Builder *b, Odometer candidate) {
  next_candidate(b, candidate);
  walk_records(b);
  IF_ZERO(b, HOME + FACTORS) {
    odometer_write_line(b, candidate, SPARES);
    IF(b, RECORDS_LEFT) {
      add(b, RECORDS_LEFT, -1);
      add_record(b);
    }
  }
  clear(b, HOME + FACTORS);
}

static void emit(Builder *b) {
  const Odometer candidate = {CANDIDATE, DIGITS};
  read_number(b, RECORDS_LEFT, SPARES);
  read_number(b, THOUSANDS, SPARES);
  odometer_reset(b, candidate);
  add(b, HOME + LEFT_LOW, BASE);
  next_candidate(b, candidate);
  REPEAT(b, THOUSANDS) {
    add(b, TENS, 100);
    REPEAT(b, TENS) {
      add(b, UNITS, 10);
      REPEAT(b, UNITS) {
        try_candidate(b, candidate);
      }
    }
  }
}

// There must be a record for every prime up to the square root of the last candidate.
static void make_input(WorkloadSize size, Bytes *input) {
  static const char *const settings[] = {"11\n1\n", "36\n20\n", "168\n250\n"};
  bytes_append_text(input, settings[size]);
}

static bool is_prime(int number) {
  for (int divisor = 2; divisor * divisor <= number; divisor++)
    if (number % divisor == 0)
      return false;
  return true;
}

static void model(const char *input, Bytes *output) {
  take_number(&input);
  const int last = take_number(&input) * 1000 + 1;
  for (int number = 2; number <= last; number++)
    if (is_prime(number))
      bytes_format(output, "%0*d\n", DIGITS, number);
}

const Workload sieve_workload = {
    .name = "sieve",
    .about = "Lists primes with an incremental sieve: walks over an array of records",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 4200,
    .commands = {2.4e6, 1.1e8, 5.1e9},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
