// A finding is one fault of a subject. Every failed case belongs to at least one.
#ifndef DIAGNOSE_FINDING_H
#define DIAGNOSE_FINDING_H

#include "model/model.h"
#include "run/judge.h"

typedef enum {
  REPRODUCED, // the model, given this fault, behaves as the subject did on all of its cases
  OBSERVED,   // no model fits, and the summary says only what was seen
} certainty;

extern const char *const certainty_names[];

typedef struct {
  size_t *items;
  size_t count;
} index_list;

typedef struct {
  bytes id, summary;
  certainty certainty;
  const char *fix;   // may be null
  const char *guess; // at the cause of what was observed; may be null
  test_case witness;
  observation seen;        // on the witness
  model faulty;            // if it is reproduced: what behaves as the subject did
  index_list cases;        // in the order of the suite
  size_t repeat_case;      // the one that shows it best
  uint32_t faults;         // a bit for each fault of the fitted model that it stands for
  const char *former_case; // as in a habit; null for other findings
  bool is_loose;           // its cases only look alike, and may have several causes
} finding;

typedef struct {
  finding *items; // the most basic first
  size_t count;
  index_list *of_case; // for each case, its findings; null if there are none at all
  size_t case_count;
  model fitted;
  unsigned triggers;     // traits that the witnesses of observed findings need
  struct inquiry *study; // the evidence, kept for a later diagnosis; may be null
} diagnosis;

// A new finding in the diagnosis, with a copy of the witness.
finding *add_finding(diagnosis *found, certainty how_sure, const test_case *witness,
                     size_t tape_size, const observation *seen);

index_list findings_of_case(const diagnosis *found, size_t case_index);

// Frees `of_case`.
void drop_case_index(diagnosis *found);

// Frees all but the evidence.
void drop_findings(diagnosis *found);

#endif
