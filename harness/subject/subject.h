// A subject is an implementation under test: a built-in engine, or someone's command. It has one
// way to run a program, `execute`; `observe` then says what that run showed.
#ifndef SUBJECT_SUBJECT_H
#define SUBJECT_SUBJECT_H

#include "model/model.h"
#include "subject/command.h"
#include "support/process.h"

typedef enum {
  ENDED_NORMALLY,
  ENDED_UNBALANCED, // the program was rejected
  ENDED_OFF_TAPE,
  ENDED_NEVER,      // it was still running when stopped
  ENDED_FLOODING,   // it was stopped for printing far too much
  ENDED_UNPROMPTED, // it waited for input before it had shown its prompt
  ENDED_BADLY,      // a crash, a hang that could not be stopped, or a resource limit
} Ending;

typedef struct {
  double build_s, run_s;
} TimeLimits;

enum { MAX_TAPE_REMARK_BYTES = 128 };

// One run, as it happened.
typedef struct {
  ProcessResult result; // of the build if that failed, otherwise of the run
  bool in_build;
  double build_s;
  Ending ending;                // as an engine reports it. That of a command must be inferred.
  char written[MAX_NAME_BYTES]; // a file that it wrote to its stand-in folder, a program if any
  bool wrote_program;
  char wrong_tape[MAX_TAPE_REMARK_BYTES]; // how an engine's last tape is not the expected one
  problem trouble; // if it has a text, we could not run the subject, through no fault of its own
} Execution;

// The lines of stderr that are kept, to say what went wrong.
enum { MAX_TELLING_LINES = 3, MAX_TELLING_WIDTH = 160 };
enum { MAX_TELLING_BYTES = MAX_TELLING_LINES * (MAX_TELLING_WIDTH + 1) };

// What one run showed, without the subject's banner, prompts and the like.
typedef struct {
  Ending end;
  char deed[200];               // for ENDED_BADLY: what the subject did, as a phrase
  char said[MAX_TELLING_BYTES]; // the telling lines of stderr, if it reported an error or crashed
  bool timed_out;               // for ENDED_BADLY
  bool crashed;                 // likewise: it was killed, and reported no error itself
  bool only_warned;             // likewise: it ended normally, but wrote to stderr
  char wrong_tape[MAX_TAPE_REMARK_BYTES];
  Bytes output;
} Observation;

#define QUIRK_TOPIC "interface"
#define DIALECT_TOPIC "dialect"

// A failed case that comes from the examination, and not from the suite. It is extra or changed I/O
// that no flag declares, such as a banner, or a width or a rule that is none of the known ones.
typedef struct {
  const char *name; // of its finding
  Setting setting;
  Bytes summary, fix;
  TestCase test; // which shows it
  Observation seen;
  bool shows_nothing; // no short program does
  bool varies;        // from run to run
} Quirk;

// What came of the simplest program, on a subject that fails even that.
typedef struct {
  TestCase test;
  Observation seen;
  Bytes advice;        // on how to adapt the command
  TextList tried;      // the other ways to give the program, and what came of them
  Bytes start_failure; // why it cannot even start. Mostly empty.
} Unfitness;

typedef enum { SUBJECT_ENGINE, SUBJECT_COMMAND } SubjectKind;

typedef struct Subject Subject;
struct Subject {
  const char *name;
  SubjectKind kind;
  Dialect dialect;

  // Runs the test once and waits for it. *made starts as zeros. A command takes the test as
  // test_as_given makes it, and the caller must have no other child. An engine runs in this very
  // process, in the dialect `values`, and leaves the time limit to the caller.
  void (*execute)(const Subject *subject, const TestCase *test, const bf_dialect *values,
                  TimeLimits limits, Execution *made);

  // The rest is zeros for an engine. examine_subject works it out for a command.
  Implementation command; // a shallow copy, with an interface of its own
  char chatter[512];      // the start of what it writes to stderr even when all is well
  bool odd_status;        // its exit status is not 0 even when all is well
  char remarks[CHOICE_FIELD_COUNT][200]; // what was seen of a field that its value does not say
  bool is_odd[CHOICE_FIELD_COUNT];       // a fault keeps the field from having a value
  TextList notes;                        // sentences on what fails no case, but costs its users
  Quirk *quirks;
  size_t quirk_count;
  Unfitness *unfit; // null if it runs the simplest program
};

// ---- subject.c

// The engines and then the commands, which borrow from `named`.
Subject *create_subjects(const NamedSubjects *named, const Dialect *given, size_t *count);
Subject engine_subject(const char *name, const Dialect *given);
Subject command_subject(const Implementation *command);
void subject_free(Subject *subject);
void quirk_free(Quirk *quirk);
void unfitness_free(Unfitness *unfit);

