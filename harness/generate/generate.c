#include "generate/draft.h"

#include <assert.h>
#include <limits.h>

enum { TINY_TAPE = 12, SMALL_TAPE = 300, LONGEST_WALK = FUZZ_MAX_SOURCE / 2 };

bf_dialect fuzz_dialect(uint64_t seed) {
  static const unsigned WIDTHS[] = {8, 8, 16, 32, 64};
  static const bf_tape TAPES[] = {BF_TAPE_WRAP, BF_TAPE_WRAP,     BF_TAPE_ERROR,
                                  BF_TAPE_GROW, BF_TAPE_INFINITE, BF_TAPE_CLAMP};
  RandomStream random = {random_scramble(~seed)};
  bf_dialect dialect = bf_default_dialect();
  dialect.cell_bits = RANDOM_ITEM(&random, WIDTHS);
  dialect.eof = (bf_eof)random_between(&random, 0, BF_EOF_COUNT - 1);
  dialect.tape = RANDOM_ITEM(&random, TAPES);
  if (random_chance(&random, 20))
    dialect.tape_size = (size_t)random_between(&random, 1, TINY_TAPE);
  else if (random_chance(&random, 88))
    dialect.tape_size = (size_t)random_between(&random, TINY_TAPE + 1, SMALL_TAPE);
  return dialect;
}

// INT_MAX stands for a right end that is out of reach, or not there.
static int tape_length(const bf_dialect *dialect) {
  bool sized = dialect->tape == BF_TAPE_WRAP || dialect->tape == BF_TAPE_ERROR;
  return sized && dialect->tape_size <= LONGEST_WALK ? (int)dialect->tape_size : INT_MAX;
}

static bool faults_on_the_left(const bf_dialect *dialect) {
  return dialect->tape == BF_TAPE_ERROR || dialect->tape == BF_TAPE_GROW;
}

// Lays out the working cells from 0 upwards, and returns the last one.
static int spread_cells(Draft *program, int wanted, int room) {
  static const int LEAPS[] = {16, 32, 64, 128, 256};
  RandomStream *random = program->random;
  int gap = random_chance(random, 85) ? 1 : random_between(random, 2, 4);
  int leap_at = wanted > 1 && random_chance(random, 12) ? random_between(random, 1, wanted - 1) : 0;
  int cell = 0;
  do {
    program->cells[program->cell_count++] = cell;
    cell += gap;
    if (program->cell_count == leap_at) {
      cell += RANDOM_ITEM(random, LEAPS);
      cell -= random_between(random, 0, 6);
    }
  } while (program->cell_count < wanted && cell < room);
  return program->cells[program->cell_count - 1];
}

// Narrow cells can count down from any value, so their sinks may serve as working cells too.
static void choose_sinks(Draft *program) {
  bool narrow = program->result->dialect.cell_bits == 8;
  bool apart =
      program->cell_count > 2 * DRAFT_SINKS && (!narrow || random_chance(program->random, 50));
  for (int i = 0; i < DRAFT_SINKS; i++) {
    int index = random_between(program->random, 0, program->cell_count - 1);
    program->sinks[i] = program->cells[index];
    if (apart)
      program->cells[index] = program->cells[--program->cell_count];
  }
  program->subtracts = narrow || (apart && random_chance(program->random, 60));
}

// Where on the tape the first working cell lies: at either end, across one, or clear of both.
static int choose_origin(Draft *program, int last_cell) {
  RandomStream *random = program->random;
  const bf_dialect *dialect = &program->result->dialect;
  int length = tape_length(dialect);
  int overhang = random_chance(random, 15) ? 1 : -random_between(random, 0, 2);
  if (length != INT_MAX && random_chance(random, length <= SMALL_TAPE ? 30 : 3)) {
    int origin = length - 1 - last_cell + overhang;
    return origin < 0 ? 0 : origin;
  }
  if (!faults_on_the_left(dialect) && random_chance(random, 50))
    return -random_between(random, 0, last_cell + 3);
  if (random_chance(random, 40))
    return length > last_cell + 2 ? -overhang : 0;
  int spare = length - 1 - last_cell;
  return spare > 0 ? random_between(random, 0, spare < 80 ? spare : 80) : 0;
}

static void lay_out(Draft *program, int wanted) {
  const bf_dialect *dialect = &program->result->dialect;
  bool fits = random_chance(program->random, dialect->tape == BF_TAPE_WRAP ? 60 : 95);
  int last_cell = spread_cells(program, wanted, fits ? tape_length(dialect) : INT_MAX);
  choose_sinks(program);
  program->pointer = -choose_origin(program, last_cell);
}

// Mostly small values, so that nested loops stay short.
static void write_input(RandomStream *random, FuzzCase *generated) {
  static const int LIMITS[] = {1, 3, 3, 5, 5, 5, 9, 9, 20};
  static const int EDGES[] = {10, 13, 26, 65, 127, 128, 129, 254, 255};
  int limit = RANDOM_ITEM(random, LIMITS);
  int edge_percent = random_chance(random, 20) ? 20 : 0;
  // Counting down from minus one takes a wide cell too long for the rest of the program to run.
  bool costly_end = generated->dialect.eof == BF_EOF_MINUS_ONE && generated->dialect.cell_bits > 8;
  int length =
      random_chance(random, costly_end ? 6 : 20) ? random_between(random, 0, 8) : FUZZ_MAX_INPUT;
  generated->input_length = (size_t)length;
  for (int i = 0; i < length; i++) {
    bool edge = random_chance(random, edge_percent);
    int byte = edge ? RANDOM_ITEM(random, EDGES) : random_between(random, 0, limit);
    generated->input[i] = (unsigned char)byte;
  }
}

