// One program, once, on a command: build it, run it, and leave nothing behind.
#include "subject/subject.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

enum { END_OF_INPUT_KEY = 4 };
enum { SHELL_CANNOT_RUN = 126 };

// Of the children that have been waited for, and of theirs.
static double children_processor_s(void) {
  struct rusage usage = {0};
  getrusage(RUSAGE_CHILDREN, &usage);
  return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

ProcessResult run_confined(ProcessSpec spec, const char *const *argv, const char *folder) {
  spec.argv = argv;
  spec.temp_folder = folder;
  spec.max_memory = MAX_SUBJECT_MEMORY;
  adopt_orphans();
  const double before_s = children_processor_s();
  ProcessResult result = process_run(&spec);
  kill_all_children();
  result.processor_s = children_processor_s() - before_s;
  return result;
}

// Whether an errno is about the command itself.
static bool blames_command(int number) {
  return number == ENOENT || number == EACCES || number == ENOEXEC || number == ENOTDIR ||
         number == E2BIG;
}

static bool check_resources(const ProcessResult *result, problem *error) {
  return result->end != PROCESS_NOT_STARTED || blames_command(result->code) ||
         FAIL(error, "cannot start a process: %s", start_failure_text(result->code));
}

bool run_setup(const Implementation *implementation, double limit_s, Bytes *failure,
               problem *error) {
  if (implementation->setup.words.count == 0)
    return true;
  char *scratch = temp_folder_create(error);
  if (!scratch)
    return false;
  TextList argv = setup_arguments(implementation);
  ProcessResult result =
      run_confined((ProcessSpec){.timeout_s = limit_s, .folder = implementation->folder},
                   text_list_view(&argv), scratch);
  const bool ok = result.end == PROCESS_INTERRUPTED ? FAIL(error, "interrupted")
                                                    : check_resources(&result, error);
  if (ok && (result.end != PROCESS_EXITED || result.code != 0)) {
    bytes_format(failure, "the setup of %s ", implementation->name);
    process_describe(failure, &result);
    if (!append_telling_line(failure, &result.errors))
      append_telling_line(failure, &result.output);
  }
  process_result_free(&result);
  text_list_free(&argv);
  temp_folder_remove(scratch);
  return ok;
}

bool execution_build(const StagedProgram *staged, double limit_s, Execution *made) {
  if (staged->build.count == 0)
    return true;
  made->result = run_confined((ProcessSpec){.timeout_s = limit_s, .folder = staged->start_in},
                              text_list_view(&staged->build), staged->folder);
  made->build_s = made->result.seconds;
  if (made->result.end != PROCESS_EXITED || made->result.code != 0) {
    // Whichever stream a compiler complains on, it is not the program's output.
    bytes_append(&made->result.errors, made->result.output.data, made->result.output.length);
    bytes_free(&made->result.output);
    made->in_build = true;
    return false;
  }
  process_result_free(&made->result);
  if (is_runnable(staged->product))
    chmod(staged->product, S_IRWXU);
  return true;
}

static void run(const Interface *way, StagedProgram *staged, const TestCase *test, double limit_s,
                Execution *made) {
  if (test->prompt.length)
    bytes_append_byte(&staged->standard_input, END_OF_INPUT_KEY);
  const ProcessSpec limits = {.input = &staged->standard_input,
                              .folder = staged->start_in,
                              .prompt_length = test->prompt.length,
                              .typing = way->input == INPUT_TERMINAL ? TYPING_AHEAD
                                        : way->input == INPUT_KEYS   ? TYPING_KEYS
                                                                     : TYPING_NONE,
                              .timeout_s = limit_s,
                              .max_output = most_output(way, &test->input, &test->output)};
  made->result = run_confined(limits, text_list_view(&staged->run), staged->folder);
  decode_output(way, &made->result.output);
}

// A compiler that finds the disk full says so, and then removes what it had written.
static bool found_disk_full(const StagedProgram *staged, const Execution *made) {
  struct statvfs disk;
  const char *errors = bytes_text(&made->result.errors);
  return made->in_build &&
         (strstr(errors, strerror(ENOSPC)) || strstr(errors, strerror(EDQUOT)) ||
          (statvfs(staged->folder, &disk) == 0 && disk.f_blocks && !disk.f_bavail));
}

// A file there cannot be run, whatever its mode says.
static bool is_mounted_noexec(const char *folder) {
  char *path = join_path(folder, "may-it-run");
  problem ignored;
  const bool refuses = write_new_file(path, &(Bytes){0}, S_IRWXU, &ignored) &&
                       access(path, X_OK) != 0 && errno == EACCES;
  free(path);
  return refuses;
}

// Either we, or a shell that it started, were not allowed to run what a compiler had made.
static bool met_noexec(const StagedProgram *staged, const Execution *made) {
  const ProcessResult *result = &made->result;
  const bool was_refused = result->end == PROCESS_NOT_STARTED
                               ? result->code == EACCES && !made->in_build &&
                                     has_prefix(staged->run.items[0], staged->folder)
                               : result->end == PROCESS_EXITED &&
                                     result->code == SHELL_CANNOT_RUN &&
                                     strstr(bytes_text(&result->errors), staged->folder);
  return was_refused && is_mounted_noexec(staged->folder);
}

static bool check_fair(const Implementation *implementation, const StagedProgram *staged,
                       const TestCase *test, const Execution *made, problem *error) {
  const ProcessResult *result = &made->result;

  if (result->end == PROCESS_NOT_STARTED &&
      (test->prompt.length || is_on_terminal(&implementation->way)) && result->code != EMFILE)
    return FAIL(error, "cannot start %s on a pseudo-terminal: %s", implementation->name,
                start_failure_text(result->code));
  if (!check_resources(result, error))
    return false;
  if (met_noexec(staged, made))
    return FAIL(error,
                "cannot run a compiled program in %.*s, which is mounted noexec; set TMPDIR to a "
                "folder that is not",
                (int)(base_name(staged->folder) - staged->folder - 1), staged->folder);
  return !found_disk_full(staged, made) ||
         FAIL(error, "the disk of %s is full; free some of it, or set TMPDIR", staged->folder);
}

// The folder differs from run to run, and would keep the same message from being recognized.
static void drop_folder(Bytes *text, const char *folder) {
  char *prefix = format_text("%s/", folder);
  const size_t length = strlen(prefix);
  for (char *at = text->data; at && (at = strstr(at, prefix)); text->length -= length)
    memmove(at, at + length, text->length - (size_t)(at - text->data) - length + 1);
  free(prefix);
}

void execute_command(const Subject *subject, const TestCase *test, const bf_dialect *values,
                     TimeLimits limits, Execution *made) {
  (void)values; // it has just one dialect
  const Implementation *implementation = &subject->command;
  StagedProgram staged;
  if (stage_program(implementation, &test->program, &test->input, &staged, &made->trouble)) {
    if (execution_build(&staged, limits.build_s, made))
      run(&implementation->way, &staged, test, limits.run_s, made);
    made->wrote_program = staged.work_folder && find_written(staged.work_folder, made->written);
    check_fair(implementation, &staged, test, made, &made->trouble);
    drop_folder(&made->result.errors, staged.work_folder ? staged.work_folder : staged.folder);
  }
  staged_program_remove(&staged);
}
