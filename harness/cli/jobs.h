// The things that bfcheck can be asked to do, and the steps that they share. A function that
// returns an int gives the exit status.
#ifndef CLI_JOBS_H
#define CLI_JOBS_H

#include "cli/options.h"
#include "external/lineup.h"
#include "run/known_failures.h"

// ---- suite_job.c

// Lists or runs the cases of the suites.
int suite_job(const CheckOptions *options, problem *error);

int detect_job(const CheckOptions *options, problem *error);

// ---- fuzz_job.c

int fuzz_job(const CheckOptions *options, problem *error);

// ---- deliver.c

// Examines the subjects, and prints each card at once if stdout is for people. After an interrupt
// it succeeds if there is a subject to report on. The lineup is the caller's to free on failure
// too.
bool meet_subjects(const CheckOptions *options, Lineup *made, problem *error);

// Applies the list of known failures (which may be null), and writes the report, with a diagnosis
// for each subject. If that goes to a file, stdout gets a line for each finding and the totals.
int deliver_report(const CheckOptions *options, Scoreboard *all, const Diagnosis *diagnoses,
                   const KnownFailures *known, problem *error);

// Writes the text, and frees it. A null path is stdout.
int deliver_text(const char *path, Bytes *text, problem *error);

#endif
