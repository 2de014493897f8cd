#include "contenders/contenders.h"

#include "run/run.h"

#include <stdlib.h>

static void reject_unfit(const Subject *subject, Entry *entry) {
  const Observation *seen = &subject->unfit->seen;
  const ResultStatus status = seen->timed_out ? RESULT_TIMEOUT
                              : seen->end == ENDED_NORMALLY || seen->end == ENDED_FLOODING
                                  ? RESULT_WRONG
                                  : RESULT_CRASH;
  if (start_failure_of(subject))
    result_reject(entry, RESULT_SKIPPED, "cannot start");
  else
    result_reject(entry, status, "fails even the simplest program");
}

static char *find_obstacle(const Contender *entrant, const Task *job, const DialectSurvey *found) {
  const Implementation *who = contender_implementation(entrant);
  const char *text = is_on_terminal(&who->way) && job->input.length > 0
                         ? "it reads only from a terminal, which hyperfine does not give it"
                         : implementation_obstacle(who, &job->program, &job->input);
  if (text)
    return copy_text(text);
  return found ? survey_obstacle(found, contender_dialect(entrant))
               : task_obstacle(job, entrant->subject);
}

static void build(const StagedProgram *staged, double timeout_s, Entry *entry) {
  Execution made = {0};
  if (execution_build(staged, build_limit_s(timeout_s), &made)) {
    entry->build_s = made.build_s;
    return;
  }
  char *account = describe_ending(&made.result);
  char *detail = format_text("did not build: the compiler %s", account);
  result_reject(entry, made.result.end == PROCESS_TIMED_OUT ? RESULT_TIMEOUT : RESULT_CRASH,
                detail);
  free(detail);
  free(account);
  process_result_free(&made.result);
}

bool lane_open(const Verification *check, const DialectSurvey *found, Lane *own, Entry *entry,
               problem *error) {
  const Contender *entrant = check->entrant;
  const Task *job = check->job;
  if (entrant->subject->unfit) {
    reject_unfit(entrant->subject, entry);
    return true;
  }
  char *obstacle = find_obstacle(entrant, job, found);
  if (obstacle) {
    result_reject(entry, RESULT_SKIPPED, obstacle);
    free(obstacle);
  } else if (stage_program(contender_implementation(entrant), &job->program, &job->input,
                           &own->staged, error)) {
    build(&own->staged, check->timeout_s, entry);
  } else {
    return false;
  }
  if (entry->status != RESULT_OK)
    return !interrupted() || FAIL(error, "interrupted");
  own->start.odd_status = entrant->subject->odd_status;
  return write_launcher(&own->staged, entrant->bf_path, &own->start, error) &&
         verify(check, &own->start, entry, error);
}

void lane_close(Lane *own) {
  free(own->start.script);
  staged_program_remove(&own->staged);
}
