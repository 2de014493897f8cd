// How the flawed interpreter ends, as a command and in the stand-in for it.
#ifndef FLAWED_EXITS_H
#define FLAWED_EXITS_H

#include "model/model.h"

enum { EXIT_USAGE = 2, EXIT_BY_CRASH = -1 };

typedef struct {
  int status;
  const char *message; // for stderr
} FlawedExit;

static inline FlawedExit exit_for(ModelEnd end) {
  switch (end) {
  case MODEL_FINISHED:
    return (FlawedExit){0, ""};
  case MODEL_UNBALANCED:
    return (FlawedExit){3, "flawed: unmatched bracket\n"};
  case MODEL_OFF_TAPE:
    return (FlawedExit){4, "flawed: the pointer left the tape\n"};
  case MODEL_FAILED:
  case MODEL_RUNS_ON:
    return (FlawedExit){5, "flawed: cannot go on\n"};
  default:
    return (FlawedExit){EXIT_BY_CRASH, ""};
  }
}

#endif
