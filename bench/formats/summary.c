#include "formats/formats.h"

#include <math.h>

// With more external contenders than this, the summary speaks of one winner only.
enum { MAX_FEATURED = 3 };

static void end_sentence(TextList *lines, Bytes *text) {
  text_list_add(lines, bytes_text(text));
  bytes_free(text);
}

// "0.024 times as fast" is hard to picture, so the slower one takes so many times as long.
static void append_comparison(Bytes *text, Ratio speedup, const char *other) {
  const bool slower = speedup.value < 1;
  const Ratio shown = slower ? ratio_reciprocal(1, speedup) : speedup;
  bytes_format(text, slower ? "takes %s times as long as %s" : "is %s times as fast as %s",
               figure_plain(shown.value).text, other);
  if (!isnan(shown.low))
    bytes_format(text, " (%s to %s)", figure_plain(shown.low).text, figure_plain(shown.high).text);
}

static void add_speed(TextList *lines, const Benchmark *all, const MeanTable *means,
                      const Standing *place) {
  const ContenderFacts *base = &all->facts[all->baseline];
  Bytes text = {0};
  bytes_format(&text, "%s ", place->name);
  if (place->is_reference && !place->absence) {
    bytes_format(&text, "takes %s", figure_time(place->seconds.median).text);
  } else if (!place->absence) {
    append_comparison(&text, place->speedup, all->contenders.items[means->reference]);
  } else {
    bytes_format(&text, "finished %zu of %zu workloads", means->of[place->column].finished,
                 all->workloads.count);
    if (place->facts->pace > 0 && base->pace > 0 && place->facts != base) {
      bytes_format(&text, ". On a small probe it runs %s commands a second, and so ",
                   figure_count(place->facts->pace).text);
      append_comparison(&text, ratio_between(NAN, place->facts->pace / base->pace, NAN),
                        all->contenders.items[all->baseline]);
    }
  }
  if (!place->absence && means->covered > 1)
    bytes_format(&text, ", in the mean of %zu workloads", means->covered);
  bytes_append_text(&text, ".");
  if (is_mostly_start_up(place->facts, place->seconds.median))
    bytes_append_text(&text, " That is mostly start-up.");
  end_sentence(lines, &text);
}

static size_t count_externals(const Benchmark *all) {
  size_t count = 0;
  for (size_t column = 0; column < all->contenders.count; column++)
    count += !all->facts[column].built_in;
  return count;
}

static bool is_right(const Standing *place) {
  const Conformance *checked = &place->facts->conformance;
  return !place->failed && (!checked->known || checked->score.grade == GRADE_PASS);
}

// The fastest entry that is not known to be wrong, or else the fastest entry.
static const Standing *find_winner(const Ranking *order) {
  const Standing *fastest = NULL;
  for (const Standing *place = order->places; place < order->places + order->count; place++) {
    if (place->facts->is_scale)
      continue;
    if (!place->absence && is_right(place))
      return place;
    fastest = fastest ? fastest : place;
  }
  return fastest;
}

static void add_speeds(TextList *lines, const Benchmark *all, const MeanTable *means) {
  const size_t externals = count_externals(all);
  const bool each_external = externals > 0 && externals <= MAX_FEATURED;
  Ranking order = rank_means(all, means);
  for (const Standing *place = order.places; place < order.places + order.count; place++)
    if (each_external && !place->facts->built_in)
      add_speed(lines, all, means, place);
  const Standing *winner = find_winner(&order);
  if (winner && !each_external)
    add_speed(lines, all, means, winner);
  ranking_free(&order);
}

static void add_size(TextList *lines, const Benchmark *all) {
  const Conditions *run = &all->conditions;
  Bytes text = {0};
  bytes_format(&text, "The workloads are of size %s, picked to suit %s.", run->size,
               all->contenders.items[run->sized_for]);
  end_sentence(lines, &text);
}

const char *name_failures(size_t count) {
  return count == 1 ? "wrong answer, crash or hang" : "wrong answers, crashes or hangs";
}

TextList compose_summary(const Benchmark *all, const MeanTable *means) {
  TextList lines = {0};
  const bool has_races = all->workloads.count > 0;
  if (has_races)
    add_speeds(&lines, all, means);
  const size_t failures = results_failures(all);
  if (failures > 0) {
    Bytes text = {0};
    bytes_format(&text, "There %s %zu %s.", failures == 1 ? "was" : "were", failures,
                 name_failures(failures));
    end_sentence(&lines, &text);
  }
  if (has_races && all->conditions.size_picked)
    add_size(&lines, all);
  return lines;
}

Figure relative_pace(const Benchmark *all, size_t column) {
  return figure_ratio(
      all->workloads.count > 0 ? all->facts[column].pace / all->facts[all->baseline].pace : NAN);
}
