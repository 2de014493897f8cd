// Runs a program in one dialect after another, and compares each run with the right one.
#include "portability.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

// A right run that goes on for so many turns after the end of input may be waiting for another
// rule.
enum { SUSPICIOUS_POLLS = (1 << 29) / BF_POLL_INTERVAL };
// Before that, so many make it worth a look whether the program ends with another width.
enum { PATIENT_POLLS = 32 * SUSPICIOUS_POLLS };

typedef struct {
  Trial *trial;
  bool is_right; // it gives the output that the others must match
  uint64_t max_polls;
  bool is_unmeasured; // even on an infinite tape
  bf_dialect dialect; // of a right run

  // These start as zeros.
  size_t input_used, printed;
  uint64_t polls, polls_past_end;
  bool reads_past_end, differs;
  TapeNeed tape; // if its tape is infinite
  bf_result result;
} Run;

static bool keep(Trial *trial, Record *record, const void *bytes, size_t length) {
  trial->is_too_long = trial->input.used + trial->output.used + length > (size_t)MAX_RECORD_MIB
                                                                             << 20;
  if (!trial->is_too_long && !record_bytes(record, bytes, length))
    trial->streams.read_error = ENOMEM;
  return !trial->is_too_long && trial->streams.read_error == 0;
}

ptrdiff_t read_trial_input(Trial *trial, size_t *used, unsigned char *bytes, size_t capacity) {
  if (*used == trial->input.used && !trial->input_ended) {
    const ptrdiff_t got = streams_read(&trial->streams, bytes, capacity);
    if (got < 0 || !keep(trial, &trial->input, bytes, (size_t)got))
      return -1;
    trial->input_ended = got == 0;
  }
  const size_t left = trial->input.used - *used, length = left < capacity ? left : capacity;
  memcpy(bytes, trial->input.bytes + *used, length);
  *used += length;
  return (ptrdiff_t)length;
}

static ptrdiff_t on_read(void *context, unsigned char *bytes, size_t capacity) {
  Run *run = context;
  const ptrdiff_t got = read_trial_input(run->trial, &run->input_used, bytes, capacity);
  run->reads_past_end = got == 0;
  return got;
}

static bool on_write(void *context, const unsigned char *bytes, size_t length) {
  Run *run = context;
  Record *right = &run->trial->output;
  if (run->is_right && !keep(run->trial, right, bytes, length))
    return false;
  run->differs = length > right->used - run->printed ||
                 memcmp(right->bytes + run->printed, bytes, length) != 0;
  run->printed += run->differs ? 0 : length;
  return !run->differs;
}

static bool on_poll(void *context) {
  Run *run = context;
  const bool is_suspicious =
      run->is_right && run->reads_past_end && ++run->polls_past_end == SUSPICIOUS_POLLS;
  if (is_suspicious && run->max_polls == UINT64_MAX)
    report("bf", "note", "it runs on after the end of input; if it should not, give another --eof");
  return ++run->polls > run->max_polls || (is_suspicious && run->max_polls != UINT64_MAX);
}

static void make_run(Run *run, bf_dialect dialect) {
  const Options *options = run->trial->options;
  const SourceFile *source = run->trial->source;
  const bf_run_options callbacks = {.context = run,
                                    .read = on_read,
                                    .write = on_write,
                                    .should_stop = on_poll,
                                    .max_tape_bytes = options->max_tape_bytes};
  const unsigned flags = BF_STOPPABLE | (options->baseline_cpu ? BF_BASELINE_CPU : 0U);
  bf_program *program;
  run->result = bf_compile(NULL, source->text, source->length, &dialect, flags, &program);
  if (run->result.status == BF_OK && dialect.tape == BF_TAPE_INFINITE && !run->is_unmeasured)
    run->result = bf_run_measuring(program, &callbacks, &run->tape.lowest, &run->tape.highest);
  else if (run->result.status == BF_OK)
    run->result = bf_run(program, &callbacks);
  bf_program_free(program);
}

// The runs so far, of which the first was the right one.
typedef struct {
  Trial *trial;
  uint64_t max_polls;
  bf_result trouble; // that kept one from being made
} Series;

// Makes the run, which starts as zeros but for `is_unmeasured`.
static Outcome compare(Series *series, bf_dialect dialect, Run *run) {
  run->trial = series->trial;
  run->max_polls = series->max_polls;
  if (series->trouble.status == BF_OK)
    make_run(run, dialect);
  if (run->differs)
    return RUN_OTHER_OUTPUT;
  switch (run->result.status) {
  case BF_OK:
    return run->printed == series->trial->output.used ? RUN_SAME : RUN_OTHER_OUTPUT;
  case BF_STOPPED:
    return RUN_ENDLESS;
  case BF_OFF_TAPE:
    return RUN_OFF_TAPE;
  case BF_TAPE_LIMIT:
    return RUN_OVER_MEMORY;
  default:
    series->trouble = run->result;
    return RUN_OTHER_OUTPUT;
  }
}

// For a run on an infinite tape that was the same as the right one.
static void add_tape_need(Series *series, bf_dialect dialect, TapeNeed need, Needs *needs) {
  dialect.tape = BF_TAPE_CLAMP;
  need.may_clamp = need.lowest == 0 || compare(series, dialect, &(Run){0}) == RUN_SAME;
  TapeNeed *all = &needs->tape_of_all;
  all->lowest = need.lowest < all->lowest ? need.lowest : all->lowest;
  all->highest = need.highest > all->highest ? need.highest : all->highest;
  all->may_clamp &= need.may_clamp;
}

