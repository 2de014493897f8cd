// What a model does on a case.
#ifndef MODEL_PREDICTION_H
#define MODEL_PREDICTION_H

#include "cases/case.h"
#include "model/model.h"

typedef struct {
  ModelResult run;
  Bytes output; // for the caller to free
  size_t input_used;
  bool past_typed_input; // on a terminal, where some languages then wait for more
} Prediction;

typedef struct {
  uint64_t operations;
  size_t output_bytes;
} Allowance;

// Enough for any run that an implementation in a scripting language could finish.
#define AMPLE_ALLOWANCE ((Allowance){4000000, 1 << 20})

// The case must have no sized parts.
void predict(const Model *spec, const TestCase *test, Allowance most, Prediction *made);

// *made is up to date whenever the observer is called.
void predict_observed(const Model *spec, const TestCase *test, ModelObserver observer,
                      Prediction *made);

// Some cases ask what a tape that is long enough would do.
size_t tape_size_for(const Model *spec, const TestCase *test);

typedef struct {
  size_t offset; // in the output
  int byte;      // or READ_AT_END
} ReadMark;

typedef struct {
  ReadMark *items; // for the caller to free
  size_t count;
} ReadLog;

// Each read of the run, as far as the model follows it.
ReadLog log_reads(const Model *spec, const TestCase *test);

// About how many steps a plain interpreter takes to load and run the case.
uint64_t case_effort(const TestCase *test, const bf_dialect *dialect);

#endif
