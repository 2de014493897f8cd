// The one way in which every contender is started, both to be verified and to be timed.
//
// hyperfine 1.15 cannot give a command any input, so a launcher is a one-line script,
// `exec COMMAND... <INPUT`. As a file, it also keeps the command away from hyperfine's own rules
// for splitting words, braces and encodings.
#ifndef BENCH_LAUNCHER_H
#define BENCH_LAUNCHER_H

#include "subject/command.h"
#include "support/process.h"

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
} launcher;

// Writes the script and the input into the staged program's folder. `first_word` may be null, or
// goes before the staged command. The script's path is the caller's to free on failure too.
bool write_launcher(const StagedProgram *staged, const char *first_word, launcher *start,
                    problem *error);

// Whether a timed run with this exit status went as well as the verified one.
bool launcher_accepts(const launcher *start, int status);

// How a process ended, in bfcheck's words: "exited with status 4, saying: off the tape". A new
// string.
char *describe_ending(const ProcessResult *run);

#endif
