#include "cli/jobs.h"
#include "support/alloc.h"

#include <stdlib.h>

int detect_job(const check_options *options, problem *error) {
  int status = EXIT_TROUBLE;
  lineup examined;
  if (meet_subjects(options, &examined, error)) {
    const suite none = {0};
    scoreboard all = scoreboard_create(&none, examined.subjects, examined.count);
    diagnosis *blank = allocate(examined.count, sizeof *blank);
    status = deliver_report(options, &all, blank, NULL, error);
    free(blank);
    scoreboard_free(&all);
  }
  lineup_free(&examined);
  return status;
}
