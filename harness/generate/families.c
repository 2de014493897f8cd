// The suite's generated cases are made here, and must not change under their ids. So a new kind of
// program is a new family. No call may draw random numbers in two of its arguments, since compilers
// differ in which comes first.
#include "generate/draft.h"

#include <stdio.h>
#include <string.h>

// Reads a member's number as a row of dials, and takes the next setting off it.
static size_t dial(size_t *number, size_t settings) {
  const size_t setting = *number % settings;
  *number /= settings;
  return setting;
}

#define DIAL(number, array) ((array)[dial(number, sizeof(array) / sizeof((array)[0]))])

static const char *dial_template(size_t *number, const IdiomList *list) {
  return list->templates[dial(number, list->count)];
}

static int dial_sign(size_t *number) {
  return dial(number, 2) ? -1 : 1;
}

static void write_any(Draft *program, const char *symbols) {
  draft_template(program, symbols, random_knobs(program));
}

static void write_now_and_then(Draft *program, const char *symbols, int percent) {
  if (random_chance(program->random, percent))
    write_any(program, symbols);
}

// The counter is mostly first made a multiple of the step, so that the loop ends without a wrap.
static void write_multiply(Draft *program, size_t number) {
  static const int STEPS[] = {1, -1, 2, -2, 3, -3, 4, 5, 6, -7};
  static const int STRIDES[] = {1, 2, 5};
  static const char *const FORMS[] = {
      "b?[-aU]a[DRFL]",   "b?[-aU]a[RFLD]",       "a(U)[DRFR*LL]",       "a?[RFLD]",
      "b?[-aU]a[+RFLD-]", "a[-]b,[-aU]a[DDRFLU]", "a[-]b,[-aU]a[DDb-aU]"};
  Knobs settings = random_knobs(program);
  settings.repeats = random_between(program->random, 0, 4);
  settings.step = DIAL(&number, STEPS);
  settings.stride = DIAL(&number, STRIDES);
  settings.stride *= dial_sign(&number);
  draft_template(program, DIAL(&number, FORMS), settings);
}

// Code generators have short cuts for some constants, and another encoding for large ones.
static void write_factor(Draft *program, size_t number) {
  static const int FACTORS[] = {1,  2,  3,  4,  5,  6,  7,  8,   9,   10,  12,  15,
                                16, 17, 24, 31, 32, 64, 65, 127, 128, 129, 255, 256};
  static const char *const FORMS[] = {"a?[-bF]",    "b[-]a,[-bFc+]",     "a,F.[-b+]",
                                      "a,[-b[-]F]", "a,b,Fa[-b+]b[-c+]", "c*a,[-bF-c[-d+]]"};
  Knobs settings = random_knobs(program);
  settings.factor = DIAL(&number, FACTORS);
  settings.factor *= dial_sign(&number);
  draft_values(program);
  draft_template(program, DIAL(&number, FORMS), settings);
}

// A row of cells, a zero and a mark beyond it. What is printed shows where the scan stopped.
static void write_scan(Draft *program, size_t number) {
  enum { LONGEST_ROW = 132 };
  static const int STRIDES[] = {1, 2, 3, 4, 5, 7, 8, 9, 16};
  static const int LENGTHS[] = {0, 1, 2, 3, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33, 64, 65};
  static const char *const FORMS[] = {",R(*R)R*L(L)[R].L.RR.", "*R(*R)R*L(L)[R]+.L.RR.",
                                      ",[R(+R)R*L(L)L[-]]R[R].L.RR."};
  Knobs settings = random_knobs(program);
  settings.stride = DIAL(&number, STRIDES);
  settings.repeats = DIAL(&number, LENGTHS) % (LONGEST_ROW / settings.stride + 1);
  settings.stride *= dial_sign(&number);
  draft_template(program, RANDOM_ITEM(program->random, FORMS), settings);
}

static void write_walk(Draft *program, size_t number) {
  static const int STRIDES[] = {1, 2, 3, 4, 9};
  const char *symbols = dial_template(&number, &moving_idioms);
  Knobs settings = random_knobs(program);
  settings.stride = DIAL(&number, STRIDES);
  settings.repeats = random_between(program->random, 1, settings.stride > 2 ? 3 : 6);
  settings.stride *= dial_sign(&number);
  if (random_chance(program->random, 50))
    draft_values(program);
  draft_template(program, symbols, settings);
}

