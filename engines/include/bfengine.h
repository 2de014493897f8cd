// libbfengine: interchangeable Brainfuck engines behind one interface.
//
// Pick an engine, compile a source once with bf_compile, run it any number of times with bf_run.
// For one source, input and dialect, every engine gives the same output, status and fault position.
//
// The library has no global state, installs no signal handler, never prints and never exits.
// A compiled program is read-only, so any number of threads may run it at once.
#ifndef BFENGINE_H
#define BFENGINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

#define BF_VERSION "2.0.0"

// The version of the library in use, which for a shared library may be newer than BF_VERSION.
const char *bf_version(void);

// ---- Results ----

typedef enum {
  BF_OK,
  BF_IO_ERROR,         // a read or write callback failed
  BF_INVALID_ARGUMENT, // a required pointer is null, or a dialect field is out of range
  BF_UNMATCHED_OPEN,   // a '[' has no ']'
  BF_UNMATCHED_CLOSE,  // a ']' has no '['
  BF_OFF_TAPE,         // the pointer moved past an end of the tape
  BF_STOPPED,          // should_stop asked for it
  BF_TAPE_LIMIT,       // the tape needs more than max_tape_bytes
  BF_SOURCE_LIMIT,     // the source is over BF_MAX_SOURCE_BYTES, or too large for bf_emit_c
  BF_OUT_OF_MEMORY,    // an allocation failed
  BF_UNAVAILABLE,      // the engine cannot run on this machine
} bf_status;

#define BF_NO_POSITION SIZE_MAX

typedef struct {
  bf_status status;
  size_t position; // byte offset in the source of the command at fault, or BF_NO_POSITION
} bf_result;

// A short lower-case phrase for an error message.
const char *bf_status_text(bf_status status);

// ---- Dialects ----

// What ',' does at the end of input.
typedef enum {
  BF_EOF_UNCHANGED,
  BF_EOF_ZERO,
  BF_EOF_MINUS_ONE, // sets every bit of the cell
} bf_eof;

typedef enum {
  BF_TAPE_WRAP,     // a ring of tape_size cells
  BF_TAPE_ERROR,    // tape_size cells; moving past either end is a fault
  BF_TAPE_GROW,     // endless to the right; moving left of cell 0 is a fault
  BF_TAPE_INFINITE, // endless both ways
  BF_TAPE_CLAMP,    // endless to the right; moving left of cell 0 does nothing
} bf_tape;

enum { BF_EOF_COUNT = BF_EOF_MINUS_ONE + 1, BF_TAPE_COUNT = BF_TAPE_CLAMP + 1 };

typedef struct {
  unsigned cell_bits; // 8, 16, 32 or 64; cells are unsigned and wrap both ways
  bf_eof eof;
  bf_tape tape;
  size_t tape_size; // at least 1; only BF_TAPE_WRAP and BF_TAPE_ERROR use it
} bf_dialect;

// 8-bit cells, end of input leaves the cell unchanged, a ring of 30,000 cells.
bf_dialect bf_default_dialect(void);

// The names that flags and files use ("minus-one", "grow"); null for a value out of range.
const char *bf_eof_name(bf_eof eof);
const char *bf_tape_name(bf_tape tape);

typedef enum {
  BF_FIELD_CELL_BITS,
  BF_FIELD_EOF,
  BF_FIELD_TAPE,
  BF_FIELD_TAPE_SIZE,
} bf_dialect_field;

// Sets one field from its text. Returns false, and changes nothing, if the text is not valid.
bool bf_dialect_set(bf_dialect *dialect, bf_dialect_field field, const char *text);

// The valid texts of a field, ended by null. The list is empty for BF_FIELD_TAPE_SIZE, a number.
const char *const *bf_dialect_choices(bf_dialect_field field);

// ---- Engines ----

typedef struct bf_engine bf_engine;

// Engines are numbered from 0, slowest first. Returns null past the last one.
const bf_engine *bf_engine_at(size_t index);

// Returns null if no engine has this name.
const bf_engine *bf_engine_named(const char *name);

// The fastest engine that this machine can run.
const bf_engine *bf_default_engine(void);

const char *bf_engine_name(const bf_engine *engine);
const char *bf_engine_summary(const bf_engine *engine);

// Null if the engine can run on this machine, otherwise the reason why not.
const char *bf_engine_obstacle(const bf_engine *engine);

// ---- Compiling ----

