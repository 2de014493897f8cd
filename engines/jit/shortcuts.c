// Machine code for shortcuts. A streak is written out in full. The others are calls, which are left
// out where they would not pay.
#include "jit/emitter.h"

// Up to FEWEST_CYCLE_TURNS, the loop's streaks are faster than a call.
enum { SEEK_TRIAL_TURNS = 3, FEWEST_CYCLE_TURNS = 16 };

// Jumps to the code after a shortcut.
typedef struct {
  Forward jumps[MAX_RULES];
  unsigned count;
} Bypass;

static void bypass_if(Emitter *emitter, Bypass *bypass, Condition condition) {
  bypass->jumps[bypass->count++] = jump_ahead(emitter, condition);
}

static void bypass_short_loop(Emitter *emitter, const Shortcut *shortcut, Bypass *bypass) {
  if (shortcut->kind != SHORTCUT_SEEK) {
    const int32_t fewest =
        shortcut->kind == SHORTCUT_CYCLE ? FEWEST_CYCLE_TURNS : FEWEST_COUNTED_TURNS;
    const Operand counter = bf_locate_cell(emitter, shortcut->cell);
    bypass_if(emitter, bypass, EMIT(emitter, compare, counter, IS_BELOW, fewest));
    return;
  }
  const int32_t stride = shortcut->seek.stride / (int32_t)emitter->out.cell_bytes;
  const Reg wanted = EMIT(emitter, hold_constant, TERM, shortcut->seek.target);
  for (int32_t turn = 1; turn <= SEEK_TRIAL_TURNS; turn++)
    bypass_if(emitter, bypass,
              EMIT(emitter, compare_held, shortcut->cell + turn * stride, IS_EQUAL, wanted));
}

// Most walks are too short for a sweep, so the call is kept out of their way.
static void emit_sweep_gate(Emitter *emitter, uint32_t number) {
  const Shortcut *shortcut = &emitter->tables->shortcuts[number];
  const int32_t far_cell = shortcut->cell + FEWEST_SWEEP_TURNS * shortcut->sweep.stride;
  emitter->sweep_gates[number] =
      jump_ahead(emitter, EMIT(emitter, compare, in_memory(far_cell), IS_UNEQUAL, 0));
  bf_forget_unpinned(emitter);
}

void bf_emit_sweep_calls(Emitter *emitter) {
  for (uint32_t number = 0; number < emitter->tables->shortcut_count; number++) {
    const Shortcut *shortcut = &emitter->tables->shortcuts[number];
    const Forward gate = emitter->sweep_gates[number];
    if (gate.end == 0)
      continue;
    const int32_t rest = STATE_OFFSET(shortcuts.rest) + (int32_t)shortcut->site;
    land(emitter, gate);
    jump_to(emitter, EMIT(emitter, count_down, rest), gate.end);
    EMIT(emitter, take_shortcut, shortcut);
    jump_to(emitter, ALWAYS, gate.end);
  }
}

static void load_turns_to_limit(Emitter *emitter, Reg target, const Rule *limit) {
  const Operand place = bf_locate_cell(emitter, limit->cell);
  if (place.is_memory)
    EMIT(emitter, load, target, place);
  const Value turns = {place.is_memory ? target : place.reg, limit->step > 0,
                       (int64_t)limit->value * limit->step};
  EMIT(emitter, move_value, target, turns);
}

// Each cell changes where it is, so that the cache is the same whether or not this is bypassed.
static void add_turns(Emitter *emitter, const Rule *rule) {
  const Value change = EMIT(emitter, scale, SPARE, TERM, rule->step);
  const Operand place = bf_locate_cell(emitter, rule->cell);
  EMIT(emitter, add, place, change.reg, change.negated);
  if (!place.is_memory)
    bf_commit_cell(emitter, rule->cell, place.reg);
}

static void emit_streak(Emitter *emitter, const Streak *streak, Bypass *bypass) {
  load_turns_to_limit(emitter, TERM, streak->rules);
  bypass_if(emitter, bypass,
            EMIT(emitter, compare, in_register(TERM), IS_BELOW, FEWEST_STREAK_TURNS));
  for (const Rule *rule = streak->rules + 1; rule < streak->rules + streak->count; rule++) {
    if (rule->kind == RULE_LIMITS) {
      load_turns_to_limit(emitter, SPARE, rule);
      emitter->target->keep_smaller(&emitter->out);
    } else if (rule->kind == RULE_ADDS) {
      add_turns(emitter, rule);
    } else {
      const Relation breaks_it = rule->kind == RULE_EQUALS ? IS_UNEQUAL : IS_EQUAL;
      bypass_if(
          emitter, bypass,
          EMIT(emitter, compare, bf_locate_cell(emitter, rule->cell), breaks_it, rule->value));
    }
  }
  emitter->knows_zero = false;
}

void bf_emit_shortcut(Emitter *emitter, const Op *op) {
  const Shortcut *shortcut = &emitter->tables->shortcuts[op->shortcut];
  Bypass bypass = {.count = 0};
  if (shortcut->kind == SHORTCUT_STREAK) {
    emit_streak(emitter, &shortcut->streak, &bypass);
  } else if (shortcut->kind == SHORTCUT_SWEEP) {
    emit_sweep_gate(emitter, op->shortcut);
  } else {
    bypass_short_loop(emitter, shortcut, &bypass);
    EMIT(emitter, take_shortcut, shortcut);
    bf_forget_unpinned(emitter);
  }
  for (unsigned i = 0; i < bypass.count; i++)
    land(emitter, bypass.jumps[i]);
}
