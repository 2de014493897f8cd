// Turns results into text.
#ifndef BENCH_FORMATS_H
#define BENCH_FORMATS_H

#include "results/results.h"

#include <stdbool.h>
#include <stddef.h>

// ---- figures.c
// Times, ratios and sizes as every report writes them. A missing figure is the empty text.

// Returned by value, so that `figure_time(1).text` can be an argument and needs no freeing.
typedef struct {
  char text[32];
} Figure;

Figure figure_format(const char *format, ...) __attribute__((format(printf, 1, 2)));

Figure figure_time(double seconds);           // "12.3 ms"; 0 is missing too
Figure figure_ratio(double value);            // "1.50x"
Figure figure_plain(double value);            // "1.50"
Figure figure_range(double low, double high); // "1.42-1.58"
Figure figure_count(double count);            // "7.10 million"
Figure figure_percent(double fraction);       // "2.5%"
Figure figure_change(double ratio);           // "+2.5%" for 1.025
Figure figure_size(size_t byte_count);        // "1.50 MiB"; 0 is missing

// Round values without trailing zeros, for the ticks of an axis.
Figure tick_time(double seconds);
Figure tick_ratio(double value);

// Six significant digits and no unit, for programs.
Figure figure_number(double value);

// ---- advice.c
// What to optimize next, as plain text with users' names in it.

// The technique that would gain most, and the workloads on which the contender lags most. Nothing
// if its techniques were not examined.
void add_advice(TextList *lines, const Benchmark *all, size_t column);

// "would be about 3.4x as fast", for a technique that it lacks; otherwise missing.
Figure gain_text(const TechniqueCard *card, Technique which);

// ---- axis.c
// The scale of a chart: linear from zero, or logarithmic where the values are too far apart.

// As many labels as fit side by side on a phone.
enum { MAX_TICKS = 6 };

typedef struct {
  bool logarithmic;
  double ticks[MAX_TICKS]; // round values, rising; the first and the last are the ends
  size_t tick_count;
} Axis;

// An axis that holds both values, which are above zero.
Axis axis_covering(double least, double most);

// From 0 to 100; a value beyond an end lies on that end.
double axis_percent(const Axis *scale, double value);

// ---- changes.c
// The verdicts of the gate as a table, and the sentences that go with it.

Table make_gate_table(const Benchmark *all);

// These two are new strings, with users' names in them.
char *describe_gate_outcome(const Benchmark *all);
char *describe_gate_table(const Benchmark *all);

// ---- ranking.c
// The contenders in order of speed, on one workload or over all, with what a report says of each.

typedef struct {
  size_t column;
  const char *name;
  const ContenderFacts *facts;
  char *absence;      // null if it has figures; otherwise why not, in a few words
  bool failed;        // a wrong answer or a crash; among the means, on any workload
  const char *reason; // null, or the detail behind the absence
  bool is_reference;
  Summary seconds; // of a mean, only `median` is there
  Ratio speedup;
  double least_speedup; // NaN, unless the reference was over the time limit
  const char *rival; // null, or whom its runs do not tell it from: the one above, or the reference
  double build_s;
  size_t peak_bytes; // among the means, the most on a covered workload
} Standing;

typedef struct {
  Standing *places; // the fastest first, and those without figures last
  size_t count;
  const char *reference; // the name of the contender that speed-ups are over
  bool has_builds;
} Ranking;

Ranking rank_workload(const Benchmark *all, size_t row);
Ranking rank_means(const Benchmark *all, const MeanTable *means);
// Puts the entries before the engines that only give a scale, and then the best verdict first.
void rank_by_verdict(Ranking *order);
void ranking_free(Ranking *order);

Score standing_score(const Standing *place);
Figure standing_spread(const Standing *place);
Figure standing_speedup(const Standing *place);

// The 95% confidence interval of the speed-up. The reference has none.
Figure standing_range(const Standing *place);

// The median, with a '*' after it if it is mostly start-up.
Figure standing_time(const Standing *place);

// ---- chart.c
// Dot plots as inline SVG, one strip for each row of a table. Places along a strip are percentages
// and all else is in pixels, so a chart takes any width while its marks and text keep their size.

typedef enum { CHART_SPEEDUP, CHART_TIME } ChartKind;

typedef struct {
  ChartKind kind;
  Axis scale;
} Chart;

Chart plan_chart(ChartKind kind, const Ranking *order);

// The labelled ticks.
void append_chart_axis(Bytes *out, const Chart *plan);

// The mark and the range of a contender that has figures.
void append_chart_strip(Bytes *out, const Chart *plan, const Standing *place);

// A mark alone, to stand in text: a filled dot for a built-in engine, a hollow diamond for others.
void append_chart_symbol(Bytes *out, bool built_in);

// ---- report_*.c
// The reporters. Each turns results into text, and does no I/O.

typedef struct {
  Palette colours;
  bool unicode; // bars may use block characters
  bool brief;   // one screen: the newest contender and the means, or else the gate
} ReportStyle;

void report_human(Bytes *out, const Benchmark *all, const ReportStyle *style);
void report_json(Bytes *out, const Benchmark *all);
void report_csv(Bytes *out, const Benchmark *all);
void report_markdown(Bytes *out, const Benchmark *all);
void report_html(Bytes *out, const Benchmark *all);

// ---- html_table.c
// The tables of the HTML report. A ranking has a chart down its middle.

// Plots speed-ups, beside each contender's row from bfcheck.
void append_means_table(Bytes *out, const Ranking *order);

// Plots times.
void append_workload_table(Bytes *out, const Ranking *order);

// A row for each contender that was examined, and a column for each technique.
void append_techniques_table(Bytes *out, const Benchmark *all);

// ---- prose.c
// The sentences that reports share. They are plain text with users' names in it, which each
// report escapes in its own way.

#define START_UP_LEGEND                                                                            \
  "A time marked * is mostly start-up. It takes more work, such as a larger --size, to show that " \
  "engine's speed."

typedef struct {
  TextList summary;
  TextList advice;
  char *machine;
  char *workloads;
  char *tools;
  char *coverage;   // which workloads the geometric means cover
  char *gate;       // its outcome; null unless there was a comparison
  char *gate_table; // how to read its table; likewise
  TextList reasons; // why results have no time
  TextList method;  // how to read the figures
  TextList remarks; // on what happened in this run
} Prose;

Prose compose_prose(const Benchmark *all, const MeanTable *means);
void prose_free(Prose *words);

// ---- tables.c

#define UNSURE_MARK "unsure"
#define UNSURE_LEGEND \
  "\"" UNSURE_MARK    \
  "\": the runs are too few or too noisy to tell it from the one above, or from the baseline."

Table start_speed_table(const Benchmark *all);
// `block` is what its bar is made of, which is whole at the top speed-up.
void add_speed_row(Table *table, const char *name, const Standing *place, double top_speedup,
                   const char *block);
void add_ranking(Table *table, const char *title, const Ranking *order, const char *block);
Table make_pace_table(const Benchmark *all);
Table make_technique_table(const char *name, const TechniqueCard *card);

// ---- summary.c
// The sentences that a report leads with. They are plain text with users' names in it.

// How fast the contenders of interest are, and the size that was picked.
TextList compose_summary(const Benchmark *all, const MeanTable *means);

// A contender's pace as a multiple of the baseline's.
Figure relative_pace(const Benchmark *all, size_t column);

// The words that follow a count of failures.
const char *name_failures(size_t count);

#endif
