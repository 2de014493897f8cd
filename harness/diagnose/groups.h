// Groups the failures that no model fits, by the best evidence that there is.
#ifndef DIAGNOSE_GROUPS_H
#define DIAGNOSE_GROUPS_H

#include "diagnose/finding.h"
#include "diagnose/reduce.h"

// Traits of an exhibit, besides those that the model's run gives it.
enum { TRAIT_LARGE = TRAIT_LAST << 1, TRAIT_PROMPT = TRAIT_LAST << 2 };

typedef enum {
  GROUP_RULES,  // it does just what the rules say
  GROUP_SIGNED, // it ends with the same signal or message
  // It prints the wrong bytes, runs on, or strays into an ordinary error. One fault can give all of
  // these, so they go by what their shrunk witnesses still need, such as a comment.
  GROUP_LOOSE,
} GroupKind;

typedef struct {
  GroupKind kind;
  const Evidence *first; // the smallest case
  Reduction witness;
  unsigned needs;  // the traits that the witness has kept
  unsigned shapes; // of its loops, if a loop is all that it needs
  IndexList cases;
  size_t written; // how many of them are not generated
} Group;

typedef struct {
  Group *items;
  size_t count;
} GroupList;

GroupList group_failures(Inquiry *study);

unsigned traits_of(const Inquiry *study, const Evidence *item);

// Whether `b` ends as `a` does, as far as that tells troubles apart.
bool is_alike(const Inquiry *study, const Evidence *a, const Evidence *b);

// The most telling one of these traits, or 0.
unsigned rarest_need(unsigned needs);

// For example "a program with a comment".
const char *describe_needs(const Group *one);

// ---- fragments.c

// Takes out of the fitted model each fault that seems to be only a part of some group's trouble,
// and gives its cases to that group.
void drop_fragments(Inquiry *study, GroupList *groups);

#endif
