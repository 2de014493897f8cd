// Finds streaks: paths through a loop's body that come back to the same cell and only add
// constants. How many turns in a row will take such a path follows from the cells that it tests.
// This loop takes 1 off [0], and off [1] unless that is zero:
//
//   [>[->]>[<]<<-]
//
// Given that [2] is zero and [3] is not, both ways through the branch end on one cell. One streak
// then lasts for the smaller of [0] and [1], and a second for what is left of [0].
//
// Most cells that a turn tests are temporaries, so the search takes them to start at zero. A cell
// that the turn changes cannot be held to one value, and for a few others it guesses otherwise.
#include "optimizer/path.h"
#include "optimizer/shortcut.h"

enum {
  MAX_STEPS = 160, // of one turn
  MAX_ATTEMPTS = 12,
  MAX_GUESSES = 2, // for one turn
  NEAR_AN_END = 6, // operations: where a loop steps its counter
};

// What the first test of a cell finds.
typedef struct {
  int32_t cell;
  bool is_zero;
} Answer;

typedef struct {
  Answer items[MAX_RULES];
  unsigned count;
} AnswerList;

typedef struct {
  Path path; // first, so that a pointer to it is one to the whole
  const Op *loop, *end;
  Effect effect;
  uint64_t mask;
  Streak facts;       // what the path assumes, as RULE_EQUALS and RULE_DIFFERS
  AnswerList given;   // to the path
  AnswerList choices; // that it has made itself, by taking a cell to start at zero
  int attempts_left;
  Shortcut *best; // the likeliest first
  unsigned best_count;
} Search;

static bool fits_rule(uint64_t value, uint64_t mask) {
  return signed_value(value, mask) > INT32_MIN && signed_value(value, mask) <= INT32_MAX;
}

static bool add_rule(Streak *streak, Rule rule) {
  if (streak->count == MAX_RULES)
    return false;
  streak->rules[streak->count++] = rule;
  return true;
}

static bool assume(Search *search, RuleKind kind, int32_t cell, uint64_t value) {
  return fits_rule(value, search->mask) &&
         add_rule(&search->facts,
                  (Rule){kind, cell, (int32_t)signed_value(value, search->mask), 0});
}

static const Rule *known_value(const Search *search, int32_t cell) {
  for (unsigned i = 0; i < search->facts.count; i++)
    if (search->facts.rules[i].kind == RULE_EQUALS && search->facts.rules[i].cell == cell)
      return &search->facts.rules[i];
  return NULL;
}

static bool is_known_to_differ(const Search *search, int32_t cell, uint64_t value) {
  for (const Rule *fact = search->facts.rules; fact < search->facts.rules + search->facts.count;
       fact++)
    if (fact->kind == RULE_DIFFERS && fact->cell == cell &&
        ((uint64_t)fact->value & search->mask) == value)
      return true;
  return false;
}

// Every term is linear: a path decides its tests, and stops at a product.
static Formula put_in_known_values(const Search *search, const Formula *formula) {
  Formula rest = {.cell = formula->cell, .constant = formula->constant};
  for (const Term *term = formula->terms; term < formula->terms + formula->count; term++) {
    const Rule *known = known_value(search, term->source);
    if (known)
      rest.constant += term->factor * (uint64_t)known->value;
    else
      rest.terms[rest.count++] = *term;
  }
  rest.constant &= search->mask;
  return rest;
}

// In a sum of cells, the one that it was added up in and those that have since been cleared are
// likely to be temporaries, which start at zero.
static bool assume_temporary(Search *search, const Formula *sum) {
  for (const Term *term = sum->terms; term < sum->terms + sum->count; term++) {
    const Formula *now = bf_effect_find(&search->effect, term->source);
    if (term->source == sum->cell || (now && now->count == 0))
      return assume(search, RULE_EQUALS, term->source, 0);
  }
  return false;
}

static const Answer *given_answer(const Search *search, int32_t cell) {
  for (unsigned i = 0; i < search->given.count; i++)
    if (search->given.items[i].cell == cell)
      return &search->given.items[i];
  return NULL;
}

