// Finds a dialect in which a program works. In a wrong one it may never end, and how long it takes
// in the right one is not known. So all get a little time, and then all get more.
#ifndef COMMON_DIALECT_SEARCH_H
#define COMMON_DIALECT_SEARCH_H

#include <stddef.h>
#include <stdint.h>

// Work is counted in polls, of which an engine makes one for so many loop turns.
enum { TURNS_PER_POLL = 4096, FIRST_POLLS = 1 << 7 };

// Beside a run that works, another may take so many times its loop turns, and SPARE_TURNS more.
enum { TURNS_FACTOR = 10, SPARE_TURNS = 1000 * TURNS_PER_POLL };

static inline uint64_t polls_allowed_after(uint64_t polls) {
  return TURNS_FACTOR * polls + SPARE_TURNS / TURNS_PER_POLL;
}

typedef enum { TRIED_STOPPED, TRIED_FAILED, TRIED_PASSED } Tried;

// Runs the program in the caller's dialect of this number. *polls is the limit, and then what the
// run took.
typedef Tried DialectTry(void *context, size_t number, uint64_t *polls);

typedef struct {
  Tried best;     // that came of any dialect
  size_t number;  // of the one that passed
  uint64_t polls; // that it took
} SearchResult;

// Of those that pass in the same round, the lowest number wins. `count` is at most 4,096.
SearchResult search_dialects(size_t count, uint64_t most_polls, DialectTry *try_one, void *context);

#endif
