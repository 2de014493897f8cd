// The program's input and output, on descriptors that may be slow, interrupted or non-blocking.
#ifndef BF_CLI_STREAMS_H
#define BF_CLI_STREAMS_H

#include <bfengine.h>

typedef struct {
  int input;
  bf_output_buffer *output; // goes to stdout
  int read_error;           // errno values; ETIMEDOUT when the deadline passed while blocked
  int write_error;
  bool mid_line; // the output so far does not end with a newline
} Streams;

// Like read, but waits through interruptions and for a non-blocking descriptor.
ptrdiff_t read_some(int descriptor, void *bytes, size_t capacity);

ptrdiff_t streams_read(Streams *streams, unsigned char *bytes, size_t capacity);

// Writes out streams->output.
bool streams_flush(Streams *streams);

#endif
