// Someone's implementation, which is a command: how it is described, and how a program reaches it.
#ifndef SUBJECT_COMMAND_H
#define SUBJECT_COMMAND_H

#include "dialect/dialect.h"
#include "support/files.h"

// ---- interface.c
// How an external implementation takes its program and its input, and what it adds to the output.

// What {} stands for, or where the program goes instead.
typedef enum {
  PROGRAM_FILE,
  PROGRAM_BF_FILE,
  PROGRAM_RELATIVE,
  PROGRAM_RELATIVE_BF,
  PROGRAM_TEXT,
  PROGRAM_STDIN,      // and nothing after it
  PROGRAM_STDIN_BANG, // PROGRAM!INPUT
  PROGRAM_STDIN_LINE, // the first line, with the input after it
} ProgramRoute;

typedef enum {
  INPUT_STDIN,
  INPUT_ARGUMENT, // {input}, or else a last argument
  INPUT_FILE,     // the same, as the path of a file
  INPUT_OPTION,   // a last argument --input=TEXT
  INPUT_TERMINAL, // typed ahead on a raw terminal
  INPUT_KEYS,     // typed a byte at a time, each once the terminal has been flushed
  INPUT_NONE,     // its values are put into the program
} InputRoute;

// Each has a flag, and a key in an engines file.
typedef enum {
  SETTING_PROGRAM_AS,
  SETTING_INPUT_AS,
  SETTING_PRODUCT,
  SETTING_BANNER,
  SETTING_PROMPT,
  SETTING_TRAILER,
  SETTING_SEPARATOR,
  SETTING_ECHO,
  SETTING_LINE_PER_READ,
  SETTING_TRAILING_NEWLINE,
  SETTING_BATCH_INPUT,
  SETTING_INPUT_NEWLINE,
  SETTING_CRLF,
  SETTING_COUNT
} Setting;

// Indexed by setting.
#define SETTING_KEYS                                                                       \
  "program_as", "input_as", "product", "banner", "prompt", "trailer", "separator", "echo", \
      "line_per_read", "trailing_newline", "batch_input", "input_newline", "crlf"

// In a banner or a trailer: any text within a line. Two in a row are any text at all.
enum { WILDCARD = '\x1f' };

// What must be sent, where each ',' takes a line, for it to read a newline.
typedef enum { NEWLINE_AND_NEWLINE, NEWLINE_ALONE, NEWLINE_IMPOSSIBLE } NewlineForm;

// All zeros is the plain interface: a file, stdin and stdout.
typedef struct {
  ProgramRoute program;
  InputRoute input;
  char product[MAX_NAME_BYTES]; // the file that a compiler writes instead of {out}
  char banner[MAX_SETTING_BYTES], prompt[MAX_SETTING_BYTES], trailer[MAX_SETTING_BYTES];
  char separator[MAX_SETTING_BYTES]; // after each byte of output
  bool echo, line_per_read, trailing_newline, batch_input, input_newline;
  bool crlf; // its streams are in the text mode of Windows
  bool declared[SETTING_COUNT];

  // These are always found out.
  NewlineForm newline;
  // It writes to its working folder or seeks the program there, so each run gets one of its own.
  bool own_folder;
  bool hung_on_file; // and so another way was sought for the program
} Interface;

bool is_switch(Setting which);

// Declares a setting. A switch takes "true" or "false".
bool interface_set(Interface *way, Setting which, const char *text, problem *error);

// Whether it differs from the plain interface in this.
bool interface_has(const Interface *way, Setting which);

// Appends the value as interface_set takes it.
void append_setting_value(Bytes *out, const Interface *way, Setting which);

// Appends, for a shell, " --program-as=stdin" or the like.
void append_setting_flag(Bytes *out, const Interface *way, Setting which);

// For example "the program on stdin" or "no input".
const char *program_route_phrase(ProgramRoute route);
const char *input_route_phrase(InputRoute route);

bool takes_program_on_stdin(const Interface *way);
bool is_on_terminal(const Interface *way);

// The input with any newlines that the interface wants. For the caller to free.
Bytes interface_input(const Interface *way, const Bytes *input);

// All that goes to stdin, or is typed. For the caller to free.
Bytes interface_stdin(const Interface *way, const Bytes *program, const Bytes *input);

