// A user's own program, which may be large and may run for minutes:
//
//   needs.c    what it should print in the subject's dialect, or why that dialect will not do
//   program.c  whether the subject prints that, and if not, the place that goes wrong
//   prefix.c   the shortest start of it that goes wrong, for a mistake that needs its context
#ifndef PROGRAM_PROGRAM_H
#define PROGRAM_PROGRAM_H

#include "diagnose/inquiry.h"

// ---- needs.c
// The program's place is its file. An error has the line and the column too.

// Fills in the output. Fails if the program has no one right run in the dialect.
bool find_right_output(const Dialect *dialect, TestCase *program, problem *error);
// For a program that has its output. Fails if that is the work of cells that are too narrow.
// Otherwise it notes the dialects in which it prints something else.
bool compare_other_dialects(const Dialect *dialect, const TestCase *program, TextList *notes,
                            problem *error);

// ---- prefix.c

// The length of the shortest start of the program that was seen to go wrong, and in *made that
// failure. Otherwise 0.
size_t find_wrong_prefix(Check *check, const TestCase *whole, Trial *made);

// ---- program.c

// Gives an examined subject one result, for the program, and a finding if that is a failure. The
// pace is learnt from the other cases. Fails if the subject is not to blame, and was not judged.
bool check_program(Check *check, const Suite *alone, const Suite *pace_cases, problem *error);

#endif
