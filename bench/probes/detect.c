// Finds from outside which techniques a contender has.
// Most techniques show in a pair of programs. The first is a yardstick. A turn of the second takes
// about as long if the contender has the technique, and many times as long if not. A ratio in
// between is no answer.
#include "probes/probes.h"

#include <math.h>
#include <string.h>

typedef struct {
  ProbeKind yardstick, test;
  double commands;     // in a turn of the yardstick, roughly
  double fewest_turns; // so that the turns outweigh the reading of the program
  double test_share;   // of the yardstick's turns; a slow test needs fewer
  // Bounds on the time of a turn of the test, as a multiple of a turn of the yardstick.
  double yes_below, no_above;
  double no_below; // or 0. Past it, something else than the technique sets the time.
} Pair;

static const Pair pairs[] = {
    [TECHNIQUE_JUMP_TABLE] = {PROBE_SHORT_SKIP, PROBE_LONG_SKIP, 7, 1000, 0.25, 3, 6, 0},
    [TECHNIQUE_FOLDS_RUNS] = {PROBE_SHORT_RUNS, PROBE_LONG_RUNS, 14, 1000, 0.25, 3, 6, 0},
    [TECHNIQUE_CLEAR_LOOPS] = {PROBE_SHORT_CLEAR, PROBE_LONG_CLEAR, 10, 1, 0.25, 3, 6, 0},
    [TECHNIQUE_MULTIPLY_LOOPS] = {PROBE_SHORT_MULTIPLY, PROBE_LONG_MULTIPLY, 30, 1, 0.25, 3, 6, 0},
    [TECHNIQUE_NESTED_LOOPS] = {PROBE_SHORT_NEST, PROBE_LONG_NEST, 45, 1, 0.25, 3, 6, 0},
};

// A solved scan still takes time for each cell, so a long scan cannot be held against a short one.
// It is held against as many turns of a loop that is as small and is not solved: [-], or [--] for a
// contender that solves [-]. The third yardstick is the walk [>[.]>], which is closer in time to an
// unsolved scan. `even_loops` finds out whether [--] is solved too.
static const Pair scan_by_clear = {PROBE_COUNTDOWNS, PROBE_SCAN, 6000, 5, 1, 0.3, 0.42, 0};
static const Pair scan_by_even = {PROBE_EVEN_COUNTDOWNS, PROBE_SCAN, 10000, 5, 1, 0.3, 0.42, 0};
static const Pair scan_by_walk = {PROBE_WALK, PROBE_SCAN, 8000, 5, 1, 0.13, 0.16, 0};
static const Pair even_loops = {PROBE_SHORT_EVEN, PROBE_LONG_EVEN, 10, 1, 0.25, 3, 6, 0};

// Most that have offsets add up the changes of each cell, which shows plainly. Otherwise offsets
// only save the moves: of the three operations a cell in the yardstick, the test needs one, not
// two. In machine code a move costs next to nothing, and the test is no quicker than the yardstick.
static const Pair summed_changes = {PROBE_SHORT_ZIGZAG, PROBE_LONG_ZIGZAG, 20, 1000, 0.25, 3, 6, 0};
static const Pair saved_moves = {PROBE_TESTED_ROW, PROBE_ROW, 200, 100, 1, 0.45, 0.55, 0.9};

enum { MOST_ROUNDS = 8 };

// An answer is clear if it would be the same with this much noise.
static const double clear_margin = 1.4;

// How long a yardstick should work, to stand out from the start-up and its noise.
static double wanted_work_s(const SpeedProber *on) {
  return 0.035 + on->facts->start_up_s / 2;
}

static double longest_run_s(const SpeedProber *on) {
  static const double STARTUP_TIMES = 5;
  return 1.5 + STARTUP_TIMES * on->facts->start_up_s;
}

// An optimizer may solve the counting of the turns as well, and leave no time to compare with.
static double yardstick_s(const SpeedProber *on, const SpeedProbe *yardstick) {
  return fmax(probe_work_s(on, yardstick), wanted_work_s(on) / 2);
}

