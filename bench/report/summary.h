// The sentences that a report leads with, and those of a card of techniques. They are plain text
// with users' names in it.
#ifndef BENCH_SUMMARY_H
#define BENCH_SUMMARY_H

#include "report/figures.h"
#include "results/means.h"

// How fast the contenders of interest are, the size that was picked, and what to do next.
TextList compose_summary(const results *all, const mean_table *means);

// "would be about 3.4x as fast", for a technique that it lacks; otherwise missing.
figure gain_text(const technique_card *card, technique which);

// A contender's pace as a multiple of the baseline's.
figure relative_pace(const results *all, size_t column);

#endif
