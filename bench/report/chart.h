// Dot plots as inline SVG, one strip for each row of a table. Places along a strip are percentages
// and all else is in pixels, so a chart takes any width while its marks and text keep their size.
#ifndef BENCH_CHART_H
#define BENCH_CHART_H

#include "report/axis.h"
#include "report/ranking.h"

typedef enum { CHART_SPEEDUP, CHART_TIME } chart_kind;

typedef struct {
  chart_kind kind;
  axis scale;
} chart;

chart plan_chart(chart_kind kind, const ranking *order);

// The labelled ticks.
void append_chart_axis(Bytes *out, const chart *plan);

// The mark and the range of a contender that has figures.
void append_chart_strip(Bytes *out, const chart *plan, const standing *place);

// A mark alone, to stand in text: a filled dot for a built-in engine, a hollow diamond for others.
void append_chart_symbol(Bytes *out, bool built_in);

#endif
