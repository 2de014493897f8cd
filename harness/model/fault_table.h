// Every fault that the model can have. model.h says what the columns mean. To add one, give it an
// entry here and a branch in the file that is named above its group. Users' lists hold the names.
//
// FAULT(name, summary, fix, witness and parameter)

// clang-format off

// ---- source.c

FAULT(SOURCE_ENDS_AT, "The program ends at its first {}.",
      "Read the whole file by its length, and skip every byte that is not a command.",
      .program = "+@.", .control = ",.@x\n+.", BYTE(0, '\n', '!', 0xff))
FAULT(SOURCE_ENDS_AT_BLANK_LINE, "The program ends at its first empty line.",
      "Read up to the end of the file; an empty line is a comment.",
      .program = "+\n\n.", .control = "+\n.")
FAULT(BANG_STARTS_INPUT, "A '!' ends the program, and the text after it is read as input.",
      "Take '!' for a comment, or put the extension behind a flag.",
      .program = ",.!x", .input = "A")
FAULT(LINE_HIDDEN_AFTER, "A {} hides the commands on the rest of its line.",
      "Skip just that byte: the language has no line comments.",
      .program = "+@+\n.", BYTE('#', ';'))
FAULT(COMMENT_FAILS, "A program fails if it holds {}.",
      "Skip every byte that is not one of the eight commands.",
      .program = "x+.", CHOICE(ANY_COMMENT, VISIBLE_COMMENT),
      .labels = {"any byte that is not a command", "a comment other than white space"})
FAULT(SOURCE_7_BIT, "The top bit of each source byte is dropped, so some comments act as commands.",
      "Compare whole, unsigned bytes with the eight commands.",
      .program = "\xab.")
FAULT(SOURCE_MUST_BE_ASCII, "A program fails if a comment holds a byte above 127.",
      "Read the source as bytes, not as text.",
      .program = "\xc3\xa9+.", .control = "xy+.")
FAULT(SOURCE_MUST_BE_UTF8, "A program fails if its comments are not valid UTF-8.",
      "Read the source as bytes, not as text.",
      .program = "\xe9+.", .control = "\xc3\xa9+.")
FAULT(LAST_BYTE_LOST, "The last byte of the program is ignored.",
      "Run up to and including the last byte; a file need not end in a newline.",
      .program = "+.")
FAULT(FIRST_COMMAND_LOST, "The first command of a program is lost if it is ',', '.' or a bracket.",
      "Treat the first command like any other, also where runs are counted.",
      .program = ",.", .input = "A", .control = ".+.")
FAULT(EMPTY_PROGRAM_FAILS, "{} fails.",
      "Check the length before fetching the first command, and succeed if it is 0.",
      .program = "", CHOICE(NO_BYTES, NO_COMMANDS),
      .labels = {"An empty file", "A program with no commands"})
FAULT(SOURCE_CUT, "Only the first {} bytes of a program are read.",
      "Size the buffer from the file, or grow it while reading.",
      .program = "(\n)*n+.", LIMIT(65536, 1000000))
FAULT(SOURCE_LIMIT, "A program of more than {} bytes fails.",
      "Look for a buffer of fixed size, or a call that recurses for each byte.",
      .program = "(\n)*n+.", .control = "\n+.", LIMIT(30000))
FAULT(LINE_CUT, "Only the first {} bytes of each line of a program are read.",
      "Read the file as a whole, not by lines.",
      .program = "( )*n+.", .control = "( \n)*n+.", LIMIT(65536))
FAULT(COMMANDS_CUT, "Only the first {} commands of a program are kept.",
      "Grow the array of commands as it fills.",
      .program = "(++><--)/n+.", .control = "( )*n+.", LIMIT(10000))
FAULT(COMMAND_LIMIT, "A program of more than {} commands fails.",
      "Look for an array of fixed size, or a call that recurses for each command.",
      .program = "(++><--)/n+.", .control = "( )*n+.", LIMIT(4096))

// ---- parse.c

FAULT(OPERATION_LIMIT, "A program fails if it has more than {} commands, a run counting as one.",
      "Look for an array of fixed size, or a call that recurses for each operation.",
      .program = "(+><-)/n", .control = "(++++>>>><<<<----)/n+.", LIMIT(8192))
FAULT(RUN_LIMIT, "A run of more than {} '+' or '-' fails.",
      "Reduce the count to the width of a cell, or split the run.",
      .program = "(+)*n.", .control = "(+>+<)*n", LIMIT(255))
FAULT(READS_FOLDED, "A run of ',' reads only one byte.",
      "Read one byte for each ','.",
      .program = ",,.", .input = "AB")
