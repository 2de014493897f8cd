// What is known of an external subject's dialect, whether declared or detected.
#ifndef RUN_PROFILE_H
#define RUN_PROFILE_H

#include "cases/case.h"
#include "model/model.h"
#include "support/dialect.h"

// In a set of possible values: something that none of our dialects does.
enum { OTHER_VALUE = 1U << 8 };

typedef struct {
  // Bit N: the subject may have entry N of bf_dialect_choices. A case applies only if it holds for
  // every possible value.
  unsigned possible;
  // "wide", "error", "unchecked", "mixed" or "unknown"; null for one of our values.
  const char *verdict;
  bool declared;
  bool unmeasured;  // its faults or limits kept the probes from telling anything
  char remark[200]; // what was seen, where the value alone does not say it; may be empty
} ProfileField;

typedef struct {
  // The subject's dialect, or the nearest one. A subject that is nearly a ring is judged as a ring,
  // although its verdict is "unknown", so that its fault shows as a failed case.
  bf_dialect dialect;
  ProfileField fields[CHOICE_FIELD_COUNT];
  bool clamps_left, clamps_right; // a mixed tape: an error tape that clamps at these ends
  bool size_known;                // dialect.tape_size is that of a ring or a bounded tape
  bool size_declared;             // by the user, so that a short tape is no fault
  unsigned cell_period; // the increments after which a cell of no usual width is 0 again, or 0
  size_t cells;         // how many a program may count on, from cell 0 rightward
} DialectProfile;

bool has_mixed_tape(const DialectProfile *profile);

// The model, with no faults, in that dialect.
Model model_of(const DialectProfile *profile);

#endif
