// Runs a sweep, a vector at a time. Bytes that no turn changes are stored back as they were.
#include "runtime/shortcuts.h"

#include <stdlib.h>

#if defined(__x86_64__) && !defined(PORTABLE_ONLY)
#include <immintrin.h>
#define WIDE __attribute__((target("avx2")))
#endif

// The compiler splits these up where the processor has only narrower ones.
typedef uint8_t Vector __attribute__((vector_size(SWEEP_BYTES), aligned(1), may_alias));
typedef uint64_t Words __attribute__((vector_size(SWEEP_BYTES)));

#define VECTOR_AT(bytes) (*(const Vector *)(bytes))

// Whether any of the cells in the lane is zero.
typedef bool ZeroTest(const unsigned char *cells, const Vector *lane);

// Only a zero gains its top bit by losing 1.
static ALWAYS_INLINE bool has_zero(const unsigned char *cells, const Vector *lane) {
  const Words tops = (Words)((VECTOR_AT(cells) - 1) & ~VECTOR_AT(cells) & *lane & 0x80);
  return (tops[0] | tops[1] | tops[2] | tops[3]) != 0;
}

// Returns how far it got, in bytes. Each vector is worked out before the last one is stored, since
// a load that overlaps a recent store has to wait for it.
static ALWAYS_INLINE int64_t run_vectors(const Sweep *sweep, unsigned char *frame, int64_t room,
                                         ZeroTest *ends, unsigned term_count) {
  const Vector kept = VECTOR_AT(sweep->kept), constants = VECTOR_AT(sweep->constants);
  const Vector tested = VECTOR_AT(sweep->tests.lane);
  const ptrdiff_t advance = sweep->advance, to_tests = sweep->tests.distance;
  Vector lanes[MAX_SWEEP_TERMS], flips[MAX_SWEEP_TERMS];
  ptrdiff_t distances[MAX_SWEEP_TERMS];
#pragma GCC unroll 4
  for (unsigned i = 0; i < term_count; i++) {
    lanes[i] = VECTOR_AT(sweep->terms[i].lane);
    flips[i] = (Vector){0} + sweep->terms[i].flips;
    distances[i] = sweep->terms[i].distance;
  }

  unsigned char *const first = frame + sweep->start;
  unsigned char *at = first, *waiting_at = first;
  Vector waiting = VECTOR_AT(first);
  for (; (room -= llabs(advance)) >= 0 && !ends(at + to_tests, &tested); at += advance) {
    Vector result = (VECTOR_AT(at) & kept) + constants;
#pragma GCC unroll 4
    for (unsigned i = 0; i < term_count; i++)
      result += (VECTOR_AT(at + distances[i]) ^ flips[i]) & lanes[i];
    if (at != first)
      *(Vector *)waiting_at = waiting;
    waiting = result;
    waiting_at = at;
  }
  *(Vector *)waiting_at = waiting;
  return at - first;
}

// A term that is not used has an empty lane.
static ALWAYS_INLINE int64_t run_sweep(const Sweep *sweep, unsigned char *frame, int64_t room,
                                       ZeroTest *ends) {
  return sweep->term_count == 0   ? run_vectors(sweep, frame, room, ends, 0)
         : sweep->term_count == 1 ? run_vectors(sweep, frame, room, ends, 1)
                                  : run_vectors(sweep, frame, room, ends, MAX_SWEEP_TERMS);
}

#ifdef WIDE
WIDE static ALWAYS_INLINE bool has_zero_wide(const unsigned char *cells, const Vector *lane) {
  return !_mm256_testz_si256((__m256i)(VECTOR_AT(cells) == 0), (__m256i)*lane);
}

WIDE static int64_t run_wide_sweep(const Sweep *sweep, unsigned char *frame, int64_t room) {
  return run_sweep(sweep, frame, room, has_zero_wide);
}
#endif

static int64_t run_best_sweep(const ShortcutState *state, const Sweep *sweep, unsigned char *frame,
                              int64_t room) {
#ifdef WIDE
  if (state->wide_vectors)
    return run_wide_sweep(sweep, frame, room);
#endif
  (void)state;
  return run_sweep(sweep, frame, room, has_zero);
}

int64_t bf_sweep(const ShortcutState *state, const Sweep *sweep, unsigned char *frame,
                 int64_t room) {
  const int32_t first_filled = sweep->emptied - sweep->stride;
  const int surplus = sweep->shifts ? frame[first_filled] - sweep->empty_value : 0;
  const int64_t distance = run_best_sweep(state, sweep, frame, room);
  if (sweep->shifts && distance != 0) {
    frame[first_filled] = (uint8_t)(frame[first_filled] + surplus);
    frame[first_filled + distance] = sweep->empty_value;
  }
  return distance;
}