static void write_idiom(Draft *program, size_t number) {
  Knobs settings = random_knobs(program);
  settings.stride = settings.stride < 0 ? -1 : 1;
  settings.repeats = random_between(program->random, 1, 7);
  draft_template(program, dial_template(&number, &in_place_idioms), settings);
}

// Opens a gap between the cells, round the sizes at which an offset needs another encoding.
static void write_distance(Draft *program, size_t number) {
  static const int GAPS[] = {7, 15, 30, 31, 62, 63, 125, 126, 127, 254};
  static const char *const FORMS[] = {"a[-b+c*]", "a[-b[-]*c.]", "a[-b+]c[-a+]", "a[b,c*a[-]]"};
  const int gap = DIAL(&number, GAPS), near = random_between(program->random, 1, 2);
  for (int i = near; i < program->cell_count; i++)
    program->cells[i] += gap;
  draft_values(program);
  write_any(program, DIAL(&number, FORMS));
}

static void write_pair(Draft *program, size_t number) {
  draft_values(program);
  write_any(program, dial_template(&number, &statements));
  const char *second = dial_template(&number, &statements);
  if (dial(&number, 2))
    write_any(program, random_chance(program->random, 60) ? "a." : "a,");
  write_any(program, second);
}

static void write_triple(Draft *program, size_t number) {
  draft_values(program);
  write_any(program, dial_template(&number, &statements));
  const char *third = dial_template(&number, &statements);
  write_any(program, "!#!");
  write_any(program, third);
}

// Chains with fan-out, which an optimizer turns into one parallel assignment.
static void write_moves(Draft *program, size_t number) {
  static const char *const MOVES[] = {"a[-b+]", "a[-b+]", "a[-b+]", "a[-b+c+]", "a[-b+c+]", "a[-]"};
  static const IdiomList plain_moves = {MOVES, sizeof MOVES / sizeof *MOVES};
  static const char *const FORMS[] = {"(#)", "(#)", "a[[-](#)]", "a[-(#)]"};
  const Knobs settings = {.repeats = 3 + (int)dial(&number, 7)};
  program->statements = dial(&number, 2) ? &plain_moves : &linear_statements;
  draft_values(program);
  draft_template(program, DIAL(&number, FORMS), settings);
}

static int random_cell(Draft *program) {
  return program->cells[random_between(program->random, 0, program->cell_count - 1)];
}

static void write_at(Draft *program, int cell, const char *commands) {
  draft_go(program, cell);
  draft_repeat(program, commands, 1);
}

// Each move fills the cell that the last one emptied. So no value is lost, and each new one depends
// on old ones in cells that are overwritten too.
static void write_rotation(Draft *program, size_t number) {
  static const char *const ASIDES[] = {"+", "-", "+-", ".", ",", "[-]", "[-]+"};
  static const int PERCENTS[] = {0, 25, 60};
  RandomStream *random = program->random;
  const int length = 3 + (int)dial(&number, 5);
  const int fan_percent = DIAL(&number, PERCENTS), negate_percent = DIAL(&number, PERCENTS);
  const int aside_percent = dial(&number, 2) ? 25 : 0;
  int empty = random_cell(program);
  for (int i = 0; i < program->cell_count; i++)
    if (program->cells[i] != empty)
      write_at(program, program->cells[i], random_chance(random, 90) ? "," : "[-]-");
  if (random_chance(random, 60))
    write_at(program, empty, random_chance(random, 70) ? "[-]" : "[]");
  for (int i = 0; i < length; i++) {
    const int source = random_cell(program), other = random_cell(program);
    if (source == empty) {
      i -= program->cell_count > 1;
      continue;
    }
    write_at(program, source, "[-");
    write_at(program, empty, random_chance(random, negate_percent) ? "-" : "+");
    if (other != source && random_chance(random, fan_percent))
      write_at(program, other, "+");
    write_at(program, source, "]");
    empty = source;
    if (random_chance(random, aside_percent)) {
      const char *aside = RANDOM_ITEM(random, ASIDES);
      write_at(program, random_cell(program), aside);
    }
  }
}

// Loops that an optimizer may solve: sets, adds and moves, so many times or an unknown number.
static void write_counted(Draft *program, size_t number) {
  static const char *const FORMS[] = {"a[-]*+[-(#)]", "a[-]*+[(#)a-]", "a,[-(#)]", "a,[(#)a-]"};
  const Knobs settings = {.repeats = 2 + (int)dial(&number, 3)};
  program->statements = &linear_statements;
  draft_values(program);
  draft_template(program, DIAL(&number, FORMS), settings);
}

