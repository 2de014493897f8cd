// The whole program gets a glance, and runs to its end only if no part of it is seen to go wrong.
// The parts are its shortest pieces, on the cells that they meet before the first wrong byte; ever
// longer starts, which keep the known values, the depth and the size; and then the longer pieces.
#include "program/program.h"

#include "diagnose/piece.h"

#include <stdlib.h>
#include <string.h>

// Most mistakes show in the shortest few hundred pieces, and a large program has far more.
enum { FIRST_PIECES = 400, MOST_PIECES = 3000 };
enum { RUNS_TO_SHRINK = 4000 };
// For a run that is too long to count, and so gets days.
#define COUNTLESS_STEPS (UINT64_C(1) << 48)

typedef struct {
  Check *check;
  const TestCase *program; // as the subject gets it
  Sample commands;
  StatementList statements;
  // What has been found: a failure, the stretch of the source that it is about, and its piece.
  Trial witness;
  size_t from, to;
  Location piece;
  bool has_piece;
} Hunt;

static size_t source_offset(const Bytes *source, size_t command) {
  size_t at = 0;
  for (size_t seen = 0; at < source->length; at++)
    if (is_command(source->data[at]) && seen++ == command)
      break;
  return at;
}

static void mark_commands(Hunt *state, size_t first, size_t count) {
  state->from = source_offset(&state->program->program, first);
  state->to = source_offset(&state->program->program, first + count - 1) + 1;
}

static bool take_piece(Hunt *state, Scope scope) {
  state->has_piece = locate(state->check, &state->commands, &state->statements, scope,
                            &state->piece) == LOCATE_FOUND;
  if (!state->has_piece)
    return false;
  Trial framed = frame_trial(&state->piece.frame, &state->piece.probe);
  Trial prepared;
  state->has_piece = prepare_trial(state->check, framed.test, 2 * framed.operations, &prepared);
  if (!state->has_piece)
    return false;
  run_trials(state->check, &prepared, 1, PATIENCE_FULL);
  state->has_piece = prepared.has_run && !prepared.passed;
  trial_free(state->has_piece ? &state->witness : &prepared);
  if (!state->has_piece)
    return false;
  state->witness = prepared;
  const Bytes *code = &state->piece.probe.piece;
  mark_commands(state, (size_t)(code->data - state->commands.program.data), code->length);
  return true;
}

// Returns whether it has a witness.
static bool find_place(Hunt *state, size_t most_printed) {
  Check *check = state->check;
  Progress *progress = &check->runner.progress;
  progress_tell(progress, "Trying its pieces, on the cells that they meet.");
  state->statements = visit_statements(check, &state->commands, most_printed);
  if (take_piece(state, (Scope){0, FIRST_PIECES, NO_FOCUS}))
    return true;

  progress_tell(progress, "Looking for the shortest start of it that goes wrong.");
  const Bytes *source = &state->program->program;
  state->to = find_wrong_prefix(check, state->program, &state->witness);
  state->from = state->to - (state->to > 0);
  if (state->to > 0 && !is_command(source->data[state->from]))
    return true;
  if (state->to > 0 &&
      take_piece(state, (Scope){0, FIRST_PIECES, count_commands(source, 0, state->from)}))
    return true;
  // A start that goes wrong as soon as a loop closes may have the mistake anywhere in that loop.
  if (state->to > 0 && source->data[state->from] != ']')
    return true;

  progress_tell(progress, "Trying longer pieces.");
  return take_piece(state, (Scope){FIRST_PIECES, MOST_PIECES, NO_FOCUS}) || state->to > 0;
}

// What is left after shrinking may show a piece by itself. If the place has that piece, it narrows.
static bool take_piece_of_witness(Hunt *state) {
  if (locate_in_witness(state->check, &state->witness, &state->piece) != LOCATE_FOUND)
    return false;
  const Bytes *code = &state->piece.probe.piece, *commands = &state->commands.program;
  const size_t first = count_commands(&state->program->program, 0, state->from);
  for (size_t at = count_commands(&state->program->program, 0, state->to);
       at-- > 0 && at + code->length > first;) {
    if (at + code->length <= commands->length &&
        memcmp(commands->data + at, code->data, code->length) == 0) {
      mark_commands(state, at, code->length);
      break;
    }
  }
  return true;
}

static void set_place(const Hunt *state, const TestCase *own, Account *made) {
  const Bytes *source = &own->program;
  // With no input, its reads were put into the program, and what lies after one has moved.
  if (!bytes_equal(source, &state->program->program) &&
      bytes_common_prefix(source, &state->program->program) < state->to)
    return;
  const bf_location at = bf_locate(source->data, source->length, state->from);
  made->line = at.line;
  made->column = at.column;
  bytes_append(&made->source_line, source->data + at.line_start, at.line_end - at.line_start);
  made->mark_from = state->from - at.line_start;
  made->mark_to = (state->to < at.line_end ? state->to : at.line_end) - at.line_start;
}

// A fault of the table that predicts the witness has a better heading, and a fix.
static void name_if_possible(Check *check, const Trial *witness, Finding *made) {
  Result alone = {.test = &witness->test, .verdict = VERDICT_FAIL, .seen = witness->seen};
  const Results results = check->results;
  check->results = (Results){&alone, 1};
  const bool is_named = name_faults(check) && check->found.named.fault_count == 1;
  check->results = results;
  if (!is_named)
    return;
  const Fault which = *check->found.named.faults;
  made->certainty = REPRODUCED;
  made->fix = fault_entry_of(which.kind)->fix;
  bytes_truncate(&made->summary, 0);
  append_fault_summary(&made->summary, which);
  append_fault_id(&made->id, which);
  show_own_witness(check, &check->found.named, which, trial_size(witness), made);
}