FAULT(WRITES_FOLDED, "A run of '.' writes only one byte.",
      "Write one byte for each '.'.",
      .program = "+..")
FAULT(FOLD_IGNORES_SIGN, "A '-' that follows a '+' counts as another '+'.",
      "When folding a run, add 1 for '+' and -1 for '-'.",
      .program = "+-.")
FAULT(FOLD_COUNTS_BLANKS, "A blank after a '+' counts as another '+'.",
      "Count the commands of a run, not the distance between its ends.",
      .program = "+ .")
FAULT(ADD_COUNT_WRAPS, "The length of a run of '+' or '-' is kept in {} bits.",
      "Keep the count in a type as wide as a cell.",
      .program = "(+)*n[.>]", CHOICE(-256, 256, -65536, 65536), .labels = {"8", "8", "16", "16"})
FAULT(MOVE_COUNT_WRAPS, "The length of a run of '>' or '<' is kept in {} bits.",
      "Keep the count in a type as wide as the pointer.",
      .program = "+(>)*n+.", .control = "+(>)*n>>>+<.<.<.",
      CHOICE(256, -256, -65536, 65536), .labels = {"8", "8", "16", "16"})
FAULT(MOVE_128_TURNS_BACK, "A run of exactly 128 '>' moves to the left.",
      "A signed byte ends at 127: use the long encoding from 128 on.",
      .program = "+(>)*128+(<)*64+(<)*64.", .control = "+(>)*129+(<)*64+(<)*65.")
FAULT(LONE_OPEN, "An unmatched '[' {}.",
      "Before running, check that no loop is open at the end of the source.",
      .program = "+.[-", LONE_BRACKET_CHOICES)
FAULT(LONE_CLOSE, "An unmatched ']' {}.",
      "Before running, check that each ']' has an open loop to close.",
      .program = "+.-]", LONE_BRACKET_CHOICES)
FAULT(SKIP_ENDS_EARLY, "A skipped loop ends at the nearest ']', not at its own.",
      "Count the depth while looking for the ']', or pair the brackets with a stack.",
      .program = "[[]+.-]")
FAULT(REPEAT_STARTS_LATE, "A ']' jumps back to the nearest '[', not to its own.",
      "Count the depth while looking for the '[', or pair the brackets with a stack.",
      .program = ">++[.->[-]<]")
FAULT(DEPTH_LIMIT, "A program with loops nested more than {} deep fails.",
      "Keep open loops on a stack that grows, not in a fixed array or by recursion.",
      .program = "([)*n(])*n+.", .control = "([])*n+.", LIMIT(256, 4096))
FAULT(LOOP_LIMIT, "A program with more than {} loops fails.",
      "Grow the table of loops as it fills.",
      .program = "([])*n+.", .control = "(+>-<)*n+.", LIMIT(16384))
FAULT(JUMP_WRAPS, "The length of a jump is kept in {} bits.",
      "Keep jumps in a type that can index the whole program.",
      .program = "[(.>.<)/n]+.", CHOICE(65536, 256), .labels = {"16", "8"})

// ---- loops.c

FAULT(MULTIPLY_FACTOR_8_BIT, "The factor of a multiply loop is kept in 8 bits.",
      "Keep the factor in a type as wide as a cell.",
      .program = "+[->(+)*256<]>[.>]")
FAULT(MULTIPLY_RUNS_ON_ZERO, "A multiply loop visits its targets even if its counter is 0.",
      "Test the counter first: the targets may lie off the tape.",
      .program = "[-<+>]+.")
FAULT(MULTIPLY_IGNORES_RING, "A multiply loop goes wrong if it walks right round the ring, back to its own counter.",
      "Reduce offsets by the size of the ring before comparing them.",
      .program = "++[->+(>)*s<-(<)*s]>.", .control = "+(>)*s+.")
FAULT(CLEAR_IGNORES_STEP, "A loop such as [--] is taken for a clear, although it may never end.",
      "Take a loop for a clear only if its step is odd.",
      .program = "+[--]", .control = "+[->+<-]", .endless = true)
FAULT(CLEAR_LOW_BYTE, "[-] clears only the low byte of a cell.",
      "Store a zero as wide as the cell.",
      .program = "(+)*256[-][.>]")
FAULT(EMPTY_LOOP_REMOVED, "An empty loop ends, although it never should.",
      "Keep a loop that has no effect: on a cell that is not 0 it runs for ever.",
      .program = "+[]", .control = "+[>+<]", .endless = true)
FAULT(SCAN_TESTS_LOW_BYTE, "A scan such as [>] stops at any cell whose low byte is 0.",
      "Compare whole cells; a search for a byte suits 8-bit cells only.",
      .program = "(+)*256>+<[>]>.")

