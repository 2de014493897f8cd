// The mistakes that can be switched on in folder.c. Each has a program that shows it on the input
// "AB", and what that program should print.

// Working out the start
SLIP(SUBTRACTION_STOPS_AT_ZERO, "-.", "\xff")
SLIP(ADDITION_DOES_NOT_WRAP, "-.+[.[-]]", "\xff")
SLIP(NEGATIVE_PRODUCT_WRAPS_WRONGLY, "+[->-<]>.", "\xff")
SLIP(PRODUCT_SATURATES, "-[->++<]>.", "\xfe")
SLIP(PRODUCT_OVERWRITES, "+.>+.<[->+<]>.", "\x01\x01\x02")
SLIP(LEFT_TARGETS_MIRRORED, ">+[-<+>]<.", "\x01")
SLIP(COUNTER_NOT_CLEARED, "+[->+<].", "\x00")
SLIP(UPWARD_COUNT_NOT_NEGATED, "-[+>+<]>.", "\x01")
SLIP(STEP_IGNORED, "++[-->+<]>.", "\x01")
SLIP(REMAINDER_IGNORED, "+[--->+<]>.", "\xab")
SLIP(UNBALANCED_BODY_MULTIPLIES, "+[->+>]<.", "\x01")
SLIP(LEFT_SCAN_IGNORES_STRIDE, ">>+[<<]>.", "\x00")
SLIP(RIGHT_SCAN_IGNORES_STRIDE, "+[>>]<<.", "\x01")
SLIP(SCAN_MOVES_BEFORE_TEST, "+>[>]<.", "\x01")

// Giving up
SLIP(OUTPUT_NOT_ROLLED_BACK, "+[.,]", "\x01\x41\x42")
SLIP(TAPE_NOT_ROLLED_BACK, "+[>+<,]>.", "\x03")
SLIP(POINTER_NOT_ROLLED_BACK, "+[>,.<-]", "A")
SLIP(SPENT_BUDGET_ENDS_LOOP, "-[>-[>[-]+<-]<-].", "\x00")
SLIP(FIRST_READ_SKIPPED, ",.", "A")

// Emitting what is known
SLIP(OUTPUT_ENDS_AT_NUL, ".+.", "\x00\x01")
SLIP(POINTER_NOT_EMITTED, "+>,<.", "\x01")
SLIP(TAPE_ENDS_AT_ZERO, ">+>,<.", "\x01")
SLIP(TAPE_ENDS_AT_POINTER, ">+<,>.", "\x01")
SLIP(LAST_CELL_NOT_EMITTED, ">+<,>.", "\x01")
SLIP(TARGETS_NOT_COUNTED_AS_USED, "+[->+<],>.", "\x01")
SLIP(HIGH_VALUES_NOT_EMITTED, "->,<.", "\xff")

// Dead code from the end
SLIP(CUT_TAKES_LAST_OUTPUT, "+.>", "\x01")
SLIP(DEEP_OUTPUT_OVERLOOKED, "+[[[.-]]]", "\x01")
SLIP(OUTPUT_AFTER_INNER_LOOP_OVERLOOKED, "+[>[-]<.-]", "\x01")
SLIP(READ_IN_LOOP_OVERLOOKED, "+[>,<-],.", "B")
SLIP(INNER_CHANGES_OVERLOOKED, "+[>+[>+<-]<-]>>.", "\x01")
SLIP(CLEARED_COUNTER_OVERLOOKED, "+[->+<].", "\x00")
SLIP(UNUSED_READ_DROPPED, ",>,.", "B")
SLIP(ONLY_NEXT_OUTPUT_IS_LIVE, "+>.<.", "\x00\x01")
SLIP(ADD_TAKEN_FOR_STORE, "+>+<+.", "\x02")
SLIP(PRODUCT_TAKEN_FOR_STORE, ">+<+[->+<]>.", "\x02")
SLIP(COUNTER_NOT_MADE_LIVE, "+[->+<]>.", "\x01")
SLIP(LIVENESS_CROSSES_SCAN, "+>++<[>]<.", "\x02")
