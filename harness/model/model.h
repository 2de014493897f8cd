// An interpreter that can be given faults, to see whether they make it behave like someone's
// implementation. With none it is exact, and it takes no short cut that a fault does not ask for.
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H

#include "model/faults.h"

enum { MAX_MODEL_FAULTS = 24 };

typedef struct {
  bf_dialect dialect;
  bool eof_fails;
  bool input_never_ends;          // a read past the end waits for ever
  bool clamps_left, clamps_right; // at that end of an error tape, instead of reporting a fault
  bool ends_unknown;              // of the tape: nothing is known outside its first tape_size cells
  Fault faults[MAX_MODEL_FAULTS];
  size_t fault_count;
} Model;

// A copy with the fault added, in the place of any that it cannot be combined with.
Model model_with(const Model *base, Fault added);
Model model_without(const Model *base, size_t index);

// The sum of its limits on steps. A run needs that many more operations to show them.
uint64_t model_step_limits(const Model *spec);

// The dialect that it runs in, which some faults change.
bf_dialect model_dialect(const Model *spec);

typedef enum {
  MODEL_RUNNING,
  MODEL_FINISHED,
  MODEL_UNBALANCED, // it reported that
  MODEL_OFF_TAPE,   // likewise
  MODEL_FAILED,     // with an error or a crash, whichever an implementation's language gives
  MODEL_CRASHED,
  MODEL_LOST,    // what follows is undefined, as after a jump to nowhere
  MODEL_RUNS_ON, // it used up its steps, its output or its memory
  MODEL_WAITS,   // for input that does not come
} ModelEnd;

// What a run involved.
enum {
  TRAIT_NO_COMMANDS = 1 << 0,
  TRAIT_COMMENT = 1 << 1,
  TRAIT_UNBALANCED = 1 << 2,
  TRAIT_LOOP = 1 << 3,
  TRAIT_HIGH_VALUE = 1 << 4, // above 127
  TRAIT_WRAP = 1 << 5,
  TRAIT_ODD_INPUT = 1 << 6, // white space or a control byte
  TRAIT_EOF = 1 << 7,
  TRAIT_TAPE_END = 1 << 8,
  TRAIT_BARE_FAULT = 1 << 9, // it left the tape without using the cell there, which may be allowed
  TRAIT_HIGH_INPUT = 1 << 10,
  TRAIT_HIGH_OUTPUT = 1 << 11,
  TRAIT_LAST = TRAIT_HIGH_OUTPUT,
};

// The chances that a run gave each fault to show. One that had none cannot change that run.
typedef struct {
  union {
    int64_t peak;      // of a limit: the largest size. Without a parameter or with a choice: 1.
    uint64_t bytes[4]; // a bit for each byte
  } of[FAULT_COUNT];
} Exposure;

bool is_exposed(const Exposure *chances, Fault which);

enum { READ_AT_END = -1, READ_BLOCKS = -2 };

// What an observer is told after each operation, and once more when the run has ended.
typedef struct {
  size_t from, to;    // the source that has run; the same offset if none has
  bool is_whole_loop; // a short cut
  bool reaches_far;   // it may have changed other cells than the one under the pointer
  ModelEnd end;
  int64_t pointer;
  const Bytes *pending; // output that has yet to be written
  size_t read_ahead;    // bytes of input that were taken, and wait for a ','
  const struct ModelMachine *state;
} ModelStep;

uint64_t model_cell(const ModelStep *step, int64_t number);

typedef struct {
  void *context;
  void (*see)(void *context, const ModelStep *step); // null for no observer
} ModelObserver;

typedef struct {
  void *context;
  int (*read)(void *context); // a byte, READ_AT_END or READ_BLOCKS
  void (*write)(void *context, const Bytes *data);
  uint64_t max_operations; // a run of one command counts once
  size_t max_output;
  ModelObserver observer;
} ModelWorld;

typedef struct {
  ModelEnd end;
  unsigned traits;
  uint64_t operations;
  uint64_t plain_steps; // commands run and commands jumped over: the work of a plain interpreter
  int64_t last_cell, highest_cell; // of the pointer
  Exposure chances;
} ModelResult;

void model_run(const Model *spec, const Bytes *source, const ModelWorld *world,
               ModelResult *result);

#endif
