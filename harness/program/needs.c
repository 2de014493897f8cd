// Whose fault it is. The runs here are those of our fastest engine, each within a count of turns.
#include "program/program.h"

#include "dialect_search.h"

#include <stdlib.h>
#include <string.h>

// Some seconds in the subject's dialect, and a part of one in each other.
enum { MOST_OWN_POLLS = 1 << 21, MOST_OTHER_POLLS = 1 << 16 };
// The player is far slower. Each of these is a second or two.
enum { MOST_STEPS = 1000000000, MOST_SINGLE_STEPS = 1 << 26 };

typedef struct {
  const TestCase *program;
  bf_dialect dialect;
  uint64_t most_polls;
  bool refuses_end; // of the input, which stops the run there

  // These start as zeros.
  size_t input_used;
  uint64_t polls;
  bool reads_past_end;
  Bytes output;
  bf_result result;
} Run;

static ptrdiff_t give_input(void *context, unsigned char *data, size_t capacity) {
  Run *run = context;
  const size_t length = bytes_take(&run->program->input, &run->input_used, data, capacity);
  run->reads_past_end = length == 0;
  return run->reads_past_end && run->refuses_end ? -1 : (ptrdiff_t)length;
}

static bool keep_output(void *context, const unsigned char *data, size_t length) {
  Run *run = context;
  bytes_append(&run->output, data, length);
  return run->output.length <= MAX_DATA_BYTES;
}

static bool is_over(void *context) {
  Run *run = context;
  return ++run->polls >= run->most_polls || interrupted();
}

static bf_run_options callbacks_of(Run *run) {
  return (bf_run_options){
      .context = run, .read = give_input, .write = keep_output, .should_stop = is_over};
}

// The caller frees the output.
static Run make_run(Run run) {
  const Bytes *source = &run.program->program;
  const bf_run_options callbacks = callbacks_of(&run);
  bf_program *compiled;
  run.result =
      bf_compile(NULL, bytes_text(source), source->length, &run.dialect, BF_STOPPABLE, &compiled);
  if (run.result.status == BF_OK)
    run.result = bf_run(compiled, &callbacks);
  bf_program_free(compiled);
  if (run.result.status == BF_OUT_OF_MEMORY)
    out_of_memory();
  return run;
}

static Run run_in(const TestCase *program, bf_dialect dialect, uint64_t most_polls) {
  return make_run((Run){.program = program, .dialect = dialect, .most_polls = most_polls});
}

// The first read past the end of input; or with other bits, the first bracket at which they tell.
static size_t find_place(const TestCase *program, bf_dialect dialect, unsigned other_bits) {
  const unsigned narrow = other_bits < dialect.cell_bits ? other_bits : dialect.cell_bits;
  dialect.cell_bits = other_bits > dialect.cell_bits ? other_bits : dialect.cell_bits;
  Run run = {.program = program, .refuses_end = narrow == dialect.cell_bits};
  const bf_run_options callbacks = callbacks_of(&run);
  const char *source = bytes_text(&program->program);
  bf_player *player;
  if (bf_player_new(source, program->program.length, &dialect, &callbacks, &player).status != BF_OK)
    return BF_NO_POSITION;
  size_t place = BF_NO_POSITION;
  if (!run.refuses_end)
    place = bf_play_to_width_test(player, source, narrow, MOST_SINGLE_STEPS);
  else if (bf_play(player, MOST_STEPS).status == BF_IO_ERROR && run.reads_past_end)
    place = bf_player_progress(player).position;
  bf_player_free(player);
  bytes_free(&run.output);
  return place;
}

// Gives the error that has just been set its place, and returns false.
static bool fail_at(const TestCase *program, size_t position, problem *error) {
  const Bytes *source = &program->program;
  const bf_location at =
      bf_locate(bytes_text(source), source->length, position == BF_NO_POSITION ? 0 : position);
  snprintf(error->place, sizeof error->place, position == BF_NO_POSITION ? "%s" : "%s:%zu:%zu",
           program->place, at.line, at.column);
  return false;
}

#define NO_BLAME "; that is no fault of the implementation"

static bool fail_off_tape(const Dialect *dialect, const Run *run, problem *error) {
  const size_t position = run->result.position;
  if (run->program->program.data[position] == '<')
    problem_set(error, "the program needs cells left of cell 0, and this tape gives none" NO_BLAME);
  else
    problem_set(error, "the program needs a longer tape than the %s cells %s" NO_BLAME,
                grouped(usable_cells(dialect)).text,
                has_tape_size(dialect) ? "of this one"
                                       : "that are counted on, unless --tape-size declares more");
  return fail_at(run->program, position, error);
}

// ---- The other widths and rules

enum { WIDTH_COUNT = 4, VARIANT_COUNT = WIDTH_COUNT * BF_EOF_COUNT };

