// The tables of the HTML report. A ranking has a chart down its middle.
#ifndef BENCH_HTML_TABLE_H
#define BENCH_HTML_TABLE_H

#include "report/ranking.h"

// Plots speed-ups, beside each contender's row from bfcheck.
void append_means_table(Bytes *out, const ranking *order);

// Plots times.
void append_workload_table(Bytes *out, const ranking *order);

// A row for each contender that was examined, and a column for each technique.
void append_techniques_table(Bytes *out, const results *all);

#endif
