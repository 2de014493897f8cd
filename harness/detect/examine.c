// The order of an examination: the setup, the simplest program, the interface and the dialect.
#include "detect/probe.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// What sh exits with when it cannot run a command, or cannot find it.
enum { SHELL_CANNOT_RUN = 126, SHELL_NOT_FOUND = 127 };

static TestCase simplest_case(void) {
  TestCase test = {
      .about = copy_text("Adds 65 and prints it."), .checks_output = true, .error = ERROR_NONE};
  bytes_repeat(&test.program, '+', 'A');
  // Losing the last byte of the file is a bug for the suite to name, not a wrong command line.
  bytes_append_text(&test.program, ".-");
  bytes_append_byte(&test.output, 'A');
  return test;
}

static bool is_missing_product(const Implementation *implementation, const Execution *made) {
  return made->result.end == PROCESS_NOT_STARTED && !made->in_build &&
         implementation->build.words.count &&
         strstr(implementation->run.words.items[0], placeholder_texts[PLACE_OUT]);
}

// Appends nothing if it has started.
static void explain_no_start(Bytes *out, const Implementation *implementation,
                             const Execution *made) {
  const ProcessResult *result = &made->result;
  const CommandTemplate *command = made->in_build && implementation->build.words.count
                                       ? &implementation->build
                                       : &implementation->run;
  const char *program = command->words.items[0];
  if (is_missing_product(implementation, made)) {
    // If it wrote nothing, it may want its source under another name.
    if (*made->written && !made->wrote_program)
      bytes_format(out,
                   "the build of %s wrote %s, which is no program; it must write a program to "
                   "{out}, or say after -- how to run that file",
                   implementation->name, made->written);
  } else if (result->end == PROCESS_NOT_STARTED) {
    bytes_format(out, "cannot start '%s': %s%s", program, strerror(result->code),
                 result->code == ENOENT && !strchr(program, '/')
                     ? "; for a file in this folder, put ./ before it"
                     : "");
  } else if (command->is_shell_text && result->end == PROCESS_EXITED &&
             (result->code == SHELL_CANNOT_RUN || result->code == SHELL_NOT_FOUND)) {
    bytes_format(out, "cannot start '%s': %.*s", program,
                 (int)strcspn(bytes_text(&result->errors), "\n"), bytes_text(&result->errors));
  }
}

static const char *advice_for(const Execution *made, const Observation *seen) {
  const char *output = bytes_text(&seen->output);
  if (made->in_build)
    return "The build must turn the file {} into {out} and exit with status 0.";
  if (*made->written && !*output)
    return "If it compiles to another language, give --build a line that makes a program {out}.";
  if (seen->end == ENDED_NORMALLY && (strcmp(output, "65") == 0 || strcmp(output, "65\n") == 0))
    return "It prints the cell as a number, but '.' must write the byte with that value.";
  if (seen->end == ENDED_NORMALLY && strchr(output, 'A'))
    return "It prints text of its own among the output, of a kind that no flag describes. Send "
           "that to stderr.";
  if (seen->timed_out || seen->end == ENDED_FLOODING)
    return "It must run one program and exit, without waiting for commands.";
  return "If it needs a flag or a subcommand, put that in the command: {} is the program's file, "
         "and {code} its text. It must flush its output before it exits.";
}

// Notes what the subject writes to stderr, and its exit status, when all is well. The caller frees
// the result.
static Execution try_simplest(Prober *tool, Unfitness *record, Patience patience) {
  Subject *subject = tool->subject;
  *subject->chatter = '\0';
  Job job = run_job(tool->runner, &record->test, 0, patience);
  const Execution *made = &job.execution;
  // The language says nothing of exit statuses: some return a cell, or whatever was at hand.
  subject->odd_status = made->result.end == PROCESS_EXITED && made->result.code != 0 &&
                        bytes_text(&job.seen.output)[0] == 'A' && !execution_crashed(made);
  bytes_free(&record->seen.output);
  record->seen = job.seen;
  if (subject->odd_status) {
    bytes_free(&record->seen.output);
    record->seen = observe(subject, &record->test, made);
  }
  snprintf(subject->chatter, sizeof subject->chatter, "%s", bytes_text(&made->result.errors));
  bytes_truncate(&record->advice, 0);
  bytes_append_text(&record->advice, advice_for(made, &record->seen));
  return job.execution;
}

