// Compares what a subject did with what a case expects.
#ifndef RUN_JUDGE_H
#define RUN_JUDGE_H

#include "cases/case.h"

typedef enum {
  ENDED_NORMALLY,
  ENDED_UNBALANCED, // the program was rejected
  ENDED_OFF_TAPE,
  ENDED_NEVER,      // it was still running when stopped
  ENDED_FLOODING,   // it was stopped for printing far too much
  ENDED_UNPROMPTED, // it waited for input before it had shown its prompt
  ENDED_BADLY,      // a crash, a hang that could not be stopped, or a resource limit
} ending;

// What one run showed.
typedef struct {
  ending end;
  char detail[400]; // for ENDED_BADLY: what the subject did, as a phrase
  bool timed_out;   // for ENDED_BADLY
  bytes output;
} observation;

// Records a run that ended badly. `errors` is its stderr, where a line may say why.
void observe_bad_end(observation *seen, const char *deed, const bytes *errors);
void observe_timeout(observation *seen, double limit_s);

bool meets_expectation(const test_case *test, const observation *seen);

// Appends a phrase that says how a run fell short.
void explain_failure(bytes *out, const test_case *test, const observation *seen);

#endif