// ---- run.c

FAULT(SKIP_OVERSHOOTS, "When a loop is skipped, the {} after its ']' is skipped too.",
      "Jump onto the ']', not past it: the main loop then moves on by one.",
      .program = "+>[]<.", CHOICE(LOSES_COMMAND, LOSES_BYTE, LOSES_BYTE_UNLESS_LEADING),
      .labels = {"command", "byte", "byte"})
FAULT(EXIT_OVERSHOOTS, "When a loop has run and ends, the {} after its ']' is skipped.",
      "Move on by one after a ']': either there or in the main loop, and not in both.",
      .program = "+[-]+.", .control = "+[-] +.",
      CHOICE(LOSES_COMMAND, LOSES_BYTE), .labels = {"command", "byte"})
FAULT(SKIP_128_CRASHES, "A skip over exactly 128 commands crashes.",
      "A signed byte ends at 127: use the long jump from 128 on.",
      .program = "[(+>)/127]+.")
FAULT(CLAMP_AFTER_FOLDING, "A '<' that cell 0 should stop is cancelled by the '>' after it.",
      "Do not fold opposite moves: at a clamped end, '<>' is not nothing.",
      .program = "+<>.")
FAULT(BODY_RUNS_BEFORE_TEST, "A loop's body runs once even if the cell is 0.",
      "Test the cell at '[' too, and skip the loop if it is 0.",
      .program = "[+.-]")
FAULT(LOOP_TESTS_ENTRY_CELL, "A ']' tests the cell on which the loop was entered.",
      "Test the cell that the pointer is on now.",
      .program = "+>+<[.->]")
FAULT(LOOP_TESTS_POSITIVE, "{} a cell with its top bit set, such as -1, for 0.",
      "Test for 'not 0', not for 'above 0'.",
      .program = "--[>+.<+]", CHOICE(AT_OPEN | AT_CLOSE, AT_OPEN, AT_CLOSE),
      .labels = {"Loops take", "A '[' takes", "A ']' takes"})
FAULT(RUNNING_DEPTH_LIMIT, "Running more than {} loops inside each other fails.",
      "Keep running loops on a stack that grows, not in a fixed array or by recursion.",
      .program = "+([)*n-(])*n+.", .control = "([)*n(])*n+.", LIMIT(1000))
FAULT(WRITE_CLOBBERS_CELL, "A '.' leaves 1 in the cell.",
      "Keep the cell apart from the result of the call that writes it.",
      .program = "++.+.")

// ---- cells.c

FAULT(CELL_MODULUS, "Cells wrap round after {} values.",
      "Reduce modulo a power of two, such as 256, or use an unsigned type of that size.",
      .program = "-.", CHOICE(255, 257, 65535))
FAULT(PLUS_WRAPS_EARLY, "Adding 1 to 254 gives 0.",
      "Wrap above 255, not at it.",
      .program = "(+)*255.")
FAULT(CELL_STICKS_AT_ZERO, "A '-' leaves 0 as it is.",
      "Wrap round to the largest value.",
      .program = "-.")
FAULT(CELL_STICKS_AT_TOP, "A '+' leaves the largest value as it is.",
      "Wrap round to 0.",
      .program = "(+)*256.")
FAULT(CELL_OVERFLOW_FAILS, "Taking a cell {} fails.",
      "Use arithmetic that wraps round.",
      .program = "->(+)*256", CHOICE(EITHER_END, LOW_END, HIGH_END),
      .labels = {"past either end of its range", "below 0", "past its largest value"})
FAULT(CELL_CARRIES, "A cell that overflows adds 1 to the next cell.",
      "Add with an operation that is only as wide as a cell.",
      .program = "(+)*256>.")

// ---- tape.c

FAULT(CELL_FOR_EACH_BYTE, "The tape has only as many cells as the program has bytes.",
      "Give it at least 30,000: a short loop can go a long way.",
      .program = "++++++[->++++++<]>[[->+<]>-]+.", .control = "++++++[->++++++<]>[[->+<]>-]+.(>)*40")
FAULT(DIRTY_TAPE, "Only the first {} cells start at 0.",
      "Clear the whole tape, and whatever is added when it grows.",
      .program = "(>)*n.", LIMIT(1024))
FAULT(RING_ENDS_DISAGREE, "A move left of cell 0 lands {} the last cell.",
      "Wrap to the size less one, the same cell from which '>' wraps to 0.",
      .program = "+<>.<<>.", CHOICE(-1, 1), .labels = {"just before", "just past"})