// One that hangs on a file may work on another route, so each is tried briefly. Only if none works
// is it taken to be slow to start, and given all the time.
static void search(Prober *tool, Unfitness *record, bool lacked_product) {
  Runner *runner = tool->runner;
  Interface *way = &tool->subject->command.way;
  way->hung_on_file = record->seen.timed_out;
  tool->patience = way->hung_on_file ? PATIENCE_GUESS : PATIENCE_FULL;
  bool found = find_program_route(tool, &record->tried);
  tool->patience = PATIENCE_FULL;
  if (!found && way->hung_on_file) {
    Execution slow = try_simplest(tool, record, PATIENCE_FULL);
    way->hung_on_file = record->seen.timed_out;
    process_result_free(&slow.result);
    if (meets_expectation(&record->test, &record->seen))
      return;
    if (!way->hung_on_file)
      found = find_program_route(tool, &record->tried);
  }
  if (!found && lacked_product && !runner->stopped)
    bytes_format(&record->start_failure,
                 "the build of %s made no program; it must write a program to {out}",
                 tool->subject->name);
  if (!found)
    return;
  text_list_free(&record->tried);
  find_line_ends(tool);
  find_banner_and_trailer(tool);
  Execution made = try_simplest(tool, record, PATIENCE_FULL);
  process_result_free(&made.result);
}

// So far the program has lain in the working folder, and the subject may have relied on that.
static void confirm_without_folder(Prober *tool) {
  Execution made = explore_mark(tool, 0);
  tool->subject->command.way.own_folder = !find_mark(&made);
  process_result_free(&made.result);
}

// Returns whether the simplest program runs rightly through it.
static bool find_interface(Prober *tool, Unfitness *record) {
  Implementation *command = &tool->subject->command;
  Runner *runner = tool->runner;
  command->way.own_folder = true; // until it is seen to write nothing there
  Execution made = try_simplest(tool, record, PATIENCE_GUESS);
  if (!runner->stopped)
    explain_no_start(&record->start_failure, command, &made);
  tool->wrote_files = *made.written;
  if (meets_expectation(&record->test, &record->seen))
    command->way.own_folder = tool->wrote_files;
  else if (!runner->stopped && !record->start_failure.length)
    search(tool, record, is_missing_product(command, &made));
  process_result_free(&made.result);
  if (runner->stopped || !meets_expectation(&record->test, &record->seen))
    return false;
  if (!command->way.own_folder)
    confirm_without_folder(tool);
  find_line_ends(tool);
  find_input_route(tool);
  return true;
}

// A subject that cannot start ends the run, unless others were named with it.
static void record_no_start(const Subject *subject, Runner *runner, Unfitness *record) {
  bytes_free(&record->seen.output);
  record->seen = (Observation){.end = ENDED_BADLY, .deed = "could not start"};
  bytes_free(&record->advice);
  record->advice = bytes_copy(&record->start_failure);
  text_list_free(&record->tried);
  if (!subject->command.in_set)
    runner->stopped = !FAIL(runner->error, "%s", record->start_failure.data);
}

bool examine_subject(Subject *subject, Runner *runner) {
  if (subject->kind == SUBJECT_ENGINE)
    return true;
  Prober tool = {.subject = subject, .runner = runner};
  Unfitness *record = allocate(1, sizeof *record);
  record->test = simplest_case();
  runner->stopped = !run_setup(&subject->command, setup_limit_s(runner->pace.timeout_s),
                               &record->start_failure, runner->error);
  const bool is_fit =
      !runner->stopped && !record->start_failure.length && find_interface(&tool, record);
  if (record->start_failure.length)
    record_no_start(subject, runner, record);
  const bool has_run = !runner->stopped;
  if (!is_fit) {
    subject->unfit = record;
    return has_run;
  }
  unfitness_free(record);
  if (subject->odd_status)
    note_odd_status(&tool);
  detect_dialect(&tool);
  return has_run;
}
