// A piece is a few statements in a row, and a frame is a program that sets up cells, runs a piece
// and prints the cells. The steps that find the piece which goes wrong, and what it does instead:
//
//   tape.c      cells to try a piece on, and what it should make of them
//   frame.c     asks the subject what it makes of them
//   visits.c    the cells that each statement of a program has met
//   locate.c    the shortest piece that goes wrong in a frame
//   likeness.c  an edit of the piece that acts as the subject did
//   formula.c   the changed cells as sums of products
//   measure.c   tries those accounts, checks them on fresh tapes, and puts them in words
#ifndef DIAGNOSE_PIECE_H
#define DIAGNOSE_PIECE_H

#include "diagnose/inquiry.h"
#include "generate/generate.h"

// ---- tape.c

enum {
  // Past the cells that a piece uses lie so many more with values, and then a margin: zeros that
  // stop a stray scan and, on the right, a mark that shows where the pointer is.
  SPARE_CELLS = 2,
  WIDE_SPARE_CELLS = 8, // while a piece is measured, so that a store of any width shows whole
  MARGIN_CELLS = 3,
  MARK_VALUE = 11,  // which no cell starts with
  MOST_REACH = 300, // past the distances at which an offset outgrows a byte
  TAPE_CELLS = 2 * MOST_REACH + 1,
  FEED_BYTES = 16,
  MOST_PRINTED = 256,
  MOST_PIECE_STEPS = 20000,
};

// Cells are numbered from the one that the piece starts on.
typedef struct {
  uint8_t values[TAPE_CELLS];
} Cells;
#define CELL(cells, number) ((cells).values[MOST_REACH + (number)])

typedef struct {
  Cells cells;
  int reach;                // on each side, with the margin
  uint8_t feed[FEED_BYTES]; // what the piece's reads get
} Tape;

typedef enum {
  EFFECT_UNTESTED,
  EFFECT_ENDS,
  EFFECT_STRAYS, // from the tape, so that no cell can be told
  EFFECT_RUNS_ON,
  EFFECT_FAILS,
} EffectEnd;

// What a piece makes of a tape. Of a wider cell, only the low byte shows.
typedef struct {
  EffectEnd end;
  Cells cells;
  int pointer;
  uint8_t output[MOST_PRINTED];
  size_t printed;
  uint8_t next_byte; // of the feed
  // Only of a run of our own.
  size_t bytes_read, steps;
  int lowest, highest;
} Effect;

// In the order that they are tried.
typedef enum {
  FRAME_INPUT,     // the cells are read, so nothing can be worked out early or left pending
  FRAME_CONSTANTS, // they are set by adds, at the start of the program
  FRAME_NESTED,    // they are read, inside loops
  FRAME_CELL_0,    // they are set by adds, from the first cell of the tape
  FRAME_NO_INPUT,  // they are set by adds, and the input is at its end
  FRAME_LAST,      // they are read, and nothing follows the piece, so only its output shows
  FRAME_MOVED,     // they are read, and a move comes last: a second opinion on the first frame
} FrameKind;

typedef struct {
  Check *check;
  FrameKind kind;
  size_t depth;  // of FRAME_NESTED
  bool adds_one; // to each cell before printing it, for a subject that cannot print 0
  int spare_cells;
  bool reads_high_bytes; // a byte above 127 was seen to be stored as just that value
} Frame;

// One piece on one tape.
typedef struct {
  Bytes piece; // borrowed, and not ended by a NUL
  bool may_read;
  Tape tape;
  Effect right, seen;
} Probe;

void run_piece(const Frame *frame, const Bytes *piece, const Tape *tape, size_t most_steps,
               Effect *made);
// In all that the frame shows of the probe.
bool is_same_effect(const Frame *frame, const Probe *probe, const Effect *a, const Effect *b);
bool went_wrong(const Frame *frame, const Probe *probe);
// Completes a probe that has its piece, its cells and its feed. Returns false if the piece does not
// end on them, or the frame cannot run it.
bool fit_probe(const Frame *frame, Probe *probe);
// The values that cells get where they have to be neither zero nor anything special.
enum { SMALLEST_VALUE = 1, LARGEST_VALUE = 9 };
// Draws a tape for the piece: with no `base` any, and otherwise one like that. With `is_kept` too,
// it has the base's values in the cells that are marked there, and small ones in the others.
bool draw_probe(const Frame *frame, RandomStream *random, const Tape *base, const Cells *is_kept,
                Probe *probe);

