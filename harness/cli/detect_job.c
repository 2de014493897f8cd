#include "cli/jobs.h"

int detect_job(const check_options *options, problem *error) {
  int status = EXIT_TROUBLE;
  lineup examined;
  if (lineup_create(options, &examined, error)) {
    const suite none = {0};
    results all = results_create(&none, examined.subjects, examined.count);
    status = deliver_report(options, &all, error);
    results_free(&all);
  }
  lineup_free(&examined);
  return status;
}
