// What an implementation was found to add or change, and that no flag declares.
#include "detect/probe.h"

typedef struct {
  Setting which;
  const char *name, *summary, *cure, *program, *input, *output;
} QuirkKind;

static const QuirkKind kinds[] = {
    {SETTING_PROGRAM_AS, "hangs-on-file", "It hangs when it is given the program as a file.",
     "Stop reading at the end of the file", "+", "", ""},
    {SETTING_SEPARATOR, "separator", "It prints text of its own after each byte of output.",
     "Write just the byte", "+.+.", "", "\1\2"},
    {SETTING_CRLF, "output-crlf", "Byte 10 is written as CR LF, as in the text mode of Windows.",
     "Call _setmode with _O_BINARY on stdin and stdout, and open the program in binary mode",
     "++++++++++.", "", "\n"},
    {SETTING_BANNER, "banner", "It prints text of its own before the program's output.",
     "Send it to stderr", "+", "", ""},
    {SETTING_TRAILER, "trailer", "It prints text of its own after the program's output.",
     "Send it to stderr", "+", "", ""},
    {SETTING_TRAILING_NEWLINE, "output-adds-newline", "A newline is added to the program's output.",
     "Write only what the program does", "+", "", ""},
    {SETTING_INPUT_AS, "no-input", "No way was found to get bytes of input to ','.",
     "Read a byte from standard input", ",.,.", "AB", "AB"},
    {SETTING_PROMPT, "prompt", "It prints a prompt before ',' reads.", "Send it to stderr", ",",
     "A", ""},
    {SETTING_ECHO, "input-echo", "Each ',' prints the byte that it reads.",
     "Store the byte and print nothing", ",", "A", ""},
    {SETTING_INPUT_NEWLINE, "input-needs-newline", "Input works only if it ends in a newline.",
     "Read one byte at a time, up to the end of input", ",.", "A", "A"},
    {SETTING_LINE_PER_READ, "input-line-per-read",
     "A ',' takes more than one byte of input, such as a line or a word.",
     "Read one byte, and keep what follows for the next ','", ",.,.", "ab", "ab"},
};

// How the program or the input arrives is no fault, and neither is it that no input can follow a
// program on stdin.
static bool is_quirk(const Interface *way, Setting which) {
  return !way->declared[which] && interface_has(way, which) &&
         (which != SETTING_PROGRAM_AS || way->hung_on_file) &&
         (which != SETTING_INPUT_AS || (way->input == INPUT_NONE && !takes_program_on_stdin(way)));
}

void forget_setting(Interface *way, Setting which) {
  problem unused;
  interface_set(way, which,
                is_switch(which)              ? "false"
                : which == SETTING_PROGRAM_AS ? "file"
                : which == SETTING_INPUT_AS   ? "stdin"
                                              : "",
                &unused);
  if (which == SETTING_TRAILER)
    way->trailing_newline = false;
}

Quirk *add_quirk(Subject *subject, const char *topic, const char *name) {
  Quirk *quirk = APPEND(subject->quirks, subject->quirk_count);
  *quirk = (Quirk){.name = name,
                   .setting = SETTING_COUNT,
                   .test = {.id = format_text("%s/%s", topic, name),
                            .topic = copy_text(topic),
                            .checks_output = true,
                            .error = ERROR_NONE}};
  return quirk;
}

bool show_quirk(Runner *runner, Quirk *quirk) {
  Job job = run_job(runner, &quirk->test, 0, PATIENCE_FULL);
  bytes_free(&quirk->seen.output);
  quirk->seen = job.seen;
  process_result_free(&job.execution.result);
  return job.passed;
}

// Runs the quirk's program as if the quirk were not known.
static void show(Interface *way, Runner *runner, Setting which, Quirk *quirk) {
  const Interface known = *way;
  forget_setting(way, which);
  TestCase *test = &quirk->test;
  const bool shows =
      !show_quirk(runner, quirk) && (quirk->seen.end == ENDED_NORMALLY || quirk->seen.timed_out);
  if (!shows && test->input.length + test->output.length == 0) {
    // Some add their text, or work at all, only if the program has printed something or has moved.
    bytes_repeat(&test->program, '+', 'A' - test->program.length);
    bytes_append_text(&test->program, ".>+");
    bytes_append_byte(&test->output, 'A');
    show_quirk(runner, quirk);
  }
  *way = known;
}

static void find_quirk(Subject *subject, Runner *runner, const QuirkKind *kind) {
  Interface *way = &subject->command.way;
  Quirk *quirk = add_quirk(subject, QUIRK_TOPIC, kind->name);
  quirk->setting = kind->which;
  bytes_append_text(&quirk->summary, kind->summary);
  bytes_append_text(&quirk->test.program, kind->program);
  bytes_append_text(&quirk->test.input, kind->input);
  bytes_append_text(&quirk->test.output, kind->output);
  show(way, runner, kind->which, quirk);
  if (kind->which == SETTING_PROGRAM_AS && !quirk->seen.timed_out) {
    quirk_free(&subject->quirks[--subject->quirk_count]); // it was only slow to start
  } else if (quirk->seen.crashed) {
    bytes_append_text(&quirk->fix,
                      "Run this program in a debugger, or build with -fsanitize=address.");
  } else {
    bytes_format(&quirk->fix, "%s, or declare it with", kind->cure);
    append_setting_flag(&quirk->fix, way, kind->which);
  }
}

void find_quirks(Subject *subject, Runner *runner) {
  if (subject->quirk_count > 0 || subject->unfit)
    return;
  for (const QuirkKind *kind = kinds; kind < kinds + COUNT_OF(kinds) && !runner->stopped; kind++)
    if (is_quirk(&subject->command.way, kind->which))
      find_quirk(subject, runner, kind);
  if (!runner->stopped)
    find_odd_dialect(subject, runner);
}