// ---- implementation.c
// Someone's implementation as they described it: how to run a program with it, and what it claims.

// {} stands for the program's file, {code} for its text, {out} for what a compiler makes of it, and
// {input} for its input.
typedef enum { PLACE_FILE, PLACE_CODE, PLACE_OUT, PLACE_INPUT, PLACE_COUNT } Placeholder;
extern const char *const placeholder_texts[];

typedef struct {
  TextList words;
  bool is_shell_text; // the one word is a line for sh
} CommandTemplate;

typedef struct {
  char *name;
  char *former_name;     // under which users' files may list it; may be null
  char *folder;          // absolute, where its commands run; null: the working folder
  CommandTemplate setup; // runs once, before all else, and has no placeholders; may have no words
  CommandTemplate build; // no words: it is not a compiler, or `run` is
  CommandTemplate run;
  Dialect declared;
  Interface way;
  char *selector;    // shell text that names it on a command line
  bool is_from_file; // an engines file describes it, so no flag can
  bool in_set;       // others were named with it, and go on if it cannot start
} Implementation;

// Adds what may be left out: the command of a compiler, and the program's file as a last argument.
void implementation_complete(Implementation *implementation);
void implementation_free(Implementation *implementation);

bool is_placeholder(const char *word);

// The one that the text starts with, or PLACE_COUNT.
Placeholder placeholder_at(const char *text);
bool mentions(const CommandTemplate *command, Placeholder place);

// Whether its one command turned out to be a compiler.
bool compiles_by_itself(const Implementation *implementation);
bool is_compiler(const Implementation *implementation);

// Null, or why this program and input cannot be given to the implementation.
const char *implementation_obstacle(const Implementation *implementation, const Bytes *program,
                                    const Bytes *input);

// ---- naming.c
// A name for an implementation, from its command.

// Its script, class or program: "bf.py" for `python3 src/bf.py {}`. For the caller to free.
char *name_from(const CommandTemplate *command);

// The name that version 1.0.0 gave it, which users' files may hold. For the caller to free.
char *former_name_from(const CommandTemplate *command);

// ---- named.c
// Whom a command line names: built-in engines, an engines file, and a command after `--`.

// The flags as they were given. All zeros is the empty value.
typedef struct {
  TextList names;                      // --engine
  const char *engines_file;            // --engines
  const char *build;                   // --build
  const char *settings[SETTING_COUNT]; // of the interface; null where none was given
  char *const *command;                // the words after `--`, ended by null; may itself be null
} SubjectFlags;

typedef struct {
  TextList engines; // the built-in ones that were named
  Implementation *externals;
  size_t external_count;
} NamedSubjects;

// getopt_long's values for these flags.
enum { OPTION_ENGINE = 1100, OPTION_ENGINES, OPTION_BUILD, OPTION_SETTING };

// clang-format off
#define SUBJECT_OPTIONS                                                           \
  {"engine", required_argument, NULL, OPTION_ENGINE},                            \
  {"engines", required_argument, NULL, OPTION_ENGINES},                          \
  {"build", required_argument, NULL, OPTION_BUILD},                              \
  {"program-as", required_argument, NULL, OPTION_SETTING + SETTING_PROGRAM_AS},  \
  {"input-as", required_argument, NULL, OPTION_SETTING + SETTING_INPUT_AS},      \
  {"product", required_argument, NULL, OPTION_SETTING + SETTING_PRODUCT},        \
  {"banner", required_argument, NULL, OPTION_SETTING + SETTING_BANNER},          \
  {"prompt", required_argument, NULL, OPTION_SETTING + SETTING_PROMPT},          \
  {"trailer", required_argument, NULL, OPTION_SETTING + SETTING_TRAILER},        \
  {"separator", required_argument, NULL, OPTION_SETTING + SETTING_SEPARATOR},    \
  {"crlf", no_argument, NULL, OPTION_SETTING + SETTING_CRLF},                    \
  {"echo", no_argument, NULL, OPTION_SETTING + SETTING_ECHO},                    \
  {"line-per-read", no_argument, NULL, OPTION_SETTING + SETTING_LINE_PER_READ},  \
  {"trailing-newline", no_argument, NULL, OPTION_SETTING + SETTING_TRAILING_NEWLINE}, \
  {"batch-input", no_argument, NULL, OPTION_SETTING + SETTING_BATCH_INPUT}, \
  {"input-newline", no_argument, NULL, OPTION_SETTING + SETTING_INPUT_NEWLINE}
