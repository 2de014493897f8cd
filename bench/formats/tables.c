// The tables that the human and the Markdown report share.
#include "formats/formats.h"

#include <math.h>

enum { BAR_COLUMNS = 8 };

Table start_speed_table(const Benchmark *all) {
  bool has_builds = false;
  for (size_t column = 0; column < all->contenders.count; column++)
    has_builds |= all->facts[column].build_command != NULL;
  return table_with_headings(has_builds ? ",>time,>spread,>memory,>build,>speed-up,range,"
                                        : ",>time,>spread,>memory,>,>speed-up,range,");
}

static void add_bar(Table *table, double share, const char *block) {
  Bytes bar = {0};
  for (long i = lround(share * (double)BAR_COLUMNS); *block && i > 0; i--)
    bytes_append_text(&bar, block);
  add_cell(table, bar.data)->tone = TONE_GOOD;
  bytes_free(&bar);
}

void add_speed_row(Table *table, const char *name, const Standing *place, double top_speedup,
                   const char *block) {
  add_row(table, name);
  if (place->absence) {
    add_cell(table, place->absence)->tone = place->failed ? TONE_BAD : TONE_SOFT;
    return;
  }
  add_cell(table, standing_time(place).text);
  add_cell(table, standing_spread(place).text);
  add_cell(table, figure_size(place->peak_bytes).text);
  add_cell(table, figure_time(place->build_s).text);
  add_cell(table, standing_speedup(place).text);
  add_cell(table, standing_range(place).text);
  if (place->rival)
    add_cell(table, UNSURE_MARK);
  else
    add_bar(table, isnan(place->speedup.value) ? 0 : place->speedup.value / top_speedup, block);
}

void add_ranking(Table *table, const char *title, const Ranking *order, const char *block) {
  add_row(table, title);
  for (const Standing *place = order->places; place < order->places + order->count; place++)
    add_speed_row(table, place->name, place, order->places->speedup.value, block);
}

Table make_pace_table(const Benchmark *all) {
  Table table = table_with_headings(all->conditions.corpus ? ",>start-up,," : ",>start-up,>pace,>");
  for (size_t column = 0; column < all->contenders.count; column++) {
    if (isnan(all->facts[column].start_up_s) && isnan(all->facts[column].pace))
      continue;
    add_row(&table, all->contenders.items[column]);
    add_cell(&table, figure_time(all->facts[column].start_up_s).text);
    add_cell(&table, figure_count(all->facts[column].pace).text);
    add_cell(&table, relative_pace(all, column).text);
  }
  return table;
}

Table make_technique_table(const char *name, const TechniqueCard *card) {
  Table table = table_with_headings(",has it,with it");
  set_text(table.rows->cells, "%s", name);
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++) {
    add_row(&table, names_of_technique(which)->deed);
    add_cell(&table, answer_name(card->has[which]))->tone =
        card->has[which] == ANSWER_YES ? TONE_GOOD : TONE_SOFT;
    add_cell(&table, gain_text(card, which).text);
  }
  return table;
}
