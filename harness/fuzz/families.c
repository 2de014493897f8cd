// The suite's generated cases are made here, and must not change under their ids. So a new kind of
// program is a new family.
#include "families.h"

// Reads a member's number as a row of dials, and takes the next setting off it.
static size_t dial(size_t *number, size_t settings) {
  const size_t setting = *number % settings;
  *number /= settings;
  return setting;
}

#define DIAL(number, array) ((array)[dial(number, sizeof(array) / sizeof((array)[0]))])

static const char *dial_template(size_t *number, const idiom_list *list) {
  return list->templates[dial(number, list->count)];
}

static int dial_sign(size_t *number) {
  return dial(number, 2) ? -1 : 1;
}

static void write_any(draft *program, const char *symbols) {
  draft_template(program, symbols, random_knobs(program));
}

static void write_now_and_then(draft *program, const char *symbols, int percent) {
  if (random_chance(program->random, percent))
    write_any(program, symbols);
}

// ,[->+++<]>[---<<++>>]
static void write_multiply(draft *program, size_t number) {
  static const int STEPS[] = {1, -1, 2, -2, 3, -3, 4, 5, 6, -7};
  static const int STRIDES[] = {1, 2, 5};
  static const char *const FORMS[] = {"b?[-aU]a[DRFL]", "b?[-aU]a[RFLD]", "a(U)[DRFR*LL]",
                                      "a?[RFLD]", "b?[-aU]a[+RFLD-]"};
  knobs settings = random_knobs(program);
  settings.repeats = random_between(program->random, 0, 4);
  settings.step = DIAL(&number, STEPS);
  settings.stride = DIAL(&number, STRIDES);
  settings.stride *= dial_sign(&number);
  draft_template(program, DIAL(&number, FORMS), settings);
}

// Code generators have short cuts for some constants, and another encoding for large ones.
static void write_factor(draft *program, size_t number) {
  static const int FACTORS[] = {1,  2,  3,  4,  5,  6,  7,  8,   9,   10,  12,  15,
                                16, 17, 24, 31, 32, 64, 65, 127, 128, 129, 255, 256};
  static const char *const FORMS[] = {"a?[-bF]", "b[-]a,[-bFc+]", "a,F.[-b+]", "a,[-b[-]F]"};
  knobs settings = random_knobs(program);
  settings.factor = DIAL(&number, FACTORS);
  settings.factor *= dial_sign(&number);
  draft_values(program);
  draft_template(program, DIAL(&number, FORMS), settings);
}

// A row of cells, a zero and a mark beyond it. What is printed shows where the scan stopped.
static void write_scan(draft *program, size_t number) {
  enum { LONGEST_ROW = 132 };
  static const int STRIDES[] = {1, 2, 3, 4, 5, 7, 8, 9, 16};
  static const int LENGTHS[] = {0, 1, 2, 3, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33, 64, 65};
  static const char *const FORMS[] = {",R(*R)R*L(L)[R].L.RR.", "*R(*R)R*L(L)[R]+.L.RR.",
                                      ",[R(+R)R*L(L)L[-]]R[R].L.RR."};
  knobs settings = random_knobs(program);
  settings.stride = DIAL(&number, STRIDES);
  settings.repeats = DIAL(&number, LENGTHS) % (LONGEST_ROW / settings.stride + 1);
  settings.stride *= dial_sign(&number);
  draft_template(program, RANDOM_ITEM(program->random, FORMS), settings);
}

static void write_walk(draft *program, size_t number) {
  static const int STRIDES[] = {1, 2, 3, 4, 9};
  const char *symbols = dial_template(&number, &moving_idioms);
  knobs settings = random_knobs(program);
  settings.stride = DIAL(&number, STRIDES);
  settings.repeats = random_between(program->random, 1, settings.stride > 2 ? 3 : 6);
  settings.stride *= dial_sign(&number);
  if (random_chance(program->random, 50))
    draft_values(program);
  draft_template(program, symbols, settings);
}

static void write_idiom(draft *program, size_t number) {
  knobs settings = random_knobs(program);
  settings.stride = settings.stride < 0 ? -1 : 1;
  settings.repeats = random_between(program->random, 1, 7);
  draft_template(program, dial_template(&number, &in_place_idioms), settings);
}

// Opens a gap between the cells, round the sizes at which an offset needs another encoding.
static void write_distance(draft *program, size_t number) {
  static const int GAPS[] = {7, 15, 30, 31, 62, 63, 125, 126, 127, 254};
  static const char *const FORMS[] = {"a[-b+c*]", "a[-b[-]*c.]", "a[-b+]c[-a+]", "a[b,c*a[-]]"};
  const int gap = DIAL(&number, GAPS), near = random_between(program->random, 1, 2);
  for (int i = near; i < program->cell_count; i++)
    program->cells[i] += gap;
  draft_values(program);
  write_any(program, DIAL(&number, FORMS));
}

