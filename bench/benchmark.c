#include "bench.h"

#include "detect/detect.h"
#include "report/report.h"
#include "timing/timing.h"

#include <math.h>
#include <stdlib.h>

// A short --timeout is meant for the workloads, and must not spoil the detection of a dialect.
static const double shortest_examination_s = 2;

// What a run owns, apart from its results.
typedef struct {
  char *self, *bf_path;
  Subject *subjects;
  size_t subject_count;
  Contender *contenders;
  EarlierRun stored;
} Venue;

static Conditions describe_conditions(const BenchOptions *options) {
  return (Conditions){.cpu = describe_cpu(),
                      .system = describe_system(),
                      .compiler = describe_compiler(),
                      .date = describe_date(),
                      .size = size_name(options->size),
                      .corpus = options->corpus,
                      .dialect = options->dialect.values,
                      .timeout_s = options->timeout_s};
}

// Unless the user asks for a size, the earlier run's is taken.
static bool load_gate(const BenchOptions *options, Selection *chosen, Conditions *run,
                      EarlierRun *stored, problem *error) {
  if (!earlier_load(options->compare, stored, error))
    return false;
  earlier_migrate(stored, &options->named);
  if (!chosen->size_settled && size_named(earlier_size(stored), &chosen->size))
    run->size = size_name(chosen->size);
  chosen->size_settled = true;
  return earlier_check_settings(stored, run, options->baseline, error);
}

static bool find_tools(const char *invoked_as, Venue *place, Conditions *run, problem *error) {
  place->self = find_self(invoked_as, error);
  place->bf_path = place->self ? find_bf(place->self, error) : NULL;
  run->hyperfine_version = place->bf_path ? hyperfine_version(error) : NULL;
  return run->hyperfine_version && measure_launch(&run->launch_s, error);
}

static void note_interface(const Subject *subject, Benchmark *all) {
  Bytes words = {0}, flags = {0};
  if (!subject->unfit) {
    append_interface_in_words(&words, &subject->command.way, true);
    append_interface_flags(&flags, &subject->command.way, true);
  }
  if (words.length) {
    char *note =
        format_text("%s was run with %s. To pin that:%s", subject->name, words.data, flags.data);
    text_list_add(&all->notes, note);
    free(note);
  }
  bytes_free(&words);
  bytes_free(&flags);
}

static bool enter_contenders(const BenchOptions *options, Venue *place, Benchmark *all,
                             problem *error) {
  place->subjects = create_subjects(&options->named, &options->dialect, &place->subject_count);
  place->contenders = allocate(place->subject_count, sizeof(Contender));
  for (size_t i = 0; i < place->subject_count; i++) {
    Subject *subject = &place->subjects[i];
    Runner runner = default_runner(subject, error);
    runner.pace.timeout_s = fmax(options->timeout_s, shortest_examination_s);
    examine_subject(subject, &runner);
    if (runner.stopped)
      return false;
    place->contenders[i] = contender_of(subject, place->bf_path);
    describe_contender(&place->contenders[i], results_add_contender(all, subject->name));
    all->facts[i].is_scale = options->engines_added && subject->kind == SUBJECT_ENGINE;
    note_interface(subject, all);
  }
  if (options->action != ACTION_TECHNIQUES)
    all->baseline = (size_t)name_index(options->baseline, text_list_view(&all->contenders));
  return true;
}

// Without it there is nothing to compare with, so the new build need not be timed.
static bool check_old_build(const Benchmark *all, problem *error) {
  const char *unfit = all->facts[all->baseline].unfit;
  return all->gate.kind != GATE_AGAINST || !unfit ||
         FAIL(error, "the old build, %s, %s", all->contenders.items[all->baseline], unfit);
}

static void note_unchecked(const TextList *programs, Benchmark *all) {
  if (programs->count == 0)
    return;
  char *note = format_text("Left out for want of a .out file: %s", programs->items[0]);
  char *whole = programs->count > 1 ? format_text("%s and %zu more.", note, programs->count - 1)
                                    : format_text("%s.", note);
  text_list_add(&all->notes, whole);
  free(whole);
  free(note);
}

static Task make_task(const void *chosen, size_t index) {
  return selected_task(chosen, index);
}

static bool measure_all(const BenchOptions *options, const Selection *chosen, const Venue *place,
                        Benchmark *all, problem *error) {
  double *commands = allocate(chosen->names.count, sizeof *commands);
  for (size_t i = 0; !chosen->from_corpus && i < chosen->names.count; i++)
    commands[i] = workload_at(chosen->places[i])->commands[chosen->size];
  const Race setup = {.contenders = place->contenders,
                      .self = place->self,
                      .effort = {.fixed_runs = options->runs,
                                 .is_stored = is_recording(options),
                                 .is_gated = all->gate.kind != GATE_NONE},
                      .stored = &place->stored,
                      .task_count = chosen->names.count,
                      .commands = commands,
                      .make_task = make_task,
                      .source = chosen};
  const bool ok = measure_tasks(&setup, all, error);
  mark_hangs(all, commands);
  free(commands);
  return ok;
}

static bool hold_races(const BenchOptions *options, const Selection *chosen, const Venue *place,
                       Benchmark *all, problem *error) {
  if (!measure_all(options, chosen, place, all, error))
    return false;
  if (all->gate.kind != GATE_NONE)
    gate_conclude(&place->stored, all);
  return options->format != FORMAT_HTML || all->gate.kind == GATE_AGAINST ||
         check_conformance(place->subjects, all, error);
}

static void venue_free(Venue *place) {
  for (size_t i = 0; i < place->subject_count; i++) {
    contender_free(&place->contenders[i]);
    subject_free(&place->subjects[i]);
  }
  free(place->contenders);
  free(place->subjects);
  earlier_free(&place->stored);
  free(place->bf_path);
  free(place->self);
}

bool run_benchmark(const BenchOptions *options, Selection *chosen, const char *invoked_as,
                   Benchmark *all, problem *error) {
  *all = (Benchmark){.conditions = describe_conditions(options),
                     .gate = {.kind = gate_kind_of(options),
                              .file = options->compare,
                              .max_slowdown_percent = options->max_slowdown_percent}};
  if (options->filters.count == 0)
    note_unchecked(&chosen->corpus.unchecked, all);
  Venue place = {0};
  const bool has_file = options->compare != NULL;
  const bool ok =
      (!has_file || load_gate(options, chosen, &all->conditions, &place.stored, error)) &&
      find_tools(invoked_as, &place, &all->conditions, error) &&
      enter_contenders(options, &place, all, error) && check_old_build(all, error) &&
      (!has_file || gate_check_overlap(&place.stored, all, &chosen->names, error)) &&
      scout(options, place.contenders, place.self, chosen, all, error) &&
      (options->action == ACTION_TECHNIQUES || hold_races(options, chosen, &place, all, error));
  venue_free(&place);
  return ok;
}