#define BF_MAX_SOURCE_BYTES ((size_t)64 << 20)

typedef struct bf_program bf_program;

// Flags for bf_compile.
enum {
  // Loops poll should_stop. Without this flag the compiled code holds no such check.
  BF_STOPPABLE = 1,
  // Generated code uses only what every processor of the family has: on x86-64, SSE2 but not AVX2.
  BF_BASELINE_CPU = 2,
};

// Compiles `length` bytes, of which all but the eight commands are comments. The source is not
// needed afterwards. For a large source, threaded and jit leave the work to bf_run, which compiles
// only the loops that get hot. A null engine or dialect means the default one. On failure *program
// is null.
bf_result bf_compile(const bf_engine *engine, const char *source, size_t length,
                     const bf_dialect *dialect, unsigned flags, bf_program **program);

// Accepts null.
void bf_program_free(bf_program *program);

// ---- Running ----

#define BF_DEFAULT_MAX_TAPE_BYTES ((size_t)256 << 20)

// The most loop turns between two calls of should_stop. A loop that is solved at once counts as
// one turn, and a scan that is made in vectors as one for every 4,096 bytes.
#define BF_POLL_INTERVAL 4096

// Stores up to `capacity` bytes and returns how many: 0 at the end of input, negative on failure.
typedef ptrdiff_t bf_read_fn(void *context, unsigned char *bytes, size_t capacity);

// Takes all `length` bytes, or returns false.
typedef bool bf_write_fn(void *context, const unsigned char *bytes, size_t length);

// Where output waits for the write callback. `used` is always current, so a signal handler of
// the caller's can save what is pending. A capacity of 1 makes output unbuffered.
typedef struct {
  unsigned char *bytes;
  size_t capacity;
  volatile size_t used;
} bf_output_buffer;

// The tape as a run left it. Valid only during the `inspect` callback, unless a player gave it.
typedef struct bf_tape_view bf_tape_view;

// Zero in any field is a valid default.
typedef struct {
  void *context;      // passed to every callback
  bf_read_fn *read;   // null: no input. Not called again once it has reported the end.
  bf_write_fn *write; // null: discard. Output is written before every read and before returning.

  // Return true to end the run with BF_STOPPED. Needs a program compiled with BF_STOPPABLE.
  bool (*should_stop)(void *context);

  // Called once when the program has ended, for whatever reason, after the last write.
  void (*inspect)(void *context, const bf_tape_view *tape);

  bf_output_buffer *output_buffer; // null: the library uses its own

  // 0: BF_DEFAULT_MAX_TAPE_BYTES. An infinite tape may use half of it in each direction.
  size_t max_tape_bytes;
} bf_run_options;

// Runs the program on a fresh tape. Null options mean all defaults.
bf_result bf_run(const bf_program *program, const bf_run_options *options);

// Cells are numbered from the one where the pointer started; only an infinite tape has negative
// ones. After BF_STOPPED or BF_IO_ERROR, an optimizing engine may show a half-done calculation.
int64_t bf_tape_pointer(const bf_tape_view *tape);
uint64_t bf_tape_cell(const bf_tape_view *tape, int64_t cell);

// Every cell outside *first..*last is zero.
void bf_tape_extent(const bf_tape_view *tape, int64_t *first, int64_t *last);

// The memory that the tape has in use, and that a snapshot would copy.
size_t bf_tape_bytes(const bf_tape_view *tape);

// Whether the pointer ever got a whole ring to the right of its start: the sign of a program
// that wants a longer tape.
bool bf_tape_outgrown(const bf_tape_view *tape);

// As bf_run, but calls `on_seam` when the pointer first passes an end of a ring, in either
// direction.
bf_result bf_run_noting_seam(const bf_program *program, const bf_run_options *options,
                             void (*on_seam)(void *context));

// As bf_run, and finds the lowest and the highest cell that the pointer reaches. The program's tape
// must be BF_TAPE_INFINITE. It takes the address space of all max_tape_bytes at the start.
bf_result bf_run_measuring(const bf_program *program, const bf_run_options *options,
                           int64_t *lowest, int64_t *highest);

// ---- Stepping ----

// A run that can be paused after any command, with the same output, tape and faults as bf_run.
// A *step* is one command run. A bracket that jumps goes on after its partner, which takes no step.
typedef struct bf_player bf_player;

// The source is not needed afterwards, and the options are copied. Their should_stop and inspect
// are not used. On failure *player is null.
bf_result bf_player_new(const char *source, size_t length, const bf_dialect *dialect,
                        const bf_run_options *options, bf_player **player);

