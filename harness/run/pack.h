// Joins cases into one program. Each works on fresh cells of its own, to the right of the one
// before, and their inputs and outputs follow one another.
#ifndef RUN_PACK_H
#define RUN_PACK_H

#include "run/subject.h"

typedef struct {
  size_t case_index;
  test_case test; // as the subject gets it, and expecting what the model prints
  unsigned traits;
  size_t last_cell, cells;
  uint64_t steps;
  bool is_right; // the model prints what the case expects
  bool may_join; // it reads just its own input, and meets no end of the tape
} member;

typedef struct {
  const member *first;
  size_t count;
} pack;

typedef struct {
  size_t members, cells, commands, io_bytes;
  uint64_t steps;
} pack_limits;

// Follows the case on a model of the subject. Returns false, with nothing to free, if that run does
// not finish.
bool make_member(const model *spec, const subject *who, const test_case *test, size_t case_index,
                 member *made);

// Frees the array too.
void members_free(member *members, size_t count);

// At scale 1, a pack is well below the limits that other cases are about.
pack_limits widest_pack(const subject *who, size_t scale);

// How many of these members, from the first, fit in one pack. At least one does.
size_t pack_extent(const member *first, size_t available, pack_limits most);

// The program of the members, for the caller to free.
test_case pack_test(pack some);

#endif