// Number 0 is the dialect itself, and then come its other rules.
static bf_dialect variant_of(bf_dialect own, size_t number) {
  own.eof = (bf_eof)((own.eof + number) % BF_EOF_COUNT);
  for (size_t step = 0; step < number / BF_EOF_COUNT; step++)
    own.cell_bits = own.cell_bits == 64 ? 8 : 2 * own.cell_bits;
  return own;
}

static Tried try_variant(void *context, size_t number, uint64_t *polls) {
  const Run *own = context;
  const bf_dialect dialect = variant_of(own->dialect, number);
  const bool may_differ = number >= BF_EOF_COUNT || (number > 0 && own->reads_past_end);
  if (!may_differ || interrupted())
    return TRIED_FAILED;
  Run run = run_in(own->program, dialect, *polls);
  *polls = run.polls;
  bytes_free(&run.output);
  return run.result.status == BF_OK        ? TRIED_PASSED
         : run.result.status == BF_STOPPED ? TRIED_STOPPED
                                           : TRIED_FAILED;
}

// Returns whether the program ends with another width or rule, and then sets the error.
static bool needs_variant(Run *own, problem *error) {
  const SearchResult found = search_dialects(VARIANT_COUNT, MOST_OTHER_POLLS, try_variant, own);
  if (found.best != TRIED_PASSED)
    return false;
  const bf_dialect other = variant_of(own->dialect, found.number);
  const bool is_width = other.cell_bits != own->dialect.cell_bits;
  Bytes flags = {0};
  for (bf_dialect_field field = 0; field < BF_FIELD_TAPE; field++) {
    if (value_bit(&other, field) == value_bit(&own->dialect, field))
      continue;
    bytes_append_byte(&flags, ' ');
    append_dialect_flag(&flags, &other, field);
  }
  problem_set(error, "the program needs %s: it %s in this dialect, and ends with%s" NO_BLAME,
              !is_width                                  ? "another rule for the end of input"
              : other.cell_bits > own->dialect.cell_bits ? "wider cells"
                                                         : "narrower cells",
              own->result.status == BF_OFF_TAPE ? "leaves the tape" : "runs on", flags.data);
  bytes_free(&flags);
  fail_at(own->program, find_place(own->program, own->dialect, other.cell_bits), error);
  return true;
}

// ---- The subject's own dialect

// With faults where the subject's tape has ends, whatever it does there.
static bf_dialect with_checked_ends(const Dialect *dialect) {
  bf_dialect values = dialect->values;
  if (!has_value(dialect, BF_FIELD_TAPE) || tape_is_bounded(values.tape)) {
    values.tape = BF_TAPE_ERROR;
    values.tape_size = usable_cells(dialect);
  } else if (values.tape == BF_TAPE_CLAMP) {
    values.tape = BF_TAPE_GROW;
  }
  return values;
}

// A ring or a clamp will do for a program that meets an end, unless it works otherwise with no
// ends. If it will, the run on that tape takes the place of the one that has left its own.
static void try_own_ends(const Dialect *dialect, Run *run) {
  const bf_tape tape = dialect->values.tape;
  if (dialect->of[BF_FIELD_TAPE] != FIELD_KNOWN || (tape != BF_TAPE_WRAP && tape != BF_TAPE_CLAMP))
    return;
  bf_dialect values = dialect->values;
  values.tape = BF_TAPE_INFINITE;
  Run endless = run_in(run->program, values, MOST_OWN_POLLS);
  Run own =
      run_in(run->program, dialect->values,
             endless.result.status == BF_OK ? polls_allowed_after(endless.polls) : MOST_OWN_POLLS);
  const bool will_do = own.result.status == BF_OK && (endless.result.status != BF_OK ||
                                                      bytes_equal(&own.output, &endless.output));
  bytes_free(&endless.output);
  bytes_free(will_do ? &run->output : &own.output);
  if (will_do)
    *run = own;
}

static Run run_in_own_dialect(const Dialect *dialect, const TestCase *program) {
  Run own = run_in(program, with_checked_ends(dialect), MOST_OWN_POLLS);
  if (own.result.status == BF_OFF_TAPE)
    try_own_ends(dialect, &own);
  return own;
}

