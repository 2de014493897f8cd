// Why something could not be done. A function that takes a `problem` fills it when it fails.
#ifndef SUPPORT_PROBLEM_H
#define SUPPORT_PROBLEM_H

#include <stdbool.h>
#include <stddef.h>

// The exit status of a command that could not do its job.
enum { EXIT_TROUBLE = 2 };

typedef struct {
  char place[1024]; // "FILE" or "FILE:LINE"; may be empty
  char text[2048];
} problem;

// Sets the text and clears the place.
void problem_set(problem *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

// For `return FAIL(error, "...", ...);`.
#define FAIL(error, ...) (problem_set((error), __VA_ARGS__), false)

// Gives the error that has just been set its place.
void problem_locate(problem *error, const char *file, size_t line);

// Says that `word` is not a valid `what`, and gives the closest of the null-ended names, or all.
void problem_unknown(problem *error, const char *what, const char *word, const char *const *names);

// Prints "PLACE: error: TEXT" on stderr, with the command's name if there is no place.
void problem_print(const problem *error, const char *command);

// Prints a line on stderr, made safe for a terminal.
void print_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
