#include "simulation.h"

#include "formats/formats.h"

#include <criterion/criterion.h>

typedef struct {
  World *in;
  Benchmark *all;
  Schedule plan;
  double drift;
} Session;

// From 0 to 1.
static double draw(World *in) {
  enum { STEPS = 1000000 };
  return random_between(&in->random, 0, STEPS) / (double)STEPS;
}

static double with_waiting(World *in, double seconds) {
  enum { SLICES_A_SECOND = 50 };
  const int slices = (int)ceil(seconds * SLICES_A_SECOND);
  int taken = 0;
  for (int i = 0; i < slices; i++)
    taken += draw(in) < in->load;
  return seconds * (1 + (double)taken / slices);
}

static bool take_turn(void *context, size_t row, size_t column, size_t round_index) {
  Session *now = context;
  double seconds = now->in->seconds[column];
  if (column == CONTENDER)
    seconds *= now->drift * (row == 0 ? 1 + now->in->slowdown : 1);
  const Turn next = plan_turn(&now->plan, round_index, seconds);
  double times[16];
  cr_assert_leq(next.runs, COUNT_OF(times));
  Entry *entry = &now->all->rows[row][column];
  for (size_t i = 0; i < next.runs; i++) {
    const double processor_s = seconds * (1 + now->in->noise * draw(now->in) * draw(now->in));
    times[i] = with_waiting(now->in, processor_s);
    entry->processor_s += processor_s;
    entry->turns_s += times[i];
  }
  result_add_round(entry, times, next.runs);
  return true;
}

Benchmark simulate(World *in) {
  Benchmark all = {.gate = {.kind = in->gate, .max_slowdown_percent = 10}};
  results_add_contender(&all, "base");
  results_add_contender(&all, "mine")->start_up_s = in->start_up_s;
  in->effort.is_gated = in->gate != GATE_NONE;
  Session now = {in, &all, plan_schedule(in->effort), 1 + in->drift * (2 * draw(in) - 1)};
  const Timetable table = {now.plan, in->stored, take_turn, &now};
  for (char name[] = "a"; *name < 'a' + WORKLOADS; ++*name) {
    results_add_row(&all, name);
    cr_assert(hold_first_round(&table, &all));
  }
  cr_assert(hold_later_rounds(&table, &all));
  if (in->gate != GATE_NONE)
    gate_conclude(in->stored, &all);
  return all;
}

EarlierRun store(const Benchmark *all) {
  char blank[] = "";
  Benchmark shown = *all;
  shown.conditions = (Conditions){.cpu = blank,
                                  .system = blank,
                                  .compiler = blank,
                                  .hyperfine_version = blank,
                                  .date = blank,
                                  .size = blank,
                                  .dialect = bf_default_dialect()};
  Bytes text = {0};
  report_json(&text, &shown);
  const EarlierRun then = {"old.json", json_loads(text.data, 0, NULL)};
  bytes_free(&text);
  return then;
}
