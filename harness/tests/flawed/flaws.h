// The mistakes that the test interpreter can be told to make, one at a time.
#ifndef FLAWED_FLAWS_H
#define FLAWED_FLAWS_H

// X(name, the topic that must catch it, the dialect flags in which it shows, what it does).
// On the command line a name is in lower case, with hyphens.
#define FLAWS(X)                                                                                 \
  /* source.c */                                                                                 \
  X(FIRST_LINE_ONLY, "comments", "", "reads one line of the source")                             \
  X(STOPS_AT_BLANK_LINE, "comments", "", "stops reading the source at an empty line")            \
  X(STOPS_AT_NUL, "comments", "", "treats the source as a C string")                             \
  X(STOPS_AT_FF, "comments", "", "compares a char of the source with EOF")                       \
  X(STOPS_AT_BANG, "comments", "", "ends the program at an exclamation mark")                    \
  X(HASH_HIDES_LINE, "comments", "", "takes a hash sign for the start of a line comment")        \
  X(SEVEN_BIT_SOURCE, "comments", "", "masks source bytes to 7 bits")                            \
  X(ASCII_SOURCE_ONLY, "comments", "", "refuses a source byte above 127")                        \
  X(DROPS_LAST_BYTE, "commands", "", "takes the last byte of the file for a line end")           \
  X(REFUSES_EMPTY_SOURCE, "commands", "", "takes an empty program for a read error")             \
  X(SOURCE_LIMIT_64K, "limit", "", "keeps 65,536 bytes of source")                               \
  X(SOURCE_LIMIT_1M, "limit", "", "keeps 1,000,000 bytes of source")                             \
  X(LINE_LIMIT, "limit", "", "keeps 65,536 bytes of each line")                                  \
  /* parse.c */                                                                                  \
  X(FOLDS_READS, "commands", "", "folds a run of reads into one")                                \
  X(FOLDS_WRITES, "commands", "", "folds a run of writes into one")                              \
  X(FOLD_IGNORES_SIGN, "commands", "", "counts a minus that follows a plus as a plus")           \
  X(FOLD_COUNTS_COMMENTS, "comments", "", "counts blanks inside a run of plus signs")            \
  X(ADD_COUNT_8_BITS, "limit", "--cell-bits=16", "keeps a folded sum in a signed byte")          \
  X(ADD_COUNT_16_BITS, "limit", "--cell-bits=32", "keeps a folded sum in 16 bits")               \
  X(MOVE_COUNT_8_BITS, "limit", "", "keeps the length of a move in a byte")                      \
  X(MOVE_COUNT_16_BITS, "tape-end", "--tape=grow", "keeps a folded move in 16 signed bits")      \
  X(MOVE_128_TURNS_BACK, "jit", "", "encodes a move of 128 as a signed byte")                    \
  X(ACCEPTS_LONE_OPEN, "brackets", "", "closes open loops at the end of the program")            \
  X(ACCEPTS_LONE_CLOSE, "brackets", "", "ignores a closing bracket that has no partner")         \
  X(SKIP_STOPS_AT_FIRST_CLOSE, "brackets", "", "skips to the nearest closing bracket")           \
  X(BACK_STOPS_AT_FIRST_OPEN, "brackets", "", "jumps back to the nearest opening bracket")       \
  X(DEPTH_LIMIT_256, "limit", "", "has room for 256 open loops")                                 \
  X(DEPTH_LIMIT_4096, "limit", "", "has room for 4,096 open loops")                              \
  X(LOOP_LIMIT, "limit", "", "has room for 16,384 loops")                                        \
  X(JUMP_16_BITS, "limit", "", "keeps the length of a jump in 16 bits")                          \
  X(JUMP_128_TURNS_BACK, "jit", "", "encodes a jump of 128 as a signed byte")                    \
  /* optimize.c and loops.c */                                                                   \
  X(MULTIPLY_IGNORES_STEP, "optimizer", "",                                                      \
    "assumes that the counter of a multiply loop falls by 1")                                    \
  X(MULTIPLY_DIVIDES, "optimizer", "", "divides the counter by its step, although it may wrap")  \
  X(MULTIPLY_OVERWRITES, "optimizer", "", "stores a product instead of adding it")               \
  X(MULTIPLY_IGNORES_OUTPUT, "optimizer", "", "takes a loop that writes for a multiply loop")    \
  X(MULTIPLY_IGNORES_DRIFT, "optimizer", "", "takes a loop with a net move for a multiply loop") \
  X(MULTIPLY_EIGHT_TARGETS, "optimizer", "", "has room for 8 targets in a multiply loop")        \
  X(MULTIPLY_FACTOR_8_BITS, "jit", "--cell-bits=16", "keeps a factor in a signed byte")          \
  X(MULTIPLY_RUNS_ON_ZERO, "tape-end", "--tape=grow",                                            \
    "visits the targets of a multiply loop that does not run")                                   \
  X(MULTIPLY_IGNORES_ALIASING, "tape-end", "",                                                   \
    "assumes that different offsets on a ring are different cells")                              \
  X(CLEAR_IGNORES_STEP, "optimizer", "",                                                         \
    "takes any loop that only changes its own cell for a clear")                                 \
  X(CLEAR_LOW_BYTE, "cell-wrap", "--cell-bits=16", "clears one byte of a wide cell")             \
  X(REMOVES_EMPTY_LOOP, "brackets", "", "removes a loop with no body")                           \
  X(REMOVES_FIRST_LOOP, "brackets", "",                                                          \
    "takes the first loop for a comment if no plus or minus precedes it")                        \
  X(REMOVES_LOOP_AFTER_LOOP, "optimizer", "",                                                    \
    "removes a loop that follows another, even after a move")                                    \
  X(REMOVES_STORE_BEFORE_READ, "eof", "", "assumes that a read always overwrites the cell")      \
  X(LOOP_BECOMES_IF, "optimizer", "",                                                            \
    "runs a loop once if its body ends with an inner loop and a move")                           \
  X(SCAN_IGNORES_STRIDE, "optimizer", "", "scans one cell at a time whatever the stride")        \
  X(SCAN_SKIPS_FIRST_CELL, "optimizer", "", "moves before the first test of a scan")             \
  X(SCAN_TESTS_LOW_BYTE, "optimizer", "--cell-bits=16",                                          \
    "scans for a zero byte instead of a zero cell")                                              \
  /* run.c */                                                                                    \
  X(LOSES_COMMAND_AFTER_SKIP, "brackets", "", "lands one command too far when it skips a loop")  \
  X(BODY_RUNS_BEFORE_TEST, "comment-loop", "", "tests a loop only at its end")                   \
  X(LOOP_TESTS_ENTRY_CELL, "brackets", "", "tests the cell on which a loop was entered")         \
  X(LOOP_TESTS_POSITIVE, "cell-wrap", "", "takes a cell with its top bit set for zero")          \
  X(STEP_LIMIT, "limit", "", "gives up after 250,000 operations")                                \
  X(WRITE_CLOBBERS_CELL, "commands", "", "loses the cell's value across a write")                \
  /* tape.c */                                                                                   \
  X(WRAPS_AT_255, "cell-wrap", "", "reduces cells modulo 255")                                   \
  X(WRAPS_AT_257, "cell-wrap", "", "reduces cells modulo 257")                                   \
  X(WRAPS_AT_65535, "cell-wrap", "--cell-bits=16", "reduces cells modulo 65,535")                \
  X(SATURATES_AT_ZERO, "cell-wrap", "", "does not decrement 0")                                  \
  X(SATURATES_AT_TOP, "cell-wrap", "", "does not increment the largest value")                   \
  X(CARRIES_INTO_NEIGHBOUR, "cell-wrap", "", "lets an overflow carry into the next cell")        \
  X(SHORT_TAPE, "tape-end", "--tape=error", "has 29,999 cells")                                  \
  X(SHORT_RING, "tape-end", "", "has a ring of 4,096 cells")                                     \
  X(DIRTY_TAPE, "tape-end", "", "clears only the first 1,024 cells")                             \
  X(RING_ENDS_DISAGREE, "tape-end", "", "wraps to the last cell but one on the left")            \
  X(RING_DROPS_OVERSHOOT, "tape-end", "",                                                        \
    "lands on the first or last cell however far a move went past the end")                      \
  X(RING_WRAPS_ONCE, "tape-end", "", "wraps a move by one addition or subtraction")              \
  X(LEFT_END_CLAMPS, "tape-end", "--tape=grow", "stays on cell 0 instead of reporting a fault")  \
  X(GROWTH_IS_DIRTY, "tape-end", "--tape=grow", "does not clear the cells that it adds")         \
  X(GROWTH_LOSES_CELLS, "tape-end", "--tape=grow",                                               \
    "does not copy the old cells when the tape grows")                                           \
  X(LEFT_GROWTH_SHIFTS, "tape-end", "--tape=infinite",                                           \
    "misplaces the old cells when the tape grows to the left")                                   \
  /* io.c */                                                                                     \
  X(DROPS_NUL_OUTPUT, "io", "", "does not write byte 0")                                         \
  X(UTF_8_OUTPUT, "io", "", "encodes output as UTF-8")                                           \
  X(SEVEN_BIT_OUTPUT, "io", "", "masks output to 7 bits")                                        \
  X(CRLF_OUTPUT, "io", "", "writes CR LF for LF")                                                \
  X(ADDS_LAST_NEWLINE, "commands", "", "writes a line end at exit")                              \
  X(INPUT_SKIPS_BLANKS, "io", "", "skips white space in the input")                              \
  X(INPUT_DROPS_CR, "io", "", "drops CR from the input")                                         \
  X(INPUT_LINE_PER_READ, "commands", "", "keeps only the first byte of each line of input")      \
  X(INPUT_ECHO, "commands", "", "echoes what it reads")                                          \
  X(INPUT_SIGN_EXTENDED, "io", "--cell-bits=16", "reads a byte above 127 as a negative number")  \
  X(INPUT_FF_IS_EOF, "io", "", "compares a char of the input with EOF")                          \
  X(INPUT_NUL_IS_EOF, "io", "", "takes byte 0 for the end of input")                             \
  X(INPUT_LIMIT, "buffering", "", "reads 4,096 bytes of input and no more")                      \
  X(EOF_ONLY_ONCE, "eof", "--eof=zero", "applies its rule to the first read past the end only")  \
  X(EOF_REPEATS_LAST_BYTE, "eof", "", "stores the previous byte again at the end of input")      \
  X(EOF_IS_255, "eof", "--eof=minus-one --cell-bits=16",                                         \
    "stores 255 in a wide cell at the end of input")                                             \
  X(FULL_BUFFER_DROPS_BYTE, "buffering", "", "loses the byte that finds the output buffer full") \
  X(NO_FLUSH_BEFORE_READ, "buffering", "",                                                       \
    "keeps a prompt in its buffer while it waits for input")                                     \
  X(NO_FLUSH_AT_EXIT, "buffering", "",                                                           \
    "loses what was written since the last full buffer, if there was one")                       \
  X(NO_FLUSH_ON_FAULT, "tape-end", "--tape=error",                                               \
    "loses buffered output when it reports a fault")                                             \
  X(READS_ALL_INPUT_FIRST, "buffering", "", "waits for the end of input before it starts")

#define FLAW_CONSTANT(name, topic, flags, description) name,
typedef enum { FLAWS(FLAW_CONSTANT) NO_FLAW } flaw;
#undef FLAW_CONSTANT

#endif
