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
} group_kind;

typedef struct {
  group_kind kind;
  const exhibit *first; // the smallest case
  reduction witness;
  unsigned needs;  // the traits that the witness has kept
  unsigned shapes; // of its loops, if a loop is all that it needs
  index_list cases;
  size_t written; // how many of them are not generated
} group;

typedef struct {
  group *items;
  size_t count;
} group_list;

group_list group_failures(inquiry *study);

unsigned traits_of(const inquiry *study, const exhibit *item);

// Whether `b` ends as `a` does, as far as that tells troubles apart.
bool is_alike(const inquiry *study, const exhibit *a, const exhibit *b);

// The most telling one of these traits, or 0.
unsigned rarest_need(unsigned needs);

// For example "a program with a comment".
const char *describe_needs(const group *one);

// ---- fragments.c

// Takes out of the fitted model each fault that seems to be only a part of some group's trouble,
// and gives its cases to that group.
void drop_fragments(inquiry *study, group_list *groups);

#endif
