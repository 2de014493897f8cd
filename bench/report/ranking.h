// The contenders in order of speed, on one workload or over all, with what a report says of each.
#ifndef BENCH_RANKING_H
#define BENCH_RANKING_H

#include "report/figures.h"
#include "results/means.h"

typedef struct {
  size_t column;
  const char *name;
  const contender_facts *facts;
  char *absence;      // null if it has figures; otherwise why not, in a few words
  bool failed;        // a wrong answer or a crash; among the means, on any workload
  const char *reason; // null, or the detail behind the absence
  bool is_reference;
  summary seconds; // of a mean, only `median` is there
  ratio speedup;
  double least_speedup;  // NaN, unless the reference was over the time limit
  const char *tied_with; // null, or the name of the one above or of the reference
  double build_s;
  size_t peak_bytes; // among the means, the most on a covered workload
} standing;

typedef struct {
  standing *places; // the fastest first, and those without figures last
  size_t count;
  const char *reference; // the name of the contender that speed-ups are over
  bool has_builds;
} ranking;

ranking rank_workload(const results *all, size_t row);
ranking rank_means(const results *all, const mean_table *means);
// Puts the entries before the engines that only give a scale, and then the best verdict first.
void rank_by_verdict(ranking *order);
void ranking_free(ranking *order);

Score standing_score(const standing *place);
figure standing_spread(const standing *place);
figure standing_speedup(const standing *place);

// The 95% confidence interval of the speed-up. The reference has none.
figure standing_range(const standing *place);

// The median, with a '*' after it if it is mostly start-up.
figure standing_time(const standing *place);

#endif
