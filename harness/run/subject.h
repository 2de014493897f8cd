// A subject is an implementation under test. A trial is one case on one subject.
#ifndef RUN_SUBJECT_H
#define RUN_SUBJECT_H

#include "run/habit.h"
#include "run/interface.h"
#include "run/judge.h"
#include "run/plan.h"
#include "run/profile.h"
#include "support/process.h"

typedef struct Subject Subject;

typedef enum {
  VERDICT_PENDING, // it has yet to be run
  VERDICT_PASS,
  VERDICT_FAIL,
  VERDICT_SKIP,
  VERDICT_KNOWN_FAILURE,
  VERDICT_ABSENT, // the case is another subject's, or is held back; never reported
} Verdict;
enum { VERDICT_COUNT = VERDICT_ABSENT + 1 };

typedef struct {
  Verdict verdict;
  size_t runs;        // one for each dialect that was tried
  Bytes reason;       // of a failure or a skip
  bf_dialect dialect; // of a failure
  Observation seen;   // of a failure
  TestCase *joined;   // of a failure that shows only among other cases: their program; or null
  double seconds;
  bool fixed;    // it passed, although it is listed as a known failure
  bool shared;   // it passed as a part of a longer program
  bool too_slow; // it was skipped because the subject is too slow for it
} Outcome;

typedef struct {
  const Subject *subject;
  const TestCase *test;
  DialectList dialects; // never empty
  double timeout_s;     // for each run
  void *state;          // the subject's own, from start to finish
} Trial;

// What came of the simplest program, on a subject that fails even that.
struct Unfitness {
  TestCase test;
  Observation seen;
  Bytes advice;   // on how to adapt the command
  TextList tried; // the other ways to give the program, and what came of them
};

struct Subject {
  const char *name;
  DialectChoice choice; // a case runs in every value of the fields that are not fixed
  const void *context;

  // The fields from here to `obstacle` are null or zero for a built-in engine.
  const DialectProfile *profile; // takes the place of `choice`
  const char *selector;          // shell text that names it, to end a bfcheck command with
  const struct Unfitness *unfit; // set if it cannot run even the simplest program
  const char *former_name;       // under which users' files may list it; may be null
  const Interface *way;
  IoQuirkList habits;
  double startup_s, least_cost_s; // copied from its runner: see external/attempt.h

  // Runs a case that has no sized parts, and waits for it. No other child may be running.
  void (*run_now)(const Subject *who, const TestCase *test, double timeout_s, Observation *seen);

  // Null, or why this program cannot be given to the subject at all.
  const char *(*obstacle)(const Subject *who, const TestCase *test);

  // Does what `start` and `finish` do, in this process, which a crash or a hang may end. Null for a
  // subject that is slow to start.
  size_t (*run_in_place)(const Trial *job, Observation *seen);

  // Starts the process that carries out a trial. The trial stays in place until `finish`.
  Process *(*start)(Trial *job);

  // Reports what the last run showed, and returns the index of its dialect. Only the last run
  // may have failed.
  size_t (*finish)(Trial *job, const ProcessResult *result, Observation *seen);
};

// ---- plan.c

// The dialects in which the case runs on the subject, as plan_dialects gives them.
DialectList plan_trial(const Subject *who, const TestCase *test, Bytes *reason);

bool case_applies(const Subject *who, const TestCase *test);

// ---- builtin.c

Subject builtin_subject(const bf_engine *engine, const DialectChoice *choice);

#endif