// x = k * x + c, which is a geometric series.
static void write_recurrence(Draft *program, size_t number) {
  static const int FACTORS[] = {1, 2, 3, -1};
  static const char *const COUNTS[] = {"a,", "a[-]+", "a[-]++", "a[-]+++", "a[-]++++++"};
  static const char *const BODIES[] = {"b[-cF]c[-b+]",   "b[-cF]c[-b+]b*",
                                       "b*[-c+]c[-bF]",  "c[-]b[-cF]c[-b+]b-",
                                       "b[-cFd+]c[-b+]", "b[-cF]d[-c+]c[-b+]d*"};
  const Knobs settings = {.factor = DIAL(&number, FACTORS)};
  const char *count = DIAL(&number, COUNTS);
  char symbols[80];
  snprintf(symbols, sizeof symbols, "b,c[-]d?%s[%sa-]", count, DIAL(&number, BODIES));
  draft_template(program, symbols, settings);
}

// An optimizer may work on a loop's body in a buffer of its own.
static void write_long_body(Draft *program, size_t number) {
  static const int LENGTHS[] = {9, 17, 33, 65, 72};
  static const char *const FORMS[] = {"a*[[-b([-]+)]]", "a,[-(b+c-)]", "a,[-b[-]++[-(c+d+)]]",
                                      "a,[-(b[-c+]c[-b+])]"};
  const Knobs settings = {.repeats = DIAL(&number, LENGTHS)};
  draft_values(program);
  draft_template(program, DIAL(&number, FORMS), settings);
}

// Optimizers treat a loop that cannot end in ways of their own. Here none is entered.
static void write_skipped(Draft *program, size_t number) {
  draft_values(program);
  write_now_and_then(program, "#", 40);
  write_any(program, dial_template(&number, &endless_loops));
  write_now_and_then(program, "#", 30);
}

// A division has a fixed layout, and an optimizer may know it by sight. So it must also get right
// what comes before and after, and what only looks like one.
static void write_division(Draft *program, size_t number) {
  // Each digit is the first value of a cell, and 'n' is one from input.
  static const char *const FORMS[][2] = {{"nn1000", "[-R-[R+RR]R[[-L+R]+R+RR]LLLLL]"},
                                         {"nn0000", "[-R-[R+RR]R[+[-L+R]R+RR]LLLLL]"},
                                         {"n0n0000", "[-R+R-[R+RR]R[+[-L+R]R+RR]LLLLLL]"},
                                         {"n0n1000", "[-R+R-[R+RR]R[[-L+R]+R+RR]LLLLLL]"}};
  static const char *const UNKNOWN[] = {",", ",", ",+", ",-", ",--", "[-]+++"};
  static const char *const USES[] = {".", ".", ".", "+.", "[-]", "[-]+.", ",.", ""};
  const char *const *form = DIAL(&number, FORMS);
  const int cells = (int)strlen(form[0]), origin = program->pointer;
  for (int i = cells - 1; i > 0; i--) {
    draft_go(program, origin + i);
    draft_repeat(program, form[0][i] == 'n' ? RANDOM_ITEM(program->random, UNKNOWN) : "[-]", 1);
    draft_repeat(program, "+", form[0][i] == '1');
  }
  // The dividend is the second byte of input, and may wrap on its way.
  write_at(program, origin, RANDOM_ITEM(program->random, UNKNOWN));
  if (dial(&number, 4) == 0)
    program->result->input[1] = UINT8_MAX;
  const size_t start = program->result->source_length;
  draft_template(program, form[1], (Knobs){.stride = 1});
  if (dial(&number, 3) == 0)
    draft_bend(program, start);
  for (int i = 0; i < cells - 2; i++) {
    draft_go(program, origin + i);
    draft_repeat(program, RANDOM_ITEM(program->random, USES), 1);
  }
}

// The same for a comparison, whose cells may lie anywhere.
static void write_comparison(Draft *program, size_t number) {
  static const char *const FORMS[] = {"d[-]c[-]a,b,", "d[-]c[-]a,b,+", "d[-]c[-]a,-b,",
                                      "d[-]c[-]+a,+b,", "d[-]c,a,b,"};
  static const char *const LOOPS[] = {"b[a[c-a[-d+]]d[-a+]c+a-b-]", "b[-c+a[c-a[-d+]]d[-a+]a-]"};
  static const char *const USES[] = {"", "a[-]", "a[-]b+", "a[-]b,", "c[-]", "a[-]c[b*c[-]]"};
  const char *form = DIAL(&number, FORMS), *loop = DIAL(&number, LOOPS);
  char symbols[80];
  snprintf(symbols, sizeof symbols, "%s%s%s", form, loop, DIAL(&number, USES));
  write_any(program, symbols);
}

