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

#define BF_VERSION "1.0.0"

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
  BF_SOURCE_LIMIT,     // the source is longer than BF_MAX_SOURCE_BYTES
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
} bf_tape;

enum { BF_EOF_COUNT = BF_EOF_MINUS_ONE + 1, BF_TAPE_COUNT = BF_TAPE_INFINITE + 1 };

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
// needed afterwards. A null engine or dialect means the default one. On failure *program is null.
bf_result bf_compile(const bf_engine *engine, const char *source, size_t length,
                     const bf_dialect *dialect, unsigned flags, bf_program **program);

// Accepts null.
void bf_program_free(bf_program *program);

// ---- Running ----

#define BF_DEFAULT_MAX_TAPE_BYTES ((size_t)256 << 20)

// The most loop turns between two calls of should_stop.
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

// The tape as a run left it. Valid only during the `inspect` callback.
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

// Whether the pointer ever got a whole ring to the right of its start: the sign of a program
// that wants a longer tape.
bool bf_tape_outgrown(const bf_tape_view *tape);

// ---- Helpers for tools ----

// Writes the optimized form of a source, as the optimizing engines run it, one operation a line.
// The text is for people; its format may change.
bf_result bf_dump_ir(const char *source, size_t length, const bf_dialect *dialect,
                     bf_write_fn *write, void *context);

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
