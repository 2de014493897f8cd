// Each shape is written right and then, now and then, spoilt in one place, which makes a near miss.
#include "shapes.h"

#include "generate/generate.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  RandomStream random;
  FuzzCase *result;
  int way; // 1, or -1 for the mirror image
} Writer;

static int between(Writer *out, int low, int high) {
  return random_between(&out->random, low, high);
}

static bool chance(Writer *out, int percent) {
  return random_chance(&out->random, percent);
}

static void put(Writer *out, const char *commands) {
  for (; *commands; commands++) {
    assert(out->result->source_length < FUZZ_MAX_SOURCE);
    const bool mirrored = out->way < 0 && strchr("<>", *commands);
    out->result->source[out->result->source_length++] =
        (char)(mirrored ? '<' + '>' - *commands : *commands);
  }
}

static void repeat(Writer *out, const char *commands, int count) {
  for (; count > 0; count--)
    put(out, commands);
}

static void move(Writer *out, int distance) {
  repeat(out, distance < 0 ? "<" : ">", abs(distance));
}

static void add(Writer *out, int amount) {
  repeat(out, amount < 0 ? "-" : "+", abs(amount));
}

// Changes one cell from `low` to `high`, and comes back.
static void put_change(Writer *out, int low, int high) {
  const int cell = between(out, low, high);
  move(out, cell);
  put(out, chance(out, 15) ? "[-]" : "");
  add(out, between(out, -1, 3));
  move(out, -cell);
}

// Gives cells from the pointer on the values of a text: a digit, 'm' for -1, or '?' for input. The
// scan hides the constants from the optimizer.
static void lay_out(Writer *out, const char *values) {
  for (const char *value = values; *value; value++) {
    const int chosen = chance(out, 4) ? RANDOM_ITEM(&out->random, "01?") : *value;
    put(out, chosen == '?' ? "," : "");
    add(out, chosen == 'm' ? -1 : chosen >= '0' && chosen <= '9' ? chosen - '0' : 0);
    put(out, ">");
  }
  put(out, "+[>]<-");
  move(out, -(int)strlen(values));
}

// Loops round a branch that moves the pointer.
static void write_streak(Writer *out) {
  static const char *const shapes[][3] = {
      {"??01", "[>[->]>[<]<<-", "]"},
      {"??01", "[->[->]>[<]<<", "]"},
      {"??10", "[>-[>-]>[<<+>>->]<+<<-", "]"},
      {"??10", "[>-[>-]>[<[-]+++>->]<+<<-", "]"},
      {"??0m", "[->+>>-+<<[>]>+[->>+<]-<<<", "]"},
      {"??00", "[>[->+>+<<]>>[-<<+>>]<[[-]<->]<<-", "]"},
      {"??00", "[->->+<[[->>+<<]>-<]>>[-<<+>>]<[->>>+<<<]<<", "]"},
      {"??1?", "[->>[<->[-]]+<<", "]"},
      {"?10?0000", ">[+<>+<[>-]>[->>-<]<<->+<[>-]>[->+>[<-]<[<]>[-<+>]]<-", "]"},
      {"0?00?0", ">>>>[<<+<[->>+[<]]>>>[>]<<-", "]"},
      {"0?00010000?000000", ">>>>>[>>>>>]<<<<<<<<<<<<<<[->>>>[>>>>>]<<<<<-<<<<<<<<<", "]"},
      {"???0", "[->>>+<[[-]>-<<+>]>[-<<->>]<<<", "]"},
  };
  const char *const *shape = RANDOM_ITEM(&out->random, shapes);
  lay_out(out, shape[0]);
  put(out, shape[1]);
  while (chance(out, 50))
    put_change(out, chance(out, 85) ? 5 : 0, 7);
  put(out, shape[2]);
}

// Scans and walks to and fro over an array, with writes that may cut it in two.
static void write_errands(Writer *out) {
  const int stride = between(out, 5, 9), records = between(out, 2, 9);
  move(out, stride);
  for (int cell = 0; cell < stride * records; cell++) {
    add(out, cell % stride < 2 ? between(out, 1, 3) : 0);
    put(out, ">");
  }
  int way = -1, depth = 0;
  for (int left = between(out, 3, 12); left > 0; left--) {
    if (depth < 2 && chance(out, 25)) {
      move(out, way * stride);
      put(out, chance(out, 50) ? "[-" : "[");
      move(out, chance(out, 80) ? -way * stride : 0);
      depth++;
    }
    move(out,
         way * stride * between(out, chance(out, 90), chance(out, 70) ? 1 : 3) + chance(out, 8));
    put(out, "[");
    if (chance(out, 30))
      put_change(out, -stride, stride);
    move(out, way * stride);
    put(out, "]");
    way = chance(out, 90) ? -way : way;
    while (chance(out, 40)) {
      const int cell = stride * between(out, -3, 3);
      move(out, cell);
      put(out,
          RANDOM_ITEM(&out->random, ((const char *[]){"-", "-", "[-]", "+", ",", "[-]+", "."})));
      move(out, -cell);
    }
    for (; depth > 0 && (left == 1 || chance(out, 35)); depth--) {
      move(out, chance(out, 70) ? way * stride : 0);
      put(out, chance(out, 30) ? "[-]]" : "]");
    }
  }
}

