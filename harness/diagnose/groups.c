#include "diagnose/inquiry.h"

#include <stdlib.h>
#include <string.h>

enum { LARGE_SIZE = 120, LARGE_EFFORT = 100000 };

// The rarest first.
static const struct {
  unsigned trait;
  const char *program;
} trait_phrases[] = {
    {TRAIT_PROMPT, "a program that prompts on a terminal"},
    {TRAIT_NO_COMMANDS, "a program with no commands"},
    {TRAIT_UNBALANCED, "a program with an unmatched bracket"},
    {TRAIT_TAPE_END, "a program that passes an end of the tape"},
    {TRAIT_COMMENT, "a program with a comment"},
    {TRAIT_EOF, "a program that reads past the end of input"},
    {TRAIT_HIGH_INPUT, "an input byte above 127"},
    {TRAIT_HIGH_OUTPUT, "a program that writes a value above 127"},
    {TRAIT_HIGH_VALUE, "a program that has a value above 127 in a cell"},
    {TRAIT_LARGE, "a long program or input"},
    {TRAIT_ODD_INPUT, "input with white space or a control byte"},
    {TRAIT_LOOP, "a program with a loop"},
};

unsigned traits_of(const Inquiry *study, const Evidence *item) {
  const bool large = evidence_size(item) > LARGE_SIZE || item->effort > LARGE_EFFORT ||
                     item->test.output.length > LARGE_SIZE;
  return (traits_at_play(study, item) & ~(unsigned)(TRAIT_WRAP | TRAIT_BARE_FAULT)) |
         (large ? TRAIT_LARGE : 0) | (item->test.prompt.length ? TRAIT_PROMPT : 0);
}

// How it ended and its first telling line, without the words that hold a number or a quotation.
static Bytes signature_of(const Observation *seen) {
  Bytes signature = {0};
  bytes_append_text(&signature, seen->deed);
  for (const char *word = seen->said; *word && *word != '\n';) {
    const size_t length = strcspn(word, " \n");
    if (strcspn(word, "0123456789'\"`") >= length)
      bytes_append(&signature, word, length);
    word += length + (word[length] == ' ');
  }
  return signature;
}

static bool same_signature(const Observation *a, const Observation *b) {
  Bytes first = signature_of(a), second = signature_of(b);
  const bool same = bytes_equal(&first, &second);
  bytes_free(&first);
  bytes_free(&second);
  return same;
}

// Whether the signal or message with which it ended marks out its fault. An error that the subject
// rightly reports elsewhere, for brackets or for the tape, does not. Nor does whatever becomes of a
// program that should have been rejected.
static bool is_signed(const Inquiry *study, const Evidence *item) {
  if (item->seen.end != ENDED_BADLY || item->seen.timed_out || item->test.error == ERROR_UNBALANCED)
    return false;
  for (size_t i = 0; i < study->count && *item->seen.said; i++)
    if (study->evidence[i]->passed && *study->evidence[i]->seen.said &&
        same_signature(&study->evidence[i]->seen, &item->seen))
      return false;
  return true;
}

bool is_alike(const Inquiry *study, const Evidence *a, const Evidence *b) {
  if (is_signed(study, a) || is_signed(study, b))
    return same_signature(&a->seen, &b->seen);
  return a->seen.timed_out || !b->seen.timed_out;
}

static GroupKind kind_of(const Inquiry *study, const Evidence *item) {
  if (item->counts && item->now.fit == AGREES && !item->now.passes)
    return GROUP_RULES;
  return is_signed(study, item) ? GROUP_SIGNED : GROUP_LOOSE;
}

// How telling the needs are: by the rarest of them, and 0 for none.
static size_t rarity(unsigned needs) {
  size_t index = 0;
  while (index < COUNT_OF(trait_phrases) && !(needs & trait_phrases[index].trait))
    index++;
  return COUNT_OF(trait_phrases) - index;
}

unsigned rarest_need(unsigned needs) {
  return rarity(needs) ? trait_phrases[COUNT_OF(trait_phrases) - rarity(needs)].trait : 0;
}

const char *describe_needs(const Group *one) {
  if (one->needs == TRAIT_LOOP && one->shapes)
    return describe_shapes(one->shapes);
  return rarity(one->needs) ? trait_phrases[COUNT_OF(trait_phrases) - rarity(one->needs)].program
                            : "a short program";
}

// Generated cases are many and small, so among them the shapes of loops tell faults apart. Among
// the written ones, a fault of any loop shows in all shapes.
static bool has_all_needs(const Inquiry *study, const Evidence *item, const Group *one) {
  return !(one->needs & ~traits_of(study, item)) &&
         !(item->is_generated && one->shapes & ~shapes_of(&item->test.program));
}

