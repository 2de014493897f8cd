// The list of engines.
#include "core/engine.h"

#include <string.h>

// Slowest first: the default is the last one that can run.
#define ENGINES(X) \
  X(naive)         \
  X(jumptable)     \
  X(rle)           \
  X(threaded)      \
  X(jit)

#define DECLARE(name) extern const bf_engine bf_##name##_engine;
ENGINES(DECLARE)

#define ADDRESS(name) &bf_##name##_engine,
static const bf_engine *const engines[] = {ENGINES(ADDRESS)};
enum { ENGINE_COUNT = sizeof engines / sizeof(const bf_engine *) };

const bf_engine *bf_engine_at(size_t index) {
  return index < ENGINE_COUNT ? engines[index] : NULL;
}

const bf_engine *bf_engine_named(const char *name) {
  for (size_t i = 0; name && i < ENGINE_COUNT; i++)
    if (strcmp(engines[i]->name, name) == 0)
      return engines[i];
  return NULL;
}

const bf_engine *bf_default_engine(void) {
  size_t index = ENGINE_COUNT - 1;
  while (index > 0 && bf_engine_obstacle(engines[index]))
    index--;
  return engines[index];
}

const char *bf_engine_name(const bf_engine *engine) {
  return engine->name;
}

const char *bf_engine_summary(const bf_engine *engine) {
  return engine->summary;
}

const char *bf_engine_obstacle(const bf_engine *engine) {
  return engine->obstacle ? engine->obstacle() : NULL;
}
