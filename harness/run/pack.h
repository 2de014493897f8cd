// Joins cases into one program. Each works on fresh cells of its own, to the right of the one
// before, and their inputs and outputs follow one another.
#ifndef RUN_PACK_H
#define RUN_PACK_H

#include "run/subject.h"

typedef struct {
  size_t case_index;
  TestCase test; // as the subject gets it, and expecting what the model prints
  unsigned traits;
  size_t last_cell, cells;
  uint64_t steps;
  bool is_right; // the model prints what the case expects
  bool may_join; // it reads just its own input, and meets no end of the tape
} Member;

typedef struct {
  const Member *first;
  size_t count;
} Pack;

typedef struct {
  size_t members, cells, commands, io_bytes;
  uint64_t steps;
} PackLimits;

// Follows the case on a model of the subject. Returns false, with nothing to free, if that run does
// not finish.
bool make_member(const Model *spec, const Subject *who, const TestCase *test, size_t case_index,
                 Member *made);

// Frees the array too.
void members_free(Member *members, size_t count);

// At scale 1, a pack is well below the limits that other cases are about.
PackLimits widest_pack(const Subject *who, size_t scale);

// How many of these members, from the first, fit in one pack. At least one does.
size_t pack_extent(const Member *first, size_t available, PackLimits most);

// The program of the members, for the caller to free.
TestCase pack_test(Pack some);

#endif