// clang-format on

#define SUBJECT_HELP                                                                  \
  "  -- COMMAND ARG...   your implementation, run without a shell: {} is the\n"       \
  "                      program's file (added if left out), {code} its text and\n"   \
  "                      {input} its input\n"                                         \
  "  --build=COMMAND     your compiler, as a shell line that turns {} into {out}\n"   \
  "  --engines=FILE      several implementations, described in YAML\n"                \
  "  --engine=A,B        these built-in engines, or these from --engines\n"           \
  "\n"                                                                                \
  "Its interface, which is worked out unless you pin it:\n"                           \
  "  --program-as=WAY    file, bf-file, relative, relative-bf, text, stdin,\n"        \
  "                      stdin-bang or stdin-line\n"                                  \
  "  --input-as=WAY      stdin, argument, file, option, terminal, keys or none\n"     \
  "  --product=NAME      the file that a compiler writes instead of {out}\n"          \
  "  --banner=TEXT       allow this before the output; * is any text in a line\n"     \
  "  --trailer=TEXT      allow this after the output; * likewise\n"                   \
  "  --prompt=TEXT       allow this before each read\n"                               \
  "  --separator=TEXT    allow this after each byte of output\n"                      \
  "  --crlf              allow the text mode of Windows, which writes CR LF for LF\n" \
  "  --echo              allow it to print what it reads\n"                           \
  "  --line-per-read     allow each read to take a whole line\n"                      \
  "  --trailing-newline  allow it to add a newline to a program's output\n"           \
  "  --input-newline     allow it to need a newline at the end of input\n"            \
  "  --batch-input       allow it to read all input first, and print at the end\n"

bool is_subject_option(int option);
void subject_option(SubjectFlags *flags, int option, const char *value);

// Takes the words that getopt_long left, which must follow `--`. Its option string must start with
// '+', so that they stay in order.
bool subject_command(SubjectFlags *flags, char *const *argv, int first, problem *error);

// `declared` holds for every external implementation, except where its entry says otherwise. The
// list is the caller's to free on failure too.
bool resolve_subjects(const SubjectFlags *flags, const Dialect *declared, NamedSubjects *named,
                      problem *error);
// The name now, of the implementation that a stored file calls so.
const char *present_name(const NamedSubjects *named, const char *stored);

void named_subjects_free(NamedSubjects *named);

// ---- engines_file.c

// Adds every entry to the list, once for each of its `folders`. Fields of an entry's `dialect`
// override those of `declared`.
bool read_engines_file(const FileTree *tree, const char *path, const Dialect *declared,
                       NamedSubjects *named, problem *error);

// ---- stage.c
// Puts a program where an implementation expects it, and fills in the commands that run it.

typedef struct {
  char *folder;         // temporary
  char *work_folder;    // within that: a stand-in for the user's, if the commands need one; or null
  const char *start_in; // that, or the implementation's folder, or null for ours; borrowed
  char *product;        // where a compiler is to write
  TextList build;       // empty if there is nothing to build
  TextList run;
  Bytes standard_input;
} StagedProgram;

// The result is the caller's to remove on failure too.
bool stage_program(const Implementation *implementation, const Bytes *program, const Bytes *input,
                   StagedProgram *staged, problem *error);
void staged_program_remove(StagedProgram *staged);

// The arguments that run the implementation's setup, for the caller to free.
TextList setup_arguments(const Implementation *implementation);

// ---- work_folder.c
// A stand-in for the implementation's folder, with a link to all that it holds. Relative paths work
// there as at home, and what a command writes is removed with it.

// From the work folder to the user's own.
#define WAY_HOME "../home/"

// Makes it inside a temporary folder. Returns its path, for the caller to free, or null.
char *make_work_folder(const Implementation *implementation, const char *parent, problem *error);

// Whether the file is one to run, although it may lack the bit that allows that.
bool is_runnable(const char *path);

// Puts into `name` a file that has been written there, a program if there is one, and returns
// whether there is. Otherwise leaves it alone.
bool find_written(const char *work_folder, char name[MAX_NAME_BYTES]);

#endif
