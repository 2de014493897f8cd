// What an engine provides. The library checks arguments and brackets before it calls one, and
// owns the tape and the I/O buffers.
#ifndef BF_CORE_ENGINE_H
#define BF_CORE_ENGINE_H

#include "core/machine.h"

// A source whose brackets balance, with what it is to be compiled for.
typedef struct {
  const char *text;
  size_t length;
  bf_dialect dialect;
  bool stoppable;
  bool baseline_cpu;
} Source;

struct bf_engine {
  const char *name;
  const char *summary;
  size_t state_bytes; // the size of its engine_state, in each run's machine

  // Optional: why this machine cannot run the engine, or null if it can.
  const char *(*obstacle)(void);

  // Stores the engine's own form of the program in *code. It is released on failure too.
  bf_status (*compile)(const Source *source, void **code);

  // Must not write to the code, which other threads may be running.
  bf_result (*run)(const void *code, Machine *machine);

  // Never given null.
  void (*release)(void *code);
};

static inline bf_result result_at(bf_status status, size_t position) {
  return (bf_result){status, position};
}

static inline bf_result result_of(bf_status status) {
  return result_at(status, BF_NO_POSITION);
}

// ---- source.c

// Checks the dialect (null for the default), the length and the brackets, and fills in *source.
bf_result bf_check_source(const char *text, size_t length, const bf_dialect *dialect,
                          Source *source);

#endif
