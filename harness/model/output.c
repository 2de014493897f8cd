// Faults in writing, from the cell down to the stream.
#include "model/machine.h"

// Output waits for a read or for the end, unless there is this much of it.
enum { MAX_PENDING = 1 << 18 };

static void flush(Machine *state) {
  state->world->write(state->world->context, &state->pending);
  bytes_truncate(&state->pending, 0);
}

static void put(Machine *state, uint64_t byte) {
  if (exceeds(state, FULL_BUFFER_DROPS_BYTE, (int64_t)state->pending.length + 1)) {
    flush(state);
    return;
  }
  bytes_append_byte(&state->pending, (char)byte);
  if (++state->printed > state->world->max_output)
    halt(state, MODEL_RUNS_ON);
  if (state->pending.length == MAX_PENDING)
    flush(state);
}

static void put_character(Machine *state, uint64_t code) {
  static const uint64_t leads[] = {0, 0xc0, 0xe0, 0xf0};
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
    halt(state, MODEL_FAILED);
    return;
  }
  int following = (code > 0x7f) + (code > 0x7ff) + (code > 0xffff);
  put(state, leads[following] | code >> 6 * following);
  while (following-- > 0)
    put(state, 0x80 | (code >> 6 * following & 0x3f));
}

static uint64_t character_code(const Machine *state, uint64_t value) {
  const bool negative = value > state->largest / 2;
  if (state->value[OUTPUT_UTF8] == CODE_IS_SIGNED_16_BITS)
    return (negative ? value | ~state->largest : value) & UINT16_MAX;
  return state->value[OUTPUT_UTF8] == CODE_IS_CELL ? value : value & UINT8_MAX;
}

void write_value(Machine *state, uint64_t value) {
  const uint64_t byte = value & UINT8_MAX;
  note_trait(state, value > INT8_MAX ? TRAIT_HIGH_OUTPUT : 0);
  if (hits(state, OUTPUT_DROPS, (int)byte))
    return;
  if (byte == '\n' && has(state, OUTPUT_CRLF))
    put(state, '\r');
  if (byte > INT8_MAX && has(state, OUTPUT_7_BIT))
    put(state, byte & INT8_MAX);
  else if (value > INT8_MAX && has(state, OUTPUT_UTF8))
    put_character(state, character_code(state, value));
  else
    put(state, byte);
}

void flush_before_read(Machine *state) {
  if (state->pending.length > 0 && !has(state, NO_FLUSH_BEFORE_READ))
    flush(state);
}

void finish_output(Machine *state) {
  const ModelEnd end = state->result->end;
  if (end == MODEL_FINISHED && has(state, OUTPUT_ADDS_NEWLINE))
    put(state, '\n');
  const size_t length = state->pending.length;
  if (end == MODEL_WAITS || (end == MODEL_OFF_TAPE && has(state, NO_FLUSH_ON_FAULT)))
    return;
  if (end == MODEL_FINISHED && exceeds(state, NO_FLUSH_AT_EXIT, (int64_t)length))
    bytes_truncate(&state->pending,
                   length - 1 - (length - 1) % (size_t)state->value[NO_FLUSH_AT_EXIT]);
  flush(state);
}