// Nested ifs that count a cell down.
static void write_nest(Writer *out) {
  static const char *const cores[] = {"[-]", ".[-]", "[->>+<<]", ",[-]", "[-]>[>]", "-"};
  lay_out(out, "?????");
  const int levels = between(out, 4, 14), longest_step = chance(out, 60) ? 1 : 4;
  put(out, "<+++[->");
  for (int level = 0; level < levels; level++) {
    put(out, "[");
    add(out, chance(out, 5) ? 1 : -between(out, 1, longest_step));
    while (chance(out, 60))
      put_change(out, 1, chance(out, 10) ? 9 : 3);
  }
  put(out, RANDOM_ITEM(&out->random, cores));
  for (int level = 0; level < levels; level++)
    put(out, chance(out, 3) ? ">+<]" : "]");
  put(out, ">.<,<]");
}

// A walk over an array, which often reaches right to an end of the tape.
static void write_sweep(Writer *out) {
  const int stride = between(out, 1, 9), records = between(out, 25, 100);
  const int cells = stride * records - between(out, 0, stride - 1);
  const int spare = chance(out, 40) ? 0 : between(out, 1, 50), behind = between(out, 0, 10);
  bf_dialect *dialect = &out->result->dialect;
  dialect->cell_bits = chance(out, 90) ? 8 : dialect->cell_bits;
  dialect->tape_size = (size_t)behind + (size_t)cells + (size_t)spare;
  move(out, out->way > 0 ? behind : 1 - cells - spare);
  for (int cell = 0; cell < cells; cell++) {
    put(out, cell > 0 ? ">" : "");
    add(out, between(out, cell % stride == 0, 3));
  }
  move(out, 1 - cells);
  put(out, "[");
  for (int left = between(out, 1, 2); left > 0; left--) {
    const int from = between(out, 0, stride),
              to = chance(out, 50) ? -stride : between(out, -3, stride);
    if (to == 0 || chance(out, 40)) {
      put_change(out, -1, stride - 1);
      continue;
    }
    move(out, from);
    const bool copies = chance(out, 25);
    put(out, copies ? ">[-]<[->+<" : "[-");
    move(out, to);
    add(out, chance(out, 75) ? 1 : between(out, -1, 2));
    move(out, -to);
    put(out, copies ? "]>[-<+>]<" : "]");
    add(out, chance(out, 20));
    move(out, -from);
  }
  move(out, stride);
  put(out, "]");
}

// A shift of an array that is too short for a sweep, or whose stride is too wide for one.
static void write_shift(Writer *out) {
  const int stride = between(out, 1, 12), length = between(out, 1, 20);
  const int lane = between(out, 0, stride - 1), way = chance(out, 90) ? -1 : 1;
  move(out, stride);
  for (int record = 0; record < length; record++) {
    add(out, between(out, 1, 3));
    move(out, lane);
    add(out, between(out, 0, 2));
    move(out, stride - lane);
  }
  move(out, -stride);
  put(out, "[");
  move(out, -stride);
  put(out, "]");
  move(out, stride);
  put(out, "[");
  move(out, lane);
  put(out, "[-");
  move(out, way * stride);
  put(out, "+");
  move(out, -way * stride);
  put(out, "]");
  move(out, stride - lane);
  put(out, "]");
}

// A walk whose turns hand cells on to the next, with or without a branch.
static void write_convoy(Writer *out) {
  static const char *const pieces[] = {"[->+<]", "[-<+>]",   "[->>+<<]", "[-<<+>>]", "[->+>+<<]",
                                       "-",      "[>+<[-]]", "[.[-]]",   "[>-<[-]]", "[>,<[-]]"};
  const int stride = between(out, 1, 3);
  lay_out(out, "?1?2?3?4?5");
  put(out, chance(out, 50) ? "[-" : "[");
  for (int left = between(out, 1, 4); left > 0; left--) {
    const int cell = between(out, 0, 3);
    move(out, cell);
    put(out, RANDOM_ITEM(&out->random, pieces));
    move(out, -cell);
  }
  move(out, stride);
  put(out, "]");
}

