// A ranking as an HTML table with a chart down its middle.
#ifndef BENCH_HTML_TABLE_H
#define BENCH_HTML_TABLE_H

#include "report/ranking.h"

// Plots speed-ups, beside each contender's conformance and dialect.
void append_means_table(Bytes *out, const ranking *order);

// Plots times.
void append_workload_table(Bytes *out, const ranking *order);

#endif
