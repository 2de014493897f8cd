// A subject that cuts a long or an endless run short may do that to any long run. Loops that do
// nothing else tell whether, and where the limit lies. The model does not know what the subject
// counts as a step.
#include "diagnose/inquiry.h"

// The runs that are tried have 1.0, 1.1, ... 9.9 times a power of ten commands, from 10^3 to 10^9.
enum { SHORTEST_RUN = 1000, RUNS_PER_POWER = 90, LONGEST_RANK = 6 * RUNS_PER_POWER };

// The subject may count fewer steps in our loops than in the witness, by up to this factor.
enum { SPARE_TIMES = 4 };

enum { TURNS = 10, DEEPEST = 8 };

static uint64_t steps_at(int rank) {
  uint64_t tenth = SHORTEST_RUN / 10;
  for (int power = 0; power < rank / RUNS_PER_POWER; power++)
    tenth *= 10;
  return tenth * (uint64_t)(10 + rank % RUNS_PER_POWER);
}

// Of one turn of a loop that has so many others within it, with the '+' that pays for the turn.
static uint64_t steps_per_turn(int depth) {
  uint64_t steps = sizeof "+-><]" - 1;
  for (; depth > 0; depth--)
    steps = sizeof "+->[<]" - 1 + TURNS * steps;
  return steps;
}

static void append_loops(Bytes *program, size_t turns, int depth, bool turns_once) {
  for (int level = 0; level <= depth; level++) {
    bytes_repeat(program, '+', turns_once ? 1 : level == 0 ? turns : TURNS);
    bytes_append_text(program, "[->");
  }
  for (int level = 0; level <= depth; level++)
    bytes_append_text(program, "<]");
}

// It runs exactly so many commands, and prints 'A' with the last, whatever its loops have left in
// the cell. With `turns_once` it has the same loops and hardly any steps.
static TestCase long_run(uint64_t steps, bool turns_once) {
  TestCase test = {.checks_output = true, .error = ERROR_NONE};
  steps -= 'A' + 2;
  for (int depth = DEEPEST; depth >= 0; depth--) {
    const uint64_t turns = steps > 0 ? (steps - 1) / steps_per_turn(depth) : 0;
    if (turns > 0) {
      append_loops(&test.program, (size_t)turns, depth, turns_once);
      steps -= 1 + turns * steps_per_turn(depth);
    }
  }
  bytes_repeat(&test.program, '>', (size_t)steps);
  bytes_append_text(&test.program, "[-]");
  bytes_repeat(&test.program, '+', 'A');
  bytes_append_byte(&test.program, '.');
  bytes_append_byte(&test.output, 'A');
  return test;
}

typedef enum { RUN_ENDS, RUN_IS_CUT, RUN_TELLS_NOTHING } RunFate;

// Little time is given, since the witness has met any limit in less. Frees the test.
static RunFate try_run(Check *check, const Trial *witness, TestCase test) {
  Job job = run_job(&check->runner, &test, witness->steps, PATIENCE_GUESS);
  const bool ends_alike = job.state == JOB_SETTLED && !job.seen.timed_out &&
                          job.seen.end == witness->seen.end &&
                          !has_prefix(bytes_text(&job.seen.output), "A");
  job_free(&job);
  case_free(&test);
  return job.passed ? RUN_ENDS : ends_alike ? RUN_IS_CUT : RUN_TELLS_NOTHING;
}

static RunFate try_rank(Check *check, const Trial *witness, int rank) {
  return try_run(check, witness, long_run(steps_at(rank), false));
}

// The number of a run in that series which is past the subject's limit; 0 if it has none.
static int rank_past(const Trial *witness) {
  if (witness->test.error == ERROR_TIMEOUT)
    return LONGEST_RANK;
  int rank = 0;
  const bool is_long = witness->steps > SHORTEST_RUN + SPARE_TIMES * trial_size(witness);
  while (is_long && rank < LONGEST_RANK && steps_at(rank) < SPARE_TIMES * witness->steps)
    rank++;
  return rank;
}

uint64_t measure_step_limit(Check *check, const Trial *witness, Bytes *out) {
  int ends = 0, is_cut = rank_past(witness);
  if (is_cut == 0 || witness->seen.timed_out || try_rank(check, witness, is_cut) != RUN_IS_CUT ||
      try_rank(check, witness, ends) != RUN_ENDS)
    return 0;
  while (is_cut - ends > 1) {
    const int middle = (ends + is_cut) / 2;
    const RunFate fate = try_rank(check, witness, middle);
    if (fate == RUN_TELLS_NOTHING)
      return 0;
    if (fate == RUN_ENDS)
      ends = middle;
    else
      is_cut = middle;
  }
  if (try_run(check, witness, long_run(steps_at(is_cut), true)) != RUN_ENDS)
    return 0;
  bytes_format(
      out, "It has a limit on steps: a test loop of %s commands ends, and one of %s is cut off.",
      grouped(steps_at(ends)).text, grouped(steps_at(is_cut)).text);
  return steps_at(ends);
}
