// The sentences that a report leads with. They are plain text with users' names in it.
#ifndef BENCH_SUMMARY_H
#define BENCH_SUMMARY_H

#include "report/figures.h"
#include "results/means.h"

// How fast the contenders of interest are, and the size that was picked.
TextList compose_summary(const results *all, const mean_table *means);

// A contender's pace as a multiple of the baseline's.
figure relative_pace(const results *all, size_t column);

// The words that follow a count of failures.
const char *name_failures(size_t count);

#endif
