// Closed forms for counting loops: multiply loops, and loops of those.
//
//   [->+++<]                      [1] += 3 * [0]; [0] = 0
//   [->[->+>+<<]>>[-<<+>>]<<<]    [2] += [0] * [1]; [0] = 0, if [3] is zero
#include "optimizer/effect.h"
#include "optimizer/passes.h"

// The body is copied when its first turn is peeled off, so it has to be short.
enum { MAX_PEELED_OPS = 48 };

typedef struct {
  int32_t counter;
  uint64_t step;
  Effect turn;    // what one turn does
  Effect settled; // constants that the cells hold before that turn
  Effect total;   // what all turns do together
  bool resets;    // the total is right only if there is at least one turn
} Analysis;

// Newton's method: each round doubles the number of correct low bits, from 3.
static uint64_t inverse_of_odd(uint64_t odd) {
  uint64_t inverse = odd;
  for (int round = 0; round < 5; round++)
    inverse *= 2 - odd * inverse;
  return inverse;
}

static bool is_invariant(const Effect *turn, int32_t cell) {
  const Formula *formula = bf_effect_find(turn, cell);
  return !formula || is_identity(formula);
}

static bool term_is_invariant(const Effect *turn, const Term *term) {
  return is_invariant(turn, term->source) &&
         (term->kind != OP_PRODUCT || is_invariant(turn, term->other));
}

static bool keeps_own_value(const Formula *formula) {
  for (const Term *term = formula->terms; term < formula->terms + formula->count; term++)
    if (term->kind == OP_LINEAR && term->source == formula->cell)
      return term->factor == 1;
  return false;
}

// A cell that gains the same amount on every turn gains that times the number of turns.
static bool sum_over_turns(const Analysis *analysis, const Formula *each, Formula *total) {
  const uint64_t mask = analysis->turn.mask;
  // With an odd step the counter reaches zero after counter * turns_per_unit turns, never sooner.
  const uint64_t turns_per_unit = inverse_of_odd(-analysis->step);
  for (const Term *term = each->terms; term < each->terms + each->count; term++) {
    if (term->kind != OP_LINEAR)
      return false;
    Term summed = *term;
    if (term->source != each->cell) {
      if (!is_invariant(&analysis->turn, term->source))
        return false;
      summed = product_term(analysis->counter, term->source, term->factor * turns_per_unit);
    }
    if (!bf_formula_add(total, summed, mask))
      return false;
  }
  return bf_formula_add(total, linear_term(analysis->counter, each->constant * turns_per_unit),
                        mask);
}

// A cell that is overwritten on every turn keeps what the last turn gave it.
static bool take_last_turn(const Analysis *analysis, const Formula *each, Formula *total) {
  total->constant = each->constant;
  for (const Term *term = each->terms; term < each->terms + each->count; term++) {
    if (term->kind == OP_LINEAR && term->source == analysis->counter)
      total->constant -= term->factor * analysis->step;
    else if (term_is_invariant(&analysis->turn, term))
      total->terms[total->count++] = *term;
    else
      return false;
  }
  total->constant &= analysis->turn.mask;
  return true;
}

static bool is_settled(const Analysis *analysis, const Formula *each) {
  const Formula *before = bf_effect_find(&analysis->settled, each->cell);
  return before && each->count == 0 && each->constant == before->constant;
}

static bool find_total(Analysis *analysis) {
  const Effect *turn = &analysis->turn;
  effect_reset(&analysis->total, turn->mask);
  analysis->resets = false;
  for (const Formula *each = turn->formulas; each < turn->formulas + turn->count; each++) {
    if (is_settled(analysis, each))
      continue;
    // The counter is one of the sums: it comes out as zero.
    Formula *total = &analysis->total.formulas[analysis->total.count++];
    total->cell = each->cell;
    total->count = 0;
    total->constant = 0;
    const bool sums = keeps_own_value(each);
    analysis->resets |= !sums;
    if (!(sums ? sum_over_turns : take_last_turn)(analysis, each, total))
      return false;
  }
  return true;
}

static bool find_turn(Analysis *analysis, const Op *body, size_t count) {
  effect_reset(&analysis->turn, analysis->settled.mask);
  for (unsigned i = 0; i < analysis->settled.count; i++)
    analysis->turn.formulas[analysis->turn.count++] = analysis->settled.formulas[i];
  if (!bf_effect_apply_all(&analysis->turn, body, count))
    return false;
  const Formula *counter = bf_effect_find(&analysis->turn, analysis->counter);
  if (!counter || !adds_constant(counter))
    return false;
  analysis->step = counter->constant;
  return analysis->step % 2 != 0;
}

// After one turn the temporaries hold constants, which often makes the later turns simple.
static bool settle(Analysis *analysis) {
  const Effect *turn = &analysis->turn;
  for (const Formula *each = turn->formulas; each < turn->formulas + turn->count; each++)
    if (each->count == 0)
      analysis->settled.formulas[analysis->settled.count++] = *each;
  return analysis->settled.count > 0;
}

static bool solve(Analysis *analysis, Op ops[MAX_EFFECT_OPS], size_t *count) {
  return find_total(analysis) && bf_effect_to_ops(&analysis->total, ops, count);
}

// Tries to replace the loop that starts at `start`, and whose body ends the list, end included.
static bool close_loop(OpList *out, size_t start, uint64_t mask) {
  const Op *body = &out->ops[start + 1];
  const size_t length = out->count - start - 1;
  Analysis analysis;
  analysis.counter = out->ops[start].cell;
  effect_reset(&analysis.settled, mask);
  if (!find_turn(&analysis, body, length))
    return false;

  Op ops[MAX_EFFECT_OPS];
  size_t count;
  const bool peeled = !solve(&analysis, ops, &count);
  if (peeled && !(length <= MAX_PEELED_OPS && settle(&analysis) &&
                  find_turn(&analysis, body, length) && solve(&analysis, ops, &count)))
    return false;

  if (peeled) {
    out->ops[start].kind = OP_IF;
    out->ops[start].origin = 0;
  } else {
    out->count = start;
  }
  if (analysis.resets)
    ops_append(out, (Op){.kind = OP_IF, .cell = analysis.counter});
  bf_ops_append_all(out, ops, count);
  for (int ends = analysis.resets + peeled; ends > 0; ends--)
    ops_append(out, (Op){.kind = OP_END, .cell = analysis.counter});
  return true;
}

bool bf_close_loops(const OpList *in, uint64_t mask, OpList *out) {
  bool changed = false;
  // The last operation that is no assignment: at an end, the opener if the body is straight.
  size_t last_control = 0;
  for (const Op *op = in->ops; op < in->ops + in->count && !out->out_of_memory; op++) {
    if (op->kind == OP_END && out->ops[last_control].kind == OP_LOOP &&
        close_loop(out, last_control, mask)) {
      changed = true;
      // A bounded look back, so that the loop around this one can close too.
      last_control = out->count - 1;
      for (int left = MAX_EFFECT_OPS; left > 0 && is_assignment(&out->ops[last_control]); left--)
        last_control--;
      continue;
    }
    if (!is_assignment(op))
      last_control = out->count;
    ops_append(out, *op);
  }
  return changed;
}
