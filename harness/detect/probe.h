// What the steps of an examination share.
#ifndef DETECT_PROBE_H
#define DETECT_PROBE_H

#include "detect/detect.h"

typedef struct {
  Subject *subject; // whose interface is changed from try to try
  Runner *runner;
  Patience patience;    // with the next programs
  bool wrote_files;     // to its working folder, in some try
  bool drops_blanks;    // from programs, since the subject does not take comments
  size_t longest_taken; // of the programs that it has been seen to load
} Prober;

// ---- probe.c: programs that find the interface

// What they print. No banner is likely to hold it.
#define MARK "`~"

// The caller frees its result, which is empty once the runner has stopped.
Execution explore(Prober *tool, const char *program, const char *input);

// Has it print MARK. Programs of another `variant` differ in their text and length.
Execution explore_mark(Prober *tool, size_t variant);

// Where MARK stands in the output, or null.
const char *find_mark(const Execution *made);

// ---- route.c, banner.c, input.c and dialect.c, in the order that they are called

// Tries each way to give the program, and says in `account` what came of those that failed.
bool find_program_route(Prober *tool, TextList *account);

// Whether it writes CR LF for LF. Does nothing once that is known.
void find_line_ends(Prober *tool);

// A last newline too.
void find_banner_and_trailer(Prober *tool);

// Any prompt or echo too.
void find_input_route(Prober *tool);

// Fills in what is not declared.
void detect_dialect(Prober *tool);

// ---- probe.c: programs that find the dialect
// They end by themselves, print only letters and put a blank after every ']', so that as few of a
// subject's bugs as possible get in the way. Before a surprising result goes on the card, a control
// shows that the probe works on this subject at all.

typedef enum {
  PROBE_ENDED,
  PROBE_COMPLAINED, // it reported an error
  PROBE_CRASHED,    // of a bad memory access
  PROBE_TOO_SLOW,
  PROBE_TOO_LONG, // it cannot load the program, which was not run
  PROBE_BROKE,    // in any other way
} ProbeEnd;

typedef struct {
  ProbeEnd end;
  char output[1024]; // its start; a NUL byte is stored as '0'
} ProbeResult;

// Runs the program, and frees it. `usual` has the outputs that are taken at the first try, as globs
// with commas between them. Any other answer may be a slip, and is asked for again.
ProbeResult probe(Prober *tool, Bytes *program, const char *input, const char *usual);

// For a program of which running too long is an expected answer.
ProbeResult probe_briefly(Prober *tool, Bytes *program, const char *input, const char *usual);

// A copy, without its blanks if the subject takes no comments.
Bytes as_given(const Prober *tool, const Bytes *program);

// Whether the output matches one of these globs, which have commas between them.
bool is_among(const char *output, const char *patterns);

// Whether the subject loads the program. That is tried inside a loop that never runs.
bool takes_program(Prober *tool, const Bytes *program);

bool probe_printed(const ProbeResult *result, const char *output);

// Appends commands that print a letter from a cell of 0, and leave it 0.
void add_letter(Bytes *program, char letter);

// Notes what was seen of a field, where its value does not say it.
__attribute__((format(printf, 3, 4))) void remark(Prober *tool, bf_dialect_field field,
                                                  const char *format, ...);

// Marks the field as not measured, with the reason as its remark.
void give_up(Prober *tool, bf_dialect_field field, const char *reason);
// The same, where only a fault can be the reason.
void blame(Prober *tool, bf_dialect_field field, const char *reason);

// ---- quirks.c and odd_dialect.c

// Runs its test, and returns whether that passes.
bool show_quirk(Runner *runner, Quirk *quirk);
void find_odd_dialect(Subject *subject, Runner *runner);

// ---- notes.c: what fails no case, but costs the subject's users

__attribute__((format(printf, 2, 3))) void add_note(Prober *tool, const char *format, ...);

// Says when the subject exits with a status other than 0 although all is well.
void note_odd_status(Prober *tool);

// ---- width.c, eof.c and tape.c, which write to the subject's dialect

void detect_cell_bits(Prober *tool);
void detect_eof(Prober *tool);
void detect_tape(Prober *tool);

// ---- walk.c
// Walks an external subject's tape in one direction, to find where and how it ends.

// A tape that goes this far counts as endless. It lies past 2^20 and past a million, and is still
// quick to reach in a scripting language.
enum { FARTHEST_CELL = 1100000 };

typedef enum {
  EDGE_NONE,  // every cell on the way was fresh, and the way back was as long
  EDGE_LAP,   // it led back to cell 0
  EDGE_FAULT, // the subject reported an error
  EDGE_STOP,  // it ended as if all were well
  EDGE_CLAMP, // the move did nothing
  EDGE_CRASH,
  EDGE_HANG, // at once, where the cell before it was fine
  EDGE_SLOW,
  EDGE_UNTRIED, // it cannot load the program
  EDGE_ODD,     // anything else, such as a cell that was not zero
} EdgeKind;

typedef struct {
  EdgeKind kind;
  size_t distance; // in moves from cell 0; 0 for a crash, no edge or a walk that was too slow
} Edge;

// What tells a walk how many hops to make.
typedef enum { STEERED_BY_INPUT, UNROLLED } Steering;

typedef struct {
  Prober *tool;
  Steering by;
  size_t longest_hop;
  size_t padding; // bytes at the end of each program, which do nothing
} Walker;

// Has the body, which ends on a cell of 0, run so many times.
void add_repeated(Sample *path, Steering by, const Bytes *body, size_t count);

// Finds a way to walk, from `first` on, that gets round the subject's faults and limits. Null, or
// why there is none.
const char *plan_walks(Prober *tool, Steering first, Walker *plan);

// Whether it hangs on the first cell to the left, and not on the first to the right.
bool hangs_left_of_start(const Walker *plan);
// `move` is '>' or '<'. `likely` is a distance worth trying early, or 0.
Edge find_edge(const Walker *plan, char move, size_t likely);

// Whether a program of another kind and length finds the edge in the same place.
bool confirm_edge(const Walker *plan, char move, Edge end);

// Whether the same walk gets past the edge once its program is padded.
bool moves_with_length(const Walker *plan, char move, Edge end);

// Whether a somewhat longer walk goes well if it stays on cell 0. If not, what stopped the real one
// was a limit on steps or input, and not the tape.
bool can_walk_on_the_spot(const Walker *plan, size_t distance);

// Whether the subject crashes when it walks on without end.
bool runaway_crashes(Prober *tool, char move);

// ---- usable.c

// For a tape whose ends are not known: if it is short, sets its size to the cells that work.
void measure_usable_cells(Prober *tool);

#endif