// Accepts null.
void bf_player_free(bf_player *player);

// Runs until it has taken `max_steps`, or has come to a break, a fault or the end. Output is
// written before it returns. A move or a read that fails is no step, and can be tried again.
bf_result bf_play(bf_player *player, uint64_t max_steps);

typedef struct {
  uint64_t steps;
  size_t position; // of the command to run next; BF_NO_POSITION at the end
  bool at_break;
  // How far the pointer has been from its start. A ring counts as unrolled, until every cell of it
  // has been reached.
  int64_t lowest, highest;
  const bf_tape_view *tape; // valid for as long as the player
} bf_progress;

bf_progress bf_player_progress(const bf_player *player);

// Replaces the breaks. Each is before the first command at or after its position.
bf_status bf_player_set_breaks(bf_player *player, const size_t *positions, size_t count);

// Stores the value, reduced to the width of a cell. Fails with BF_OFF_TAPE or BF_TAPE_LIMIT where a
// move to that cell would, and for a number that no cell of a ring has.
bf_status bf_player_set_cell(bf_player *player, int64_t cell, uint64_t value);

// Runs until a bracket is about to test a cell that is not 0, but would be if it had only so many
// bits. Returns that position, or BF_NO_POSITION if none comes within `max_steps`. The source is
// the player's.
size_t bf_play_to_width_test(bf_player *player, const char *source, unsigned bits,
                             uint64_t max_steps);

// All that a player's run has come to, but for what its callbacks have done.
typedef struct bf_snapshot bf_snapshot;

// Returns null if memory ran out.
bf_snapshot *bf_player_save(const bf_player *player);

// The snapshot must be this player's. On failure nothing has changed.
bf_status bf_player_restore(bf_player *player, const bf_snapshot *snapshot);

// Accepts null.
void bf_snapshot_free(bf_snapshot *snapshot);

typedef struct {
  size_t open, close;   // the positions of its brackets
  uint64_t visits;      // how often its '[' has run
  uint64_t turns;       // how often its body has begun
  uint64_t steps;       // taken in it, brackets included, but not in the loops inside it
  uint64_t inner_steps; // taken in those
} bf_loop;

size_t bf_player_loop_count(const bf_player *player);

// Fills in that many, in the order of their '['.
void bf_player_loops(const bf_player *player, bf_loop *loops);

// ---- Compiling to C ----

// More than this would cost a C compiler many minutes and gigabytes.
#define BF_MAX_C_OPERATIONS 250000

// Writes a self-contained C11 program with the same output as bf_run, and the exit statuses of
// `bf`. Its error messages start with `name`. `max_tape_bytes` is as in bf_run_options. Returns
// BF_SOURCE_LIMIT, and writes nothing, if bf_dump_ir would have over BF_MAX_C_OPERATIONS lines.
bf_result bf_emit_c(const char *source, size_t length, const bf_dialect *dialect, const char *name,
                    size_t max_tape_bytes, bf_write_fn *write, void *context);

// ---- Helpers for tools ----

// Writes the optimized form of a source, as the optimizing engines run it, one operation a line.
// The text is for people; its format may change.
bf_result bf_dump_ir(const char *source, size_t length, const bf_dialect *dialect,
                     bf_write_fn *write, void *context);

// Says in a word what the optimizer makes of each loop, such as "arithmetic" or "scan". `fates` has
// an entry for each '[', in order. The words are for people; they may change.
bf_result bf_describe_loops(const char *source, size_t length, const bf_dialect *dialect,
                            const char **fates);

// Turns the contents of a program file into source: decodes UTF-16 and UTF-32 with a byte-order
// mark, drops a UTF-8 mark, and blanks a first line that starts with "#!/". *bytes must come from
// malloc; it may be replaced, and stays the caller's to free, on failure too.
bf_status bf_decode_source(char **bytes, size_t *length);

typedef struct {
  size_t line;       // from 1; LF, CRLF and CR each end a line
  size_t column;     // from 1, in characters where the line is UTF-8, otherwise in bytes
  size_t line_start; // byte offsets of the line, without its ending
  size_t line_end;
} bf_location;

bf_location bf_locate(const char *source, size_t length, size_t position);

// The entry of a null-ended list that `word` is most likely a misspelling of, or null.
const char *bf_closest_name(const char *word, const char *const *names);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
