// How the flawed interpreter ends, as a command and in the stand-in for it.
#ifndef FLAWED_EXITS_H
#define FLAWED_EXITS_H

#include "model/model.h"

enum { EXIT_USAGE = 2, EXIT_BY_CRASH = -1 };

typedef struct {
  int status;
  const char *message; // for stderr
} flawed_exit;

static inline flawed_exit exit_for(model_end end) {
  switch (end) {
  case MODEL_FINISHED:
    return (flawed_exit){0, ""};
  case MODEL_UNBALANCED:
    return (flawed_exit){3, "flawed: unmatched bracket\n"};
  case MODEL_OFF_TAPE:
    return (flawed_exit){4, "flawed: the pointer left the tape\n"};
  case MODEL_FAILED:
  case MODEL_RUNS_ON:
    return (flawed_exit){5, "flawed: cannot go on\n"};
  default:
    return (flawed_exit){EXIT_BY_CRASH, ""};
  }
}

#endif
