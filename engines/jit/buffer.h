// Machine code while it is being written.
#ifndef BF_JIT_BUFFER_H
#define BF_JIT_BUFFER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A failed allocation sticks, and later bytes are dropped, so that the writer checks just once.
typedef struct {
  unsigned char *bytes;
  size_t length;
  size_t capacity;
  bool out_of_memory;
  // Where the usual conditional jump has a short reach, a forward one may turn out to need more.
  // The code is then written again, with the long form for all of them.
  bool jump_fell_short;
  bool long_jumps;
} Buffer;

// When a jump is taken. Each encoder numbers its own conditions.
typedef unsigned Condition;
enum { ALWAYS = 0xffff };

static inline Condition opposite(Condition condition) {
  return condition ^ 1;
}

// A jump whose target comes later, when it is *landed*.
typedef struct {
  uint32_t end; // of the instruction; 0 for no jump at all
  bool near;    // it was promised a target within a few instructions
} Forward;

bool bf_buffer_grow(Buffer *buffer);

static inline void put_byte(Buffer *buffer, unsigned byte) {
  if (buffer->length < buffer->capacity || bf_buffer_grow(buffer))
    buffer->bytes[buffer->length++] = (unsigned char)byte;
}

// Little-endian.
static inline void put_number(Buffer *buffer, uint64_t number, unsigned size) {
  for (unsigned i = 0; i < size; i++)
    put_byte(buffer, (unsigned)(number >> 8 * i));
}

#endif
