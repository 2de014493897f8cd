#include "draft.h"

#include "idioms.h"

#include <stdlib.h>
#include <string.h>

enum { LETTERS = 6, MAX_IDIOM_DEPTH = 3, MAX_REPEATS = 72, MAX_OPEN_LOOPS = MAX_REPEATS + 8 };

// What the symbols of a template stand for in one use of it.
typedef struct {
  int letters[LETTERS]; // indexes into the draft's cells, or -1 before the first use
  uint32_t taken;       // a bit for each cell with a letter, here or in an enclosing idiom
  int step;
  int stride;
  int repeats;
  int open_loops[MAX_OPEN_LOOPS]; // the cell of each '[' that is not yet closed
  int open_count;
} binding;

void draft_repeat(draft *program, const char *commands, int times) {
  fuzz_case *result = program->result;
  size_t length = strlen(commands);
  if (length * (size_t)times > FUZZ_MAX_SOURCE - result->source_length) {
    program->overflowed = true;
    return;
  }
  for (int turn = 0; turn < times; turn++) {
    for (const char *command = commands; *command != '\0'; command++)
      result->source[result->source_length++] = *command;
  }
}

void draft_shift(draft *program, int distance) {
  draft_repeat(program, distance < 0 ? "<" : ">", abs(distance));
}

void draft_go(draft *program, int cell) {
  draft_shift(program, cell - program->pointer);
  program->pointer = cell;
}

static void add(draft *program, int amount) {
  draft_repeat(program, amount < 0 ? "-" : "+", abs(amount));
}

static int any_amount(draft *program) {
  static const int LARGE[] = {7, 16, 64, 127, 128, 129, 255, 256, 257};
  random_stream *random = program->random;
  int size = random_chance(random, 4) ? RANDOM_ITEM(random, LARGE) : random_between(random, 1, 5);
  return program->subtracts && random_chance(random, 50) ? -size : size;
}

// Prefers a cell that no letter has taken.
static int free_cell_index(draft *program, const binding *names) {
  int index = random_between(program->random, 0, program->cell_count - 1);
  for (int tries = 0; tries < program->cell_count && (names->taken >> index & 1); tries++)
    index = (index + 1) % program->cell_count;
  return index;
}

static void go_to_letter(draft *program, binding *names, int letter) {
  if (names->letters[letter] < 0) {
    names->letters[letter] = free_cell_index(program, names);
    names->taken |= UINT32_C(1) << names->letters[letter];
  }
  draft_go(program, program->cells[names->letters[letter]]);
}

static void give_value(draft *program) {
  static const char *const WAYS[] = {",", ",", ",", ",", "[-],", ",+", "[-]+++", "++", "", ""};
  draft_repeat(program, RANDOM_ITEM(program->random, WAYS), 1);
}

static void read_or_write(draft *program, const binding *names) {
  int start = program->pointer;
  if (random_chance(program->random, 70))
    draft_go(program, program->cells[free_cell_index(program, names)]);
  draft_repeat(program, random_chance(program->random, 75) ? "." : ",", 1);
  draft_go(program, start);
}

static void write_symbol(draft *program, binding *names, char symbol) {
  switch (symbol) {
  case '[':
    names->open_loops[names->open_count++] = program->pointer;
    draft_repeat(program, "[", 1);
    break;
  case ']':
    draft_go(program, names->open_loops[--names->open_count]);
    draft_repeat(program, "]", 1);
    break;
  case 'm':
    draft_go(program, program->cells[free_cell_index(program, names)]);
    break;
  case 'x':
  case 'y':
    draft_go(program, program->sinks[symbol - 'x']);
    break;
  case '0':
    draft_repeat(program, "[-]", random_chance(program->random, 94));
    break;
  case '?':
    give_value(program);
    break;
  case '*':
    add(program, random_between(program->random, 1, 3));
    break;
  case '~':
    add(program, any_amount(program));
    break;
  case 'U':
  case 'D':
    add(program, symbol == 'U' ? names->step : -names->step);
    break;
  case 'R':
  case 'L':
    draft_shift(program, symbol == 'R' ? names->stride : -names->stride);
    break;
  case '!':
    if (random_chance(program->random, 15))
      read_or_write(program, names);
    break;
  default:
    if (symbol >= 'a' && symbol < 'a' + LETTERS)
      go_to_letter(program, names, symbol - 'a');
    else
      draft_repeat(program, (const char[]){symbol, '\0'}, 1);
  }
}

static binding bind_symbols(draft *program, uint32_t taken) {
  static const int STEPS[] = {1, -1, -1, 3, -3, 3, 5, -5, 7, -9, 11, 2, -2, 4};
  static const int STRIDES[] = {5, 6, 7, 8, 9, 12, 15, 16, 17, 31, 32, 33, 64, 65};
  static const int REPEATS[] = {2, 3, 4, 4, 6, 10, 20, MAX_REPEATS};
  random_stream *random = program->random;
  binding names = {.taken = taken};
  memset(names.letters, -1, sizeof names.letters);
  names.step = RANDOM_ITEM(random, STEPS);
  names.stride = random_chance(random, 50) ? 1 : random_between(random, 2, 4);
  if (random_chance(random, 12))
    names.stride = RANDOM_ITEM(random, STRIDES);
  if (random_chance(random, program->backward_percent))
    names.stride = -names.stride;
  int most_repeats = RANDOM_ITEM(random, REPEATS);
  names.repeats = random_between(random, 1, most_repeats);
  return names;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than MAX_IDIOM_DEPTH
static void write_idiom(draft *program, uint32_t taken, int depth) {
  random_stream *random = program->random;
  bool moves = random_chance(random, program->moving_percent / (1 + 3 * depth));
  const char *symbols = moves ? idiom_moving(random) : idiom_in_place(random);
  binding names = bind_symbols(program, taken);
  size_t group_start = 0;
  int turns_left = 0;
  for (size_t i = 0; symbols[i] != '\0'; i++) {
    if (symbols[i] == '(') {
      group_start = i;
      turns_left = names.repeats;
    } else if (symbols[i] == ')') {
      if (--turns_left > 0)
        i = group_start;
    } else if (symbols[i] != '&') {
      write_symbol(program, &names, symbols[i]);
    } else if (depth < MAX_IDIOM_DEPTH && random_chance(random, 75)) {
      int start = program->pointer;
      write_idiom(program, names.taken, depth + 1);
      draft_go(program, start);
    }
  }
}

void draft_idiom(draft *program) {
  write_idiom(program, 0, 0);
}
