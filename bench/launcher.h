// The one way in which every contender is started, both to be verified and to be timed.
//
// hyperfine 1.15 cannot give a command any input, so a launcher is a one-line script,
// `exec COMMAND... <INPUT`. As a file, it also keeps the command away from hyperfine's own rules
// for splitting words, braces and encodings.
#ifndef BENCH_LAUNCHER_H
#define BENCH_LAUNCHER_H

#include "contender.h"
#include "task.h"

#define LAUNCHER_SHELL "/bin/sh"

// Puts a task's program and input in the folder, in place of the previous task's.
bool stage_task(const char *folder, const task *job, problem *error);

// Writes the script that runs a contender on the folder's task; `number` tells contenders apart.
// Returns its path as a new string, or null.
char *write_launcher(const char *folder, const contender *entrant, size_t number, problem *error);

#endif
