// A user's case often claims more dialects than it holds in, and in some of those it never ends. So
// the fastest engine of a class first runs it in each, within a count of loop turns. That tells
// which dialects to suggest, and spares every engine a wait for the time limit.
#include "run/run.h"

#include "dialect_search.h"

#include <stdlib.h>

enum { MOST_POLLS = 1 << 13 }; // a fraction of a second

typedef struct {
  const bf_engine *engine;
  const TestCase *test;
  DialectList all;
} Surveyor;

static Tried try_dialect(const Surveyor *self, size_t number, uint64_t *polls) {
  Execution made = {0};
  *polls = execute_within(self->engine, self->test, &self->all.items[number], *polls, &made);
  const Tried result = engine_passed(self->test, &made) ? TRIED_PASSED
                       : made.ending == ENDED_NEVER     ? TRIED_STOPPED
                                                        : TRIED_FAILED;
  process_result_free(&made.result);
  return result;
}

// Longer tries keep to one kind of tape, which seldom decides how long a run is.
static Tried try_as_yardstick(void *context, size_t number, uint64_t *polls) {
  const Surveyor *self = context;
  const bool is_needless =
      *polls > FIRST_POLLS && self->all.items[number].tape != self->all.items->tape;
  return is_needless || interrupted() ? TRIED_STOPPED : try_dialect(self, number, polls);
}

void survey_case(TestCase *test, EngineClass engines, const Dialect *given, bool stops_endless) {
  const bf_engine *engine = engines == PLAIN_ENGINES ? bf_engine_named("rle") : bf_default_engine();
  Bytes reason = {0};
  const DialectList all = list_dialects(given, &test->needs, &reason);
  bytes_free(&reason);
  Surveyor self = {engine, test, all};
  const SearchResult usual =
      search_dialects(all.count < 2 ? 0 : all.count, MOST_POLLS, try_as_yardstick, &self);
  if (usual.best == TRIED_STOPPED) {
    free(all.items);
    return;
  }
  Survey *made = &test->surveys[engines];
  *made = (Survey){.tried = all, .stops_endless = stops_endless};
  for (size_t i = 0; i < all.count && !interrupted(); i++) {
    // The first dialect that fails decides the verdict, so up to there a run gets far longer.
    uint64_t polls =
        TURNS_FACTOR * usual.polls + (made->passing.count == i ? MOST_POLLS : FIRST_POLLS);
    const Tried result = try_dialect(&self, i, &polls);
    if (result == TRIED_PASSED)
      *APPEND(made->passing.items, made->passing.count) = all.items[i];
    else if (result == TRIED_STOPPED)
      *APPEND(made->endless.items, made->endless.count) = all.items[i];
  }
  if (interrupted())
    made->tried.count = made->endless.count = 0;
}
