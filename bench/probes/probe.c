#include "probes/probes.h"

#include "timing/timing.h"

#include <math.h>

// The limit for one run. --timeout is meant for the workloads.
static const double patience_s = 10;

static const double pace_work_s = 0.08;

// The runs of a probe under hyperfine take about this long together.
static const double repeats_s = 0.3;

// Work is lost in the noise if it takes less than this share of the start-up plus this time.
static const double noise_share = 0.2, noise_s = 0.001;

enum { MAX_REPEATS = 10, MAX_GROWTH = 200 };

static Verification check_of(const SpeedProber *on, const SpeedProbe *one, double limit_s) {
  return (Verification){on->entrant, &one->job, limit_s, on->self};
}

static void note_run(SpeedProber *on, SpeedProbe *one, bool job_done, Entry *entry) {
  on->broke_off |= !job_done;
  one->status = on->broke_off ? RESULT_SKIPPED : entry->status;
  if (one->status == RESULT_OK)
    one->best_s = fmin(one->best_s, one->own.start.verified_s);
  result_free(entry);
}

SpeedProbe probe_open(SpeedProber *on, ProbeKind kind, uint64_t turns, double limit_s) {
  SpeedProbe one = {.job = probe_task(kind, turns), .turns = turns, .best_s = INFINITY};
  const Verification check = check_of(on, &one, limit_s);
  Entry entry = {0};
  const bool job_done = !on->broke_off && lane_open(&check, NULL, &one.own, &entry, on->error);
  note_run(on, &one, job_done, &entry);
  // Without a launcher it did not get as far as running, so a time-out was the compiler's.
  if (!one.own.start.script)
    one.status = RESULT_SKIPPED;
  return one;
}

void probe_run_again(SpeedProber *on, SpeedProbe *one, double limit_s) {
  if (!one->own.start.script)
    return;
  const Verification check = check_of(on, one, limit_s);
  Entry entry = {0};
  const bool job_done = !on->broke_off && verify(&check, &one->own.start, &entry, on->error);
  note_run(on, one, job_done, &entry);
}

void probe_close(SpeedProbe *one) {
  lane_close(&one->own);
  task_free(&one->job);
}

double probe_work_s(const SpeedProber *on, const SpeedProbe *one) {
  return one->best_s - on->idle_s;
}

SpeedProbe probe_open_lasting(SpeedProber *on, ProbeKind kind, uint64_t first_turns, double work_s,
                              double limit_s) {
  const double least_seen_s = noise_s + noise_share * on->facts->start_up_s;
  for (uint64_t turns = first_turns;;) {
    SpeedProbe one = probe_open(on, kind, turns, limit_s);
    // One disturbed run must not pass for a long one.
    if (one.status == RESULT_OK && probe_work_s(on, &one) >= work_s && one.best_s < 1)
      probe_run_again(on, &one, limit_s);
    if (one.status != RESULT_OK || probe_work_s(on, &one) >= work_s || turns == MAX_PROBE_TURNS)
      return one;
    const double growth = 1.5 * work_s / fmax(probe_work_s(on, &one), least_seen_s);
    turns = countable_turns((double)turns * fmin(fmax(growth, 2), MAX_GROWTH));
    probe_close(&one);
  }
}

// The median of some runs under hyperfine, or NaN. Closes the probe.
static double time_probe(SpeedProber *on, SpeedProbe *one) {
  Entry entry = {0};
  if (one->status == RESULT_OK) {
    const size_t runs = (size_t)fmin(MAX_REPEATS, ceil(repeats_s / one->best_s));
    const Verification check = check_of(on, one, patience_s);
    on->broke_off |= !time_turn(&check, &one->own.start, (Turn){.runs = runs}, &entry, on->error);
  }
  const double median = result_summary(&entry).median;
  result_free(&entry);
  probe_close(one);
  return median;
}

void measure_start_up(SpeedProber *on) {
  SpeedProbe idle = probe_open(on, PROBE_IDLE, 0, patience_s);
  for (int again = 0; again < 2 && idle.status == RESULT_OK; again++)
    probe_run_again(on, &idle, patience_s);
  on->idle_s = idle.best_s;
  const double seconds = time_probe(on, &idle);
  if (seconds > 0)
    on->facts->start_up_s = seconds;
}

void measure_pace(SpeedProber *on) {
  const double start_up_s = on->facts->start_up_s;
  if (start_up_s == 0)
    return;
  SpeedProbe busy = probe_open_lasting(on, PROBE_PACE, 1, pace_work_s + start_up_s, patience_s);
  const uint64_t turns = busy.turns;
  const double work_s = time_probe(on, &busy) - start_up_s;
  if (work_s > 0)
    on->facts->pace = pace_probe_commands(turns) / work_s;
}
