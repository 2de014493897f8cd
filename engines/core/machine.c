#include "core/machine.h"

#include <stdlib.h>
#include <string.h>

bf_status bf_machine_new(const bf_dialect *dialect, const bf_run_options *options,
                         size_t state_bytes, Machine **machine) {
  const bf_output_buffer *buffer = options->output_buffer;
  if (buffer && (!buffer->bytes || buffer->used >= buffer->capacity))
    return BF_INVALID_ARGUMENT;
  // The two buffers come last, and are not cleared: pages that are never touched cost nothing.
  Machine *made = malloc(sizeof *made + state_bytes + (size_t)2 * IO_BUFFER_BYTES);
  if (!made)
    return BF_OUT_OF_MEMORY;
  const size_t max_bytes =
      options->max_tape_bytes ? options->max_tape_bytes : BF_DEFAULT_MAX_TAPE_BYTES;
  const bf_status status = bf_tape_init(&made->tape, dialect, max_bytes);
  if (status != BF_OK) {
    free(made);
    return status;
  }
  made->options = options;
  made->input_bytes = (unsigned char *)engine_state(made) + state_bytes;
  made->own_output = (bf_output_buffer){made->input_bytes + IO_BUFFER_BYTES, IO_BUFFER_BYTES, 0};
  made->output = options->output_buffer ? options->output_buffer : &made->own_output;
  made->input_next = made->input_end = made->input_bytes;
  made->turns_to_poll = BF_POLL_INTERVAL;
  made->eof = dialect->eof;
  made->input_ended = !options->read;
  memset(engine_state(made), 0, state_bytes);
  *machine = made;
  return BF_OK;
}

void bf_machine_free(Machine *machine) {
  bf_tape_free(&machine->tape);
  free(machine);
}

bool bf_machine_flush(Machine *machine) {
  const bf_run_options *options = machine->options;
  bf_output_buffer *output = machine->output;
  const bool written = output->used == 0 || !options->write ||
                       options->write(options->context, output->bytes, output->used);
  output->used = 0;
  return written;
}

static bool refill(Machine *machine) {
  // The read may block, and whoever supplies the input may be waiting for a prompt.
  if (!bf_machine_flush(machine))
    return false;
  const bf_run_options *options = machine->options;
  const ptrdiff_t length = options->read(options->context, machine->input_bytes, IO_BUFFER_BYTES);
  if (length < 0 || length > IO_BUFFER_BYTES)
    return false;
  machine->input_next = machine->input_bytes;
  machine->input_end = machine->input_bytes + length;
  machine->input_ended = length == 0;
  return true;
}

bool bf_machine_read(Machine *machine, unsigned char *cell) {
  if (machine->input_next == machine->input_end && !machine->input_ended && !refill(machine))
    return false;
  if (!machine->input_ended)
    cell_store(cell, 0, machine->tape.cell_bytes, *machine->input_next++);
  else if (machine->eof != BF_EOF_UNCHANGED)
    cell_store(cell, 0, machine->tape.cell_bytes, machine->eof == BF_EOF_ZERO ? 0 : UINT64_MAX);
  return true;
}

bool bf_machine_poll(Machine *machine) {
  const bf_run_options *options = machine->options;
  machine->turns_to_poll = BF_POLL_INTERVAL;
  return options->should_stop && options->should_stop(options->context);
}
