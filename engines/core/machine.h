// The state of one run: the tape, buffered I/O and the caller's wish to stop.
#ifndef BF_CORE_MACHINE_H
#define BF_CORE_MACHINE_H

#include "core/tape.h"

enum { IO_BUFFER_BYTES = 1 << 16 };

// For polling, a scan or a shortcut counts as one turn of a loop for every 4,096 bytes it passes.
enum { LOG2_DISTANCE_PER_TURN = 12 };

typedef struct {
  _Alignas(max_align_t) Tape tape; // so that whatever follows a machine is aligned
  const bf_run_options *options;
  bf_output_buffer *output;
  const unsigned char *input_next;
  const unsigned char *input_end;
  int32_t turns_to_poll;
  bf_eof eof;
  bool input_ended;
  bf_output_buffer own_output;
  unsigned char *input_bytes;
} Machine;

// Whatever the engine keeps for one run lies just behind the machine. It starts as zeros.
static inline void *engine_state(Machine *machine) {
  return machine + 1;
}

bf_status bf_machine_new(const bf_dialect *dialect, const bf_run_options *options,
                         size_t state_bytes, Machine **machine);
void bf_machine_free(Machine *machine);

// Hands pending output to the caller. Here and below, false means that I/O failed.
bool bf_machine_flush(Machine *machine);

// Does what ',' does to the cell at this address.
bool bf_machine_read(Machine *machine, unsigned char *cell);

// Asks the caller whether to stop, and restarts the count of turns.
bool bf_machine_poll(Machine *machine);

static inline bool machine_write(Machine *machine, uint64_t value) {
  bf_output_buffer *output = machine->output;
  const size_t used = output->used + 1;
  output->bytes[used - 1] = (unsigned char)value;
  output->used = used;
  return used < output->capacity || bf_machine_flush(machine);
}

// Counts one turn of a loop, and returns true if the run must stop.
static inline bool machine_should_stop(Machine *machine) {
  return UNLIKELY(--machine->turns_to_poll == 0) && bf_machine_poll(machine);
}

// Brings the next poll nearer, for a step that has moved a long way along the tape.
static inline void machine_count_work(Machine *machine, size_t distance) {
  const size_t turns = distance >> LOG2_DISTANCE_PER_TURN;
  machine->turns_to_poll -=
      turns < (size_t)machine->turns_to_poll ? (int32_t)turns : machine->turns_to_poll - 1;
}

#endif
