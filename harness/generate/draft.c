#include "generate/draft.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { LETTERS = 6, MAX_IDIOM_DEPTH = 3, MAX_REPEATS = 72, MAX_OPEN_LOOPS = MAX_REPEATS + 8 };

// What the symbols of a template stand for in one use of it.
typedef struct {
  int letters[LETTERS]; // indexes into the draft's cells, or -1 before the first use
  uint32_t own;         // a bit for each cell with a letter
  uint32_t taken;       // the same, and those that an enclosing idiom keeps for itself
  Knobs settings;
  int open_loops[MAX_OPEN_LOOPS]; // the cell of each '[' that is not yet closed
  int open_count;
} Binding;

void draft_repeat(Draft *program, const char *commands, int times) {
  FuzzCase *result = program->result;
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

void draft_shift(Draft *program, int distance) {
  draft_repeat(program, distance < 0 ? "<" : ">", abs(distance));
}

void draft_go(Draft *program, int cell) {
  draft_shift(program, cell - program->pointer);
  program->pointer = cell;
}

static void add(Draft *program, int amount) {
  draft_repeat(program, amount < 0 ? "-" : "+", abs(amount));
}

static int any_amount(Draft *program) {
  static const int LARGE[] = {7, 16, 64, 127, 128, 129, 255, 256, 257};
  RandomStream *random = program->random;
  int size = random_chance(random, 4) ? RANDOM_ITEM(random, LARGE) : random_between(random, 1, 5);
  return program->subtracts && random_chance(random, 50) ? -size : size;
}

// Prefers a cell that no letter has taken, and then one that only an enclosing idiom has.
static int free_cell_index(Draft *program, const Binding *names) {
  const uint32_t all = (UINT32_C(1) << program->cell_count) - 1;
  const uint32_t shunned = names->taken == all ? names->own : names->taken;
  int index = random_between(program->random, 0, program->cell_count - 1);
  while (shunned != all && (shunned >> index & 1))
    index = random_between(program->random, 0, program->cell_count - 1);
  return index;
}

static void go_to_letter(Draft *program, Binding *names, int letter) {
  if (names->letters[letter] < 0) {
    names->letters[letter] = free_cell_index(program, names);
    names->own |= UINT32_C(1) << names->letters[letter];
    names->taken |= names->own;
  }
  draft_go(program, program->cells[names->letters[letter]]);
}

static void give_value(Draft *program) {
  static const char *const WAYS[] = {",", ",", ",", ",", "[-],", ",+", "[-]+++", "++", "", ""};
  draft_repeat(program, RANDOM_ITEM(program->random, WAYS), 1);
}

static void read_or_write(Draft *program, const Binding *names) {
  int start = program->pointer;
  if (random_chance(program->random, 70))
    draft_go(program, program->cells[free_cell_index(program, names)]);
  draft_repeat(program, random_chance(program->random, 75) ? "." : ",", 1);
  draft_go(program, start);
}

static void write_symbol(Draft *program, Binding *names, char symbol) {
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
  case 'F':
    add(program, names->settings.factor);
    break;
  case 'U':
  case 'D':
    add(program, symbol == 'U' ? names->settings.step : -names->settings.step);
    break;
  case 'R':
  case 'L':
    draft_shift(program, symbol == 'R' ? names->settings.stride : -names->settings.stride);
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

Knobs random_knobs(Draft *program) {
  static const int STEPS[] = {1, -1, -1, 3, -3, 3, 5, -5, 7, -9, 11, 2, -2, 4};
  static const int FACTORS[] = {2, 2, 2, 3, 3, 4, 5, 8, -2, -3};
  static const int STRIDES[] = {5, 6, 7, 8, 9, 12, 15, 16, 17, 31, 32, 33, 64, 65};
  static const int REPEATS[] = {2, 3, 4, 4, 6, 10, 20, MAX_REPEATS};
  RandomStream *random = program->random;
  Knobs settings;
  settings.step = RANDOM_ITEM(random, STEPS);
  settings.factor = RANDOM_ITEM(random, FACTORS);
  settings.stride = random_chance(random, 50) ? 1 : random_between(random, 2, 4);
  if (random_chance(random, 12))
    settings.stride = RANDOM_ITEM(random, STRIDES);
  if (random_chance(random, program->backward_percent))
    settings.stride = -settings.stride;
  int most_repeats = RANDOM_ITEM(random, REPEATS);
  settings.repeats = random_between(random, 1, most_repeats);
  return settings;
}

static const char *random_template(Draft *program, const IdiomList *list) {
  return list->templates[random_between(program->random, 0, (int)list->count - 1)];
}

static const char *any_idiom(Draft *program, int depth) {
  bool moves = random_chance(program->random, program->moving_percent / (1 + 3 * depth));
  return random_template(program, moves ? &moving_idioms : &in_place_idioms);
}

// Null if the symbol is to stand for nothing this time.
static const char *inner_template(Draft *program, char symbol, int depth) {
  if (symbol == '&')
    return depth <= MAX_IDIOM_DEPTH && random_chance(program->random, 75)
               ? any_idiom(program, depth)
               : NULL;
  const char *wanted = program->next_statement;
  program->next_statement = NULL;
  if (wanted)
    return wanted;
  if (program->statements)
    return random_template(program, program->statements);
  bool nests = depth < MAX_IDIOM_DEPTH && random_chance(program->random, 12);
  return random_template(program, nests ? &enclosures : &statements);
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than MAX_IDIOM_DEPTH
static void expand(Draft *program, const char *symbols, Knobs settings, uint32_t taken, int depth) {
  Binding names = {.taken = taken, .settings = settings};
  memset(names.letters, -1, sizeof names.letters);
  size_t group_start = 0;
  int turns_left = 0;
  for (size_t i = 0; symbols[i] != '\0'; i++) {
    if (symbols[i] == '(') {
      group_start = i;
      turns_left = settings.repeats;
      i += turns_left == 0 ? strcspn(symbols + i, ")") : 0;
    } else if (symbols[i] == ')') {
      if (--turns_left > 0)
        i = group_start;
    } else if (symbols[i] != '&' && symbols[i] != '#') {
      write_symbol(program, &names, symbols[i]);
    } else {
      const char *inner = inner_template(program, symbols[i], depth + 1);
      // Some statements use the counter of their own loop.
      const bool shares = symbols[i] == '#' && random_chance(program->random, 25);
      const int start = program->pointer;
      if (inner)
        expand(program, inner, random_knobs(program), shares ? 0 : names.taken, depth + 1);
      if (symbols[i] == '&')
        draft_go(program, start);
    }
  }
}

void draft_template(Draft *program, const char *symbols, Knobs settings) {
  expand(program, symbols, settings, 0, 0);
}

void draft_idiom(Draft *program) {
  const char *symbols = any_idiom(program, 0);
  draft_template(program, symbols, random_knobs(program));
}

// The nearest working cell or sink to the right of this one, or INT_MAX.
static int cell_after(const Draft *program, int cell) {
  int next = INT_MAX;
  for (int i = 0; i < program->cell_count + DRAFT_SINKS; i++) {
    const int other = i < DRAFT_SINKS ? program->sinks[i] : program->cells[i - DRAFT_SINKS];
    next = other > cell && other < next ? other : next;
  }
  return next;
}

void draft_visit(Draft *program, const char *commands, int percent) {
  for (int cell = cell_after(program, INT_MIN); cell != INT_MAX; cell = cell_after(program, cell)) {
    if (random_chance(program->random, percent)) {
      draft_go(program, cell);
      draft_repeat(program, commands, 1);
    }
  }
}

// That a fresh cell is zero is lost on an optimizer after a scan, but not that a cleared one is.
void draft_values(Draft *program) {
  const bool clears = random_chance(program->random, 40);
  for (int i = 0; i < program->cell_count; i++) {
    const bool unknown = random_chance(program->random, program->unknown_percent);
    const int value =
        random_chance(program->random, 40) ? 0 : random_between(program->random, 1, 4);
    if (unknown || clears || value > 0)
      draft_go(program, program->cells[i]);
    draft_repeat(program, unknown ? "," : "[-]", unknown || clears);
    add(program, unknown ? 0 : value);
  }
}

void draft_noise(Draft *program, int pieces, int loop_percent) {
  static const char *const PIECES[] = {"+",   "+",   "++",  "-",   "-",      ">",     ">",
                                       ">",   "<",   "<",   "<",   ".",      ",",     "[-]",
                                       "[>]", "[<]", ">+<", "<+>", "[->+<]", "[-<+>]"};
  RandomStream *random = program->random;
  int open = 0;
  while (pieces-- > 0) {
    if (random_chance(random, loop_percent)) {
      draft_repeat(program, random_chance(random, 50) ? "[-" : "[", 1);
      open++;
    } else if (open > 0 && random_chance(random, 25)) {
      draft_repeat(program, "]", 1);
      open--;
    } else {
      draft_repeat(program, RANDOM_ITEM(random, PIECES), 1);
    }
  }
  draft_repeat(program, "]", open);
}

// Puts commands in the place of so many others, if there is room.
static void splice(FuzzCase *result, size_t at, size_t replaced, const char *commands) {
  const size_t length = strlen(commands), rest = result->source_length - at - replaced;
  if (at + length + rest > FUZZ_MAX_SOURCE)
    return;
  memmove(result->source + at + length, result->source + at + replaced, rest);
  for (size_t i = 0; i < length; i++)
    result->source[at + i] = commands[i];
  result->source_length = at + length + rest;
}

void draft_bend(Draft *program, size_t from) {
  // What a '-' becomes, and what a '+' does.
  static const char *const BENDS[][2] = {{"", ""},         {"--", "++"},   {"+", "-"},
                                         {"[-]-", "[-]+"}, {"[-]", "[-]"}, {"-.", ".+"}};
  FuzzCase *result = program->result;
  int signs = 0;
  for (size_t at = from; at < result->source_length; at++)
    signs += result->source[at] == '+' || result->source[at] == '-';
  if (signs == 0)
    return;
  size_t at = from;
  for (int left = random_between(program->random, 0, signs - 1);; at++)
    if ((result->source[at] == '+' || result->source[at] == '-') && left-- == 0)
      break;
  splice(result, at, 1, RANDOM_ITEM(program->random, BENDS)[result->source[at] == '+']);
}

void draft_pad(Draft *program, size_t from) {
  static const char *const PADS[] = {"><", "><", "+-", "-+", ">><<", ">+-<"};
  const int at = random_between(program->random, (int)from, (int)program->result->source_length);
  splice(program->result, (size_t)at, 0, RANDOM_ITEM(program->random, PADS));
}
