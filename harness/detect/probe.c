#include "detect/probe.h"

#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

// A program of up to so many bytes is taken to load, with no run to show that it does.
enum { SURELY_TAKEN = 500 };

// The caller frees the job, whose test is gone.
static Job run_text(Prober *tool, const char *program, const char *input, uint64_t steps) {
  TestCase test = {.error = ERROR_NONE};
  // Some lose a first command that starts no run. That is a fault for the suite to name.
  bytes_append_text(&test.program, *program == ',' ? "+" : *program == '[' ? "+[-]" : "");
  bytes_append_text(&test.program, program);
  bytes_append_text(&test.input, input);
  Job job = run_job(tool->runner, &test, steps, tool->patience);
  job.test = NULL;
  case_free(&test);
  return job;
}

Execution explore(Prober *tool, const char *program, const char *input) {
  Job job = run_text(tool, program, input, 0);
  // An interface that has to be searched for is timed here first.
  if (find_mark(&job.execution) && job.execution.result.end == PROCESS_EXITED)
    pace_note_run(&tool->runner->pace, &job);
  bytes_free(&job.seen.output);
  return job.execution;
}

Execution explore_mark(Prober *tool, size_t variant) {
  Bytes program = {0};
  bytes_repeat(&program, '+', (size_t)MARK[0]);
  bytes_append_byte(&program, '.');
  bytes_repeat(&program, '+', (size_t)(MARK[1] - MARK[0]));
  bytes_append_byte(&program, '.');
  bytes_repeat(&program, '-', 1 + 100 * variant);
  // A dump of the tape or of the pointer must differ too.
  bytes_append_text(&program, variant ? ">+>+" : "");
  const Execution made = explore(tool, program.data, "");
  bytes_free(&program);
  return made;
}

const char *find_mark(const Execution *made) {
  return made->in_build ? NULL : strstr(bytes_text(&made->result.output), MARK);
}

static ProbeEnd end_of(const Subject *subject, const Execution *made) {
  if (execution_crashed(made))
    return PROBE_CRASHED;
  if (made->result.end == PROCESS_TIMED_OUT)
    return PROBE_TOO_SLOW;
  // Probes print these letters, so what follows them may be a message.
  if (execution_reported_error(subject, made, strspn(bytes_text(&made->result.output), "ABZa")))
    return PROBE_COMPLAINED;
  return execution_ended_well(subject, made) ? PROBE_ENDED : PROBE_BROKE;
}

Bytes as_given(const Prober *tool, const Bytes *program) {
  Bytes given = {0};
  for (size_t i = 0; i < program->length; i++)
    if (program->data[i] != ' ' || !tool->drops_blanks)
      bytes_append_byte(&given, program->data[i]);
  return given;
}

// A probe prints letters and reads none, so its prompts and echoes can be told wherever they stand.
static void drop_marks(const Interface *way, const char *input, Bytes *output) {
  const size_t prompt_length = strlen(way->prompt);
  size_t kept = 0;
  for (size_t at = 0; at < output->length;) {
    if (prompt_length && has_prefix(output->data + at, way->prompt))
      at += prompt_length;
    else if (way->echo && *input && output->data[at] == *input)
      at++, input++;
    else
      output->data[kept++] = output->data[at++];
  }
  bytes_truncate(output, kept);
}

// In any dialect, roughly. A probe that takes longer is meant to end only by a short cut.
static uint64_t count_steps(const Bytes *program, const char *input) {
  enum { MOST_OPERATIONS = 500000 };
  Model wide = {.dialect = default_dialect()};
  wide.dialect.values.cell_bits = 32;
  const TestCase test = {.program = *program, .input = {(char *)input, strlen(input), 0}};
  Prediction made;
  predict(&wide, &test, (Allowance){MOST_OPERATIONS, SIZE_MAX}, &made);
  bytes_free(&made.output);
  return made.run.end == MODEL_FINISHED ? made.run.plain_steps : MOST_OPERATIONS;
}