static Group *group_for(const Inquiry *study, const GroupList *groups, GroupKind kind,
                        const Evidence *item) {
  Group *best = NULL;
  for (Group *one = groups->items; one < groups->items + groups->count; one++) {
    const bool fits = one->kind == kind && one->first->is_known == item->is_known &&
                      (kind != GROUP_SIGNED || same_signature(&one->first->seen, &item->seen)) &&
                      (kind != GROUP_LOOSE || has_all_needs(study, item, one));
    if (fits && (!best || rarity(one->needs) > rarity(best->needs)))
      best = one;
  }
  return best;
}

// Loose groups are kin if their witnesses share a need, or if one needs nothing, but not if they
// need loops of different shapes and one has only generated cases. A crash goes with a loose group
// only if it needs all that the group does, and that is more than a loop.
static bool takes_in(const Group *host, const Group *guest) {
  if (host->kind != GROUP_LOOSE || host == guest || host->first->is_known != guest->first->is_known)
    return false;
  if (host->shapes && guest->shapes && !(host->shapes & guest->shapes) &&
      !(host->written && guest->written))
    return false;
  if (guest->kind == GROUP_LOOSE)
    return !host->needs || host->needs & guest->needs;
  return guest->kind == GROUP_SIGNED && host->needs != TRAIT_LOOP && !(host->needs & ~guest->needs);
}

// The known ones come first. A time-out says least, and is slowest to shrink.
static int clearest_first(const void *left, const void *right) {
  const Evidence *a = *(const Evidence *const *)left, *b = *(const Evidence *const *)right;
  if (a->is_known != b->is_known)
    return b->is_known - a->is_known;
  if (a->seen.timed_out != b->seen.timed_out)
    return a->seen.timed_out - b->seen.timed_out;
  const size_t x = evidence_size(a), y = evidence_size(b);
  return x != y ? (x > y) - (x < y)
                : (a->case_index > b->case_index) - (a->case_index < b->case_index);
}

static bool merge_one(GroupList *groups) {
  for (Group *host = groups->items; host < groups->items + groups->count; host++) {
    for (Group *guest = groups->items; guest < groups->items + groups->count; guest++) {
      if (!takes_in(host, guest))
        continue;
      for (size_t i = 0; i < guest->cases.count; i++)
        *APPEND(host->cases.items, host->cases.count) = guest->cases.items[i];
      free(guest->cases.items);
      host->written += guest->written;
      // The witness stands for them all, so it should need no more than they do.
      if (rarity(guest->needs) < rarity(host->needs) ||
          (guest->needs == host->needs && guest->kind == host->kind &&
           clearest_first(&guest->witness.smallest, &host->witness.smallest) < 0)) {
        host->first = guest->first;
        host->witness = guest->witness;
      }
      host->needs &= guest->needs;
      host->shapes &= guest->shapes;
      *guest = groups->items[--groups->count];
      return true;
    }
  }
  return false;
}

static Reduction shrink_apart(Inquiry *study, const GroupList *groups, const Evidence *item) {
  TextList shunned = {0};
  for (const Group *one = groups->items; one < groups->items + groups->count; one++)
    if (one->first->is_known && !item->is_known)
      shun_pieces(one->first, one->witness.smallest, item, &shunned);
  const Reduction made = reduce(study, item, &shunned);
  text_list_free(&shunned);
  return made;
}

static void place(Inquiry *study, GroupList *groups, const Evidence *item, bool shrinks) {
  const GroupKind kind = kind_of(study, item);
  Group *home = group_for(study, groups, kind, item);
  if (!home) {
    home = APPEND(groups->items, groups->count);
    *home = (Group){.kind = kind, .first = item, .witness.smallest = item};
    if (shrinks && kind != GROUP_RULES)
      home->witness = shrink_apart(study, groups, item);
    home->needs = traits_of(study, item) & traits_of(study, home->witness.smallest);
    // A loop needs small numbers to count with, whatever characters they are.
    if (home->needs & TRAIT_LOOP)
      home->needs &= ~(unsigned)TRAIT_ODD_INPUT;
    if (home->needs == TRAIT_LOOP)
      home->shapes = shapes_of(&home->witness.smallest->test.program);
  }
  *APPEND(home->cases.items, home->cases.count) = item->case_index;
  home->written += !item->is_generated;
}

GroupList group_failures(Inquiry *study) {
  const Evidence **failures = allocate(study->count, sizeof(Evidence *));
  size_t count = 0;
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->evidence[i];
    if (item->case_index != NOT_A_CASE && !item->passed && !is_reproduced(study, item))
      failures[count++] = item;
  }
  qsort(failures, count, sizeof(Evidence *), clearest_first);
  GroupList groups = {0};
  // Known failures are worth shrinking only to keep new ones apart from them.
  for (size_t i = 0; i < count; i++)
    place(study, &groups, failures[i], !failures[count - 1]->is_known);
  while (merge_one(&groups))
    continue;
  free(failures);
  return groups;
}
