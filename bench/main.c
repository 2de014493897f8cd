// The bfbench command.
#include "bench.h"
#include "contenders/contenders.h"
#include "formats/formats.h"

#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static ReportStyle choose_style(const BenchOptions *options) {
  const bool unicode = setlocale(LC_CTYPE, "") && strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
  const bool colour = is_standard_output(options->output) && wants_colour(STDOUT_FILENO);
  return (ReportStyle){
      .colours = make_palette(colour), .unicode = unicode, .brief = is_brief(options)};
}

static void append_report(Bytes *out, const Benchmark *all, const BenchOptions *options) {
  const ReportStyle style = choose_style(options);
  switch (options->format) {
  case FORMAT_HUMAN:
    report_human(out, all, &style);
    break;
  case FORMAT_JSON:
    report_json(out, all);
    break;
  case FORMAT_CSV:
    report_csv(out, all);
    break;
  case FORMAT_MARKDOWN:
    report_markdown(out, all);
    break;
  case FORMAT_HTML:
    report_html(out, all);
    break;
  }
}

// For results that --compare judges, now or later.
static void warn_of_start_up(const Benchmark *all) {
  for (size_t column = 0; column < all->contenders.count; column++) {
    const size_t count = results_count_start_ups(all, column);
    if (count > 0 && (!all->facts[column].is_scale || column == all->baseline))
      print_note(
          "bfbench: warning: %s is mostly start-up on %zu of %zu workload%s, which --compare "
          "judges only roughly; use %s, or --against",
          all->contenders.items[column], count, all->workloads.count, plural(all->workloads.count),
          all->conditions.corpus ? "longer programs" : "a larger --size");
  }
}

// Earlier results give way only to ones that pass, or a second try would pass against the first.
static bool write_report(const BenchOptions *options, const Bytes *report, int status,
                         problem *error) {
  if (status == EXIT_SUCCESS || !is_same_file(options->compare, options->output))
    return write_file(options->output, report, error);
  print_note("bfbench: %s is kept as it was, since this run did not pass; the report goes to "
             "standard output",
             options->compare);
  return write_file(NULL, report, error);
}

static int benchmark(const BenchOptions *options, Selection *chosen, const char *self,
                     problem *error) {
  Benchmark all;
  Bytes report = {0}, complaints = {0};
  int status = EXIT_TROUBLE;
  if (run_benchmark(options, chosen, self, &all, error) && !interrupted()) {
    append_report(&report, &all, options);
    if (is_recording(options) || options->compare)
      warn_of_start_up(&all);
    status = judge_outcome(&all, &complaints, error);
    if (!write_report(options, &report, status, error))
      status = EXIT_TROUBLE;
    fputs(bytes_text(&complaints), stderr);
  }
  bytes_free(&complaints);
  bytes_free(&report);
  results_free(&all);
  return status;
}

static bool list_or_write(const BenchOptions *options, const Selection *chosen, problem *error) {
  Bytes out = {0};
  bool ok = true;
  if (options->action == ACTION_LIST)
    append_selection(&out, chosen);
  else
    ok = write_selection(chosen, options->workload_folder, &out, error);
  ok = ok && !interrupted() && write_file(options->output, &out, error);
  bytes_free(&out);
  return ok;
}

static int print(const char *text, problem *error) {
  Bytes out = {0};
  bytes_append_text(&out, text);
  const bool ok = write_file(NULL, &out, error);
  bytes_free(&out);
  return ok ? EXIT_SUCCESS : EXIT_TROUBLE;
}

// Returns the exit status. With EXIT_TROUBLE, `error` says why.
static int perform(const BenchOptions *options, const char *self, problem *error) {
  if (options->action == ACTION_HELP)
    return print(bench_help, error);
  if (options->action == ACTION_VERSION)
    return print("bfbench " BF_VERSION "\n", error);
  Selection chosen;
  int status = EXIT_TROUBLE;
  if (select_workloads(options, &chosen, error) && check_writable(options->output, error)) {
    if (options->action == ACTION_BENCHMARK || options->action == ACTION_TECHNIQUES)
      status = benchmark(options, &chosen, self, error);
    else if (list_or_write(options, &chosen, error))
      status = EXIT_SUCCESS;
  }
  selection_free(&chosen);
  return status;
}

int main(int argc, char **argv) {
  serve_as_meter(argc, argv);
  guard_standard_streams();
  BenchOptions options;
  problem error;
  const int status = parse_bench_options(argc, argv, &options, &error)
                         ? perform(&options, argv[0], &error)
                         : EXIT_TROUBLE;
  bench_options_free(&options);
  exit_if_interrupted();
  if (status == EXIT_TROUBLE)
    problem_print(&error, "bfbench");
  return status;
}
