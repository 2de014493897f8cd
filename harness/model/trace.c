#include "model/model.h"

#include <assert.h>
#include <stdlib.h>

size_t partner_of(const Bytes *program, size_t at) {
  const size_t step = program->data[at] == '[' ? 1 : SIZE_MAX;
  for (int depth = 0;; at += step) {
    depth += (program->data[at] == '[') - (program->data[at] == ']');
    if (depth == 0)
      return at;
  }
}

static size_t cell_index(const Trace *path, ptrdiff_t cell) {
  const ptrdiff_t count = (ptrdiff_t)path->cell_count;
  assert(count > 0);
  const ptrdiff_t near = cell >= -count && cell < count ? cell : cell % count; // dividing is slow
  return (size_t)(near < 0 ? near + count : near);
}

uint64_t trace_cell(const Trace *path, ptrdiff_t cell) {
  return path->cells[cell_index(path, cell)];
}

static inline void store(Trace *path, uint64_t value) {
  const ptrdiff_t cell = path->pointer;
  path->cells[cell_index(path, cell)] = value;
  path->largest_value = value > path->largest_value ? value : path->largest_value;
  path->first_changed = cell < path->first_changed ? cell : path->first_changed;
  path->last_changed = cell > path->last_changed ? cell : path->last_changed;
}

static void move(Trace *path, ptrdiff_t step, const bf_dialect *dialect) {
  if (dialect->tape == BF_TAPE_CLAMP && path->pointer + step < 0) {
    path->clamped = true;
    return;
  }
  const ptrdiff_t cell = path->pointer += step;
  path->lowest = cell < path->lowest ? cell : path->lowest;
  path->highest = cell > path->highest ? cell : path->highest;
  if (cell < 0)
    path->left_tape = dialect->tape == BF_TAPE_ERROR || dialect->tape == BF_TAPE_GROW;
  else
    path->left_tape = dialect->tape == BF_TAPE_ERROR && (size_t)cell >= dialect->tape_size;
}

static void read_byte(Trace *path, const Bytes *input, size_t at, bf_eof rule, uint64_t all_ones) {
  if (path->bytes_read < input->length) {
    store(path, (unsigned char)input->data[path->bytes_read]);
    *APPEND(path->readers, path->bytes_read) = at;
    return;
  }
  path->exhausted_input = true;
  path->wrapped |= rule == BF_EOF_MINUS_ONE;
  if (rule != BF_EOF_UNCHANGED)
    store(path, rule == BF_EOF_ZERO ? 0 : all_ones);
}

// For each bracket, the offset of its partner. While a '[' is open, it holds the one round it.
static size_t *pair_brackets(const Bytes *program) {
  size_t *partners = allocate(program->length + 1, sizeof *partners);
  size_t innermost = 0;
  for (size_t at = 0; at < program->length; at++) {
    if (program->data[at] == '[') {
      partners[at] = innermost;
      innermost = at;
    } else if (program->data[at] == ']') {
      partners[at] = innermost;
      innermost = partners[innermost];
      partners[partners[at]] = at;
    }
  }
  return partners;
}

// Takes up to `most` turns of a `[-]` that is under way, but not its last, and returns how many.
// Every check writes its generated cases with traces, and most of their steps are such turns.
static size_t skip_turns_of_clear(Trace *path, size_t most) {
  const uint64_t value = trace_cell(path, path->pointer);
  const size_t turns = value - 1 < most ? (size_t)(value - 1) : most;
  path->tested_high_bits |= (value - 1) >> 8 != (value - 1 - turns) >> 8;
  path->repeats += turns;
  store(path, value - turns);
  return turns;
}

Trace trace_sample(const Sample *item, const bf_dialect *dialect, size_t max_steps) {
  const uint64_t all_ones = UINT64_MAX >> (64 - dialect->cell_bits);
  // No run gets round a ring that has more cells than it has steps, so that serves for any tape.
  Trace path = {.first_changed = PTRDIFF_MAX, .last_changed = PTRDIFF_MIN};
  const bool is_short = tape_is_bounded(dialect->tape) && dialect->tape_size <= max_steps;
  path.cell_count = is_short ? dialect->tape_size : max_steps + 1;
  path.cells = allocate(path.cell_count, sizeof *path.cells);
  size_t *partners = pair_brackets(&item->program);
  bool *was_run = allocate(item->program.length, sizeof *was_run);
  size_t at = 0;
  for (size_t steps = 0; at < item->program.length && steps < max_steps && !path.left_tape;
       at++, steps++) {
    const char command = item->program.data[at];
    path.commands_run += !was_run[at];
    was_run[at] = true;
    if (command == '>' || command == '<') {
      move(&path, command == '>' ? 1 : -1, dialect);
      continue;
    }
    const uint64_t value = trace_cell(&path, path.pointer);
    if (command == '+' || command == '-') {
      path.wrapped |= value == (command == '+' ? all_ones : 0);
      store(&path, (command == '+' ? value + 1 : value - 1) & all_ones);
    } else if (command == ',') {
      read_byte(&path, &item->input, at, dialect->eof, all_ones);
    } else if (command != '.') {
      path.tested_high_bits |= value && !(value & UINT8_MAX);
      if (command == (value == 0 ? '[' : ']')) {
        path.repeats += command == ']';
        if (partners[at] + 2 == at && item->program.data[at - 1] == '-')
          steps += 2 * skip_turns_of_clear(&path, (max_steps - steps - 1) / 2);
        at = partners[at];
      }
    }
  }
  path.ended = at == item->program.length || path.left_tape;
  free(was_run);
  free(partners);
  return path;
}

void trace_free(Trace *path) {
  free(path->readers);
  free(path->cells);
}
