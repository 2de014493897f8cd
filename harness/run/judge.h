// Compares what a subject did with what a case expects.
#ifndef RUN_JUDGE_H
#define RUN_JUDGE_H

#include "cases/case.h"

// The lines of stderr that are kept, to say what went wrong.
enum { MAX_TELLING_LINES = 3, MAX_TELLING_WIDTH = 160 };
enum { MAX_TELLING_BYTES = MAX_TELLING_LINES * (MAX_TELLING_WIDTH + 1) };

typedef enum {
  ENDED_NORMALLY,
  ENDED_UNBALANCED, // the program was rejected
  ENDED_OFF_TAPE,
  ENDED_NEVER,      // it was still running when stopped
  ENDED_FLOODING,   // it was stopped for printing far too much
  ENDED_UNPROMPTED, // it waited for input before it had shown its prompt
  ENDED_BADLY,      // a crash, a hang that could not be stopped, or a resource limit
  ENDED_UNTESTED,   // we could not run it, through no fault of its own
} Ending;

// What one run showed.
typedef struct {
  Ending end;
  char deed[200]; // for ENDED_BADLY: what the subject did, as a phrase. For ENDED_UNTESTED: why.
  char said[MAX_TELLING_BYTES]; // the telling lines of stderr, if it reported an error or crashed
  bool timed_out;               // for ENDED_BADLY
  bool crashed;                 // likewise: it was killed, and reported no error itself
  bool only_warned;             // likewise: it ended normally, but wrote to stderr
  Bytes output;
} Observation;

// Records a run that ended badly. `chatter` is what the subject writes to stderr when all is well.
void observe_bad_end(Observation *seen, const char *deed, const Bytes *errors, const char *chatter);
void observe_timeout(Observation *seen, double limit_s);
void observe_trouble(Observation *seen, const char *cause);

// Appends a phrase such as "exited with status 1", with the most telling line of stderr if
// `quotes`.
void append_ending(Bytes *out, const Observation *seen, bool quotes);

// Whether the subject was stopped only for taking too long.
bool ran_out_of_time(const Observation *seen);

// Text with words in it, which the stray output of a program that ran on seldom is.
bool is_message(const char *text, size_t length);

Ending expected_ending(const TestCase *test);

// A phrase such as "end normally".
const char *duty_of(const TestCase *test);

bool meets_expectation(const TestCase *test, const Observation *seen);

// Appends a phrase that says how a run fell short.
void explain_failure(Bytes *out, const TestCase *test, const Observation *seen);

// ---- telling.c

// Puts the most telling line first, and a newline between lines. Lines of `chatter` are left out.
void pick_telling_lines(const char *errors, const char *chatter, char picked[MAX_TELLING_BYTES]);

#endif
