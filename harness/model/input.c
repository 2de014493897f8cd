// Faults in reading, from the stream up to the cell.
#include "model/machine.h"

#include <ctype.h>

static int stream_byte(Machine *state) {
  const int byte = state->world->read(state->world->context);
  if (byte == READ_BLOCKS)
    halt(state, MODEL_WAITS);
  return byte < 0 ? READ_AT_END : byte;
}

void start_input(Machine *state) {
  if (has(state, INPUT_READ_FIRST))
    for (int byte; (byte = stream_byte(state)) != READ_AT_END;)
      bytes_append_byte(&state->input.early, (char)byte);
}

static int raw_byte(Machine *state) {
  ModelInput *input = &state->input;
  if (input->ended || has(state, INPUT_NEVER_ARRIVES))
    return READ_AT_END;
  const int byte = input->early_used < input->early.length
                       ? (unsigned char)input->early.data[input->early_used++]
                       : stream_byte(state);
  input->ended = byte == READ_AT_END || exceeds(state, INPUT_CUT, ++input->bytes_read) ||
                 hits(state, INPUT_ENDS_AT, byte);
  return input->ended ? READ_AT_END : byte;
}

static int filtered_byte(Machine *state) {
  for (;;) {
    const int byte = raw_byte(state);
    const bool ends_crlf = byte == '\n' && state->input.after_cr;
    state->input.after_cr = byte == '\r' && has(state, INPUT_CR_BECOMES_LF);
    if (byte == READ_AT_END)
      return byte;
    note_trait(state, byte > INT8_MAX ? TRAIT_HIGH_VALUE | TRAIT_HIGH_INPUT
                      : isgraph(byte) ? 0
                                      : TRAIT_ODD_INPUT);
    if (!ends_crlf && !(isspace(byte) && has(state, INPUT_SKIPS_BLANKS)) &&
        !hits(state, INPUT_DROPS, byte))
      return state->input.after_cr ? '\n' : byte;
  }
}

// What a language does with text that is not valid, or with a character that no byte can hold,
// varies too much to be modelled.
static int decode(Machine *state, int lead) {
  char text[] = {(char)lead, (char)raw_byte(state), '\0'};
  const int code = (lead & 0x1f) << 6 | (text[1] & 0x3f);
  if (!bf_is_utf8(text, 2) || (uint64_t)code > state->largest)
    halt(state, MODEL_LOST);
  return code;
}

static void drop_rest_of_line(Machine *state, int first) {
  const int64_t variant = state->value[INPUT_LINE_PER_READ];
  if (first == '\n' && variant == EMPTY_LINE_FAILS)
    halt(state, MODEL_FAILED);
  for (int byte = variant == EMPTY_LINE_TAKES_NEXT ? 0 : first;
       byte != '\n' && byte != READ_AT_END;)
    byte = filtered_byte(state);
}

// Reads a word, and returns its first byte or, as a number, its value.
static int read_word(Machine *state, int first, bool as_number) {
  while (isspace(first))
    first = filtered_byte(state);
  int number = 0;
  for (int byte = first; byte != READ_AT_END && !isspace(byte); byte = filtered_byte(state)) {
    if (as_number && !isdigit(byte))
      halt(state, MODEL_LOST);
    number = (10 * number + byte - '0') & UINT8_MAX;
  }
  return as_number && first != READ_AT_END ? number : first;
}

static void read_past_the_end(Machine *state) {
  uint64_t *cell = state->tape.cell;
  const bool again = state->input.met_end;
  state->input.met_end = true;
  note_trait(state, TRAIT_EOF);
  if (state->spec->input_never_ends)
    halt(state, MODEL_RUNS_ON);
  else if (state->input.last_byte && has(state, EOF_REPEATS_LAST_BYTE))
    *cell = (uint64_t)state->input.last_byte;
  else if (state->eof_fails)
    halt(state, MODEL_FAILED);
  else if (state->dialect.eof == BF_EOF_UNCHANGED || (again && has(state, EOF_ONLY_ONCE)))
    return;
  else if (state->dialect.eof == BF_EOF_ZERO)
    *cell = 0;
  else if (has(state, CELL_MODULUS))
    *cell = (uint64_t)state->value[CELL_MODULUS] - 1;
  else if (state->largest == UINT8_MAX && has(state, EOF_BELOW_ZERO))
    *cell = UINT64_MAX;
  else
    *cell = has(state, EOF_IS_255) ? UINT8_MAX : state->largest;
}

void read_cell(Machine *state) {
  flush_before_read(state);
  if (has(state, READ_FAILS))
    halt(state, MODEL_FAILED);
  if (!is_running(state))
    return;
  int code = filtered_byte(state);
  if (code != READ_AT_END && (has(state, INPUT_WORDS) || has(state, INPUT_DECIMAL)))
    code = read_word(state, code, state->active[INPUT_DECIMAL]);
  if (code > INT8_MAX && has(state, INPUT_UTF8))
    code = decode(state, code);
  if (code != READ_AT_END && has(state, INPUT_LINE_PER_READ))
    drop_rest_of_line(state, code);
  if (code == READ_AT_END || (code <= UINT8_MAX && hits(state, INPUT_EOF_AT, code))) {
    read_past_the_end(state);
    return;
  }
  state->input.last_byte = code;
  if (is_running(state) && has(state, INPUT_ECHO))
    write_value(state, (uint64_t)code);
  const bool negative = code > INT8_MAX && has(state, INPUT_SIGN_EXTENDED);
  *state->tape.cell = (uint64_t)(negative ? code - UINT8_MAX - 1 : code) & state->largest;
}
