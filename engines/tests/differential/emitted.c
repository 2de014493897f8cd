// emitted COUNT SEED COMMAND: the C that bf_emit_c writes must match naive on the cases of COUNT
// seeds from SEED. The shell command compiles program.c to program, and must print nothing.
#include "outcome.h"
#include "shapes.h"
#include "support/process.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { REFERENCE_POLLS = 2, PATIENCE_SECONDS = 30 };

static bool keep(void *context, const unsigned char *text, size_t length) {
  bytes_append(context, text, length);
  return true;
}

static ProcessResult run_in(const char *folder, const char *command, const Bytes *input) {
  return process_run(&(ProcessSpec){.argv = (const char *[]){"sh", "-c", command, NULL},
                                    .input = input,
                                    .timeout_s = PATIENCE_SECONDS,
                                    .folder = folder});
}

static bool compile(const FuzzCase *trial, const char *folder, const char *command) {
  Bytes code = {0};
  problem error = {0};
  char *path = join_path(folder, "program.c");
  const bf_result emitted = bf_emit_c(trial->source, trial->source_length, &trial->dialect, "case",
                                      trial->max_tape_bytes, keep, &code);
  const bool is_written = emitted.status == BF_OK && write_file(path, &code, &error);
  ProcessResult built = run_in(folder, command, NULL);
  const bool is_clean = built.end == PROCESS_EXITED && built.code == 0 && built.errors.length == 0;
  fputs(bytes_text(&built.errors), stdout);
  process_result_free(&built);
  bytes_free(&code);
  free(path);
  return is_written && is_clean;
}

// Returns what is wrong, or null.
static const char *difference(const Outcome *reference, const ProcessResult *run) {
  const bf_status status = reference->result.status;
  const int exit_status = status == BF_OK ? 0 : status == BF_OFF_TAPE ? 4 : 5;
  const size_t kept =
      reference->output_length < KEPT_OUTPUT ? reference->output_length : KEPT_OUTPUT;
  char place[64];
  snprintf(place, sizeof place, "case:1:%zu: error: ", reference->result.position + 1);
  if (run->end != PROCESS_EXITED || run->code != exit_status)
    return "exit status";
  if (run->output.length != reference->output_length ||
      memcmp(bytes_text(&run->output), reference->output, kept) != 0)
    return "output";
  const char *message = bytes_text(&run->errors);
  return (status == BF_OK ? *message == '\0' : strstr(message, place) == message) ? NULL
                                                                                  : "message";
}

static const char *fault_in(const FuzzCase *trial, const Outcome *reference, const char *folder,
                            const char *command) {
  if (!compile(trial, folder, command))
    return "C";
  Bytes input = {0};
  bytes_append(&input, trial->input, trial->input_length);
  ProcessResult run = run_in(folder, "exec ./program", &input);
  const char *what = difference(reference, &run);
  process_result_free(&run);
  bytes_free(&input);
  return what;
}

int main(int argc, char **argv) {
  problem error = {0};
  char *folder = argc == 4 ? temp_folder_create(&error) : NULL;
  if (!folder) {
    fprintf(stderr, "usage: emitted COUNT SEED COMMAND, with a TMPDIR that can be written to\n");
    return 2;
  }
  const uint64_t first = strtoull(argv[2], NULL, 10), end = first + strtoull(argv[1], NULL, 10);
  unsigned passed = 0, failed = 0;
  static FuzzCase trial;
  for (uint64_t seed = first; seed < end && failed == 0; seed++) {
    Outcome reference;
    generate_case(seed, &trial);
    outcome_of(bf_engine_named("naive"), &trial, trial.source_length, REFERENCE_POLLS, &reference);
    // A tape that is too large from the start is refused, and no C is written.
    const bf_result result = reference.result;
    if (result.status == BF_STOPPED ||
        (result.status != BF_OK && result.position == BF_NO_POSITION))
      continue;
    const char *what = fault_in(&trial, &reference, folder, argv[3]);
    if (what)
      printf("seed %" PRIu64 ": wrong %s for %.*s\n", seed, what, (int)trial.source_length,
             trial.source);
    ++*(what ? &failed : &passed);
  }
  temp_folder_remove(folder);
  printf("emitted: %u passed, %u failed\n", passed, failed);
  return failed > 0 || passed == 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