static void shrink_witness(Hunt *state) {
  progress_tell(&state->check->runner.progress,
                "Found a place. Shrinking a program that shows it.");
  Trial *witness = &state->witness, before = *witness;
  before.test = copy_test(&witness->test, 0);
  before.seen = copy_observation(&witness->seen);
  reduce(state->check, witness, RUNS_TO_SHRINK);
  const bool holds = fails_again(state->check, witness);
  trial_free(holds ? &before : witness);
  if (!holds)
    *witness = before;
}

static void make_finding(Hunt *state, const Result *failure) {
  Check *check = state->check;
  Finding *made = add_finding(&check->found, OBSERVED, state->program, 0, &failure->seen);
  add_case(&check->found, made, 0);
  if (state->to == 0) {
    bytes_append_text(&made->summary, check->runner.stopped
                                          ? "The program goes wrong, and no place was found yet."
                                          : "The program goes wrong, but none of the pieces and "
                                            "starts of it that were tried does.");
    return;
  }
  shrink_witness(state);
  replace_witness(made, &state->witness.test, &state->witness.seen);
  describe_finding(check, &state->witness, state->has_piece ? &state->piece : NULL, made);
  if (!made->piece.is_alike && made->piece.does.length == 0 && take_piece_of_witness(state)) {
    account_free(&made->piece);
    made->piece = (Account){0};
    bytes_truncate(&made->summary, 0);
    describe_finding(check, &state->witness, &state->piece, made);
  }
  set_place(state, failure->test, &made->piece);
  name_if_possible(check, &state->witness, made);
}

// ---- The whole program

// A case that goes wrong teaches nothing, and may cost a time limit.
static void learn_pace(Check *check, const Suite *cases) {
  const Model right = right_model(check);
  bool is_right = true;
  for (const TestCase *test = cases->cases; is_right && test < cases->cases + cases->count;
       test++) {
    if (!applies_to(check->subject, test))
      continue;
    Member member = make_member(check->subject, &right, test);
    Job job = run_job(&check->runner, &member.test, member.work.steps, PATIENCE_CASE);
    is_right = job.passed;
    job_free(&job);
    case_free(&member.test);
  }
}

static Job run_to_end(Check *check, const TestCase *program, const Suite *pace_cases) {
  progress_tell(&check->runner.progress,
                "No part of it goes wrong so far. Running all of it; Ctrl-C stops that.");
  learn_pace(check, pace_cases);
  const uint64_t steps = count_long_run(program, &check->subject->dialect.values);
  return run_job(&check->runner, program, steps > 0 ? steps : COUNTLESS_STEPS, PATIENCE_ONCE);
}

// Only code that has run by then can be to blame. What a stopped run had in its buffer is lost.
static size_t first_wrong_byte(const TestCase *program, const Observation *seen) {
  const size_t same = bytes_common_prefix(&program->output, &seen->output);
  return seen->end == ENDED_NORMALLY || same < seen->output.length ? same : SIZE_MAX;
}

static void judge(Check *check, const TestCase *given, const Suite *pace_cases) {
  Result *result = check->results.items;
  Hunt *state = allocate(1, sizeof *state);
  state->check = check;
  state->program = given;
  state->commands = (Sample){commands_of(&given->program), given->input};
  progress_tell(&check->runner.progress, "Running it on the implementation.");
  Job job = run_job(&check->runner, given, 0, PATIENCE_GLANCE);
  const size_t most_printed = first_wrong_byte(given, &job.seen);
  if (job.state == JOB_SETTLED && !job.passed && !find_place(state, most_printed) &&
      job.seen.timed_out && most_printed == SIZE_MAX) {
    job_free(&job);
    job = run_to_end(check, given, pace_cases);
  }
  result->runs = job.runs;
  if (job.state != JOB_SETTLED) {
    omit(result, OMITTED_INTERRUPTED);
  } else if (job.passed) {
    result->verdict = VERDICT_PASS;
  } else {
    record_failure(result, NULL, &job.seen);
    if (job.seen.timed_out && job.patience == PATIENCE_GLANCE && most_printed == SIZE_MAX)
      text_list_add(&check->subject->notes, "The whole program was stopped after a few seconds, "
                                            "before it had printed anything wrong.");
    make_finding(state, result);
  }
  job_free(&job);
  trial_free(&state->witness);
  bytes_free(&state->commands.program);
  free(state->statements.items);
  free(state);
}

bool check_program(Check *check, const Suite *alone, const Suite *pace_cases, problem *error) {
  Subject *subject = check->subject;
  TestCase *program = alone->cases;
  check->found.named = right_model(check);
  check->results = (Results){allocate(1, sizeof(Result)), 1};
  *check->results.items = (Result){.test = program, .dialect = subject->dialect.values};
  index_findings(&check->found, check->results.count);
  progress_tell(&check->runner.progress, "Running the program on our engine, in that dialect.");
  if (!find_right_output(&subject->dialect, program, error))
    return false;
  const char *obstacle = interface_obstacle(subject, program);
  if (obstacle)
    return FAIL(error, "cannot give the program to %s: %s", subject->name, obstacle);
  TestCase given = test_as_given(subject, program);
  judge(check, &given, pace_cases);
  case_free(&given);
  index_findings(&check->found, check->results.count);
  if (check->results.items->verdict != VERDICT_PASS)
    return true;
  progress_tell(&check->runner.progress, "It is right. Running the program in other dialects.");
  return compare_other_dialects(&subject->dialect, program, &subject->notes, error);
}
