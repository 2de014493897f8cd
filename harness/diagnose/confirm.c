// One failure that a fault predicts may be chance, or a broader fault. So a fault is named only if
// the subject also follows the model on programs that were not chosen for failing.
#include "diagnose/inquiry.h"
#include "generate/generate.h"

// Enough for any witness of the table.
enum { MOST_OPERATIONS = 4 * LARGEST_LIMIT };
// Each costs a run. So many are drawn at most, to find those that the fault should affect.
enum { NEAR_TRIALS = 4, AFFECTED_TRIALS = 6, UNAFFECTED_TRIALS = 4, MOST_DRAWS = 300 };
enum { MOST_TRIALS = 2 * NEAR_TRIALS + AFFECTED_TRIALS + UNAFFECTED_TRIALS };

static bool prepare_pattern(const Check *check, FaultKind kind, int64_t value, const char *program,
                            const char *input, Trial *made) {
  const FaultEntry *entry = fault_entry_of(kind);
  const size_t tape_size = check->subject->dialect.values.tape_size;
  *made = (Trial){0};
  TestCase test = {.error = entry->endless ? ERROR_TIMEOUT : ERROR_NONE};
  append_witness_text(&test.program, program, value, tape_size);
  append_witness_text(&test.input, input, value, tape_size);
  const bool is_usable = !interface_obstacle(check->subject, &test);
  TestCase given = test_as_given(check->subject, &test);
  case_free(&test);
  if (!is_usable) {
    case_free(&given);
    return false;
  }
  if (!prepare_trial(check, given, MOST_OPERATIONS, made))
    return false;
  if (entry->prompts)
    made->test.prompt = bytes_copy(&made->test.output);
  if (!interface_obstacle(check->subject, &made->test))
    return true;
  trial_free(made);
  return false;
}

bool prepare_witness(const Check *check, FaultKind kind, int64_t value, Trial *made) {
  const FaultEntry *entry = fault_entry_of(kind);
  return prepare_pattern(check, kind, value, entry->program, entry->input, made);
}

bool prepare_control(const Check *check, FaultKind kind, int64_t value, Trial *made) {
  const char *program = fault_entry_of(kind)->control;
  return program &&
         prepare_pattern(check, kind, value, program, strchr(program, ',') ? "A" : NULL, made);
}

bool prepare_witness_of(const Check *check, Fault which, Trial *made) {
  if (fault_entry_of(which.kind)->parameter != PARAMETER_LIMIT)
    return prepare_witness(check, which.kind, which.value, made);
  // A witness is a few units larger than the count in it.
  if (!prepare_witness(check, which.kind, which.value + 1, made))
    return false;
  const Model right = right_model(check);
  Exposure chances;
  forecast_of(check, &right, made, &chances);
  const int64_t extra = chances.of[which.kind].peak - (which.value + 1);
  if (extra <= 0 || extra > which.value)
    return true;
  trial_free(made);
  return prepare_witness(check, which.kind, which.value + 1 - extra, made);
}

static bool is_affected(const Check *check, const Model *spec, size_t fault_index,
                        const Trial *trial) {
  const Model rest = model_without(spec, fault_index);
  return forecast_of(check, spec, trial, NULL).digest !=
         forecast_of(check, &rest, trial, NULL).digest;
}

Confirmation try_witness(Check *check, const Model *spec, size_t fault_index) {
  Trial witness;
  if (!prepare_witness_of(check, spec->faults[fault_index], &witness))
    return UNTESTED;
  if (is_affected(check, spec, fault_index, &witness))
    run_trials(check, &witness, 1, PATIENCE_CASE);
  // What it prints at a read may be a prompt, and no complaint.
  const bool may_be_prompt =
      spec->faults[fault_index].kind == READ_FAILS && witness.seen.end == ENDED_NORMALLY;
  Confirmation answer = UNTESTED;
  if (witness.has_run && !may_be_prompt)
    answer = !witness.passed && forecast_of(check, spec, &witness, NULL).fit == AGREES
                 ? CONFIRMED_YES
                 : CONFIRMED_NO;
  trial_free(&witness);
  return answer;
}

// ---- Further programs

typedef struct {
  Check *check;
  const Model *spec;
  size_t fault_index;
  unsigned allowed_traits;
  RandomStream random;
  Trial trials[MOST_TRIALS];
  bool is_affected[MOST_TRIALS];
  size_t count;
} Hearing;

// They are short and plain, so that another fault of the subject seldom has a say.
static void append_random_words(RandomStream *random, int count, TestCase *test) {
  static const char *const words[] = {"+",    "+++",   "-",      ">",     ">",  "<",      ".",
                                      ".",    ",",     ",.",     "[-]",   "[]", "[.-]",   "[>]",
                                      "+[>]", "++[-]", "[->+<]", "[[-]]", "+.", "[>+.<-]"};
  static const char bytes[] = {0, 1, 2, '\n', '\r', ' ', 'A', 'z', (char)0x80, (char)0xff};
  for (; count > 0; count--) {
    const char *word = RANDOM_ITEM(random, words);
    bytes_append_text(&test->program, word);
    if (*word == ',')
      bytes_append_byte(&test->input, RANDOM_ITEM(random, bytes));
  }
}

