#include "core/search.h"

#include <stdlib.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { SEARCH_VECTOR_BYTES = 32, FEWEST_LANES = 8 };

Lanes bf_lanes(int32_t stride, unsigned cell_bytes, unsigned vector_bytes, int32_t fewest) {
  const int32_t last_byte = (int32_t)(vector_bytes - cell_bytes);
  const int32_t count = last_byte / abs(stride) + 1;
  Lanes lanes = {0, count >= fewest ? count * stride : 0};
  for (int32_t lane = 0; lane < count; lane++)
    lanes.bits |= 1U << ((stride < 0 ? last_byte : 0) + lane * stride);
  return lanes;
}

Lanes bf_search_lanes(int32_t stride, unsigned cell_bytes) {
  return bf_lanes(stride, cell_bytes, SEARCH_VECTOR_BYTES, FEWEST_LANES);
}

static ALWAYS_INLINE bool has_passed(const unsigned char *at, const unsigned char *limit,
                                     int32_t stride) {
  return limit && (stride < 0 ? at < limit : at > limit);
}

#ifdef __SSE2__
// Comparing bytes serves every width: a cell matches where all of its bytes do.
static ALWAYS_INLINE uint32_t matching_cells(const unsigned char *bytes, __m128i wanted,
                                             unsigned cell_bytes) {
  const __m128i *halves = (const void *)bytes;
  uint32_t bits = (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(_mm_loadu_si128(halves), wanted)) |
                  (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(_mm_loadu_si128(halves + 1), wanted))
                      << 16;
  for (unsigned shift = 1; shift < cell_bytes; shift *= 2)
    bits &= bits >> shift;
  return bits;
}

static ALWAYS_INLINE unsigned char *search_vectors(unsigned char *at, Lanes lanes, uint64_t value,
                                                   const unsigned char *limit,
                                                   unsigned cell_bytes) {
  const uint64_t in_every_cell = value * (UINT64_MAX / (UINT64_MAX >> (64 - 8 * cell_bytes)));
  const __m128i wanted = _mm_set1_epi64x((long long)in_every_cell);
  const ptrdiff_t behind = lanes.advance < 0 ? SEARCH_VECTOR_BYTES - cell_bytes : 0;
  for (; !has_passed(at, limit, lanes.advance); at += lanes.advance) {
    const uint32_t found = matching_cells(at - behind, wanted, cell_bytes) & lanes.bits;
    if (found)
      return at - behind + (lanes.advance < 0 ? 31 - __builtin_clz(found) : __builtin_ctz(found));
  }
  return at;
}
#endif

static ALWAYS_INLINE unsigned char *search(unsigned char *at, int32_t stride, Lanes lanes,
                                           uint64_t value, const unsigned char *limit,
                                           unsigned cell_bytes) {
#ifdef __SSE2__
  if (lanes.advance != 0)
    return search_vectors(at, lanes, value, limit, cell_bytes);
#else
  (void)lanes;
#endif
  for (; !has_passed(at, limit, stride); at += 2 * (ptrdiff_t)stride) {
    if (cell_load(at, 0, cell_bytes) == value)
      return at;
    if (cell_load(at + stride, 0, cell_bytes) == value)
      return at + stride;
  }
  return at;
}

unsigned char *bf_search_zero(unsigned char *from, int32_t stride, Lanes lanes,
                              unsigned cell_bytes) {
  return WITH_CELL_BYTES(cell_bytes, search, from, stride, lanes, 0, NULL);
}

unsigned char *bf_search_value(unsigned char *from, int32_t stride, Lanes lanes, uint64_t value,
                               const unsigned char *limit, unsigned cell_bytes) {
  return WITH_CELL_BYTES(cell_bytes, search, from, stride, lanes, value, limit);
}
