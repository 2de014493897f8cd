// What to optimize next, as plain text with users' names in it.
#ifndef BENCH_ADVICE_H
#define BENCH_ADVICE_H

#include "report/figures.h"
#include "results/results.h"

// The technique that would gain most, and the workloads on which the contender lags most. Nothing
// if its techniques were not examined.
void add_advice(TextList *lines, const results *all, size_t column);

// "would be about 3.4x as fast", for a technique that it lacks; otherwise missing.
figure gain_text(const technique_card *card, technique which);

#endif
