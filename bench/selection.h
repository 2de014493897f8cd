// The built-in workloads that --filter leaves.
#ifndef BENCH_SELECTION_H
#define BENCH_SELECTION_H

#include "support/bytes.h"
#include "support/problem.h"
#include "support/text_list.h"
#include "workloads/workloads.h"

typedef struct {
  workload *items; // for the caller to free, on failure too
  size_t count;
} selection;

// No filters select all. Fails on a filter that matches nothing.
bool select_workloads(const text_list *filters, selection *chosen, problem *error);

// A line for each workload: its name, and what it is about.
void append_selection(bytes *out, const selection *chosen);

#endif