static void write_pair(draft *program, size_t number) {
  draft_values(program);
  write_any(program, dial_template(&number, &statements));
  const char *second = dial_template(&number, &statements);
  if (dial(&number, 2))
    write_any(program, random_chance(program->random, 60) ? "a." : "a,");
  write_any(program, second);
}

static void write_triple(draft *program, size_t number) {
  draft_values(program);
  write_any(program, dial_template(&number, &statements));
  const char *third = dial_template(&number, &statements);
  write_any(program, "!#!");
  write_any(program, third);
}

// Chains and rotations with fan-out, which an optimizer turns into one parallel assignment.
static void write_moves(draft *program, size_t number) {
  static const char *const MOVES[] = {"a[-b+]",   "a[-b+]", "a[-b+]",     "a[-b+c+]", "a[-b+c+]",
                                      "a[-b+c-]", "a[-bF]", "b[-]a[-b+]", "a[-]",     "a*"};
  const int length = 3 + (int)dial(&number, 7);
  const bool loops = dial(&number, 4) == 0;
  draft_values(program);
  // The first cell counts the turns, and so takes no part.
  const int counter = program->cells[0];
  if (loops && program->cell_count > 1) {
    program->cells[0] = program->cells[--program->cell_count];
    draft_go(program, counter);
    draft_repeat(program, "[-", 1);
  }
  for (int i = 0; i < length; i++)
    write_any(program, RANDOM_ITEM(program->random, MOVES));
  if (program->cells[0] != counter) {
    draft_go(program, counter);
    draft_repeat(program, "]", 1);
  }
}

// Every statement in every frame, with something pending before it and a use after it.
static void write_framed(draft *program, size_t number) {
  const char *inner = dial_template(&number, &statements);
  draft_values(program);
  write_now_and_then(program, "#", 40);
  program->next_statement = inner;
  write_any(program, dial_template(&number, &frames));
  write_now_and_then(program, "#", 30);
}

// More values than there are registers, all needed after a call or on the next turn.
static void write_live(draft *program, size_t number) {
  static const char *const CALLS[] = {"a.", "a,", "a[.-]", "a[-b+]c.", "a[b,a[-]]", "a[R]L[L]R"};
  const char *call = DIAL(&number, CALLS);
  const int shape = (int)dial(&number, 4), counter = program->cells[0] - 2;
  program->unknown_percent = 100;
  draft_values(program);
  draft_go(program, counter);
  draft_repeat(program, ",[-", shape & 1);
  for (int round = 0; round < 2; round++) {
    draft_visit(program, round ? "+" : "++", 90);
    // Each cell is added to the one before it, so that all their values are in use at once.
    for (int i = 1; shape & 2 && i < program->cell_count; i++) {
      draft_go(program, program->cells[i]);
      draft_repeat(program, "[-<+>]", 1);
    }
    if (round == 0)
      draft_template(program, call, (knobs){.stride = 1});
  }
  draft_go(program, counter);
  draft_repeat(program, "]", shape & 1);
}

static void write_noise(draft *program, size_t number) {
  draft_values(program);
  draft_go(program, program->cells[random_between(program->random, 0, program->cell_count - 1)]);
  draft_noise(program, 4 + (int)dial(&number, 20));
}

const family families[] = {
    {"pair", "Two statements on shared cells, with or without I/O between them.", 2048, 3, 4, false,
     write_pair},
    {"triple", "Three statements on shared cells.", 1024, 3, 5, false, write_triple},
    {"framed", "A statement in a loop or a condition, among others.", 2048, 3, 5, false,
     write_framed},
    {"moves", "A chain of moves, with fan-out and rotation.", 560, 3, 6, false, write_moves},
    {"multiply", "A counted loop, by step, distance and direction.", 300, 2, 2, true,
     write_multiply},
    {"factor", "A constant as a factor, an addend or a value.", 192, 3, 3, false, write_factor},
    {"scan", "A scan, by stride, length and direction.", 288, 1, 1, false, write_scan},
    {"walk", "A loop that moves along the tape, by stride and direction.", 330, 3, 4, true,
     write_walk},
    {"distance", "Cells that lie far apart.", 40, 3, 3, false, write_distance},
    {"live", "Many cells in use across a read or a write.", 72, 6, 20, false, write_live},
    {"idiom", "A well-known idiom, such as a division or a ladder.", 296, 6, 7, true, write_idiom},
    {"noise", "Commands in no pattern.", 1500, 2, 4, true, write_noise},
};

const size_t family_count = sizeof families / sizeof *families;
