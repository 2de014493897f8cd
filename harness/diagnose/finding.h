// A finding is one fault of a subject. Every failed case belongs to at least one.
#ifndef DIAGNOSE_FINDING_H
#define DIAGNOSE_FINDING_H

#include "model/model.h"
#include "run/judge.h"

typedef enum {
  REPRODUCED, // the model, given this fault, behaves as the subject did on all of its cases
  OBSERVED,   // no model fits, and the summary says only what was seen
} Certainty;

extern const char *const certainty_names[];

typedef struct {
  size_t *items;
  size_t count;
} IndexList;

typedef struct {
  Bytes id, summary;
  Certainty certainty;
  const char *fix;   // may be null
  const char *guess; // at the cause of what was observed; may be null
  TestCase witness;
  Observation seen;        // on the witness
  Model faulty;            // if it is reproduced: what behaves as the subject did
  IndexList cases;         // in the order of the suite
  size_t repeat_case;      // the one that shows it best
  uint32_t faults;         // a bit for each fault of the fitted model that it stands for
  const char *former_case; // as in a habit; null for other findings
  bool is_loose;           // its cases only look alike, and may have several causes
} Finding;

typedef struct {
  Finding *items; // the most basic first
  size_t count;
  IndexList *of_case; // for each case, its findings; null if there are none at all
  size_t case_count;
  Model fitted;
  unsigned triggers;     // traits that the witnesses of observed findings need
  struct Inquiry *study; // the evidence, kept for a later diagnosis; may be null
} Diagnosis;

// A new finding in the diagnosis, with a copy of the witness.
Finding *add_finding(Diagnosis *found, Certainty how_sure, const TestCase *witness,
                     size_t tape_size, const Observation *seen);

IndexList findings_of_case(const Diagnosis *found, size_t case_index);

// Frees `of_case`.
void drop_case_index(Diagnosis *found);

// Frees all but the evidence.
void drop_findings(Diagnosis *found);

#endif
