#include "io.h"

#include <ctype.h>
#include <stdio.h>

static void flush(streams *io) {
  if (io->pending_count == 0)
    return;
  fwrite(io->pending, 1, io->pending_count, stdout);
  fflush(stdout);
  io->pending_count = 0;
}

static void put(streams *io, int byte) {
  if (io->pending_count == OUTPUT_BUFFER_SIZE) {
    flush(io);
    io->has_filled = true;
    if (io->active == FULL_BUFFER_DROPS_BYTE)
      return;
  }
  io->pending[io->pending_count++] = (unsigned char)byte;
}

void io_write(streams *io, uint64_t cell) {
  int byte = (int)(cell & (io->active == SEVEN_BIT_OUTPUT ? 0x7f : 0xff));
  if (io->active == CRLF_OUTPUT && byte == '\n')
    put(io, '\r');
  if (io->active == UTF_8_OUTPUT && byte > 0x7f) {
    put(io, 0xc0 | byte >> 6);
    byte &= 0xbf;
  }
  if (io->active != DROPS_NUL_OUTPUT || byte != 0)
    put(io, byte);
}

void io_start(streams *io) {
  for (int byte; io->active == READS_ALL_INPUT_FIRST && (byte = getchar()) != EOF;)
    bytes_append_byte(&io->early_input, (char)byte);
}

static int next_byte(streams *io) {
  const size_t index = io->bytes_read++;
  if (index < io->early_input.length)
    return (unsigned char)io->early_input.data[index];
  if (io->active == INPUT_LIMIT && index >= 4096)
    return EOF;
  int byte = getchar();
  while ((io->active == INPUT_SKIPS_BLANKS && isspace(byte)) ||
         (io->active == INPUT_DROPS_CR && byte == '\r'))
    byte = getchar();
  for (int rest = byte; io->active == INPUT_LINE_PER_READ && rest != '\n' && rest != EOF;)
    rest = getchar();
  const bool mistaken = (io->active == INPUT_FF_IS_EOF && byte == 0xff) ||
                        (io->active == INPUT_NUL_IS_EOF && byte == 0);
  return mistaken ? EOF : byte;
}

static uint64_t value_at_end(streams *io, const tape *memory) {
  if (io->active == EOF_REPEATS_LAST_BYTE && io->last_byte)
    return (uint64_t)io->last_byte;
  if (memory->dialect.eof == BF_EOF_UNCHANGED ||
      (io->active == EOF_ONLY_ONCE && io->reads_past_end++ > 0))
    return *tape_cell(memory);
  if (memory->dialect.eof == BF_EOF_ZERO)
    return 0;
  return io->active == EOF_IS_255 ? 0xff : memory->largest;
}

void io_read(streams *io, const tape *memory) {
  if (io->active != NO_FLUSH_BEFORE_READ)
    flush(io);
  const int byte = next_byte(io);
  if (byte == EOF) {
    *tape_cell(memory) = value_at_end(io, memory);
    return;
  }
  io->last_byte = byte;
  if (io->active == INPUT_ECHO)
    put(io, byte);
  const bool negative = io->active == INPUT_SIGN_EXTENDED && byte > 0x7f;
  *tape_cell(memory) = (uint64_t)(negative ? byte - 0x100 : byte) & memory->largest;
}

void io_finish(streams *io, bool faulted) {
  if (io->active == ADDS_LAST_NEWLINE)
    put(io, '\n');
  if (!(io->active == NO_FLUSH_AT_EXIT && io->has_filled) &&
      !(io->active == NO_FLUSH_ON_FAULT && faulted))
    flush(io);
  bytes_free(&io->early_input);
}