static TestCase draw_program(RandomStream *random, const TestCase *witness) {
  enum { PADDING_PAIRS = 50 };
  TestCase test = {.error = witness ? witness->error : ERROR_NONE};
  if (!witness) {
    bytes_append_byte(&test.program, '>');
    append_random_words(random, random_between(random, 3, 7), &test);
    bytes_append_text(&test.program, "+.");
    return test;
  }
  append_random_words(random, random_between(random, 0, 2), &test);
  // Half of them lose a byte, and a few grow long, so that some are no longer affected.
  const Bytes *whole = &witness->program;
  const size_t cut = (size_t)random_between(random, 0, 2 * (int)whole->length);
  bytes_append(&test.program, whole->data, cut < whole->length ? cut : whole->length);
  if (cut < whole->length) {
    const size_t rest = cut + !strchr("[]", whole->data[cut]);
    bytes_append(&test.program, whole->data + rest, whole->length - rest);
  }
  for (int pairs = random_chance(random, 25) ? PADDING_PAIRS : 0; pairs > 0; pairs--)
    bytes_append_text(&test.program, "><");
  bytes_append(&test.input, witness->input.data, witness->input.length);
  append_random_words(random, random_between(random, 1, 2), &test);
  return test;
}

// `witness` is null for programs that are all random.
static void add_trials(Hearing *state, const Trial *witness, bool affected, size_t wanted) {
  enum { SPARE_OPERATIONS = 5000, BYTES_PER_DRAW = 1000 };
  const Check *check = state->check;
  const uint64_t most_operations = SPARE_OPERATIONS + (witness ? 2 * witness->operations : 0);
  const size_t cost = 1 + (witness ? trial_size(witness) / BYTES_PER_DRAW : 0);
  for (size_t draws = 0; draws < MOST_DRAWS && wanted > 0; draws += cost) {
    Trial *trial = &state->trials[state->count];
    if (!prepare_trial(check, draw_program(&state->random, witness ? &witness->test : NULL),
                       most_operations, trial))
      continue;
    // Where the model gives up, the subject may hang, or end a little later.
    const Forecast faulty = forecast_of(check, state->spec, trial, NULL);
    if ((trial->traits | faulty.traits) & ~state->allowed_traits ||
        (faulty.runs_on && trial->test.error != ERROR_TIMEOUT) ||
        is_affected(check, state->spec, state->fault_index, trial) != affected) {
      trial_free(trial);
      continue;
    }
    state->is_affected[state->count++] = affected;
    wanted--;
  }
}

// A program that should show the fault must not pass. Another fault may change what a few of the
// programs do, but not more than a quarter.
static Confirmation weigh_trials(Hearing *state) {
  size_t tried[2] = {0}, missed[2] = {0};
  bool is_refuted = false, is_whole = true;
  run_trials(state->check, state->trials, state->count, PATIENCE_BRIEF);
  for (size_t i = 0; i < state->count; i++) {
    const Trial *trial = &state->trials[i];
    const bool affected = state->is_affected[i];
    const Agreement fit = forecast_of(state->check, state->spec, trial, NULL).fit;
    is_whole &= trial->has_run;
    tried[affected] += fit != MAY_AGREE;
    missed[affected] += fit == DISAGREES;
    is_refuted |= affected && fit == DISAGREES && trial->passed;
    trial_free(&state->trials[i]);
  }
  if (!is_whole)
    return UNTESTED;
  return is_refuted || 4 * missed[true] > tried[true] || 4 * missed[false] > tried[false]
             ? CONFIRMED_NO
             : CONFIRMED_YES;
}

// The traits of a run that has one right result on this subject.
static unsigned safe_traits(const Dialect *dialect) {
  unsigned unsafe = TRAIT_TAPE_END | TRAIT_BARE_FAULT;
  if (!has_value(dialect, BF_FIELD_EOF))
    unsafe |= TRAIT_EOF;
  if (!has_value(dialect, BF_FIELD_CELL_BITS))
    unsafe |= TRAIT_WRAP;
  return ~unsafe;
}

Confirmation confirm_fault(Check *check, const Model *spec, size_t fault_index) {
  const Confirmation by_witness = try_witness(check, spec, fault_index);
  if (by_witness != CONFIRMED_YES)
    return by_witness;

  // A limit is tried well past its value, where a few bytes more or less make no difference.
  const Fault which = spec->faults[fault_index];
  const bool is_limit = fault_entry_of(which.kind)->parameter == PARAMETER_LIMIT;
  const int64_t value = which.value + (is_limit ? which.value / 4 + 8 : 0);
  Trial other;
  if (prepare_control(check, which.kind, value, &other)) {
    run_trials(check, &other, 1, PATIENCE_CASE);
    const bool differs = other.has_run && forecast_of(check, spec, &other, NULL).fit == DISAGREES;
    trial_free(&other);
    if (differs)
      return CONFIRMED_NO;
  }

  Hearing state = {
      .check = check, .spec = spec, .fault_index = fault_index, .random = {which.kind}};
  const unsigned safe = safe_traits(&check->subject->dialect);
  if (prepare_witness(check, which.kind, value, &other)) {
    state.allowed_traits = safe | (other.traits & ~(unsigned)TRAIT_BARE_FAULT);
    add_trials(&state, &other, true, NEAR_TRIALS);
    add_trials(&state, &other, false, NEAR_TRIALS);
    trial_free(&other);
  }
  state.allowed_traits = safe;
  add_trials(&state, NULL, true, AFFECTED_TRIALS);
  add_trials(&state, NULL, false, UNAFFECTED_TRIALS);
  return weigh_trials(&state);
}