FAULT(RING_DROPS_OVERSHOOT, "A run of moves over an end of the ring stops on the first cell there.",
      "Reduce the pointer modulo the size of the ring.",
      .program = "<+>+<<.")
FAULT(RING_WRAPS_ONCE, "A run of moves that goes twice round the ring fails.",
      "Reduce the pointer modulo the size, not by one addition or subtraction.",
      .program = "+(>)*s(>)*s.", .control = "+(>)*s>+(>+<-)*s.")
FAULT(RING_ONLY_LEFTWARD, "The tape wraps round at its left end, but fails at its right end.",
      "Check the pointer, or wrap it at both ends: a negative index counts from the end.",
      .program = "(>)*s+.")
FAULT(RING_ONLY_RIGHTWARD, "The tape wraps round at its right end, but fails at its left end.",
      "Wrap at both ends; the remainder of a negative number may be negative.",
      .program = "<+.")
FAULT(LEFT_END_CLAMPS, "A move left of cell 0 is ignored, which does not fit the rest of its tape.",
      "On a ring, wrap round at both ends; otherwise declare --tape=clamp.",
      .program = "+<.")
FAULT(CLAMP_DROPS_RUN, "A run of '<' that would pass cell 0 is ignored as a whole.",
      "Stop at cell 0, as single moves would.",
      .program = "+><<<.")
FAULT(TAPE_END_IS_SILENT, "A move off the tape ends the program as if all were well.",
      "Report it, and exit with a status other than 0.",
      .program = "<+.", CHOICE(LOW_END, EITHER_END))
FAULT(MIXED_MOVES_UNCHECKED, "A run that mixes '>' and '<' can leave the tape with no error.",
      "Check both ends after a folded move: its sum may point the other way.",
      .program = "><<.")
FAULT(GROWTH_LOSES_CELLS, "Growing the tape past {} cells loses what they held.",
      "Copy the old cells into the new memory.",
      .program = "+(>)*n+(<)*n.", LIMIT(1024))
FAULT(LEFT_GROWTH_SLIPS, "Growing the tape to the left puts the pointer one cell off.",
      "Move the old cells and the pointer by the same amount.",
      .program = "+<+>.")

// ---- output.c

FAULT(OUTPUT_DROPS, "A '.' writes nothing for {}.",
      "Write the byte itself, not a string that holds it.",
      .program = "(+)*n.", BYTE(0))
FAULT(OUTPUT_UTF8, "Bytes above 127 are written as UTF-8.",
      "Write the raw byte, not a character.",
      .program = "(+)*128.", CHOICE(CODE_IS_LOW_BYTE, CODE_IS_CELL, CODE_IS_SIGNED_16_BITS))
FAULT(OUTPUT_7_BIT, "The top bit of each byte is dropped on its way out.",
      "Write all 8 bits.",
      .program = "(+)*128.")
FAULT(OUTPUT_CRLF, "Byte 10 is written as CR LF, as in the text mode of Windows.",
      "Write in binary mode, with no translation of line ends.",
      .program = "(+)*10.")
FAULT(OUTPUT_ADDS_NEWLINE, "A newline is added to the program's output.",
      "Write only what the program does, or declare it with --trailing-newline.",
      .program = "+")
FAULT(FULL_BUFFER_DROPS_BYTE, "After {} bytes of output with no read, the next byte is lost.",
      "After flushing a full buffer, store the byte that did not fit.",
      .program = "+(.)*n", LIMIT(4096))
FAULT(NO_FLUSH_BEFORE_READ, "What a program has printed does not show while ',' waits for input.",
      "Flush the output before each read.",
      .program = "(+)*63.,", .input = "y\n", .control = "(+)*63.", .prompts = true)
FAULT(NO_FLUSH_AT_EXIT, "Output after the last full block of {} bytes is lost.",
      "Flush the buffer before exiting.",
      .program = "+(.)*n", LIMIT(4096))
FAULT(NO_FLUSH_ON_FAULT, "Output is lost when the pointer leaves the tape.",
      "Write it out before reporting the error, or declare it with --batch-input.",
      .program = "+.<+")

// ---- input.c

FAULT(READ_FAILS, "Every ',' fails.",
      "Read one byte from standard input, which may be a pipe or a file.",
      .program = ",.", .input = "A")
FAULT(INPUT_NEVER_ARRIVES, "A ',' never gets a byte of standard input.",
      "Read the program from its file, and leave standard input to ','.",
      .program = ",.", .input = "A")
FAULT(INPUT_READ_FIRST, "The program does not start until all input has been read.",
      "Read a byte only when ',' asks for one, or declare it with --batch-input.",
      .program = "(+)*63.", .input = "y\n", .prompts = true)
