// The kind and size of the tape, from what lies at its two ends.
#include "detect/probe.h"

#include <stdio.h>
#include <string.h>

typedef struct {
  char text[80];
} Phrase;

static Phrase describe(Edge end) {
  static const char *const deeds[] = {[EDGE_NONE] = "it goes on",
                                      [EDGE_LAP] = "it is back on cell 0",
                                      [EDGE_FAULT] = "it reports an error",
                                      [EDGE_STOP] = "it ends with no error",
                                      [EDGE_CLAMP] = "it goes no further",
                                      [EDGE_CRASH] = "it crashes",
                                      [EDGE_HANG] = "it hangs",
                                      [EDGE_SLOW] = "it is too slow to follow",
                                      [EDGE_UNTRIED] = "it cannot load the program",
                                      [EDGE_ODD] = "it prints something else than it should"};
  Phrase made;
  if (end.distance)
    snprintf(made.text, sizeof made.text, "%s after %s move%s", deeds[end.kind],
             grouped(end.distance).text, plural(end.distance));
  else
    snprintf(made.text, sizeof made.text, "%s", deeds[end.kind]);
  return made;
}

static bool is_at(Edge end, EdgeKind kind, size_t distance) {
  return end.kind == kind && end.distance == distance;
}

static bool take(bf_dialect *dialect, bf_tape tape, size_t size) {
  dialect->tape = tape;
  dialect->tape_size = size ? size : dialect->tape_size;
  return true;
}

static bool match_exactly(Edge left, Edge right, bf_dialect *dialect) {
  if (right.kind == EDGE_LAP && is_at(left, EDGE_LAP, right.distance))
    return take(dialect, BF_TAPE_WRAP, right.distance);
  if (is_at(left, EDGE_FAULT, 1) && right.kind == EDGE_FAULT)
    return take(dialect, BF_TAPE_ERROR, right.distance);
  if (is_at(left, EDGE_CLAMP, 1) && right.kind == EDGE_NONE)
    return take(dialect, BF_TAPE_CLAMP, 0);
  if (is_at(left, EDGE_FAULT, 1) && right.kind == EDGE_NONE)
    return take(dialect, BF_TAPE_GROW, 0);
  return left.kind == EDGE_NONE && right.kind == EDGE_NONE && take(dialect, BF_TAPE_INFINITE, 0);
}

// Each end may report an error or clamp, whatever the other does.
static bool match_mixed(Edge left, Edge right, Dialect *dialect) {
  if (left.distance != 1 || (left.kind != EDGE_FAULT && left.kind != EDGE_CLAMP) ||
      (right.kind != EDGE_FAULT && right.kind != EDGE_CLAMP))
    return false;
  take(&dialect->values, BF_TAPE_ERROR, right.distance);
  dialect->clamps_left = left.kind == EDGE_CLAMP;
  dialect->clamps_right = right.kind == EDGE_CLAMP;
  dialect->of[BF_FIELD_TAPE] = FIELD_MIXED;
  return true;
}

// One end wraps, and the other does not agree.
static bool match_half_a_ring(Edge left, Edge right, bf_dialect *dialect) {
  if (right.kind == EDGE_LAP)
    return take(dialect, BF_TAPE_WRAP, right.distance);
  return left.kind == EDGE_LAP && left.distance > 1 && take(dialect, BF_TAPE_WRAP, left.distance);
}

// It notices the left end, but takes that for the end of the program.
static bool match_silent_end(Edge left, Edge right, bf_dialect *dialect) {
  return is_at(left, EDGE_STOP, 1) &&
         (right.kind == EDGE_NONE || right.kind == EDGE_FAULT || right.kind == EDGE_STOP) &&
         take(dialect, right.distance ? BF_TAPE_ERROR : BF_TAPE_GROW, right.distance);
}

// It checks or grows at one end, and garbles the other without crashing.
static bool match_broken_growth(Edge left, Edge right, bf_dialect *dialect) {
  if ((is_at(left, EDGE_FAULT, 1) || is_at(left, EDGE_CLAMP, 1)) && right.kind == EDGE_ODD)
    return take(dialect, left.kind == EDGE_CLAMP ? BF_TAPE_CLAMP : BF_TAPE_GROW, 0);
  return ((left.kind == EDGE_ODD && right.kind == EDGE_NONE) ||
          (left.kind == EDGE_NONE && right.kind == EDGE_ODD)) &&
         take(dialect, BF_TAPE_INFINITE, 0);
}

static bool is_unchecked(Prober *tool, Edge left, Edge right) {
  return left.kind == EDGE_CRASH || right.kind == EDGE_CRASH || left.kind == EDGE_HANG ||
         right.kind == EDGE_HANG || runaway_crashes(tool, '>') || runaway_crashes(tool, '<');
}

static bool is_real(const Walker *plan, Edge end) {
  return end.distance <= 1 || end.kind == EDGE_LAP || end.kind == EDGE_CLAMP ||
         can_walk_on_the_spot(plan, end.distance);
}

