#include "outcome.h"

#include "generate/generate.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  const FuzzCase *trial;
  size_t input_used;
  unsigned polls_left;
  Outcome *seen;
} RunState;

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

// Short reads make the engines refill their buffers in the middle of loops.
static ptrdiff_t read_input(void *context, unsigned char *bytes, size_t capacity) {
  RunState *run = context;
  size_t count = smaller(smaller(capacity, 7), run->trial->input_length - run->input_used);
  memcpy(bytes, run->trial->input + run->input_used, count);
  run->input_used += count;
  return (ptrdiff_t)count;
}

static bool keep_output(void *context, const unsigned char *bytes, size_t length) {
  Outcome *seen = ((RunState *)context)->seen;
  for (size_t i = 0; i < length; i++, seen->output_length++) {
    if (seen->output_length < KEPT_OUTPUT)
      seen->output[seen->output_length] = bytes[i];
    seen->output_hash = random_scramble(seen->output_hash + bytes[i] + 1);
  }
  return true;
}

static bool out_of_polls(void *context) {
  RunState *run = context;
  return --run->polls_left == 0;
}

// Engines may report different extents, so zero cells must not count.
static void keep_tape(void *context, const bf_tape_view *tape) {
  Outcome *seen = ((RunState *)context)->seen;
  int64_t first = 0;
  int64_t last = 0;
  bf_tape_extent(tape, &first, &last);
  for (int64_t cell = first; cell <= last; cell++) {
    uint64_t value = bf_tape_cell(tape, cell);
    if (value != 0)
      seen->tape_hash += random_scramble(random_scramble(value) + (uint64_t)cell);
  }
  seen->pointer = bf_tape_pointer(tape);
  seen->outgrown = bf_tape_outgrown(tape);
}

void outcome_of(const bf_engine *engine, const FuzzCase *trial, size_t length, unsigned polls,
                Outcome *seen) {
  *seen = (Outcome){0};
  bf_program *program = NULL;
  // Half of the cases, picked by their length, try the vectors that every processor has.
  const unsigned flags = (polls > 0 ? BF_STOPPABLE : 0U) | (length % 2 ? BF_BASELINE_CPU : 0U);
  seen->result = bf_compile(engine, trial->source, length, &trial->dialect, flags, &program);
  if (seen->result.status != BF_OK)
    return;
  RunState run = {.trial = trial, .polls_left = polls, .seen = seen};
  bf_run_options options = {
      .context = &run,
      .read = read_input,
      .write = keep_output,
      .should_stop = polls > 0 ? out_of_polls : NULL,
      .inspect = keep_tape,
      .max_tape_bytes = trial->max_tape_bytes,
  };
  seen->result = bf_run(program, &options);
  bf_program_free(program);
}

static uint64_t hash_counts(const bf_player *player) {
  const bf_progress now = bf_player_progress(player);
  uint64_t hash =
      random_scramble(random_scramble(now.steps) + (uint64_t)now.lowest) + (uint64_t)now.highest;
  const size_t count = bf_player_loop_count(player);
  bf_loop *loops = calloc(count + 1, sizeof *loops);
  if (!loops)
    abort();
  bf_player_loops(player, loops);
  for (size_t i = 0; i < count; i++)
    hash = random_scramble(random_scramble(hash + loops[i].turns) + loops[i].steps);
  free(loops);
  return hash;
}

// Goes ahead, and comes back.
static void make_detour(bf_player *player, RunState *run, uint64_t steps) {
  const size_t input_used = run->input_used;
  const Outcome seen = *run->seen;
  bf_snapshot *snapshot = bf_player_save(player);
  bf_play(player, steps);
  if (!snapshot || bf_player_restore(player, snapshot) != BF_OK)
    abort();
  bf_snapshot_free(snapshot);
  run->input_used = input_used;
  *run->seen = seen;
}

uint64_t outcome_of_player(const FuzzCase *trial, uint64_t seed, Outcome *seen) {
  enum { DETOUR_STRIDE = 2, LAST_STRIDE_WITH_BREAK = 6 };
  *seen = (Outcome){0};
  RunState run = {.trial = trial, .seen = seen};
  const bf_run_options options = {.context = &run,
                                  .read = read_input,
                                  .write = keep_output,
                                  .max_tape_bytes = trial->max_tape_bytes};
  bf_player *player;
  seen->result =
      bf_player_new(trial->source, trial->source_length, &trial->dialect, &options, &player);
  if (!player)
    return 0;
  for (uint64_t stride = 0;
       seen->result.status == BF_OK && bf_player_progress(player).position != BF_NO_POSITION;
       stride++) {
    const uint64_t chance = random_scramble(seed + stride);
    const size_t place = (size_t)(chance % trial->source_length);
    if (seed != 0 && stride <= LAST_STRIDE_WITH_BREAK + 1)
      bf_player_set_breaks(player, &place, stride <= LAST_STRIDE_WITH_BREAK);
    if (seed != 0 && stride == DETOUR_STRIDE)
      make_detour(player, &run, chance % 1000);
    seen->result = bf_play(player, seed == 0 ? 1 : 1 + (chance >> (48 + chance % 16)));
  }
  keep_tape(&run, bf_player_progress(player).tape);
  const uint64_t counts = hash_counts(player);
  bf_player_free(player);
  return counts;
}

const char *differs_from_finished(const Outcome *reference, const Outcome *actual) {
  if (actual->result.status != reference->result.status)
    return "status";
  if (actual->result.position != reference->result.position)
    return "fault position";
  if (actual->output_length != reference->output_length ||
      actual->output_hash != reference->output_hash)
    return "output";
  if (actual->pointer != reference->pointer)
    return "final pointer";
  if (actual->tape_hash != reference->tape_hash)
    return "final tape";
  return actual->outgrown != reference->outgrown ? "bf_tape_outgrown" : NULL;
}

const char *differs_from_stopped(const Outcome *reference, const Outcome *actual) {
  if (actual->result.status != BF_STOPPED && actual->output_length < reference->output_length)
    return "length of output";
  size_t shared = smaller(smaller(reference->output_length, actual->output_length), KEPT_OUTPUT);
  return memcmp(reference->output, actual->output, shared) != 0 ? "start of output" : NULL;
}
