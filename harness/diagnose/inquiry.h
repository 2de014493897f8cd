// What the steps of a diagnosis share. In the order that a failure meets them:
//
//   suspect.c  finds a fault of the table that predicts it,
//   confirm.c  puts that to the test, and
//   named.c    makes the finding. For what is left,
//   aside.c    has the causes that need no search, and
//   explain.c  takes the smallest failures through reduce.c and the steps of piece.h.
#ifndef DIAGNOSE_INQUIRY_H
#define DIAGNOSE_INQUIRY_H

#include "diagnose/diagnose.h"

// ---- agreement.c
// Whether the model did what a subject did: the same bytes, and the same kind of ending.

typedef enum {
  DISAGREES = 0,
  MAY_AGREE = 1, // as far as the model goes, before its run is undefined or too long to follow
  AGREES = 2,
} Agreement;

// `drops_newlines`: those at the end were taken off what the subject printed.
Agreement agreement_with(const Prediction *made, const TestCase *test, const Observation *seen,
                         bool drops_newlines);
// The same for a subject that passed.
Agreement agreement_with_case(const Prediction *made, const TestCase *test);
// Whether it was stopped, for the time that it took or for all that it printed.
bool ran_on(const Observation *seen);
// Whether both end alike, but for details that vary within one fault.
bool end_alike(const Observation *a, const Observation *b);

// ---- trial.c
// A program with its right result, and what the subject did on it.

typedef struct {
  TestCase test;
  unsigned traits; // of the right run, as are the next two
  uint64_t operations, steps;
  bool has_run, passed;
  Observation seen;
} Trial;

// How a model fares on a trial.
typedef struct {
  Agreement fit; // with what the subject did, if it has run
  bool passes, runs_on;
  unsigned traits;
  uint64_t operations;
  uint64_t digest; // of its output and its ending
} Forecast;

// With no faults.
Model right_model(const Check *check);
Trial trial_of(const Check *check, const Result *result);
// Takes over a test that has its program, its input and any prompt, and gives it the expectation of
// the right run. Returns false, with only the count of operations left, if the subject cannot be
// given it, or the run is undefined, or does not end within so many operations although the test's
// error is no time-out.
bool prepare_trial(const Check *check, TestCase test, uint64_t most_operations, Trial *made);
// Side by side. None has run once the runner has stopped.
void run_trials(Check *check, Trial *trials, size_t count, Patience patience);
void trial_free(Trial *trial);
size_t trial_size(const Trial *trial);
// `chances` may be null.
Forecast forecast_of(const Check *check, const Model *spec, const Trial *trial, Exposure *chances);
// Whether the model fails too, and in no other way than the subject did.
bool accounts_for(const Check *check, const Model *spec, const Trial *failure);

// ---- confirm.c

typedef enum { CONFIRMED_NO, CONFIRMED_YES, UNTESTED } Confirmation;

// The program that the table has for a kind of fault, with this byte or count in it.
bool prepare_witness(const Check *check, FaultKind kind, int64_t value, Trial *made);
bool prepare_control(const Check *check, FaultKind kind, int64_t value, Trial *made);
// The witness that just shows the fault.
bool prepare_witness_of(const Check *check, Fault which, Trial *made);
// Whether the subject does on that witness what the model does, and would not without the fault.
Confirmation try_witness(Check *check, const Model *spec, size_t fault_index);
// The same, and then on programs near the witness, and on random ones.
Confirmation confirm_fault(Check *check, const Model *spec, size_t fault_index);

// ---- parameter.c
// Each takes a model that lacks what is measured.

// The largest size that works, if a witness of `failing_size` shows that there is such a limit.
bool measure_limit(Check *check, const Model *spec, FaultKind kind, int64_t failing_size,
                   Fault *made);
// Adds to a fault the other bytes that set it off, if it is not about its one byte.
void measure_bytes(Check *check, const Model *spec, Fault *which);

// ---- finding.c

// A new finding in the diagnosis, with a copy of the witness.
Finding *add_finding(Diagnosis *found, Certainty how_sure, const TestCase *witness,
                     size_t tape_size, const Observation *seen);
void replace_witness(Finding *one, const TestCase *witness, const Observation *seen);
void add_case(Diagnosis *found, Finding *one, size_t case_index);
// On a terminal, until the report comes.
void announce(Check *check, const char *summary);
void drop_findings(Diagnosis *found);
// Gives the findings their ids, and each of so many cases its findings.
void index_findings(Diagnosis *found, size_t case_count);

// ---- named.c

void find_named(Check *check);
// Gives a finding the table's witness of the fault, if that is no larger and goes as predicted.
bool show_own_witness(Check *check, const Model *spec, Fault which, size_t most_bytes,
                      Finding *made);

// ---- aside.c
// Findings that need no search: a subject's quirks, and the cases whose cause is known from how
// they ran or from the examination.

// Whether a failure belongs to such a finding, and so is no evidence for any other.
bool is_set_aside(const Check *check, size_t case_index);
// For the failures that have no finding yet.
void find_set_aside(Check *check);

// ---- reduce.c

// Replaces a failure with the smallest one that is cut from it, ends alike, and that the named
// faults do not account for. Takes about so many runs at most.
void reduce(Check *check, Trial *failure, size_t most_runs);
// Runs what is about to be shown once more, alone and with the time that a hang gets.
bool fails_again(Check *check, Trial *witness);

// ---- step_limit.c

// If the subject cuts any long run short as it did this one, appends a sentence with the limit, and
// returns the most steps that were seen to end. Otherwise 0.
uint64_t measure_step_limit(Check *check, const Trial *witness, Bytes *out);

// ---- explain.c

// Findings for the smallest of the failures that have none.
void explain_failures(Check *check);

#endif
