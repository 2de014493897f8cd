#include "contenders/ending.h"

#include "run/judge.h"

char *describe_ending(const process_result *run) {
  bytes deed = {0};
  process_describe(&deed, run);
  observation seen = {0};
  observe_bad_end(&seen, bytes_text(&deed), &run->errors, "");
  bytes_truncate(&deed, 0);
  append_ending(&deed, &seen, true);
  return deed.data;
}
