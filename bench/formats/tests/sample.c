#include "sample.h"

#include "support/support.h"

void set_rounds(Entry *entry, double first, double second) {
  result_free(entry);
  *entry = (Entry){.peak_bytes = (size_t)3 << 20};
  result_add_round(entry, &first, 1);
  result_add_round(entry, &second, 1);
}

static Entry *add_workload(Benchmark *all, const char *name, double naive, double jit,
                           double peer) {
  Entry *row = results_add_row(all, name);
  set_rounds(&row[NAIVE], naive, naive);
  set_rounds(&row[JIT], jit, jit);
  set_rounds(&row[PEER], peer, peer);
  row[PEER].build_s = 0.5;
  return row;
}

Benchmark sample_results(const char *peer, const char *reason) {
  Benchmark all = {.conditions = {.cpu = copy_text("Test CPU"),
                                  .system = copy_text("Test OS"),
                                  .compiler = "cc 1",
                                  .hyperfine_version = copy_text("1.15.0"),
                                  .date = copy_text("2030-01-31T12:00:00Z"),
                                  .size = "quick",
                                  .dialect = bf_default_dialect(),
                                  .timeout_s = 10,
                                  .launch_s = 0.001}};
  results_add_contender(&all, "naive")->built_in = true;
  results_add_contender(&all, "jit")->built_in = true;
  *results_add_contender(&all, peer) =
      (ContenderFacts){.command = copy_text(peer),
                       .build_command = copy_text(peer),
                       .dialect_text = copy_text("16-bit cells, EOF zero"),
                       .conformance = {.known = true,
                                       .score = {.grade = GRADE_FAIL,
                                                 .dialect = {"16", "zero", "wrap"},
                                                 .faults = 2,
                                                 .passed = {97},
                                                 .applying = {100}}}};
  add_workload(&all, "sieve", 2, 0.002, 0.5);
  add_workload(&all, "sort", 4, 0.016, 4);
  result_reject(&add_workload(&all, "words", 1, 0.001, 1)[PEER], RESULT_WRONG, reason);
  return all;
}

void add_gate(Benchmark *all) {
  GateFindings *gate = &all->gate;
  *gate = (GateFindings){.kind = GATE_STORED, .file = "old.json", .max_slowdown_percent = 10};
  *APPEND(gate->verdicts, gate->count) = (GateVerdict){.row = 0,
                                                       .column = JIT,
                                                       .status = GATE_PASS,
                                                       .slowdown = ratio_between(0.95, 1, 1.05),
                                                       .detail = copy_text("same")};
  *APPEND(gate->verdicts, gate->count) = (GateVerdict){.row = 1,
                                                       .column = JIT,
                                                       .status = GATE_SLOWER,
                                                       .slowdown = ratio_between(1.2, 1.3, 1.4),
                                                       .detail = copy_text("30% slower")};
}

Bytes expect_in_report(Reporter *write, Benchmark *all, const char *const *pieces) {
  Bytes out = {0};
  write(&out, all);
  results_free(all);
  for (const char *rest = bytes_text(&out); *pieces; pieces++) {
    rest = strstr(rest, *pieces);
    cr_assert_not_null(rest, "no \"%s\" at its place in:\n%s", *pieces, bytes_text(&out));
    rest += strlen(*pieces);
  }
  return out;
}
