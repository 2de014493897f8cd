// The bfbench command.
#include "benchmark.h"
#include "report.h"
#include "support/files.h"
#include "support/interrupt.h"

#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static report_style choose_style(const char *output) {
  const bool unicode = setlocale(LC_CTYPE, "") && strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
  const bool colour = is_standard_output(output) && wants_colour(STDOUT_FILENO);
  return (report_style){.colours = make_palette(colour), .unicode = unicode};
}

static void append_report(bytes *out, const results *all, const bench_options *options) {
  const report_style style = choose_style(options->output);
  switch (options->format) {
  case FORMAT_HUMAN:
    report_human(out, all, &style);
    break;
  case FORMAT_JSON:
    report_json(out, all);
    break;
  }
}

// Makes the text that the options ask for, and counts wrong answers and crashes.
static bool perform(const bench_options *options, const char *self, bytes *out, size_t *failures,
                    problem *error) {
  if (options->action == ACTION_HELP || options->action == ACTION_VERSION) {
    bytes_append_text(out,
                      options->action == ACTION_HELP ? bench_help : "bfbench " BF_VERSION "\n");
    return write_file(NULL, out, error);
  }
  selection chosen;
  bool ok =
      select_workloads(&options->filters, &chosen, error) && check_writable(options->output, error);
  if (ok && options->action == ACTION_LIST) {
    append_selection(out, &chosen);
  } else if (ok) {
    results all;
    ok = run_benchmark(options, &chosen, self, &all, error);
    if (ok)
      append_report(out, &all, options);
    *failures = results_count(&all, RESULT_WRONG) + results_count(&all, RESULT_CRASH);
    results_free(&all);
  }
  free(chosen.items);
  return ok && !interrupted() && write_file(options->output, out, error);
}

int main(int argc, char **argv) {
  bench_options options;
  problem error;
  bytes out = {0};
  size_t failures = 0;
  const bool ok = parse_bench_options(argc, argv, &options, &error) &&
                  perform(&options, argv[0], &out, &failures, &error);
  bytes_free(&out);
  bench_options_free(&options);
  exit_if_interrupted();
  if (!ok) {
    problem_print(&error, "bfbench");
    return EXIT_TROUBLE;
  }
  if (failures == 0)
    return EXIT_SUCCESS;
  fprintf(stderr, "bfbench: %zu %s; see the report\n", failures,
          failures == 1 ? "wrong answer or crash" : "wrong answers or crashes");
  return EXIT_FAILURE;
}
