// Runs a source with input from a string, and keeps what came of it.
#ifndef BF_TESTS_CAPTURE_H
#define BF_TESTS_CAPTURE_H

#include <bfengine.h>

enum { CAPTURED_CELLS = 8 };

typedef struct {
  const char *input;
  size_t max_tape_bytes;
  unsigned polls_allowed; // 0: not stoppable
  bool fail_reads;
  bool fail_writes;

  bf_result result;
  char output[8192];
  size_t length;
  size_t length_at_last_read;
  unsigned reads;
  int64_t pointer;
  uint64_t cells[CAPTURED_CELLS]; // from cell 0
  bool outgrown;
} Capture;

// Fills in the second half of `setup`.
Capture capture(const bf_engine *engine, const char *source, bf_dialect dialect, Capture setup);
Capture capture_program(const bf_program *program, Capture setup);

// A bf_write_fn for a Capture.
bool capture_write(void *context, const unsigned char *bytes, size_t length);

// The available engine after this one; the first for null.
const bf_engine *next_engine(const bf_engine *engine);

#define EACH_ENGINE(engine) \
  for (const bf_engine *(engine) = next_engine(NULL); engine; (engine) = next_engine(engine))

static inline bf_dialect on_tape(bf_tape tape, size_t size) {
  return (bf_dialect){8, BF_EOF_UNCHANGED, tape, size};
}

// Returns before + count * middle + after, from malloc.
char *repeated(const char *before, const char *middle, size_t count, const char *after);

#endif
