// The command line and the parser that `folder` and `native` share. No slip is in here.
#ifndef FOLDER_FRONT_H
#define FOLDER_FRONT_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { ADD, MOVE, READ, WRITE, OPEN, CLOSE } Code;

typedef struct {
  Code code;
  int value;    // the sum of a run, or the distance from a bracket to its partner
  int position; // the sum of all moves before it in the text
} Token;

typedef struct {
  Token *first, *end;
} Program;

// Takes `[--slip=NAME]... FILE`, and sets has[i] for each names[i] given; a null ends the names.
// Exits on any trouble, such as an unmatched bracket.
Program load_program(int argc, char **argv, const char *const *names, bool *has);

// Like realloc, but exits if there is no memory.
void *resize(void *memory, size_t size);

// Flushes the output first, and gives 0 at the end of input.
int read_byte(void);

static inline const Token *partner(const Token *bracket) {
  return bracket + bracket->value;
}

// How far one turn of a loop moves the pointer, if the loops inside it do not.
static inline int shift_of(const Token *open) {
  return partner(open)->position - open->position;
}

static inline bool is_scan(const Token *open) {
  return open->value == 2 && open[1].code == MOVE;
}

// Whether no cell in the loop is so far off that, on a ring, it might be another of its cells.
bool stays_near(const Token *open);

// Whether the body only adds and moves, and stays near.
bool is_arithmetic(const Token *open);

// The sum of what the body adds to the loop's own cell.
int step_of(const Token *open);

#endif
