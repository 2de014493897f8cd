#include "run.h"

#include "deadline.h"
#include "signals.h"
#include "streams.h"
#include "terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define OVER_TIME "over the time limit of %g s"

typedef struct {
  const Options *options;
  Streams streams;
} Run;

static ptrdiff_t on_read(void *context, unsigned char *bytes, size_t capacity) {
  return streams_read(&((Run *)context)->streams, bytes, capacity);
}

// The bytes are those of our own output buffer.
static bool on_write(void *context, const unsigned char *bytes, size_t length) {
  (void)bytes;
  (void)length;
  return streams_flush(&((Run *)context)->streams);
}

static bool on_poll(void *context) {
  (void)context;
  return deadline_alarms() > 0;
}

// Keeps a message from being glued to the program's last line on a terminal.
static void start_own_line(Run *run) {
  if (run->streams.mid_line && isatty(STDOUT_FILENO) && isatty(STDERR_FILENO))
    fputc('\n', stderr);
  run->streams.mid_line = false;
}

static void on_inspect(void *context, const bf_tape_view *tape) {
  Run *run = context;
  deadline_relent();
  const size_t size = run->options->dialect.tape_size;
  if (bf_tape_outgrown(tape) && size == bf_default_dialect().tape_size && isatty(STDERR_FILENO)) {
    start_own_line(run);
    report("bf", "note",
           "the pointer wrapped past the last of %zu cells; for more, use --tape=grow", size);
  }
  if (run->options->dump_tape) {
    start_own_line(run);
    report_tape(tape);
  }
}

static void describe_fault(char *message, size_t size, char move, const bf_dialect *dialect) {
  if (move == '<')
    snprintf(message, size, "the pointer moved off the tape, left of cell 0");
  else
    snprintf(message, size, "the pointer moved off the tape, right of cell %zu",
             dialect->tape_size - 1);
}

ExitStatus explain(bf_result result, const Options *options, const SourceFile *source) {
  char message[160];
  snprintf(message, sizeof message, "%s", bf_status_text(result.status));
  ExitStatus status = EXIT_LIMIT;
  switch (result.status) {
  case BF_OK:
    return EXIT_DONE;
  case BF_IO_ERROR:
    status = EXIT_IO;
    break;
  case BF_INVALID_ARGUMENT:
  case BF_UNAVAILABLE:
    status = EXIT_USAGE;
    break;
  case BF_UNMATCHED_OPEN:
  case BF_UNMATCHED_CLOSE:
    status = EXIT_UNBALANCED;
    break;
  case BF_OFF_TAPE:
    describe_fault(message, sizeof message, source->text[result.position], &options->dialect);
    status = EXIT_OFF_TAPE;
    break;
  case BF_STOPPED:
    snprintf(message, sizeof message, OVER_TIME, options->timeout_seconds);
    break;
  case BF_TAPE_LIMIT:
    snprintf(message, sizeof message,
             "the tape is over its memory limit of %zu bytes; raise it with --tape-memory",
             options->max_tape_bytes);
    break;
  case BF_SOURCE_LIMIT:
  case BF_OUT_OF_MEMORY:
    break;
  }
  if (result.position == BF_NO_POSITION)
    report(source->name, "error", "%s", message);
  else
    report_at(source, result.position, message);
  return status;
}

static ExitStatus explain_run(bf_result result, Run *run, const SourceFile *source) {
  if (result.status != BF_OK)
    start_own_line(run);
  if (result.status != BF_IO_ERROR)
    return explain(result, run->options, source);
  const bool writing = run->streams.write_error != 0;
  const int error = writing ? run->streams.write_error : run->streams.read_error;
  if (error == ETIMEDOUT && deadline_alarms() > 0)
    return explain((bf_result){BF_STOPPED, BF_NO_POSITION}, run->options, source);
  report(source->name, "error", "cannot %s: %s", writing ? "write output" : "read input",
         strerror(error));
  return EXIT_IO;
}

static ExitStatus run_program(const bf_program *program, Run *run, const SourceFile *source) {
  // Static because a signal handler may look at them until the process ends.
  static unsigned char output_bytes[1 << 16];
  static bf_output_buffer output = {output_bytes, sizeof output_bytes, 0};
  // A person sees each byte at once, even when a long calculation follows it.
  if (isatty(STDOUT_FILENO))
    output.capacity = 1;
  run->streams.output = &output;

  const Options *options = run->options;
  signals_watch(&output);
  if (options->single_key)
    terminal_take_keys(run->streams.input);
  const bf_result result =
      bf_run(program, &(bf_run_options){
                          .context = run,
                          .read = on_read,
                          .write = on_write,
                          .should_stop = options->timeout_seconds > 0 ? on_poll : NULL,
                          .inspect = on_inspect,
                          .output_buffer = &output,
                          .max_tape_bytes = options->max_tape_bytes,
                      });
  terminal_release();
  return explain_run(result, run, source);
}

static void start_clock(double seconds) {
  // Static because a signal handler may look at it until the process ends.
  static char last_words[80];
  snprintf(last_words, sizeof last_words, "bf: error: " OVER_TIME "\n", seconds);
  deadline_start(seconds, last_words, EXIT_LIMIT);
}

static int open_input(const char *path) {
  if (!path || strcmp(path, "-") == 0)
    return STDIN_FILENO;
  const int descriptor = open(path, O_RDONLY);
  struct stat info;
  const bool folder = descriptor >= 0 && fstat(descriptor, &info) == 0 && S_ISDIR(info.st_mode);
  if (descriptor >= 0 && !folder)
    return descriptor;
  report(path, "error", "cannot read the input: %s", strerror(folder ? EISDIR : errno));
  return -1;
}

ExitStatus run_source(const Options *options, const SourceFile *source) {
  Run run = {options, {.input = open_input(options->input_file)}};
  if (run.streams.input < 0)
    return EXIT_USAGE;

  const bool limited = options->timeout_seconds > 0;
  if (limited)
    start_clock(options->timeout_seconds);
  const unsigned flags =
      (limited ? BF_STOPPABLE : 0U) | (options->baseline_cpu ? BF_BASELINE_CPU : 0U);
  bf_program *program;
  const bf_result result =
      bf_compile(options->engine, source->text, source->length, &options->dialect, flags, &program);
  if (result.status != BF_OK)
    return explain(result, options, source);
  const ExitStatus status = run_program(program, &run, source);
  bf_program_free(program);
  return status;
}
