#include "model/machine.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

Model model_with(const Model *base, Fault added) {
  Model made = *base;
  size_t place = 0;
  while (place < made.fault_count && made.faults[place].kind != added.kind)
    place++;
  assert(place < MAX_MODEL_FAULTS);
  for (size_t i = 0; place < made.fault_count && i < COUNT_OF(added.bytes.words); i++)
    added.bytes.words[i] |= made.faults[place].bytes.words[i];
  made.faults[place] = added;
  made.fault_count += place == made.fault_count;
  return made;
}

Model model_without(const Model *base, size_t index) {
  assert(index < base->fault_count);
  Model made = *base;
  made.fault_count--;
  for (size_t i = index; i < made.fault_count; i++)
    made.faults[i] = made.faults[i + 1];
  return made;
}

bool has_fault(const Model *spec, Fault which) {
  for (const Fault *each = spec->faults; each < spec->faults + spec->fault_count; each++) {
    if (each->kind == which.kind && fault_entry_of(which.kind)->parameter == PARAMETER_BYTE)
      return memcmp(&each->bytes, &which.bytes, sizeof which.bytes) == 0;
    if (each->kind == which.kind)
      return each->value == which.value;
  }
  return false;
}

bool is_exposed(const Exposure *chances, Fault which) {
  const ParameterKind parameter = fault_entry_of(which.kind)->parameter;
  if (parameter == PARAMETER_BYTE)
    return has_byte(&chances->of[which.kind].bytes, (int)which.value);
  return chances->of[which.kind].peak > (parameter == PARAMETER_LIMIT ? which.value : 0);
}

static void switch_on(Machine *state, Fault which) {
  state->active[which.kind] = true;
  state->value[which.kind] = which.value;
  state->active_bytes.of[which.kind].bytes = which.bytes;
}

static bf_dialect model_dialect(const Model *spec) {
  bf_dialect dialect = spec->dialect.values;
  for (const Fault *each = spec->faults; each < spec->faults + spec->fault_count; each++) {
    if (each->kind == OTHER_CELL_BITS)
      dialect.cell_bits = (unsigned)each->value;
    else if (each->kind == CELL_MODULUS && each->value > BYTE_VALUES && dialect.cell_bits == 8)
      dialect.cell_bits = 32;
    else if (each->kind == OTHER_TAPE)
      dialect.tape = (bf_tape)each->value;
    else if (each->kind == OTHER_EOF)
      dialect.eof = each->value == EOF_FAILS ? BF_EOF_UNCHANGED : (bf_eof)each->value;
  }
  return dialect;
}

static void choose_dialect(Machine *state) {
  state->dialect = model_dialect(state->spec);
  has(state, OTHER_CELL_BITS); // every run gives these two a chance
  has(state, OTHER_TAPE);
  if (has(state, OTHER_EOF))
    state->eof_fails = state->value[OTHER_EOF] == EOF_FAILS;
  state->largest = UINT64_MAX >> (64 - state->dialect.cell_bits);
}

void model_run(const Model *spec, const Bytes *source, const ModelWorld *world,
               ModelResult *result) {
  *result = (ModelResult){.end = MODEL_RUNNING};
  Machine state = {.spec = spec,
                   .eof_fails = spec->dialect.of[BF_FIELD_EOF] == FIELD_FAILS,
                   .ends_unknown = !has_value(&spec->dialect, BF_FIELD_TAPE),
                   .world = world,
                   .result = result};
  for (size_t i = 0; i < spec->fault_count; i++)
    switch_on(&state, spec->faults[i]);
  choose_dialect(&state);

  Bytes text = load_source(&state, source);
  if (is_running(&state))
    parse_commands(&state, &text);
  if (is_running(&state)) {
    start_tape(&state);
    start_input(&state);
    run_operations(&state);
    finish_output(&state);
  }
  bytes_free(&text);
  free(state.ops);
  free(state.tape.cells);
  bytes_free(&state.input.early);
  bytes_free(&state.pending);
}