// Carries a number over an array and back, by scans or by seeks for a -1.
static void write_trip(Writer *out) {
  static const char *const shapes[][4] = {
      {"?0123450?", "[->>[>]>", "<<[<]<", "]"},
      {"?0?1?2?3?0?", "[->>>[>>]<", "<[<<]<", "]"},
      {"?m?0?3m?", "[->>+[->+]->", "<<+[-<+]-<", "]"},
      {"?m?1?0?m?", "[>>>+[->>+]->", "<<<+[-<<+]-<-", "]"},
      {"0?0000000010000?00003000000", ">>>>>>>>>>[>>>>>]<<<<<[<<<<<]<<<<[->>>>>>>>>[>>>>>]<<<",
       "<<[<<<<<]>>>>>>>>>>-<<<<<<<<<<<<<<", "]"},
      {"?01230000", "[->>[>]", "[<]>[-]+<<", "]"},
      {"?0111111000", "[->>[>]<", "<[<]<", "]"},
  };
  const char *const *shape = RANDOM_ITEM(&out->random, shapes);
  lay_out(out, shape[0]);
  put(out, shape[1]);
  put(out, chance(out, 80) ? "+" : "-");
  while (chance(out, 40))
    put_change(out, -3, 2);
  put(out, shape[2]);
  while (chance(out, 25))
    put_change(out, 0, 4);
  put(out, shape[3]);
}

// Ifs as compilers write them: a test leaves a flag, and a loop counts that down.
static void write_flags(Writer *out) {
  static const char *const tests[] = {
      ">[-]<[>+<[-]]>",     ">[-]+<[>-<[-]]>", ">[-]<[.>+<[-]]>",
      ">[-]+<[.>[-]<[-]]>", ">[-]<[>++<[-]]>", ">[-]<[>[-]+<.-]>",
      ">[-]+<[.>+<[-]]>",   ">[-]<[->+<]>",    ">[-]+<[->-<]>",
      ">[-]<[->--<]>",      ">[-]+",           ">",
  };
  static const char *const bodies[] = {".[-]", "[->+<]",          "-", ".-", "-.", "--", ">>.<<-",
                                       "[-]",  "->>[<<+>>[-]]<<", "+"};
  lay_out(out, chance(out, 50) ? "0????" : "?????");
  for (int left = between(out, 1, 5); left > 0; left--) {
    put(out, RANDOM_ITEM(&out->random, tests));
    if (chance(out, 40))
      continue;
    put(out, "[");
    put_change(out, -1, 3);
    put(out, RANDOM_ITEM(&out->random, bodies));
    put(out, chance(out, 50) ? "]<" : "],");
  }
}

// Changes, adds or drops one command that is no bracket.
static void spoil(Writer *out, size_t start) {
  FuzzCase *result = out->result;
  const size_t at = (size_t)between(out, (int)start, (int)result->source_length - 1);
  char *place = &result->source[at];
  if (chance(out, 40) || strchr("[]", *place))
    memmove(place + 1, place, result->source_length++ - at);
  const char command = "+-<>.x"[between(out, 0, 5)];
  if (command == 'x')
    memmove(place, place + 1, --result->source_length - at);
  else
    *place = command;
}

static void generate_shape(uint64_t seed, const bf_dialect *dialect, FuzzCase *generated) {
  static void (*const shapes[])(Writer *) = {
      write_streak, write_streak, write_errands, write_errands, write_nest, write_sweep,
      write_shift,  write_convoy, write_trip,    write_trip,    write_flags};
  Writer out = {.random = {random_scramble(seed)}, .result = generated, .way = 1};
  generated->dialect = *dialect;
  generated->max_tape_bytes = generated->source_length = 0;
  generated->endless_from = BF_NO_POSITION;
  generated->input_length = FUZZ_MAX_INPUT;
  for (size_t i = 0; i < FUZZ_MAX_INPUT; i++)
    generated->input[i] = (unsigned char)between(&out, 0, chance(&out, 10) ? UINT8_MAX : 30);

  void (*const write)(Writer *) = RANDOM_ITEM(&out.random, shapes);
  out.way = chance(&out, 35) ? -1 : 1;
  // Each end of the tape should often be close to where the code works.
  if (write != write_sweep)
    move(&out, out.way > 0 ? between(&out, 0, 10) : -between(&out, 4, 70));
  const size_t start = generated->source_length;
  write(&out);
  if (chance(&out, 30))
    spoil(&out, start);
}

void generate_case(uint64_t seed, FuzzCase *generated) {
  const bf_dialect dialect = fuzz_dialect(seed);
  (seed % 3 == 0 ? generate_shape : fuzz_generate)(seed, &dialect, generated);
}
