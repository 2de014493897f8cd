// A small seeded generator of random numbers that gives the same sequence on every machine.
#ifndef FUZZ_RANDOM_H
#define FUZZ_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  uint64_t state; // the seed; any value will do
} RandomStream;

// A one-to-one scramble in which each bit of the result depends on every bit of the value.
uint64_t random_scramble(uint64_t value);

// Both ends are included.
int random_between(RandomStream *stream, int low, int high);

bool random_chance(RandomStream *stream, int percent);

#define RANDOM_ITEM(stream, array) \
  ((array)[random_between(stream, 0, (int)(sizeof(array) / sizeof((array)[0])) - 1)])

#endif
