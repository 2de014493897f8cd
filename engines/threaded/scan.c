#include "threaded/scan.h"

static ALWAYS_INLINE unsigned char *scan_cells(unsigned char *at, ptrdiff_t stride,
                                               unsigned cell_bytes) {
  for (;;) {
    _Pragma("GCC unroll 4") for (int turn = 0; turn < 4; turn++, at += stride) {
      if (cell_load(at, 0, cell_bytes) == 0)
        return at;
    }
  }
}

unsigned char *bf_scan_far(unsigned char *at, ptrdiff_t stride, unsigned cell_bytes) {
  return WITH_CELL_BYTES(cell_bytes, scan_cells, at, stride);
}
