// What a run of assignments does, as one formula per cell over the values from before the run.
// All arithmetic wraps at the width of a cell, just as the cells do, so every identity is exact.
#ifndef BF_OPTIMIZER_EFFECT_H
#define BF_OPTIMIZER_EFFECT_H

#include "optimizer/ir.h"

// Small bounds keep the work per operation constant.
enum { MAX_TERMS = 6, MAX_FORMULAS = 32, MAX_EFFECT_OPS = MAX_TERMS * MAX_FORMULAS };

// factor * TERM, with the fields of an assignment. A field that the kind does not use is zero.
typedef struct {
  uint8_t kind;
  uint16_t window;
  int32_t source;
  int32_t other;
  uint64_t factor;
} Term;

typedef struct {
  int32_t cell;
  unsigned count;
  uint64_t constant;
  Term terms[MAX_TERMS];
} Formula;

typedef struct {
  uint64_t mask;
  unsigned count;
  Formula formulas[MAX_FORMULAS];
} Effect;

static inline void effect_reset(Effect *effect, uint64_t mask) {
  effect->mask = mask;
  effect->count = 0;
}

static inline Term linear_term(int32_t source, uint64_t factor) {
  return (Term){.kind = OP_LINEAR, .source = source, .factor = factor};
}

static inline Term product_term(int32_t a, int32_t b, uint64_t factor) {
  return (Term){
      .kind = OP_PRODUCT, .source = a < b ? a : b, .other = a < b ? b : a, .factor = factor};
}

static inline bool term_reads(const Term *term, int32_t cell) {
  return term->source == cell || (term->kind == OP_PRODUCT && term->other == cell);
}

// Whether the cell ends up as it was, plus the formula's constant.
static inline bool adds_constant(const Formula *formula) {
  const Term *term = &formula->terms[0];
  return formula->count == 1 && term->kind == OP_LINEAR && term->source == formula->cell &&
         term->factor == 1;
}

// Whether the cell ends up just as it was.
static inline bool is_identity(const Formula *formula) {
  return adds_constant(formula) && formula->constant == 0;
}

// The TERM of a test, given the value of its source.
static inline bool is_outside(uint64_t value, int32_t first, uint16_t window, uint64_t mask) {
  return ((value - (uint64_t)first) & mask) >= window;
}

// Here and below, false means that the result would not fit the bounds or the kinds of term.
bool bf_formula_add(Formula *formula, Term term, uint64_t mask);

// Null if no assignment so far has written the cell.
const Formula *bf_effect_find(const Effect *effect, int32_t cell);

// Extends the effect by one more operation. On failure the effect is unchanged.
bool bf_effect_apply(Effect *effect, const Op *op);

bool bf_effect_apply_all(Effect *effect, const Op *ops, size_t count);

// Writes assignments that have this effect. Fails if cells depend on each other in a circle.
bool bf_effect_to_ops(const Effect *effect, Op ops[MAX_EFFECT_OPS], size_t *count);

#endif