// What looks like an idiom at first sight, and is not.
static void write_bent(Draft *program, size_t number) {
  static const char *const SEARCHES[] = {"*R(*R)[-]-(L)+[-R+]-", "*R(*R)[-]--(L)++[--R++]--",
                                         "*R(*R)L[-L]", "*R-L[-R+]", "*R*R*LL[[-]R]"};
  static const IdiomList searches = {SEARCHES, sizeof SEARCHES / sizeof *SEARCHES};
  static const IdiomList *const LISTS[] = {&statements, &statements, &in_place_idioms, &searches};
  Knobs settings = random_knobs(program);
  settings.stride = settings.stride < 0 ? -1 : 1;
  settings.repeats = random_between(program->random, 1, 3);
  const IdiomList *list = DIAL(&number, LISTS);
  if (list == &statements)
    draft_values(program);
  const size_t start = program->result->source_length;
  draft_template(program, dial_template(&number, list), settings);
  draft_bend(program, start);
}

// Past a scan, offsets count from where that ended. What follows in the pack is far from there too.
static void write_place(Draft *program, size_t number) {
  static const int PLACES[] = {127, 255, 511, 1023, 1100};
  draft_repeat(program, ",[>]", 1);
  draft_shift(program, DIAL(&number, PLACES));
  program->statements = &linear_statements;
  draft_values(program);
  draft_template(program, "a[-b,c[-b-]b.(#)]", (Knobs){.repeats = 4});
}

// Every statement in every enclosure, with something pending before it and a use after it.
static void write_framed(Draft *program, size_t number) {
  const char *inner = dial_template(&number, &statements);
  draft_values(program);
  write_now_and_then(program, "#", 40);
  program->next_statement = inner;
  write_any(program, dial_template(&number, &enclosures));
  write_now_and_then(program, "#", 30);
}

// More values than there are registers, all needed after a call or on the next turn.
static void write_live(Draft *program, size_t number) {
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
      draft_template(program, call, (Knobs){.stride = 1});
  }
  draft_go(program, counter);
  draft_repeat(program, "]", shape & 1);
}

static void write_noise(Draft *program, size_t number) {
  draft_values(program);
  draft_go(program, random_cell(program));
  draft_noise(program, 4 + (int)dial(&number, 20), 18);
}

// Loops within loops on one or two cells, each of which tells an optimizer something of the next.
static void write_nest(Draft *program, size_t number) {
  static const char *const PIECES[] = {"+", "+", "-",   "-",      "[-]", "[-]",
                                       ".", ",", "[<]", "[->+<]", ">+<", ">[-<+>]<"};
  RandomStream *random = program->random;
  const int depth = 2 + (int)dial(&number, 3);
  draft_values(program);
  draft_go(program, program->cells[0]);
  for (int level = -depth; level <= depth; level++) {
    for (int count = random_between(random, 0, level > 0 ? 1 : 2); count > 0; count--)
      draft_repeat(program, RANDOM_ITEM(random, PIECES), 1);
    draft_repeat(program, level < 0 ? "[" : "]", level < depth);
  }
}

// Commands that cancel leave an operation that does nothing, which later passes may not expect.
static void write_padded(Draft *program, size_t number) {
  static const char *const FORMS[] = {"a[]#", "a[]#", "##", "###", "a[-#]#", "a[#a[-]]#"};
  const char *form = DIAL(&number, FORMS);
  draft_values(program);
  const size_t start = program->result->source_length;
  write_any(program, form);
  for (size_t pads = 1 + dial(&number, 3); pads > 0; pads--)
    draft_pad(program, start);
}

