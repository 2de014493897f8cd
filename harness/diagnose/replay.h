// A witness, step by step: the right run, which the library's player makes, beside that of a
// faulty model. A step here is a bracket, a run of one command, or a loop that the model takes at
// once.
#ifndef DIAGNOSE_REPLAY_H
#define DIAGNOSE_REPLAY_H

#include "model/prediction.h"

enum { SHOWN_CELLS = 8 };

// One run, after a step.
typedef struct {
  size_t from, to; // the source that the step ran
  int64_t pointer;
  int64_t first_cell; // a multiple of SHOWN_CELLS
  uint64_t cells[SHOWN_CELLS];
  size_t printed, input_used;
  ModelEnd end;
} Moment;

typedef enum { RIGHT_RUN, FAULTY_RUN, RUN_COUNT } RunKind;

typedef struct {
  uint64_t number; // of the step: 0 for the start, UNCOUNTED for an end that was skipped to
  Moment of[RUN_COUNT];
} Snapshot;

#define UNCOUNTED UINT64_MAX
#define NO_PARTING UINT64_MAX

typedef struct {
  Snapshot *frames; // of long runs, only the start, the steps round the parting, and the end
  size_t count;
  bool has_faulty_run;
  bf_dialect dialect;         // of the right run
  uint64_t parting;           // the number of the first step after which the runs differ
  Bytes difference;           // a sentence on that
  Bytes printed[RUN_COUNT];   // what a moment's `printed` counts, before the end
  Bytes delivered[RUN_COUNT]; // and at the end, when some of it may have been lost
} Replay;

// `faulty` may be null. In a dialect that the library lacks, the nearest stands in. Returns false
// if that does not give what the witness expects. Free *made either way.
bool replay_witness(const TestCase *witness, const Model *right, const Model *faulty, Replay *made);

void replay_free(Replay *made);

// For example "ends".
const char *ending_in_words(ModelEnd end);

#endif