static Decision decide(Path *path, const Formula *value, const Op *tester) {
  Search *search = (Search *)path;
  Formula rest = put_in_known_values(search, value);
  while (rest.count > 1 && assume_temporary(search, &rest))
    rest = put_in_known_values(search, &rest);
  if (rest.count == 0)
    return rest.constant == 0 ? IS_ZERO : NOT_ZERO;
  const Term term = rest.terms[0];
  if (rest.count > 1 || (term.factor != 1 && term.factor != search->mask))
    return UNDECIDABLE;

  const uint64_t zero_at = -rest.constant * term.factor & search->mask;
  const bool is_own = term.source == search->loop->cell;
  if (is_known_to_differ(search, term.source, zero_at) || (is_own && zero_at == 0 && tester))
    return NOT_ZERO;
  // With no tester, it is the test for the next turn. An inner loop has one turn.
  bool is_zero = tester && tester->kind == OP_END;
  const Answer *given = given_answer(search, term.source);
  if (given && is_zero && !given->is_zero)
    return UNDECIDABLE;
  if (given) {
    is_zero = given->is_zero;
  } else if (!is_zero && !is_own && tester && search->choices.count < MAX_RULES) {
    search->choices.items[search->choices.count++] = (Answer){term.source, zero_at == 0};
    if (!assume(search, RULE_EQUALS, term.source, 0))
      return UNDECIDABLE;
    return zero_at == 0 ? IS_ZERO : NOT_ZERO;
  }
  if (!assume(search, is_zero ? RULE_EQUALS : RULE_DIFFERS, term.source, zero_at))
    return UNDECIDABLE;
  return is_zero ? IS_ZERO : NOT_ZERO;
}

// A cell that the path sets has to hold that value already.
static bool assume_settled(Search *search) {
  const Effect *effect = &search->effect;
  for (const Formula *each = effect->formulas; each < effect->formulas + effect->count; each++) {
    const Formula rest = put_in_known_values(search, each);
    if (rest.count == 0 && !known_value(search, rest.cell) &&
        !assume(search, RULE_EQUALS, rest.cell, rest.constant))
      return false;
  }
  return true;
}

static bool find_additions(const Search *search, Streak *additions) {
  const Effect *effect = &search->effect;
  for (const Formula *each = effect->formulas; each < effect->formulas + effect->count; each++) {
    const Formula rest = put_in_known_values(search, each);
    const Rule *known = known_value(search, rest.cell);
    if (known ? rest.count > 0 || rest.constant != ((uint64_t)known->value & search->mask)
              : !adds_constant(&rest) || !fits_rule(rest.constant, search->mask))
      return false;
    const int32_t step = (int32_t)signed_value(rest.constant, search->mask);
    if (!known && step != 0 && !add_rule(additions, (Rule){RULE_ADDS, rest.cell, 0, step}))
      return false;
  }
  return true;
}

static int32_t step_of(const Streak *additions, int32_t cell) {
  for (unsigned i = 0; i < additions->count; i++)
    if (additions->rules[i].cell == cell)
      return additions->rules[i].step;
  return 0;
}

// A cell that must differ from a value limits the streak if it steps. The last such is put first:
// in a loop it is the counter.
static bool write_rules(const Search *search, const Streak *additions, Streak *streak) {
  *streak = search->facts;
  for (Rule *rule = streak->rules; rule < streak->rules + streak->count; rule++) {
    const Rule *known = known_value(search, rule->cell);
    if (rule->kind == RULE_DIFFERS && known && known->value == rule->value)
      return false;
    rule->step = step_of(additions, rule->cell);
    if (rule->step < -1 || rule->step > 1)
      return false;
    if (rule->step != 0) {
      const Rule limit = {RULE_LIMITS, rule->cell, rule->value, rule->step};
      *rule = streak->rules[0];
      streak->rules[0] = limit;
    }
  }
  for (unsigned i = 0; i < additions->count; i++)
    if (!add_rule(streak, additions->rules[i]))
      return false;
  return streak->count > 0 && streak->rules[0].kind == RULE_LIMITS;
}

