#include "dialect_search.h"

#include <assert.h>
#include <stdbool.h>

enum { GROWTH = 8, MOST_DIALECTS = 4096 };

SearchResult search_dialects(size_t count, uint64_t most_polls, DialectTry *try_one,
                             void *context) {
  assert(count <= MOST_DIALECTS);
  bool has_failed[MOST_DIALECTS] = {false};
  Tried best = TRIED_STOPPED;
  for (uint64_t limit = FIRST_POLLS; limit < GROWTH * most_polls; limit *= GROWTH) {
    for (size_t number = 0; number < count; number++) {
      if (has_failed[number])
        continue;
      uint64_t polls = limit < most_polls ? limit : most_polls;
      const Tried result = try_one(context, number, &polls);
      if (result == TRIED_PASSED)
        return (SearchResult){result, number, polls};
      has_failed[number] = result == TRIED_FAILED;
      best = result > best ? result : best;
    }
  }
  return (SearchResult){.best = best};
}