// Null, or why the ends cannot be told. *may_unroll: walks that read no input may yet do better.
static const char *find_ends(const Walker *plan, Edge *left, Edge *right, bool *may_unroll) {
  *right = find_edge(plan, '>', 0);
  if (right->kind == EDGE_SLOW)
    return "it is too slow to follow to an end";
  *left = find_edge(plan, '<', right->distance);
  if (!is_real(plan, *right) || !is_real(plan, *left)) {
    *may_unroll = right->kind == EDGE_ODD;
    return "a long run goes wrong even if it stays on one cell";
  }
  const bool is_ring = left->kind == EDGE_LAP && left->distance == right->distance;
  if (confirm_edge(plan, '>', *right) &&
      (is_ring || is_at(*left, EDGE_FAULT, 1) || confirm_edge(plan, '<', *left)))
    return NULL;
  *may_unroll = !moves_with_length(plan, '>', *right);
  return *may_unroll ? "two programs find its end in different places"
                     : "a longer program has more cells";
}

// Notes what a short program does at an edge that fits no tape. Returns whether that shows it.
static bool show_odd_edge(Prober *tool, char move, Edge end) {
  enum { COLUMNS = 60 };
  if (end.kind != EDGE_ODD)
    return false;
  TestCase test = {.error = ERROR_NONE};
  append_witness_text(&test.program,
                      move == '<' ? "(+)*65(<)*n(+)*66.(>)*n." : "(+)*65(>)*n(+)*66.(<)*n.",
                      (int64_t)end.distance, 0);
  Job job = run_job(tool->runner, &test, 0, PATIENCE_GUESS);
  const bool shows = job.passed ? strcmp(bytes_text(&job.seen.output), "BA") != 0
                                : job.seen.crashed || job.seen.timed_out;
  Bytes seen = {0};
  append_condensed(&seen, &test.program, true, COLUMNS);
  bytes_append_text(&seen, job.passed ? " printed " : " ");
  if (job.passed)
    append_excerpt(&seen, &job.seen.output, 0, COLUMNS);
  else
    append_ending(&seen, &job.seen, false);
  if (shows)
    add_note(tool,
             "It has no known tape: %s; a tape with that cell gives \"BA\", and a checked one an "
             "error.",
             seen.data);
  bytes_free(&seen);
  job_free(&job);
  case_free(&test);
  return shows;
}

static void call_unchecked(Prober *tool, Edge left, Edge right) {
  tool->subject->dialect.of[BF_FIELD_TAPE] = FIELD_UNCHECKED;
  if (left.kind == EDGE_HANG || right.kind == EDGE_HANG)
    remark(tool, BF_FIELD_TAPE, "past %s end, a loop never ends",
           left.kind == EDGE_HANG ? "its left" : "its right");
  else
    remark(tool, BF_FIELD_TAPE, "it crashes somewhere past %s",
           left.kind == EDGE_CLAMP ? "its right end; a move left of cell 0 does nothing"
                                   : "an end");
}

void detect_tape(Prober *tool) {
  Dialect *dialect = &tool->subject->dialect;
  Walker plan;
  Edge left = {0}, right = {0};
  bool may_unroll = false;
  const char *obstacle = plan_walks(tool, STEERED_BY_INPUT, &plan);
  if (!obstacle && hangs_left_of_start(&plan)) {
    call_unchecked(tool, (Edge){EDGE_HANG, 0}, right);
    return;
  }
  obstacle = obstacle ? obstacle : find_ends(&plan, &left, &right, &may_unroll);
  if (may_unroll && plan.by != UNROLLED && !plan_walks(tool, UNROLLED, &plan))
    obstacle = find_ends(&plan, &left, &right, &may_unroll);
  if (obstacle) {
    give_up(tool, BF_FIELD_TAPE, obstacle);
    return;
  }
  if (match_exactly(left, right, &dialect->values)) {
    dialect->of[BF_FIELD_TAPE] = FIELD_KNOWN;
    return;
  }

  if (match_mixed(left, right, dialect))
    return;

  const bool checks_ends = match_half_a_ring(left, right, &dialect->values) ||
                           match_silent_end(left, right, &dialect->values);
  if (!checks_ends && is_unchecked(tool, left, right)) {
    call_unchecked(tool, left, right);
    return;
  }
  if (checks_ends || match_broken_growth(left, right, &dialect->values)) {
    dialect->of[BF_FIELD_TAPE] = FIELD_SUSPECTED;
    remark(tool, BF_FIELD_TAPE, "to the right %s; to the left %s; judged as %s",
           describe(right).text, describe(left).text, bf_tape_name(dialect->values.tape));
    return;
  }
  if (right.kind == EDGE_FAULT || right.kind == EDGE_NONE)
    dialect->values.tape_size = right.distance ? right.distance : FARTHEST_CELL;
  remark(tool, BF_FIELD_TAPE, "to the right %s; to the left %s", describe(right).text,
         describe(left).text);
  if (!show_odd_edge(tool, '<', left))
    show_odd_edge(tool, '>', right);
}
