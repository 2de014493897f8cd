// What a subject was seen to do, set against a model of it. The evidence starts as the cases of the
// run, and grows by probes: further programs that the diagnosis has the subject run.
#ifndef DIAGNOSE_INQUIRY_H
#define DIAGNOSE_INQUIRY_H

#include "diagnose/agreement.h"
#include "run/scoreboard.h"

#define NOT_A_CASE SIZE_MAX

// How a model fares on one piece of evidence.
typedef struct {
  agreement fit;
  bool passes;
  unsigned traits;
  uint64_t operations;
  uint64_t digest; // of its output and its ending
} forecast;

typedef struct {
  test_case test;    // only its program, input and expectation
  size_t case_index; // or NOT_A_CASE
  bool passed;
  bool is_generated;
  observation seen;
  double seconds;
  // Whether models are scored on it. Not so a step of a search, or a case too big for the model.
  bool counts;

  // Of the right run.
  unsigned traits;
  uint64_t operations, effort;

  // Of the fitted model, if the exhibit counts.
  forecast now;
  exposure chances;
} exhibit;

typedef struct inquiry {
  const subject *who;
  model right; // no faults but those that stand for a dialect which could not be detected
  model fitted;
  exhibit **exhibits; // the cheapest for the model first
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
} inquiry;

inquiry *inquiry_open(const scoreboard *all, size_t subject_index, problem *error);

// Takes in the outcomes that are new, and renews the budgets.
void inquiry_update(inquiry *study, const scoreboard *all, size_t subject_index, double timeout_s);

// Takes null too.
void inquiry_close(inquiry *study);

// Whether a fault is only a guess at a part of the dialect that is unknown.
bool is_dialect_guess(const inquiry *study, fault_kind kind);

forecast forecast_of(inquiry *study, const model *spec, const exhibit *item);

// The same, but a wrong run is soon taken for endless.
forecast hasty_forecast(inquiry *study, const model *spec, const exhibit *item);

// The largest size that a run of this model on the exhibit puts to a limit.
int64_t size_reached(inquiry *study, const model *spec, const exhibit *item, fault_kind limit);

// Takes another model, which differs from the fitted one only in `changed`.
void adopt_model(inquiry *study, const model *spec, fault changed);

// Gives a test that has its program, input and any prompt the expectation of the right run. Fails
// if that run is undefined, or does not end although `endless` is false. If it is cut from an
// exhibit, which is otherwise null, it must end about as soon as that.
bool expect_right_run(inquiry *study, test_case *test, bool endless, const exhibit *like,
                      model_result *run);

bool can_probe(const inquiry *study);

// The exhibit for this test, which it takes over; the subject runs it if it has not yet. A new
// exhibit does not count. Null if no more probes can be run, or if this one was given up.
exhibit *probe_subject(inquiry *study, test_case *test);

// Has the subject run the exhibit's test once more. Returns false if it cannot.
bool run_again(inquiry *study, const exhibit *item, observation *seen);

// Makes the exhibit count, and runs the fitted model on it.
void admit(inquiry *study, exhibit *item);

// The traits of the right run, and reading past the end if the fitted model's faults lead to that.
unsigned traits_at_play(const inquiry *study, const exhibit *item);

// The bytes of its program and its input.
size_t exhibit_size(const exhibit *item);

#endif