static void write_endless_loop(Draft *program) {
  // Each keeps an odd cell from reaching zero, provided that its right neighbour is another cell.
  static const char *const LOOPS[] = {"[]",     "[--]",  "[++]",    "[----]",         "[-+]",
                                      "[><]",   "[>+<]", "[-->+<]", "[[-]+]",         "[>[-]<]",
                                      "[[--]]", "[.]",   "[>,<++]", "[>[-]+[-<++>]<]"};
  RandomStream *random = program->random;
  FuzzCase *result = program->result;
  int length = tape_length(&result->dialect);
  if (result->dialect.tape == BF_TAPE_WRAP && length <= SMALL_TAPE && random_chance(random, 60)) {
    draft_repeat(program, "[-]+>", length);
    result->endless_from = result->source_length;
    draft_repeat(program, "[", 1);
    draft_shift(program, random_between(random, -9, 9));
    draft_repeat(program, "]", 1);
  } else if (length > 1) {
    // Twice an input byte, plus one. This also visits the neighbour, so the loop cannot fault.
    draft_repeat(program, "[-]>[-],[-<++>]<+", 1);
    result->endless_from = result->source_length;
    draft_repeat(program, RANDOM_ITEM(random, LOOPS), 1);
  }
}

static int count_cells(RandomStream *random, const Family *kind) {
  return random_between(random, kind->fewest_cells, kind->most_cells);
}

// With few cells printed, the last stores to the others are dead.
static void print_cells(Draft *program) {
  draft_visit(program, ".", random_chance(program->random, 65) ? 100 : 35);
}

static void write_member(Draft *program, const Family *kind, size_t number) {
  static const int UNKNOWN_PERCENTS[] = {100, 100, 70, 70, 40, 0};
  program->unknown_percent = RANDOM_ITEM(program->random, UNKNOWN_PERCENTS);
  program->statements = NULL;
  kind->write(program, number);
}

static void write_idioms(Draft *program) {
  RandomStream *random = program->random;
  lay_out(program, random_between(random, 8, random_chance(random, 25) ? DRAFT_MAX_CELLS : 10));
  draft_visit(program, ",", random_chance(random, 60) ? 70 : 0);
  for (int left = random_between(random, 1, random_chance(random, 15) ? 10 : 4); left > 0; left--) {
    if (random_chance(random, 4))
      draft_noise(program, random_between(random, 2, 16), 15);
    else
      draft_idiom(program);
  }
}

// Large families are drawn more often.
static const Family *random_family(RandomStream *random) {
  size_t total = 0;
  for (size_t i = 0; i < family_count; i++)
    total += families[i].count;
  const Family *kind = families;
  for (size_t place = (size_t)random_between(random, 0, (int)total - 1); place >= kind->count;)
    place -= kind++->count;
  return kind;
}

static void write_members(Draft *program) {
  RandomStream *random = program->random;
  const Family *kind = random_family(random);
  lay_out(program, count_cells(random, kind));
  for (bool more = true; more; more = random_chance(random, 35)) {
    write_member(program, kind, (size_t)random_between(random, 0, (int)kind->count - 1));
    kind = random_family(random);
  }
}

static void write_program(Draft *program) {
  static const int MOVING_PERCENTS[] = {0, 0, 15, 30, 70};
  RandomStream *random = program->random;
  program->moving_percent = RANDOM_ITEM(random, MOVING_PERCENTS);
  program->backward_percent = faults_on_the_left(&program->result->dialect) ? 25 : 50;
  if (random_chance(random, 50))
    write_members(program);
  else
    write_idioms(program);
  if (random_chance(random, 80))
    print_cells(program);
  if (random_chance(random, 1))
    write_endless_loop(program);
}

void fuzz_generate(uint64_t seed, const bf_dialect *dialect, FuzzCase *generated) {
  RandomStream random = {random_scramble(seed)};
  generated->dialect = *dialect;
  generated->max_tape_bytes = 0;
  if (tape_length(dialect) == INT_MAX ? random_chance(&random, 10) : random_chance(&random, 1))
    generated->max_tape_bytes = (size_t)random_between(&random, 1, 600);
  write_input(&random, generated);

  Draft program;
  do {
    generated->source_length = 0;
    generated->endless_from = BF_NO_POSITION;
    program = (Draft){.random = &random, .result = generated};
    write_program(&program);
  } while (program.overflowed);
}

// Small values keep nested loops short, and different ones show cells that were mixed up.
static void write_member_input(RandomStream *random, FuzzCase *generated) {
  const int large_percent = random_chance(random, 10) ? 30 : 0;
  generated->input_length = FUZZ_MAX_INPUT;
  for (size_t i = 0; i < FUZZ_MAX_INPUT; i++) {
    const int limit = random_chance(random, large_percent) ? UINT8_MAX : 7;
    const int byte = random_chance(random, 15) ? 0 : random_between(random, 1, limit);
    generated->input[i] = (unsigned char)byte;
  }
}

void fuzz_generate_member(uint64_t seed, const Family *kind, size_t number, FuzzCase *generated) {
  RandomStream random = {random_scramble(seed)};
  generated->dialect = bf_default_dialect();
  generated->max_tape_bytes = generated->source_length = 0;
  generated->endless_from = BF_NO_POSITION;
  write_member_input(&random, generated);
  Draft program = {.random = &random, .result = generated, .backward_percent = 50};
  for (const int wanted = count_cells(&random, kind); program.cell_count < wanted;
       program.cell_count++)
    program.cells[program.cell_count] = program.cell_count;
  program.sinks[1] = program.cell_count - 1;
  program.subtracts = random_chance(&random, 50);
  write_member(&program, kind, number);
  if (!kind->wanders)
    print_cells(&program);
  assert(!program.overflowed);
}
