#include "formats/formats.h"

#include <stdlib.h>

enum { MOST_LAGS = 3 };

// Takes over a new string.
static void add_line(TextList *lines, char *text) {
  text_list_add(lines, text);
  free(text);
}

static void add_next_step(TextList *lines, const Benchmark *all, size_t column) {
  const TechniqueCard *card = &all->facts[column].techniques;
  const Technique best = next_step(card);
  if (best != TECHNIQUE_COUNT)
    add_line(lines, format_text("Next step for %s: %s would remove %.0f%% of the operations run, "
                                "and make it about %.1f times as fast.",
                                all->contenders.items[column], names_of_technique(best)->adding,
                                100 * share_removed(card->gains[best]), card->gains[best]));
}

// The built-in engine in the run that has every technique, or -1.
static int find_pacemaker(const Benchmark *all) {
  const int jit = name_index("jit", text_list_view(&all->contenders));
  return jit >= 0 ? jit : name_index("threaded", text_list_view(&all->contenders));
}

static void add_lags(TextList *lines, const Benchmark *all, size_t column) {
  const int pacemaker = find_pacemaker(all);
  const TextList *remedies = &all->facts[column].remedies;
  if (pacemaker < 0 || remedies->count == 0)
    return;
  // Those that are named, the worst first. A lag within the noise is none.
  struct {
    size_t row;
    double lag;
  } worst[MOST_LAGS + 1] = {0};
  for (size_t row = 0; row < all->workloads.count; row++) {
    const Ratio lag = result_speedup(&all->rows[row][pacemaker], &all->rows[row][column]);
    if (!(lag.value > 1) || ratio_is_tie(lag))
      continue;
    size_t place = MOST_LAGS;
    for (; place > 0 && worst[place - 1].lag < lag.value; place--)
      worst[place] = worst[place - 1];
    worst[place].row = row;
    worst[place].lag = lag.value;
  }
  if (worst[0].lag == 0)
    return;
  add_line(lines, format_text("Where %s lags most behind %s (--write-workloads=DIR saves them):",
                              all->contenders.items[column], all->contenders.items[pacemaker]));
  for (size_t i = 0; i < MOST_LAGS && worst[i].lag > 0; i++) {
    const char *remedy = remedies->items[worst[i].row];
    add_line(lines,
             format_text("  On %s it takes %s times as long.%s%s%s",
                         all->workloads.items[worst[i].row], figure_plain(worst[i].lag).text,
                         *remedy ? " " : "", remedy, *remedy ? " would help most there." : ""));
  }
}

void add_advice(TextList *lines, const Benchmark *all, size_t column) {
  add_next_step(lines, all, column);
  add_lags(lines, all, column);
}

Figure gain_text(const TechniqueCard *card, Technique which) {
  const double gain = card->gains[which];
  const Technique basis = basis_of(which);
  if (basis != TECHNIQUE_COUNT && card->has[which] == ANSWER_NO && card->has[basis] == ANSWER_NO)
    return figure_format("comes after %s",
                         basis == TECHNIQUE_FOLDS_RUNS ? "folding runs" : "multiply loops");
  return gain == 0     ? (Figure){""}
         : gain < 1.05 ? figure_format("would gain little")
                       : figure_format("would be about %.1fx as fast", gain);
}