FAULT(INPUT_SKIPS_BLANKS, "A ',' skips spaces, tabs and line ends.",
      "Read a raw byte, not a word or a formatted character.",
      .program = "+,.", .input = " A")
FAULT(INPUT_DROPS, "A ',' skips each {} in the input.",
      "Store every byte as it comes.",
      .program = "+.,.", .input = "@A", BYTE('\r', '\n'))
FAULT(INPUT_CR_BECOMES_LF, "CR and CR LF in the input are read as LF.",
      "Read in binary mode, with no translation of line ends.",
      .program = ",.", .input = "\rA")
FAULT(INPUT_LINE_PER_READ, "Each ',' throws away the rest of the line.",
      "Read one byte, and keep what follows for the next ','.",
      .program = ",.,.", .input = "ab",
      CHOICE(EMPTY_LINE_IS_LF, EMPTY_LINE_TAKES_NEXT, EMPTY_LINE_FAILS))
FAULT(INPUT_WORDS, "A ',' reads a whole word, and keeps only its first byte.",
      "Read one raw byte, not a word or a formatted value.",
      .program = ",.,.", .input = "AB CD\n")
FAULT(INPUT_DECIMAL, "A ',' reads a decimal number, not a byte.",
      "Read one raw byte, and store its value: 'A' is 65, and '7' is 55.",
      .program = ",.,.", .input = "65\n66\n")
FAULT(INPUT_ECHO, "Each ',' prints the byte that it reads.",
      "Store the byte and print nothing.",
      .program = ",", .input = "A")
FAULT(INPUT_UTF8, "Input is decoded as UTF-8, so one ',' may take several bytes.",
      "Read a raw byte, not a character.",
      .program = ",>,>,.", .input = "\xc3\xa9XY")
FAULT(INPUT_SIGN_EXTENDED, "An input byte above 127 is stored as a negative number.",
      "Read into an unsigned byte.",
      .program = ",(-)*128[.>]", .input = "\x80")
FAULT(INPUT_EOF_AT, "A ',' treats a {} in the input like the end of input.",
      "Test for the end of input first, and only then make the value a byte.",
      .program = "++,(-)*n+.,.", .input = "@A", BYTE(0xff, 0))
FAULT(INPUT_ENDS_AT, "Input ends at its first {}.",
      "Read bytes until the stream itself ends.",
      .program = ",>,.,.,.", .input = "@ABC", BYTE('\n'))
FAULT(INPUT_CUT, "Only the first {} bytes of input are read.",
      "Refill the buffer when it is used up.",
      .program = "(,)*n,.", .input = "(a)*nb", LIMIT(4096))
FAULT(EOF_ONLY_ONCE, "Only the first ',' past the end of input changes the cell.",
      "Apply the same rule to every read past the end.",
      .program = ",++,.")
FAULT(EOF_REPEATS_LAST_BYTE, "At the end of input, ',' stores the previous byte again.",
      "Check whether the read succeeded; if not, leave the cell alone, or store 0 or -1.",
      .program = ",++,.", .input = "A")
FAULT(EOF_IS_255, "At the end of input, ',' stores 255 in a cell that is wider than a byte.",
      "Store -1 at the width of the cell.",
      .program = ",+[.>]")
FAULT(EOF_BELOW_ZERO, "At the end of input, ',' stores a -1 that is not 255: a '-' then gives 255.",
      "Bring the value that is read into the range of a cell, as after '+' and '-'.",
      .program = ",->+<(+)*67.")

// ---- model.c. These are faults only if the dialect was declared.

FAULT(OTHER_CELL_BITS, "Cells have {} bits, not the width that was declared.",
      "Change the width, or --cell-bits.",
      .program = "(+)*256[.>]", CHOICE(8, 16, 32, 64))
FAULT(OTHER_EOF, "At the end of input, ',' {}, which is not the rule that was declared.",
      "Change the rule, or --eof.",
      .program = "+,.", CHOICE(BF_EOF_UNCHANGED, BF_EOF_ZERO, BF_EOF_MINUS_ONE, EOF_FAILS),
      .labels = {"leaves the cell alone", "stores 0", "stores -1", "fails"})
FAULT(OTHER_TAPE, "The tape {}, which is not what was declared.",
      "Change the tape, or --tape.",
      .program = "+<+.", CHOICE(BF_TAPE_WRAP, BF_TAPE_ERROR, BF_TAPE_GROW, BF_TAPE_INFINITE,
                               BF_TAPE_CLAMP),
      .labels = {"is a ring", "ends on both sides", "is endless to the right only",
                 "is endless both ways", "ignores a move left of cell 0"})
