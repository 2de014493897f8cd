// Replaces an if by arithmetic, where that needs only a few operations.
// If running the body with a zero condition would change each cell by a mere constant, the body
// can run always, with a test term that takes the constant back. Nested countdowns collapse level
// by level this way, each widening the window of the test.
//
//   [>+<[-]]            [1] += ([0] != 0); [0] = 0
//   [-[-[->+<[-]]]]     [1] += ([0] not in 0..2); [0] = 0
#include "optimizer/effect.h"
#include "optimizer/passes.h"

// Beyond this, a branch that is rarely taken would be the cheaper.
enum { MAX_FLAT_OPS = 8 };

// The condition is never zero in the body, so a window next to zero may as well cover it.
static void cover_zero(Term *test) {
  if (test->window >= MAX_WINDOW || (test->other != 1 && test->other != -test->window))
    return;
  if (test->other == 1)
    test->other = 0;
  test->window++;
}

static bool make_unconditional(Formula *formula, int32_t condition, const Facts *before,
                               uint64_t mask) {
  uint64_t old = 0;
  bool keeps_old = formula->cell == condition || fact_lookup(before, formula->cell, &old);
  uint64_t change_at_zero = formula->constant - old;
  for (Term *term = formula->terms; term < formula->terms + formula->count; term++) {
    if (term->kind == OP_TEST && term->source == condition) {
      cover_zero(term);
      change_at_zero += term->factor * is_outside(0, term->other, term->window, mask);
    } else if (!term_reads(term, condition)) {
      if (keeps_old || term->kind != OP_LINEAR || term->source != formula->cell ||
          term->factor != 1)
        return false;
      keeps_old = true;
    }
  }
  formula->constant = (formula->constant - change_at_zero) & mask;
  return keeps_old &&
         bf_formula_add(formula, (Term){OP_TEST, 1, condition, 0, change_at_zero}, mask);
}

bool bf_flatten_if(OpList *list, size_t start, const Facts *before, uint64_t mask) {
  const int32_t condition = list->ops[start].cell;
  const size_t length = list->count - start - 1;
  Effect effect;
  effect_reset(&effect, mask);
  if (length > MAX_EFFECT_OPS || !bf_effect_apply_all(&effect, &list->ops[start + 1], length))
    return false;
  for (unsigned i = 0; i < effect.count; i++)
    if (!make_unconditional(&effect.formulas[i], condition, before, mask))
      return false;

  Op ops[MAX_EFFECT_OPS];
  size_t count;
  if (!bf_effect_to_ops(&effect, ops, &count) || count > MAX_FLAT_OPS)
    return false;
  list->count = start;
  bf_ops_append_all(list, ops, count);
  return true;
}
