// Stages, builds and verifies one contender on one task.
#ifndef BENCH_CONTENDERS_H
#define BENCH_CONTENDERS_H

#include "results/results.h"
#include "subject/command.h"
#include "subject/subject.h"
#include "support/process.h"
#include "tasks/tasks.h"

// ---- contender.c
// Something to be timed. A built-in engine is a command like any other.

typedef struct {
  const Subject *subject;
  // These two are for a built-in engine.
  const char *bf_path; // apart from the arguments, so that braces in it are no placeholders
  Implementation arguments;
} Contender;

// Borrows what it is given.
Contender contender_of(const Subject *subject, const char *bf_path);

const Implementation *contender_implementation(const Contender *entrant);

// For an external contender, the nearest of ours.
const bf_dialect *contender_dialect(const Contender *entrant);

// Fills in all but the conformance.
void describe_contender(const Contender *entrant, ContenderFacts *facts);

void contender_free(Contender *entrant);

// ---- launcher.c
// The one way in which every contender is started, both to be verified and to be timed.
//
// hyperfine 1.15 cannot give a command any input, so a launcher is a one-line script,
// `exec COMMAND... <INPUT`. As a file, it also keeps the command away from hyperfine's own rules
// for splitting words, braces and encodings.

#define LAUNCHER_SHELL "/bin/sh"

// In place of the exit status of a timed run that was killed.
enum { NO_STATUS = -1 };

typedef struct {
  char *script;
  const char *folder; // for scratch files, ours and the contender's; borrowed
  bool odd_status;    // the contender's exit status means nothing
  // What verification showed:
  double verified_s;
  int verified_status;
} Launcher;

// Writes the script and the input into the staged program's folder. `first_word` may be null, or
// goes before the staged command. The script's path is the caller's to free on failure too.
bool write_launcher(const StagedProgram *staged, const char *first_word, Launcher *start,
                    problem *error);

// Whether a timed run with this exit status went as well as the verified one.
bool launcher_accepts(const Launcher *start, int status);

// How a process ended, in bfcheck's words: "exited with status 4, saying: off the tape". A new
// string.
char *describe_ending(const ProcessResult *run);

// ---- verify.c
// Checks a contender's answer: once before any timing, and then in every timed run.

typedef struct {
  const Contender *entrant;
  const Task *job;
  double timeout_s;
  const char *self; // the path of this command
} Verification;

// The time and the output that one run may take.
ProcessSpec limits_of(const Verification *check);

// Drops from the output what the contender's interface adds, and rejects `entry` unless the rest is
// what is expected.
void verify_output(const Verification *check, ProcessResult *run, Entry *entry);

// Runs a launcher once, and rejects `entry` unless it ends well and prints what is expected. Notes
// the peak memory in `entry`. Fails if a built-in engine cannot start, and on an interrupt.
bool verify(const Verification *check, Launcher *start, Entry *entry, problem *error);

// ---- lane.c
// One contender on one task, made ready for timing: staged, built and verified.

// All zeros is the empty value.
typedef struct {
  StagedProgram staged;
  Launcher start;
} Lane;

// Rejects `entry` if the contender cannot or does not do the task. `found` is null unless the task
// is from a corpus. Fails only if the job cannot be done. Call lane_close afterwards in any case.
bool lane_open(const Verification *check, const DialectSurvey *found, Lane *own, Entry *entry,
               problem *error);

void lane_close(Lane *own);

// ---- meter.c
// Measures a contender's peak memory.
//
// A child's peak starts from the memory of the process that forked it, and survives exec. So
// bfbench starts a fresh, small copy of itself, the meter, and that forks the contender.

// Runs a launcher under the meter. `self` is this command's path. *peak_bytes is 0 if not known.
ProcessResult run_metered(const char *self, const Launcher *start, ProcessSpec limits,
                          size_t *peak_bytes);

// For the start of main: if this process is a meter, does that job and ends as its child did.
void serve_as_meter(int argc, char **argv);

#endif