// `first` has been run in this dialect. If it never met the end of input, it stands for every rule.
static void try_rules(Series *series, bf_dialect dialect, const Run *first, Outcome outcome,
                      Needs *needs) {
  Outcome *outcomes = needs->outcomes[__builtin_ctz(dialect.cell_bits / 8)];
  const bf_eof tried = dialect.eof;
  for (int rule = 0; rule < BF_EOF_COUNT; rule++) {
    dialect.eof = (bf_eof)rule;
    const bool may_differ = dialect.eof != tried && first->reads_past_end;
    Run run = may_differ ? (Run){0} : *first;
    outcomes[rule] = may_differ ? compare(series, dialect, &run) : outcome;
    // A clamped run may read more than this one did, so that is tried under each rule.
    if (outcomes[rule] == RUN_SAME && needs->without_ends == RUN_SAME)
      add_tape_need(series, dialect, run.tape, needs);
  }
}

// ---- The right run

// Number 0 is the dialect of the flags, and then come its other rules.
static Tried try_as_right(void *context, size_t number, uint64_t *polls) {
  Run *right = context;
  Trial *trial = right->trial;
  const Options *options = trial->options;
  if ((options->is_rule_given && number % BF_EOF_COUNT) ||
      (options->is_width_given && number / BF_EOF_COUNT))
    return TRIED_FAILED;
  bf_dialect dialect = options->dialect;
  dialect.tape = options->is_tape_given ? dialect.tape : BF_TAPE_INFINITE;
  dialect.eof = (bf_eof)((dialect.eof + number) % BF_EOF_COUNT);
  dialect.cell_bits <<= number / BF_EOF_COUNT;
  trial->output.used = 0;
  *right = (Run){.trial = trial, .is_right = true, .max_polls = *polls, .dialect = dialect};
  make_run(right, dialect);
  *polls = right->polls;
  return right->result.status == BF_OK        ? TRIED_PASSED
         : right->result.status == BF_STOPPED ? TRIED_STOPPED
                                              : TRIED_FAILED;
}

static Tried try_other(void *context, size_t number, uint64_t *polls) {
  return try_as_right(context, number + 1, polls);
}

// Returns whether it has taken another dialect than that of the flags.
static bool make_right_run(Run *right) {
  const Options *options = right->trial->options;
  const bool has_choice = !options->is_width_given || !options->is_rule_given;
  const Tried first = try_as_right(right, 0, &(uint64_t){has_choice ? PATIENT_POLLS : UINT64_MAX});
  if (first == TRIED_PASSED || !has_choice || right->trial->streams.read_error != 0)
    return false;
  const size_t others = WIDTH_COUNT * BF_EOF_COUNT - 1;
  if (search_dialects(others, SUSPICIOUS_POLLS, try_other, right).best == TRIED_PASSED)
    return true;
  try_as_right(right, 0, &(uint64_t){UINT64_MAX});
  return false;
}

bf_result find_needs(Trial *trial, Needs *needs) {
  Run right = {.trial = trial};
  const bool is_fallback = make_right_run(&right);
  *needs =
      (Needs){.right = right.dialect, .is_fallback = is_fallback, .tape_of_all.may_clamp = true};
  if (right.result.status != BF_OK)
    return right.result;
  Series series = {trial, polls_allowed_after(right.polls), right.result};

  // A run that has passed on a tape whose ends are faults has met no end. Measuring a run may add
  // to its turns, so the other kinds are compared with one that is not measured.
  const bf_tape given = needs->right.tape;
  bf_dialect endless = needs->right;
  endless.tape = BF_TAPE_INFINITE;
  if (given == BF_TAPE_WRAP || given == BF_TAPE_CLAMP)
    needs->without_ends = compare(&series, endless, &(Run){.is_unmeasured = true});
  if (given != BF_TAPE_INFINITE && needs->without_ends == RUN_SAME) {
    needs->right = endless;
    right = (Run){.trial = trial, .max_polls = UINT64_MAX};
    make_run(&right, endless);
    if (right.result.status != BF_OK)
      return right.result;
    series.max_polls = polls_allowed_after(right.polls);
  }
  needs->reads_past_end = right.reads_past_end;
  if (needs->without_ends == RUN_SAME)
    add_tape_need(&series, needs->right, right.tape, needs);
  needs->tape = needs->tape_of_all;

  for (int width = 0; width < WIDTH_COUNT; width++) {
    bf_dialect dialect = needs->right;
    dialect.cell_bits = bits_of_width(width);
    const bool is_other = dialect.cell_bits != needs->right.cell_bits;
    Run run = is_other ? (Run){0} : right;
    const Outcome outcome = is_other ? compare(&series, dialect, &run) : RUN_SAME;
    try_rules(&series, dialect, &run, outcome, needs);
  }
  return series.trouble;
}

size_t place_of_fault(Trial *trial, const Needs *needs, bf_tape tape, size_t size) {
  Run run = {.trial = trial, .max_polls = UINT64_MAX};
  make_run(&run, (bf_dialect){needs->right.cell_bits, needs->right.eof, tape, size});
  return run.result.status == BF_OFF_TAPE ? run.result.position : BF_NO_POSITION;
}
