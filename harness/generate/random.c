#include "generate/generate.h"

// The constants are those of the SplitMix64 algorithm.
uint64_t random_scramble(uint64_t value) {
  value = (value ^ (value >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  value = (value ^ (value >> 27)) * UINT64_C(0x94d049bb133111eb);
  return value ^ (value >> 31);
}

int random_between(RandomStream *stream, int low, int high) {
  stream->state += UINT64_C(0x9e3779b97f4a7c15);
  uint64_t fraction = random_scramble(stream->state) >> 32;
  int choices = high - low + 1;
  return low + (int)((fraction * (uint64_t)choices) >> 32);
}

bool random_chance(RandomStream *stream, int percent) {
  return random_between(stream, 0, 99) < percent;
}