static bool explain_no_end(const Dialect *dialect, Run *own, problem *error) {
  const bf_status status = own->result.status;
  if (interrupted())
    return FAIL(error, "interrupted");
  if (status == BF_UNMATCHED_OPEN || status == BF_UNMATCHED_CLOSE) {
    problem_set(error, "%s", bf_status_text(status));
    return fail_at(own->program, own->result.position, error);
  }
  if (status == BF_OFF_TAPE) {
    bf_dialect values = own->dialect;
    values.tape = BF_TAPE_INFINITE;
    Run endless = run_in(own->program, values, MOST_OWN_POLLS);
    bytes_free(&endless.output);
    if (endless.result.status == BF_OK || !needs_variant(own, error))
      fail_off_tape(dialect, own, error);
  } else if (!needs_variant(own, error)) {
    if (status == BF_STOPPED)
      problem_set(error, "the program has not ended after %s loop turns, so it has no right result",
                  grouped(own->polls * TURNS_PER_POLL).text);
    else
      problem_set(error, "the program %s, so it has no right result",
                  status == BF_IO_ERROR ? "prints over 64 MiB" : "needs over 256 MiB of tape");
    fail_at(own->program, BF_NO_POSITION, error);
  }
  return false;
}

static bool prints_alike(const Run *own, bf_dialect other, bool *ends) {
  Run run = run_in(own->program, other, polls_allowed_after(own->polls));
  *ends = run.result.status == BF_OK;
  const bool is_alike = *ends && bytes_equal(&run.output, &own->output);
  bytes_free(&run.output);
  return is_alike;
}

// What was not measured may be anything, so the output must not depend on it.
static bool is_defined(const Dialect *dialect, const Run *own, problem *error) {
  if (own->reads_past_end && !has_value(dialect, BF_FIELD_EOF)) {
    problem_set(error, "the program reads past the end of its input, for which this dialect has "
                       "no value; give it more with --input");
    return fail_at(own->program, find_place(own->program, own->dialect, own->dialect.cell_bits),
                   error);
  }
  bf_dialect wider = own->dialect;
  wider.cell_bits = 64;
  bool ends;
  if (has_value(dialect, BF_FIELD_CELL_BITS) || prints_alike(own, wider, &ends))
    return true;
  problem_set(error, "the program depends on the width of a cell, which could not be measured; "
                     "declare it with --cell-bits");
  return fail_at(own->program, find_place(own->program, own->dialect, wider.cell_bits), error);
}

bool find_right_output(const Dialect *dialect, TestCase *program, problem *error) {
  Run own = run_in_own_dialect(dialect, program);
  const bool ok = own.result.status == BF_OK ? is_defined(dialect, &own, error)
                                             : explain_no_end(dialect, &own, error);
  program->output = own.output;
  return ok;
}

static void note_difference(const Run *own, bf_dialect other, bf_dialect_field field,
                            TextList *notes) {
  const Bytes *source = &own->program->program;
  const size_t position = find_place(own->program, own->dialect, other.cell_bits);
  Bytes note = {0};
  bytes_append_text(&note, "The program prints something else with ");
  append_dialect_flag(&note, &other, field);
  if (position != BF_NO_POSITION) {
    const bf_location at = bf_locate(source->data, source->length, position);
    bytes_format(&note, ", which first tells at line %zu, column %zu", at.line, at.column);
  }
  bytes_append_text(&note, ". If that is the output that you want, it needs that dialect.");
  text_list_add(notes, note.data);
  bytes_free(&note);
}

// A program that is written for cells that wrap seldom prints the same at all larger widths.
static bool is_too_narrow(const Run *own, bf_dialect wider) {
  Run wide = run_in(own->program, wider, polls_allowed_after(own->polls));
  wider.cell_bits = 64;
  bool ends;
  const bool is = wide.dialect.cell_bits < 64 && prints_alike(&wide, wider, &ends);
  bytes_free(&wide.output);
  return is;
}

bool compare_other_dialects(const Dialect *dialect, const TestCase *program, TextList *notes,
                            problem *error) {
  Run own = run_in_own_dialect(dialect, program);
  bool ok = true, has_noted[CHOICE_FIELD_COUNT] = {false};
  for (size_t number = 1; ok && number < VARIANT_COUNT && !interrupted(); number++) {
    const bf_dialect other = variant_of(own.dialect, number);
    const bf_dialect_field field = number < BF_EOF_COUNT ? BF_FIELD_EOF : BF_FIELD_CELL_BITS;
    const bool may_differ =
        field == BF_FIELD_EOF ? own.reads_past_end : other.eof == own.dialect.eof;
    bool ends;
    if (!may_differ || has_noted[field] || prints_alike(&own, other, &ends) || !ends)
      continue;
    has_noted[field] = true;
    ok = other.cell_bits <= own.dialect.cell_bits || !is_too_narrow(&own, other);
    if (ok) {
      note_difference(&own, other, field, notes);
    } else {
      problem_set(error,
                  "the program needs wider cells: it prints the same with %u bits as with 64, and "
                  "something else with %u, which take this cell for 0" NO_BLAME,
                  other.cell_bits, own.dialect.cell_bits);
      fail_at(program, find_place(program, own.dialect, other.cell_bits), error);
    }
  }
  bytes_free(&own.output);
  return ok;
}