// Whether the turn could be followed to its end.
static bool follow_turn(Search *search) {
  const Op *loop = search->loop, *end = search->end;
  Path *path = &search->path;
  *path = (Path){decide, MAX_STEPS, &search->effect, 0, loop->cell, loop->cell};
  effect_reset(&search->effect, search->mask);
  search->facts.count = search->choices.count = 0;
  if (bf_path_follow(path, end - loop->partner, loop + 1, end) != IS_ZERO)
    return false;
  path->shift += end->stride;
  return true;
}

// A path is the likelier the less it assumes, and the more of what it tests is stepping.
static int likelihood(const Streak *streak) {
  int score = 0;
  for (const Rule *rule = streak->rules; rule < streak->rules + streak->count; rule++)
    score += rule->kind == RULE_LIMITS ? 1 : rule->kind == RULE_ADDS ? 0 : -2;
  return score;
}

// Keeps the turn that was followed, if it is a streak.
static void keep_streak(Search *search) {
  Shortcut found = *search->best;
  Streak additions = {.count = 0};
  if (bf_path_test(&search->path, found.cell, 0, NULL) != NOT_ZERO || !assume_settled(search) ||
      !find_additions(search, &additions) || !write_rules(search, &additions, &found.streak))
    return;
  // A loop's own cell counts the turns, or is a flag that each turn restores.
  if (found.streak.rules[0].cell != found.cell && !known_value(search, found.cell))
    return;
  found.kind = SHORTCUT_STREAK;
  found.low = search->path.low;
  found.high = search->path.high;
  Shortcut *best = search->best;
  unsigned place = search->best_count;
  for (; place > 0 && likelihood(&best[place - 1].streak) < likelihood(&found.streak); place--)
    if (place < MAX_STREAKS)
      best[place] = best[place - 1];
  if (place < MAX_STREAKS)
    best[place] = found;
  search->best_count += search->best_count < MAX_STREAKS;
}

// The place of the first choice whose cell the turn has changed, or else their count.
static unsigned first_changed_choice(const Search *search) {
  unsigned place = 0;
  for (; place < search->choices.count; place++) {
    const Formula *now = bf_effect_find(&search->effect, search->choices.items[place].cell);
    if (now && put_in_known_values(search, now).constant != 0)
      break;
  }
  return place;
}

// Tries the given answers as they are, and then with one more.
// NOLINTNEXTLINE(misc-no-recursion): each level uses up an attempt.
static void explore(Search *search, int guesses_left) {
  search->attempts_left--;
  const bool is_whole = follow_turn(search), comes_back = is_whole && search->path.shift == 0;
  const AnswerList choices = search->choices;
  const unsigned changed = is_whole ? first_changed_choice(search) : choices.count;
  const bool is_forced = changed < choices.count;
  if (comes_back && !is_forced)
    keep_streak(search);
  const unsigned tries = is_forced ? 1 : guesses_left > 0 ? choices.count : 0;
  for (unsigned i = 0; i < tries && search->attempts_left > 0; i++) {
    // A turn that ends elsewhere has most likely taken its last branch wrongly.
    const unsigned place = is_forced ? changed : comes_back ? i : choices.count - 1 - i;
    const Answer made = choices.items[place];
    search->given.items[search->given.count++] = (Answer){made.cell, !is_forced && !made.is_zero};
    explore(search, guesses_left - !is_forced);
    search->given.count--;
  }
}

static bool counts_its_turns(const Op *loop, const Op *end) {
  for (int i = 1; i <= NEAR_AN_END && i < end - loop; i++)
    if (adds_constant_to(&loop[i], loop->cell) ||
        adds_constant_to(&end[-i], end->cell + end->stride))
      return true;
  return false;
}

unsigned bf_find_streaks(const Op *loop, const Op *end, Shortcut found[MAX_STREAKS]) {
  if (!counts_its_turns(loop, end))
    return 0;
  Search search; // not cleared: the effect is large
  search.loop = loop;
  search.end = end;
  search.mask = found->mask;
  search.given.count = search.best_count = 0;
  search.attempts_left = MAX_ATTEMPTS;
  search.best = found;
  explore(&search, MAX_GUESSES);
  return search.best_count;
}
