// bfcheck: load cases, run them on each subject, report.
#include "cli/cli.h"

static int detect_job(const CheckOptions *options, problem *error) {
  Session session;
  const int status = meet_subjects(options, &session, error)
                         ? deliver_report(options, &session, error)
                         : EXIT_TROUBLE;
  session_free(&session);
  return status;
}

static int act(const CheckOptions *options, problem *error) {
  if (options->action == ACTION_HELP || options->action == ACTION_VERSION) {
    Bytes text = {0};
    bytes_append_text(&text,
                      options->action == ACTION_HELP ? check_help : "bfcheck " BF_VERSION "\n");
    return deliver_text(NULL, &text, error);
  }
  if (!check_writable(NULL, error) || !check_writable(options->output, error) ||
      !check_writable(options->save, error))
    return EXIT_TROUBLE;
  if (options->action == ACTION_DETECT)
    return detect_job(options, error);
  if (options->action == ACTION_PROGRAM)
    return program_job(options, error);
  return options->action == ACTION_FUZZ ? fuzz_job(options, error) : check_job(options, error);
}

int main(int argc, char **argv) {
  CheckOptions options;
  problem error = {0};
  guard_standard_streams();
  const int status =
      parse_check_options(argc, argv, &options, &error) ? act(&options, &error) : EXIT_TROUBLE;
  check_options_free(&options);
  exit_if_interrupted();
  if (status == EXIT_TROUBLE && *error.text)
    problem_print(&error, "bfcheck");
  return status;
}