// ---- frame.c

// Whether the subject can be given the probe, and its named faults leave that alone.
bool can_frame(const Frame *frame, const Probe *probe);
// Whether the subject gets the frame right with no piece in it.
bool open_frame(Check *check, FrameKind kind, Frame *made);
bool is_packable(const Frame *frame);
// Each of these fills in what was seen. The first asks about each probe in a run of its own.
void ask_singly(const Frame *frame, Probe *probes, size_t count);
void ask_together(const Frame *frame, Probe *probes, size_t count);
// Stops at the first that goes wrong by itself, and returns its place, or else `count`. If that one
// goes wrong without its piece too, it returns this instead.
#define FRAME_IS_WRONG SIZE_MAX
size_t find_wrong_probe(const Frame *frame, Probe *probes, size_t count);
// The others give up on a run early, and a slow error would pass for a hang.
bool is_wrong_given_time(const Frame *frame, Probe *probe);
// The program that asks about one probe.
Trial frame_trial(const Frame *frame, const Probe *probe);

// ---- visits.c

enum { VISIT_REACH = 48, MOST_VISITS = 3 };

typedef struct {
  uint8_t cells[2 * VISIT_REACH + 1];
  size_t bytes_read; // before it
} Visit;

// A run of one command, or a loop.
typedef struct {
  size_t from, to, depth;
  size_t next; // the statement after it in the same loop, or 0
  Visit visits[MOST_VISITS];
  size_t visit_count, arrivals;
} Statement;

typedef struct {
  Statement *items; // in the order of their starts, for the caller to free
  size_t count;
} StatementList;

// Follows the right run of a program of commands, until it has printed more than so many bytes.
StatementList visit_statements(const Check *check, const Sample *sample, size_t most_printed);

// ---- locate.c

typedef enum { LOCATE_FOUND, LOCATE_NONE, LOCATE_UNTESTED } LocateEnd;

typedef struct {
  Frame frame;
  Probe probe;             // that has gone wrong by itself; its piece lies in the program
  bool is_right_elsewhere; // the first frame has tried every piece, and found none wrong
  bool needs_read; // it is right if a move stands between the frame's last read and the piece
} Location;

#define NO_FOCUS SIZE_MAX

// The pieces to try, by their ranks in length.
typedef struct {
  size_t first, end;
  size_t focus; // a command that each has to hold, and that is known to go wrong in some setting
} Scope;

LocateEnd locate(Check *check, const Sample *sample, const StatementList *statements, Scope scope,
                 Location *made);
// In all of a short failure, if it has pieces.
LocateEnd locate_in_witness(Check *check, const Trial *witness, Location *made);

// ---- likeness.c

bool acts_like(const Frame *frame, const Bytes *other, const Probe *probes, size_t count);
// The shortest edit of the probes' piece that does.
bool find_likeness(const Frame *frame, const Probe *probes, size_t count, Bytes *made);

// ---- formula.c

enum { MOST_TERMS = 2, MOST_CHANGES = 40 };
// Stands for the first byte that the piece reads, or for 1, in the place of a cell's number.
enum { SOURCE_READ = MOST_REACH + 1, SOURCE_NONE };

typedef struct {
  int factor, sources[2];
} Term;

typedef struct {
  int cell;
  bool adds; // to what the cell held
  Term terms[MOST_TERMS];
  size_t term_count;
  int constant;
} Change;

typedef struct {
  Change changes[MOST_CHANGES];
  size_t count;
  int move;
} Formula;

// Of the right effects, or of those that were seen.
bool find_formula(const Probe *probes, size_t count, bool of_seen, Formula *made);
bool fits_formula(const Formula *formula, const Probe *probes, size_t count, bool of_seen);
// Appends, for example, "[1] += 2*[0]; [0] = 0".
void append_formula(Bytes *out, const Formula *formula);

// ---- measure.c

// Appends code for a sentence, in backticks.
void append_code(Bytes *out, const Bytes *code, size_t columns);
void measure_piece(const Location *place, Account *made, Bytes *summary);

// ---- explain.c

// Gives the finding its summary, from the piece or else from the witness. `place` may be null.
void describe_finding(Check *check, const Trial *witness, const Location *place, Finding *made);

#endif
