// Finds the first zero cell from an address, at a stride in bytes. The margin of the tape
// guarantees that there is one.
#ifndef BF_THREADED_SCAN_H
#define BF_THREADED_SCAN_H

#include "core/tape.h"

unsigned char *bf_scan_far(unsigned char *at, ptrdiff_t stride, unsigned cell_bytes);

// Most scans are short, and vector loads are slow right after a store to a cell.
static ALWAYS_INLINE unsigned char *scan(unsigned char *at, ptrdiff_t stride, unsigned cell_bytes) {
  _Pragma("GCC unroll 4") for (int turn = 0; turn < 4; turn++, at += stride) {
    if (cell_load(at, 0, cell_bytes) == 0)
      return at;
  }
  return bf_scan_far(at, stride, cell_bytes);
}

#endif
