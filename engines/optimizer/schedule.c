// Turns an effect back into operations, ordered so that no cell is written before it is read.
#include "optimizer/effect.h"

_Static_assert(MAX_FORMULAS <= 32, "a set of formulas is a 32-bit word");

static bool is_own_value(const Term *term, int32_t cell) {
  return term->kind == OP_LINEAR && term->source == cell && term->factor == 1;
}

// One operation per term. The first changes the cell, so only that one may read it.
static bool write_formula(const Formula *formula, Op *ops, size_t *count) {
  Term terms[MAX_TERMS];
  unsigned used = 0;
  unsigned self_readers = 0;
  uint8_t flags = 0;
  for (const Term *term = formula->terms; term < formula->terms + formula->count; term++) {
    if (is_own_value(term, formula->cell)) {
      flags = ACCUMULATES;
      continue;
    }
    terms[used++] = *term;
    if (term_reads(term, formula->cell)) {
      terms[used - 1] = terms[0];
      terms[0] = *term;
      self_readers++;
    }
  }
  if (used == 0)
    terms[used++] = (Term){.kind = OP_CONSTANT};

  for (unsigned i = 0; i < used; i++)
    ops[(*count)++] = (Op){.kind = terms[i].kind,
                           .flags = i == 0 ? flags : ACCUMULATES,
                           .window = terms[i].window,
                           .cell = formula->cell,
                           .source = terms[i].source,
                           .other = terms[i].other,
                           .factor = terms[i].factor,
                           .constant = i == 0 ? formula->constant : 0};
  return self_readers <= 1;
}

// Sets, for each formula, the others that read its cell.
static void find_readers(const Effect *effect, uint32_t readers[MAX_FORMULAS]) {
  for (unsigned i = 0; i < effect->count; i++) {
    const Formula *reader = &effect->formulas[i];
    for (const Term *term = reader->terms; term < reader->terms + reader->count; term++) {
      if (is_own_value(term, reader->cell))
        continue;
      for (unsigned j = 0; j < effect->count; j++)
        if (j != i && term_reads(term, effect->formulas[j].cell))
          readers[j] |= 1U << i;
    }
  }
}

bool bf_effect_to_ops(const Effect *effect, Op ops[MAX_EFFECT_OPS], size_t *count) {
  uint32_t readers[MAX_FORMULAS] = {0};
  find_readers(effect, readers);
  uint32_t waiting = 0;
  for (unsigned i = 0; i < effect->count; i++)
    waiting |= (uint32_t)!is_identity(&effect->formulas[i]) << i;

  *count = 0;
  while (waiting) {
    uint32_t candidates = waiting;
    while (candidates && readers[__builtin_ctz(candidates)] & waiting)
      candidates &= candidates - 1;
    if (!candidates || !write_formula(&effect->formulas[__builtin_ctz(candidates)], ops, count))
      return false;
    waiting &= ~(candidates & -candidates);
  }
  return true;
}