// Noise only adds time, so the best run of each program counts, and more rounds settle a close
// call.
static Presence compare(SpeedProber *on, const Pair *probes, SpeedProbe *yardstick) {
  const uint64_t turns = countable_turns((double)yardstick->turns * probes->test_share);
  const double share = (double)turns / (double)yardstick->turns;
  const double limit_s = 1.5 * on->idle_s + 1.1 * clear_margin * fmax(probes->no_above * share, 1) *
                                                yardstick_s(on, yardstick);
  SpeedProbe test = probe_open(on, probes->test, turns, limit_s);
  double slowness = NAN;
  for (int round = 1; test.status == RESULT_OK || test.status == RESULT_TIMEOUT; round++) {
    const double seen =
        (fmin(test.best_s, limit_s) - on->idle_s) / share / yardstick_s(on, yardstick);
    // A slow test may have been disturbed, so it gets a second run.
    const bool is_clear = seen < probes->yes_below / clear_margin ||
                          (seen > probes->no_above * clear_margin && round > 1);
    if (is_clear || round == MOST_ROUNDS) {
      slowness = seen;
      break;
    }
    if (round > 1)
      probe_run_again(on, yardstick, longest_run_s(on));
    probe_run_again(on, &test, limit_s);
  }
  probe_close(&test);
  if (probes->no_below > 0 && slowness > probes->no_below)
    return ANSWER_UNKNOWN;
  return slowness < probes->yes_below  ? ANSWER_YES
         : slowness > probes->no_above ? ANSWER_NO
                                       : ANSWER_UNKNOWN;
}

static Presence try_pair(SpeedProber *on, const Pair *probes) {
  const double likely_turns = 1.5 * wanted_work_s(on) * on->facts->pace / probes->commands;
  SpeedProbe yardstick = probe_open_lasting(
      on, probes->yardstick, countable_turns(fmax(probes->fewest_turns, likely_turns)),
      wanted_work_s(on), longest_run_s(on));
  const Presence found =
      yardstick.status == RESULT_OK ? compare(on, probes, &yardstick) : ANSWER_UNKNOWN;
  probe_close(&yardstick);
  return found;
}

// A countdown alone is not enough for a yes: in plain machine code each of its turns waits for the
// last one's store, and even an unsolved scan is much quicker than that.
static Presence try_scans(SpeedProber *on) {
  const Pair *by_countdown = on->facts->techniques.has[TECHNIQUE_CLEAR_LOOPS] == ANSWER_NO
                                 ? &scan_by_clear
                             : try_pair(on, &even_loops) == ANSWER_NO ? &scan_by_even
                                                                      : NULL;
  const Presence first = by_countdown ? try_pair(on, by_countdown) : ANSWER_YES;
  if (first == ANSWER_NO)
    return ANSWER_NO;
  const Presence second = try_pair(on, &scan_by_walk);
  return second == ANSWER_YES ? first : second;
}

// A search for the other bracket would make the second yardstick slow.
static Presence try_offsets(SpeedProber *on) {
  const Presence *has = on->facts->techniques.has;
  if (has[TECHNIQUE_FOLDS_RUNS] == ANSWER_NO)
    return ANSWER_NO;
  const Presence sums = try_pair(on, &summed_changes);
  return sums != ANSWER_NO                         ? sums
         : has[TECHNIQUE_JUMP_TABLE] == ANSWER_YES ? try_pair(on, &saved_moves)
                                                   : ANSWER_UNKNOWN;
}

// Buffering needs no clock. A program prints and then works for days; when it is killed, its output
// has arrived or it has not.
static Presence try_buffering(SpeedProber *on) {
  static const double wait_s = 0.3;
  SpeedProbe brief = probe_open(on, PROBE_BUSY, 1, longest_run_s(on));
  probe_close(&brief);
  if (brief.status != RESULT_OK)
    return ANSWER_UNKNOWN;
  // This first run is cut short at once. It only builds the program and leaves its launcher.
  SpeedProbe endless = probe_open(on, PROBE_BUSY, MAX_PROBE_TURNS, brief.best_s);
  Presence found = ANSWER_UNKNOWN;
  if (endless.status == RESULT_TIMEOUT) {
    const char *const argv[] = {LAUNCHER_SHELL, endless.own.start.script, NULL};
    ProcessResult run = run_confined((ProcessSpec){.timeout_s = wait_s + 3 * brief.best_s}, argv,
                                     endless.own.start.folder);
    if (run.end == PROCESS_TIMED_OUT)
      found = strstr(bytes_text(&run.output), BUSY_MARK) ? ANSWER_NO : ANSWER_YES;
    process_result_free(&run);
  }
  probe_close(&endless);
  return found;
}

void find_techniques(SpeedProber *on, Progress *progress) {
  TechniqueCard *card = &on->facts->techniques;
  card->examined = on->facts->start_up_s > 0;
  for (Technique which = 0; which < TECHNIQUE_COUNT && card->examined; which++) {
    progress_show(progress, "%s: seeing whether it %s", on->entrant->subject->name,
                  names_of_technique(which)->deed);
    card->has[which] = which == TECHNIQUE_BUFFERED_OUTPUT ? try_buffering(on)
                       : which == TECHNIQUE_SCAN_LOOPS    ? try_scans(on)
                       : which == TECHNIQUE_OFFSETS       ? try_offsets(on)
                                                          : try_pair(on, &pairs[which]);
  }
}
