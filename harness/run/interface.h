// How an external implementation takes its program and its input, and what it adds to the output.
#ifndef RUN_INTERFACE_H
#define RUN_INTERFACE_H

#include "messages.h"
#include "support/bytes.h"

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
  SETTING_ECHO,
  SETTING_LINE_PER_READ,
  SETTING_TRAILING_NEWLINE,
  SETTING_COUNT
} Setting;

// Indexed by setting.
#define SETTING_KEYS                                                                           \
  "program_as", "input_as", "product", "banner", "prompt", "trailer", "echo", "line_per_read", \
      "trailing_newline"

// In a banner or a trailer: any text within a line. Two in a row are any text at all.
enum { WILDCARD = '\x1f', MAX_SETTING_BYTES = 4096, MAX_NAME_BYTES = 256 };

// What must be sent, where each ',' takes a line, for it to read a newline.
typedef enum { NEWLINE_AND_NEWLINE, NEWLINE_ALONE, NEWLINE_IMPOSSIBLE } NewlineForm;

// All zeros is the plain interface: a file, stdin and stdout.
typedef struct {
  ProgramRoute program;
  InputRoute input;
  char product[MAX_NAME_BYTES]; // the file that a compiler writes instead of {out}
  char banner[MAX_SETTING_BYTES], prompt[MAX_SETTING_BYTES], trailer[MAX_SETTING_BYTES];
  bool echo, line_per_read, trailing_newline;
  bool declared[SETTING_COUNT];

  // These are always found out.
  NewlineForm newline;
  // It writes to its working folder or seeks the program there, so each run gets one of its own.
  bool own_folder;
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

// The input with a line for each byte, if the interface wants that. For the caller to free.
Bytes interface_input(const Interface *way, const Bytes *input);

// All that goes to stdin, or is typed. For the caller to free.
Bytes interface_stdin(const Interface *way, const Bytes *program, const Bytes *input);

#endif
