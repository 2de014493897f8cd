// What a subject was seen to do, set against a model of it. The evidence starts as the cases of the
// run, and grows by probes: further programs that the diagnosis has the subject run.
#ifndef DIAGNOSE_INQUIRY_H
#define DIAGNOSE_INQUIRY_H

#include "diagnose/agreement.h"
#include "run/scoreboard.h"

#define NOT_A_CASE SIZE_MAX

// How a model fares on one piece of evidence.
typedef struct {
  Agreement fit;
  bool passes;
  unsigned traits;
  uint64_t operations;
  uint64_t digest; // of its output and its ending
} Forecast;

typedef struct {
  TestCase test;     // only its program, input and expectation
  size_t case_index; // or NOT_A_CASE
  bool passed;
  bool is_generated;
  Observation seen;
  double seconds;
  // Whether models are scored on it. Not so a step of a search, or a case too big for the model.
  bool counts;

  // Of the right run.
  unsigned traits;
  uint64_t operations, effort;

  // Of the fitted model, if the exhibit counts.
  Forecast now;
  Exposure chances;
} Evidence;

typedef struct Inquiry {
  const Subject *who;
  Model right; // no faults but those that stand for a dialect which could not be detected
  Model fitted;
  Evidence **exhibits; // the cheapest for the model first
  size_t count;
  bool *has_case; // for each case that the suite had at the last update
  size_t case_count;

  int64_t work_left; // for the model, in operations
  size_t probes_left;
  double deadline_s; // for probes
  double patience_s; // for one probe
  double hasty_s;    // if not 0, a probe that takes longer than this is given up
  problem *error;
  bool troubled; // the error is set
} Inquiry;

Inquiry *inquiry_open(const Scoreboard *all, size_t subject_index, problem *error);

// Takes in the outcomes that are new, and renews the budgets.
void inquiry_update(Inquiry *study, const Scoreboard *all, size_t subject_index, double timeout_s);

// Takes null too.
void inquiry_close(Inquiry *study);

// Whether a fault is only a guess at a part of the dialect that is unknown.
bool is_dialect_guess(const Inquiry *study, FaultKind kind);

Forecast forecast_of(Inquiry *study, const Model *spec, const Evidence *item);

// The same, but a wrong run is soon taken for endless.
Forecast hasty_forecast(Inquiry *study, const Model *spec, const Evidence *item);

// The largest size that a run of this model on the exhibit puts to a limit.
int64_t size_reached(Inquiry *study, const Model *spec, const Evidence *item, FaultKind limit);

// Takes another model, which differs from the fitted one only in `changed`.
void adopt_model(Inquiry *study, const Model *spec, Fault changed);

// Gives a test that has its program, input and any prompt the expectation of the right run. Fails
// if that run is undefined, or does not end although `endless` is false. If it is cut from an
// exhibit, which is otherwise null, it must end about as soon as that.
bool expect_right_run(Inquiry *study, TestCase *test, bool endless, const Evidence *like,
                      ModelResult *run);

bool can_probe(const Inquiry *study);

// The exhibit for this test, which it takes over; the subject runs it if it has not yet. A new
// exhibit does not count. Null if no more probes can be run, or if this one was given up.
Evidence *probe_subject(Inquiry *study, TestCase *test);

// Has the subject run the exhibit's test once more. Returns false if it cannot.
bool run_again(Inquiry *study, const Evidence *item, Observation *seen);

// Makes the exhibit count, and runs the fitted model on it.
void admit(Inquiry *study, Evidence *item);

// The traits of the right run, and reading past the end if the fitted model's faults lead to that.
unsigned traits_at_play(const Inquiry *study, const Evidence *item);

// The bytes of its program and its input.
size_t exhibit_size(const Evidence *item);

#endif
