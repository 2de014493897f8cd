// Standard input and output, as the program sees them.
#ifndef FLAWED_IO_H
#define FLAWED_IO_H

#include "support/bytes.h"
#include "tape.h"

enum { OUTPUT_BUFFER_SIZE = 4096 };

// All zeros but the flaw is the start.
typedef struct {
  flaw active;
  unsigned char pending[OUTPUT_BUFFER_SIZE];
  size_t pending_count;
  bool has_filled;
  bytes early_input; // read before the program started
  size_t bytes_read, reads_past_end;
  int last_byte;
} streams;

void io_start(streams *io);
void io_read(streams *io, const tape *memory);
void io_write(streams *io, uint64_t cell);
void io_finish(streams *io, bool faulted);

#endif
