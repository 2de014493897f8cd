// A fault that the model lacks often looks in part like one that it has: an interpreter that
// refuses every comment also refuses those that are not ASCII. To name that part would mislead.
// A group that needs only what optimizers look for says nothing against a fault of an optimizer.
#include "diagnose/inquiry.h"

#include <stdlib.h>

// A fault stands if it explains this many times as many cases as a group holds.
enum { OVERWHELMING = 3 };

// Sizes within this factor of each other may be two measures of one limit.
enum { SAME_SCALE = 3 };

// How a fault of the fitted model stands to a group.
typedef struct {
  size_t cases, written; // that it explains, and how many of those are not generated
  size_t apart; // items that it explains, and that the group's trouble could not have caused
  const Evidence *smallest; // of those that it explains
  bool has_known;           // among them
} Standing;

static Standing standing_of(Inquiry *study, size_t fault_index, const Group *other) {
  // With the same signal or message, the rest of a witness is often just the way to get there.
  const Features marks = marks_of(other);
  const Features needs = other->kind == GROUP_SIGNED ? marks & -marks : marks;
  Standing sum = {0};
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->evidence[i];
    Forecast otherwise;
    if (item->passed || item->now.fit != AGREES ||
        !depends_on(study, item, fault_index, &otherwise))
      continue;
    sum.cases += item->case_index != NOT_A_CASE;
    sum.has_known |= item->is_known;
    sum.written += item->case_index != NOT_A_CASE && !item->is_generated;
    sum.apart += (needs & ~features_of(study, item)) ||
                 !(is_alike(study, item, other->first) || is_alike(study, other->first, item));
    if (!sum.smallest || evidence_size(item) < evidence_size(sum.smallest))
      sum.smallest = item;
  }
  return sum;
}

static size_t scale_of(const Evidence *item) {
  return evidence_size(item) + item->test.output.length;
}

static bool meets_same_limit(const Inquiry *study, Fault limit, const Evidence *own,
                             const Group *other) {
  const Evidence *witness = other->witnesses->item;
  return fault_entry_of(limit.kind)->parameter == PARAMETER_LIMIT &&
         features_of(study, witness) & FEATURE(FEATURE_LARGE) &&
         (other->kind == GROUP_LOOSE || is_alike(study, witness, own)) &&
         scale_of(witness) < SAME_SCALE * scale_of(own) &&
         scale_of(own) < SAME_SCALE * scale_of(witness);
}

// The model's fault goes off in the group's witness too, although that was shrunk, and yet the
// subject does something else there.
static bool shares_trigger(Inquiry *study, size_t fault_index, const Group *other) {
  const Model rest = model_without(&study->fitted, fault_index);
  const Evidence *witness = other->witnesses->item;
  return forecast_of(study, &rest, witness).digest !=
         forecast_of(study, &study->fitted, witness).digest;
}

static bool is_fragment(Inquiry *study, size_t fault_index, const Group *other) {
  const Fault which = study->fitted.faults[fault_index];
  if (is_dialect_guess(study, which.kind) || other->kind == GROUP_RULES)
    return false;
  const bool is_marked = other->kind == GROUP_SIGNED || marks_of(other) & ~TEXT_FEATURES;
  if (!is_marked && is_optimizer_fault(which.kind))
    return false;
  const Standing sum = standing_of(study, fault_index, other);
  if (sum.smallest && sum.has_known != other->first->is_known)
    return false; // one was there before the other
  if (sum.smallest && meets_same_limit(study, which, sum.smallest, other))
    return true;
  // One fault may fail any number of generated cases, so their count says little beside the others.
  const bool is_small = sum.written > 0 ? sum.written <= OVERWHELMING * other->written
                                        : sum.cases <= OVERWHELMING * other->cases.count;
  return is_small && ((is_marked && sum.apart == 0) ||
                      (other->written > 0 && shares_trigger(study, fault_index, other)));
}

static void give_up_fault(Inquiry *study, size_t fault_index, Group *heir) {
  bool *was_reproduced = allocate(study->count, sizeof *was_reproduced);
  for (size_t i = 0; i < study->count; i++)
    was_reproduced[i] = is_reproduced(study, study->evidence[i]);
  take_out(study, fault_index);
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->evidence[i];
    if (was_reproduced[i] && item->case_index != NOT_A_CASE && !is_reproduced(study, item))
      *APPEND(heir->cases.items, heir->cases.count) = item->case_index;
  }
  free(was_reproduced);
}

static bool drop_one(Inquiry *study, GroupList *groups) {
  for (size_t i = 0; i < study->fitted.fault_count; i++) {
    for (Group *other = groups->items; other < groups->items + groups->count; other++) {
      if (is_fragment(study, i, other)) {
        give_up_fault(study, i, other);
        return true;
      }
    }
  }
  return false;
}

void drop_fragments(Inquiry *study, GroupList *groups) {
  while (drop_one(study, groups))
    continue;
}