// Optimizers turn a row of like commands into a loop or a block operation. The cells at both ends
// of the row must keep their values.
static void write_row(Draft *program, size_t number) {
  enum { SHORTEST = 2, LONGEST = 40 };
  // What each cell gets, and whether it then gets one more '+' than the cell before it.
  static const struct {
    const char *commands;
    bool steps;
  } KINDS[] = {{"[-]", false}, {"[-]+++", false}, {"[-]", true}, {"++", false},
               {"+", true},    {",", false},      {".", false}};
  RandomStream *random = program->random;
  const int length = SHORTEST + (int)dial(&number, LONGEST - SHORTEST + 1);
  const size_t kind = dial(&number, sizeof KINDS / sizeof *KINDS);
  const bool goes_left = dial(&number, 2);
  const int stride = length < 10 && random_chance(random, 30) ? 2 : 1;
  const int origin = random_between(random, 1, 3);
  for (size_t i = 0; i < FUZZ_MAX_INPUT; i++)
    program->result->input[i] = (unsigned char)random_between(random, 'A', 'Z');
  for (int i = 0; i < length + 2; i++)
    write_at(program, origin + i * stride, ",");
  for (int i = 0; i < length; i++) {
    write_at(program, origin + (goes_left ? length - i : 1 + i) * stride, KINDS[kind].commands);
    draft_repeat(program, "+", KINDS[kind].steps * i);
  }
  for (int i = length + 1; i >= 0; i--)
    write_at(program, origin + i * stride, ".");
}

// None of these loops is entered, so the program stays on any tape.
static void write_unreached(Draft *program, size_t number) {
  static const char *const COUNTERS[] = {"", ","};
  static const char *const LOOPS[] = {"[-L+R]", "[LFR-]",   "[-L+RR+L]",   "[-L[-]R]",
                                      "[L]",    "[L.R[-]]", "[-L[-L+R]R]", "[L[-R+L]R-]"};
  static const int STRIDES[] = {1, 1, 2, 9};
  Knobs settings = random_knobs(program);
  settings.stride = RANDOM_ITEM(program->random, STRIDES);
  program->result->input[0] = 0;
  write_at(program, program->cells[0], DIAL(&number, COUNTERS));
  draft_template(program, DIAL(&number, LOOPS), settings);
  draft_repeat(program, "+", 1);
}

const Family families[] = {
    {"pair", "Two statements on shared cells, with or without I/O between them.", 2312, 3, 4, false,
     false, write_pair},
    {"triple", "Three statements on shared cells.", 1156, 3, 5, false, false, write_triple},
    {"framed", "A statement in a loop or a condition, among others.", 1938, 3, 5, false, false,
     write_framed},
    {"moves", "A chain of moves, with fan-out.", 560, 3, 5, false, false, write_moves},
    {"rotation", "Values that go round through an empty cell.", 1800, 2, 5, false, false,
     write_rotation},
    {"counted", "A counted loop that sets, adds and moves.", 960, 3, 4, false, false,
     write_counted},
    {"recurrence", "A counted loop that scales a cell and adds to it.", 120, 4, 4, false, false,
     write_recurrence},
    {"long-body", "A counted loop with a long body.", 20, 4, 4, false, false, write_long_body},
    {"skipped", "An endless loop that is not entered.", 160, 2, 3, false, false, write_skipped},
    {"multiply", "A counted loop, by step, distance and direction.", 420, 2, 2, true, false,
     write_multiply},
    {"factor", "A constant as a factor, an addend or a value.", 288, 4, 4, false, false,
     write_factor},
    {"division", "A division with remainder, or a near miss of one.", 240, 1, 1, true, false,
     write_division},
    {"comparison", "A comparison of two cells.", 180, 4, 4, false, false, write_comparison},
    {"scan", "A scan, by stride, length and direction.", 288, 1, 1, false, false, write_scan},
    {"walk", "A loop that moves along the tape, by stride and direction.", 330, 3, 4, true, false,
     write_walk},
    {"distance", "Cells that lie far apart.", 40, 3, 3, false, false, write_distance},
    {"place", "A loop far along the tape, after a scan.", 10, 4, 4, false, false, write_place},
    {"live", "Many cells in use across a read or a write.", 72, 6, 20, false, false, write_live},
    {"idiom", "A well-known idiom, such as a product or a ladder.", 296, 6, 7, true, false,
     write_idiom},
    {"bent", "A near miss of an idiom.", 1000, 3, 5, true, false, write_bent},
    {"nest", "Loops within loops on the same cell.", 1200, 1, 2, true, false, write_nest},
    {"noise", "Commands in no pattern.", 2000, 2, 4, true, false, write_noise},
    {"padded", "Commands that undo each other, among others.", 450, 2, 4, false, false,
     write_padded},
    {"row", "A row of equal or stepping sets, adds, reads or writes.", 546, 1, 1, false, false,
     write_row},
    {"unreached", "A loop that is not entered, and would leave the tape.", 16, 1, 1, false, true,
     write_unreached},
};

const size_t family_count = sizeof families / sizeof *families;
