#include "run/pack.h"

#include "model/prediction.h"
#include "run/embed.h"

#include <stdlib.h>

enum { MOST_BYTES = 4000, MOST_STEPS = 50000, MOST_CELLS = 5000, MOST_IO = 1000 };

bool make_member(const Model *spec, const Subject *who, const TestCase *test, size_t case_index,
                 Member *made) {
  TestCase given = who->profile ? test_as_given(who, test) : copy_test(test, 0);
  Prediction run;
  predict(spec, &given, (Allowance){MOST_STEPS, MOST_STEPS}, &run);
  const bool finishes = run.run.end == MODEL_FINISHED;
  *made = (Member){.case_index = case_index,
                   .traits = run.run.traits,
                   .last_cell = (size_t)run.run.last_cell,
                   .cells = (size_t)run.run.highest_cell + 1,
                   .steps = run.run.plain_steps,
                   .is_right = bytes_equal(&run.output, &given.output),
                   .may_join = !(run.run.traits & (TRAIT_EOF | TRAIT_TAPE_END)) &&
                               run.input_used == given.input.length};
  bytes_free(&given.output);
  given.output = run.output;
  given.needs = test->needs;
  if (finishes)
    made->test = given;
  else
    case_free(&given);
  return finishes;
}

void members_free(Member *members, size_t count) {
  for (size_t i = 0; i < count; i++)
    case_free(&members[i].test);
  free(members);
}

PackLimits widest_pack(const Subject *who, size_t scale) {
  const size_t cells = who->profile ? who->profile->cells : who->choice.dialect.tape_size;
  return (PackLimits){.members = SIZE_MAX,
                      .cells = cells < scale * MOST_CELLS ? cells : scale * MOST_CELLS,
                      .commands = scale * MOST_BYTES,
                      .io_bytes = scale * MOST_IO,
                      .steps = scale * MOST_STEPS};
}

static size_t moves_to_fresh_cell(const Member *one) {
  return one->cells - one->last_cell;
}

size_t pack_extent(const Member *first, size_t available, PackLimits most) {
  size_t count = 0, program = 0, input = 0, output = 0, cells = 0;
  uint64_t steps = 0;
  for (; count < available && count < most.members && first[count].may_join; count++) {
    const Member *next = &first[count];
    program += next->test.program.length + moves_to_fresh_cell(next);
    input += next->test.input.length;
    output += next->test.output.length;
    cells += next->cells;
    steps += next->steps;
    if (program > most.commands || input > most.io_bytes || output > most.io_bytes ||
        cells > most.cells || steps > most.steps)
      break;
  }
  return count > 0 ? count : 1;
}

TestCase pack_test(Pack some) {
  TestCase whole = {.checks_output = true, .error = ERROR_NONE};
  for (const Member *one = some.first; one < some.first + some.count; one++) {
    if (one > some.first)
      bytes_repeat(&whole.program, '>', moves_to_fresh_cell(one - 1));
    bytes_append(&whole.program, bytes_text(&one->test.program), one->test.program.length);
    bytes_append(&whole.input, bytes_text(&one->test.input), one->test.input.length);
    bytes_append(&whole.output, bytes_text(&one->test.output), one->test.output.length);
  }
  return whole;
}
