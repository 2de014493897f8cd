// The verifier must notice each kind of broken IR.
#include "optimizer/passes.h"

#include <criterion/criterion.h>
#include <string.h>

enum { START, LOOP, BODY, COPY, END, AFTER, LEAVE, OP_COUNT };

typedef struct {
  Op ops[OP_COUNT];
} Sample;

// [[1] = 2 * [0], move 1]
static Sample sound_sample(void) {
  return (Sample){{
      [START] = {.kind = OP_GUARD, .place = AT_START},
      [LOOP] = {.kind = OP_LOOP, .flags = FENCED},
      [BODY] = {.kind = OP_GUARD, .high = 1, .place = IN_LOOP},
      [COPY] = {.kind = OP_LINEAR, .cell = 1, .factor = 2},
      [END] = {.kind = OP_END, .flags = FENCED, .stride = 1},
      [AFTER] = {.kind = OP_GUARD, .place = AFTER_LOOP},
      [LEAVE] = {.kind = OP_LEAVE},
  }};
}

static const char *verdict(Sample *sample) {
  return bf_verify(&(OpList){.ops = sample->ops, .count = OP_COUNT}, UINT8_MAX);
}

#define EXPECT_CAUGHT(change, words)                                   \
  do {                                                                 \
    Sample sample = sound_sample();                                    \
    sample.change;                                                     \
    const char *broken = verdict(&sample);                             \
    cr_expect(broken != NULL && strstr(broken, words), "%s", #change); \
  } while (0)

Test(verify, accepts_sound_code) {
  Sample sample = sound_sample();
  cr_expect_null(verdict(&sample));
}

Test(verify, names_the_rule_that_is_broken) {
  EXPECT_CAUGHT(ops[LEAVE].kind = OP_WRITE, "end with a leave");
  EXPECT_CAUGHT(ops[COPY].cell = 2, "cell is outside");
  EXPECT_CAUGHT(ops[COPY].source = -1, "source is outside");
  EXPECT_CAUGHT(ops[COPY].factor = 256, "wider");
  EXPECT_CAUGHT(ops[COPY].flags = FENCED, "flag");
  EXPECT_CAUGHT(ops[COPY].kind = OP_TEST, "window");
  EXPECT_CAUGHT(ops[BODY].place = AFTER_LOOP, "lacks its guard");
  EXPECT_CAUGHT(ops[END].flags = 0, "moves with no fence");
  EXPECT_CAUGHT(ops[LOOP].flags = 0, "fixed offsets");
  EXPECT_CAUGHT(ops[END] = set_op(0, 0), "no end");
  EXPECT_CAUGHT(ops[LOOP] = set_op(0, 0), "no opener");
}
