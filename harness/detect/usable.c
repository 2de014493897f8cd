// Past the end of an unchecked tape lies other data, which may look like cells for a while. So the
// cells that work are counted by use: a program marks each in turn, and prints the marks on its way
// back. Later programs then stay within them.
#include "detect/probe.h"

#include <stdlib.h>

// A longer program with no loops may take a compiler minutes.
enum { MOST_UNROLLED = 5000 };

enum { CELLS_PER_READ = 20, STEPS_PER_CELL = 12, MARK_VALUE = 3 };

// What is done to the last cell, and to each other one on the way out and on the way back.
typedef struct {
  const char *mark, *out, *back;
  bool pads; // the program gets a byte more for each cell
} Steps;

static const Steps MARKING = {"+++", "+++>", "<.---", false};
static const Steps PADDED = {"+++", "+++>", "<.---", true};
static const Steps CLEARING = {"[-]+++", "[-]+++>", "<.---", false};
// At least as long, even with its runs folded, but on two cells. If this fails, the tape is not to
// blame.
static const Steps CONTROL = {"+++", "+>+<->-<", "+++.---", true};

static void add_steps(Sample *path, Steering by, const char *text, size_t count) {
  // A read clears its cell, so the last cell is reached after them all.
  const size_t reads = count > 0 ? (count - 1) / CELLS_PER_READ : 0;
  Bytes step = {0}, body = {0};
  bytes_append_text(&step, text);
  bytes_append_copies(&body, &step, CELLS_PER_READ);
  if (reads > 0)
    add_repeated(path, by, &body, reads);
  bytes_append_copies(&path->program, &step, count - reads * CELLS_PER_READ);
  bytes_free(&step);
  bytes_free(&body);
}

static bool passes(Prober *tool, Steps steps, Steering by, size_t cells) {
  Sample path = {0};
  bytes_append_text(&path.program, "+-");
  add_steps(&path, by, steps.out, cells - 1);
  bytes_format(&path.program, "%s.---", steps.mark);
  add_steps(&path, by, steps.back, cells - 1);
  bytes_repeat(&path.program, '+', steps.pads ? cells : 0);
  TestCase test = {.program = as_given(tool, &path.program),
                   .input = path.input,
                   .checks_output = true,
                   .error = ERROR_NONE};
  bytes_free(&path.program);
  bytes_repeat(&test.output, MARK_VALUE, cells);
  Job job = {0};
  if (!implementation_obstacle(&tool->subject->command, &test.program, &test.input))
    job = run_job(tool->runner, &test, STEPS_PER_CELL * cells, PATIENCE_GUESS);
  job_free(&job);
  case_free(&test);
  return job.passed;
}

// In programs of both kinds, as far as the subject can run them.
static bool works(Prober *tool, Steering by, size_t cells) {
  return passes(tool, MARKING, by, cells) &&
         (by == UNROLLED || cells > MOST_UNROLLED || passes(tool, MARKING, UNROLLED, cells) ||
          !passes(tool, CONTROL, UNROLLED, cells));
}

void measure_usable_cells(Prober *tool) {
  Dialect *dialect = &tool->subject->dialect;
  size_t work = 1, fail = bf_default_dialect().tape_size;
  if (dialect->values.tape_size != fail || passes(tool, CLEARING, STEERED_BY_INPUT, fail))
    return; // cells that work once they are cleared are a dirty tape, not a short one
  const Steering by =
      passes(tool, CONTROL, STEERED_BY_INPUT, MOST_UNROLLED) ? STEERED_BY_INPUT : UNROLLED;
  fail = by == UNROLLED ? MOST_UNROLLED : fail;
  if (passes(tool, MARKING, by, fail) || (by == UNROLLED && passes(tool, CLEARING, by, fail)))
    return;
  while (fail - work > 1) {
    const size_t middle = work + (fail - work) / 2;
    *(works(tool, by, middle) ? &work : &fail) = middle;
  }
  // A longer program must fail there too, with no loop if it can, and only because it uses those
  // cells.
  const Steering plainest = 2 * fail <= MOST_UNROLLED ? UNROLLED : by;
  if (work == 1 || passes(tool, PADDED, plainest, 2 * fail) || !passes(tool, CONTROL, by, 2 * fail))
    return;
  dialect->values.tape_size = work;
  const bool has_more_to_say = dialect->of[BF_FIELD_TAPE] != FIELD_UNMEASURED;
  char *rest = format_text("; %s", tool->subject->remarks[BF_FIELD_TAPE]);
  remark(tool, BF_FIELD_TAPE, "only %s cells work%s", grouped(work).text,
         has_more_to_say ? rest : "");
  free(rest);
  dialect->of[BF_FIELD_TAPE] = has_more_to_say ? dialect->of[BF_FIELD_TAPE] : FIELD_UNKNOWN;
}
