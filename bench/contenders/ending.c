#include "contenders/ending.h"

#include "run/judge.h"
#include "support/alloc.h"

char *describe_ending(const process_result *run) {
  bytes deed = {0};
  process_describe(&deed, run);
  observation seen = {0};
  observe_bad_end(&seen, bytes_text(&deed), &run->errors);
  bytes_free(&deed);
  return copy_text(seen.detail);
}
