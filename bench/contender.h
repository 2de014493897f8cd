// Something to be timed: a name and a command. The built-in engines are no special case.
#ifndef BENCH_CONTENDER_H
#define BENCH_CONTENDER_H

#include "support/dialect.h"
#include "support/text_list.h"

// In a contender's command, the word that stands for the program's file.
#define PROGRAM_PLACEHOLDER "{}"

typedef struct {
  const char *name; // borrowed
  text_list argv;
  bf_dialect dialect;
} contender;

// The path of the `bf` beside this command, whose argv[0] is `self`, or else of the one on PATH.
// A new string, or null.
char *find_bf(const char *self, problem *error);

contender engine_contender(const char *bf_path, const char *engine, const dialect_choice *choice);

void contender_free(contender *entrant);

#endif