static ProbeResult run(Prober *tool, const Bytes *program, const char *input, Patience patience,
                       const char *usual) {
  const Implementation *command = &tool->subject->command;
  ProbeResult result = {.end = PROBE_TOO_LONG};
  Bytes given = as_given(tool, program);
  if (!implementation_obstacle(command, &given, &(Bytes){(char *)input, strlen(input), 0})) {
    tool->patience = patience;
    Job job = run_text(tool, bytes_text(&given), input, count_steps(&given, input));
    Bytes *output = &job.execution.result.output;
    drop_banner_and_trailer(&command->way, NULL, output);
    drop_marks(&command->way, input, output);
    drop_last_newlines(&command->way, NULL, output);
    result.end = end_of(tool->subject, &job.execution);
    for (size_t i = 0; i < output->length && i + 1 < sizeof result.output; i++)
      result.output[i] = (char)(output->data[i] ? output->data[i] : '0');
    if (result.end == PROBE_ENDED && is_among(result.output, usual))
      pace_note_run(&tool->runner->pace, &job);
    job_free(&job);
  }
  bytes_free(&given);
  return result;
}

bool is_among(const char *output, const char *patterns) {
  TextList each = {0};
  text_list_split(&each, patterns);
  bool is = false;
  for (size_t i = 0; i < each.count; i++)
    is |= *output && fnmatch(each.items[i], output, 0) == 0;
  text_list_free(&each);
  return is;
}

// An answer that is not among the `usual` ones must come twice, or else a third try decides.
static ProbeResult run_to_be_sure(Prober *tool, const Bytes *program, const char *input,
                                  Patience patience, const char *usual) {
  const ProbeResult first = run(tool, program, input, patience, usual);
  if (first.end == PROBE_TOO_SLOW || is_among(first.output, usual))
    return first;
  const ProbeResult second = run(tool, program, input, patience, usual);
  return second.end == first.end && strcmp(second.output, first.output) == 0
             ? first
             : run(tool, program, input, patience, usual);
}

void add_letter(Bytes *program, char letter) {
  bytes_repeat(program, '+', (size_t)letter);
  bytes_append_text(program, ".-[-] "); // an optimizer may drop what a clear follows
}

bool takes_program(Prober *tool, const Bytes *program) {
  if (program->length <= tool->longest_taken || program->length <= SURELY_TAKEN)
    return true;
  Bytes control = {0};
  bytes_format(&control, "[%s] ", bytes_text(program));
  add_letter(&control, 'Z');
  const ProbeResult result = run_to_be_sure(tool, &control, "", PATIENCE_FULL, "Z");
  bytes_free(&control);
  if (!probe_printed(&result, "Z"))
    return false;
  tool->longest_taken = program->length;
  return true;
}

static ProbeResult run_if_taken(Prober *tool, Bytes *program, const char *input, Patience patience,
                                const char *usual) {
  const ProbeResult result = takes_program(tool, program)
                                 ? run_to_be_sure(tool, program, input, patience, usual)
                                 : (ProbeResult){.end = PROBE_TOO_LONG};
  bytes_free(program);
  return result;
}

ProbeResult probe(Prober *tool, Bytes *program, const char *input, const char *usual) {
  return run_if_taken(tool, program, input, PATIENCE_FULL, usual);
}

ProbeResult probe_briefly(Prober *tool, Bytes *program, const char *input, const char *usual) {
  return run_if_taken(tool, program, input, PATIENCE_GUESS, usual);
}

bool probe_printed(const ProbeResult *result, const char *output) {
  return result->end == PROBE_ENDED && strcmp(result->output, output) == 0;
}

void remark(Prober *tool, bf_dialect_field field, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(tool->subject->remarks[field], sizeof tool->subject->remarks[field], format, arguments);
  va_end(arguments);
}

void give_up(Prober *tool, bf_dialect_field field, const char *reason) {
  tool->subject->dialect.of[field] = FIELD_UNMEASURED;
  remark(tool, field, "%s", reason);
}

void blame(Prober *tool, bf_dialect_field field, const char *reason) {
  give_up(tool, field, reason);
  tool->subject->is_odd[field] = true;
}
