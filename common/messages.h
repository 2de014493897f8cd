// What the commands tell people. A function that takes a `problem` fills it when it fails.
#ifndef COMMON_MESSAGES_H
#define COMMON_MESSAGES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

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

// A number with commas between its thousands. It is returned by value, and needs no freeing.
typedef struct {
  char text[32];
} grouped_number;
grouped_number grouped(uint64_t number);

// The ending of a noun that stands after this count.
const char *plural(size_t count);

// A byte as it is shown: itself if it is printable ASCII, otherwise a C escape.
typedef struct {
  char text[5];
} visible_byte;
visible_byte visible(char byte);

// Keeps valid UTF-8, and shows control characters and stray bytes as escapes.
void print_escaped(FILE *out, const char *text);

// Prints a line on stderr, made safe for a terminal.
void print_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
