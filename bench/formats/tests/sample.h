// Fixed results for the tests of the reports.
#ifndef BENCH_REPORT_SAMPLE_H
#define BENCH_REPORT_SAMPLE_H

#include "formats/formats.h"

#include <criterion/criterion.h>
#include <string.h>

enum { NAIVE, JIT, PEER };

// `peer` is an external compiler that takes 0.5 s to build. All rounds of a result are alike.
//
//            naive   jit       peer
//   sieve    2 s     2 ms      0.5 s
//   sort     4 s     16 ms     4 s
//   words    1 s     1 ms      wrong, for `reason`
Benchmark sample_results(const char *peer, const char *reason);

// Replaces a result's times with two rounds.
void set_rounds(Entry *entry, double first, double second);

// The jit has slowed on sort, but not on sieve.
void add_gate(Benchmark *all);

// Frees the results, and expects each piece of a null-ended list, in that order, in the report.
// Returns the report.
typedef void Reporter(Bytes *out, const Benchmark *all);
Bytes expect_in_report(Reporter *write, Benchmark *all, const char *const *pieces);

#define PIECES(...) ((const char *const[]){__VA_ARGS__, NULL})

#endif
