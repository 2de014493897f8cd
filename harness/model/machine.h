// One run of the model, as its stages share it. A fault is a branch on has, exceeds or hits. These
// also note that the fault had a chance, so they come last in a condition.
#ifndef MODEL_MACHINE_H
#define MODEL_MACHINE_H

#include "model/model.h"

typedef enum { LOOP_PLAIN, LOOP_REMOVED, LOOP_CLEAR, LOOP_MULTIPLY, LOOP_SCAN } LoopKind;

#define NO_PARTNER SIZE_MAX

// A bracket, or a run of one other command.
typedef struct {
  char command;
  bool after_comment;
  LoopKind loop;  // of a '['
  int64_t count;  // how often the command stands there; a fault may make it negative
  int64_t place;  // how many commands come before it
  size_t partner; // of a bracket
  int64_t entry;  // of a '[': the cell on which its loop was last entered
} Operation;

typedef struct {
  uint64_t *cells; // the stretch that has been visited
  int64_t first, length;
  int64_t at;        // the number of the current cell
  int64_t unwrapped; // the sum of all moves
  int64_t grown_to;  // the size of an endless tape since it last grew
  int64_t plain_end; // a move to a cell from 0 up to this one has given every fault its chance
  bool grew_left;
  uint64_t *cell;
} ModelTape;

typedef struct {
  Bytes early; // taken before the program started
  size_t early_used;
  int64_t bytes_read;
  bool ended, met_end, after_cr;
  int last_byte;
} ModelInput;

typedef struct {
  bf_dialect dialect;
  const Model *spec;
  bool eof_fails;
  bool ends_unknown; // of the tape: nothing is known outside its first tape_size cells
  uint64_t largest;  // that a cell can hold

  bool active[FAULT_COUNT];
  int64_t value[FAULT_COUNT];
  Exposure active_bytes;

  const ModelWorld *world;
  ModelResult *result;

  size_t source_length;
  Operation *ops;
  size_t op_count;
  bool warned; // of a lone bracket
  ModelTape tape;
  ModelInput input;
  Bytes pending; // output
  size_t printed;
} Machine;

static inline bool has(Machine *state, FaultKind kind) {
  state->result->chances.of[kind].peak = 1;
  return state->active[kind];
}

static inline bool has_variant(Machine *state, FaultKind kind, int64_t choice) {
  return has(state, kind) && state->value[kind] == choice;
}

static inline bool exceeds(Machine *state, FaultKind kind, int64_t size) {
  int64_t *peak = &state->result->chances.of[kind].peak;
  *peak = size > *peak ? size : *peak;
  return state->active[kind] && size > state->value[kind];
}

static inline bool hits(Machine *state, FaultKind kind, int byte) {
  add_byte(&state->result->chances.of[kind].bytes, byte);
  return has_byte(&state->active_bytes.of[kind].bytes, byte);
}

static inline bool is_running(const Machine *state) {
  return state->result->end == MODEL_RUNNING;
}

// The first reason to stop is the one that counts.
static inline void halt(Machine *state, ModelEnd end) {
  if (is_running(state))
    state->result->end = end;
}

static inline void note_trait(Machine *state, unsigned trait) {
  state->result->traits |= trait;
}

static inline bool clamps_left(const Machine *state) {
  return state->dialect.tape == BF_TAPE_CLAMP || state->spec->dialect.clamps_left;
}

static inline bool is_move(const Operation *op) {
  return op->command == '>' || op->command == '<';
}

static inline bool is_addition(const Operation *op) {
  return op->command == '+' || op->command == '-';
}

// Of an addition or a move.
static inline int64_t amount_of(const Operation *op) {
  return op->command == '+' || op->command == '>' ? op->count : -op->count;
}

// source.c: the commands, with one byte left of each comment, for the caller to free.
Bytes load_source(Machine *state, const Bytes *source);

// parse.c
void parse_commands(Machine *state, const Bytes *text);

// loops.c. A loop gets a short cut only if a fault makes that go wrong.
LoopKind short_cut_for(Machine *state, const Operation *open, const Operation *close);
void take_short_cut(Machine *state, const Operation *open);

// run.c
void run_operations(Machine *state);

// cells.c
void add_to_cell(Machine *state, int64_t amount);

// tape.c. `after_opposite`: the move directly follows one in the other direction.
void start_tape(Machine *state);
void move_to_new_ground(Machine *state, int64_t distance, bool after_opposite);
uint64_t *visited_cell(const Machine *state, int64_t number);

static inline void move_pointer(Machine *state, int64_t distance, bool after_opposite) {
  ModelTape *tape = &state->tape;
  const int64_t number = tape->at + distance;
  if (number < 0 || number >= tape->plain_end || !is_running(state)) {
    move_to_new_ground(state, distance, after_opposite);
    return;
  }
  tape->unwrapped += distance;
  tape->at = state->result->last_cell = number;
  tape->cell = &tape->cells[number - tape->first];
}

// input.c
void start_input(Machine *state);
void read_cell(Machine *state);

// output.c
void write_value(Machine *state, uint64_t value);
void flush_before_read(Machine *state);
void finish_output(Machine *state);

#endif