// Null, or why an examined subject cannot start.
const char *start_failure_of(const Subject *subject);

// Whether the case says anything about the subject. If not, appends the reason.
bool case_applies(const Subject *subject, const TestCase *test, Bytes *reason);
bool applies_to(const Subject *subject, const TestCase *test);

// Null, or why the subject's interface cannot take the case.
const char *interface_obstacle(const Subject *subject, const TestCase *test);

// ---- engine.c and execute.c

void execute_engine(const Subject *subject, const TestCase *test, const bf_dialect *values,
                    TimeLimits limits, Execution *made);

EngineClass class_of_engine(const char *name);

// Stops the run as endless after `most_polls`, unless that is 0. Returns how many it took.
uint64_t execute_within(const bf_engine *engine, const TestCase *test, const bf_dialect *values,
                        uint64_t most_polls, Execution *made);

void execute_command(const Subject *subject, const TestCase *test, const bf_dialect *values,
                     TimeLimits limits, Execution *made);

// Runs a command under the memory limit, with `folder` as its $TMPDIR, and then ends whatever it
// left running. The caller must have no other child process.
ProcessResult run_confined(ProcessSpec spec, const char *const *argv, const char *folder);

// Runs the setup, if there is one. If that fails, appends a sentence on how. Returns false only
// after an interrupt or trouble of our own.
bool run_setup(const Implementation *implementation, double limit_s, Bytes *failure,
               problem *error);

// Runs the build, if there is one. If that fails, *made says how; otherwise it holds only the time.
bool execution_build(const StagedProgram *staged, double limit_s, Execution *made);

// ---- observe.c

// The result has a copy of the output.
Observation observe(const Subject *subject, const TestCase *test, const Execution *made);
Observation copy_observation(const Observation *seen);

// Appends a phrase such as "did not build: the compiler exited with status 1".
void describe_execution(Bytes *out, const Execution *made);

bool execution_ended_well(const Subject *subject, const Execution *made);

// Whether it stopped with a complaint of its own, as opposed to a crash. `printed` bytes of its
// output are the program's; a message may follow them.
bool execution_reported_error(const Subject *subject, const Execution *made, size_t printed);

// Whether it died of a bad memory access, at once or when the C library found the damage.
bool execution_crashed(const Execution *made);

// Text with words in it, which the stray output of a program that ran on seldom is.
bool is_message(const char *text, size_t length);

Ending expected_ending(const TestCase *test);

// ---- telling.c

// Puts the most telling line first, and a newline between lines. Lines of `chatter` are left out.
void pick_telling_lines(const char *errors, const char *chatter, char picked[MAX_TELLING_BYTES]);

// Whether a line has a word such as "error" or "unmatched".
bool tells_of_trouble(const char *errors);

// Whether the C library says there that its memory was overwritten. Which of its many messages it
// gives depends on what lay there, not on the fault.
bool tells_of_overrun(const Bytes *errors);

// Appends ", saying: " and the most telling line, if there is one, and returns whether there is.
bool append_telling_line(Bytes *out, const Bytes *errors);

// ---- embed.c
// For a subject with no usable input: ",+." on "A" becomes "[-]", 65 times '+', and "+.".

// Null, or why the values of the input cannot go into the program.
const char *embedding_obstacle(const TestCase *test, const Dialect *dialect);

// A copy of the test as the subject gets it, for the caller to free.
TestCase test_as_given(const Subject *subject, const TestCase *test);

// ---- extras.c
// Takes what a subject adds, such as a banner or a prompt, out of what it printed.

// The length of the start of the text that the banner matches, or of the end that the trailer does.
// 0 if it does not match. `likely_start` of the trailer is tried first.
size_t banner_length(const char *banner, const Bytes *text);
size_t trailer_length(const char *trailer, const Bytes *text, size_t likely_start);

// More than this is a flood.
size_t most_output(const Interface *way, const Bytes *input, const Bytes *expected);

// Undoes what happens to each byte on its way out. It comes first, so a banner is decoded too.
void decode_output(const Interface *way, Bytes *output);

// `expected`, which may be null, shows what is the program's own. So the newlines go last, when all
// else that was added is gone.
void drop_banner_and_trailer(const Interface *way, const Bytes *expected, Bytes *output);
void drop_last_newlines(const Interface *way, const Bytes *expected, Bytes *output);

// Prompts and echoes. The right run of the case, which has no sized parts, shows where they stand.
void drop_read_marks(const Interface *way, const Dialect *dialect, const TestCase *test,
                     Bytes *output);

#endif
