#include "timing/timing.h"

#include <stdlib.h>

static void judge_run(const Verification *check, const Launcher *start, TimedRun *run,
                      Entry *entry) {
  const ProcessEnd end = run->call.end;
  if (end == PROCESS_TIMED_OUT || run->seconds > check->timeout_s) {
    result_reject(entry, RESULT_TIMEOUT, "ran past the time limit");
  } else if (end == PROCESS_BLOATED) {
    result_reject(entry, RESULT_CRASH, "went over the memory limit");
  } else if (end != PROCESS_FLOODED && !launcher_accepts(start, run->status)) {
    char *detail = format_text("ended with status %d", run->status);
    result_reject(entry, RESULT_CRASH, run->status == NO_STATUS ? "was killed" : detail);
    free(detail);
  } else {
    verify_output(check, &run->call, entry);
  }
  if (entry->status != RESULT_OK) {
    char *whole = format_text("was right at first, but not while being timed: %s", entry->detail);
    result_reject(entry, entry->status, whole);
    free(whole);
  }
}

bool time_turn(const Verification *check, const Launcher *start, Turn next, Entry *entry,
               problem *error) {
  const size_t count = next.warmups + next.runs;
  double *seconds = allocate(count, sizeof *seconds);
  bool ok = true;
  for (size_t i = 0; ok && entry->status == RESULT_OK && i < count; i++) {
    TimedRun run;
    ok = hyperfine_time(start, limits_of(check), &run, error);
    seconds[i] = run.seconds;
    entry->turns_s += run.call.seconds;
    entry->processor_s += run.call.processor_s;
    if (ok)
      judge_run(check, start, &run, entry);
    process_result_free(&run.call);
  }
  if (ok && entry->status == RESULT_OK)
    result_add_round(entry, seconds + next.warmups, next.runs);
  free(seconds);
  return ok;
}
