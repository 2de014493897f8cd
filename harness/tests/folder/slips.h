// The mistakes that can be switched on in folder.c. Beside each is a program that shows it on
// the input "AB".

// Working out the start
SLIP(SUBTRACTION_STOPS_AT_ZERO)      // -.
SLIP(ADDITION_DOES_NOT_WRAP)         // -.+[.[-]]
SLIP(NEGATIVE_PRODUCT_WRAPS_WRONGLY) // +[->-<]>.
SLIP(PRODUCT_SATURATES)              // -[->++<]>.
SLIP(PRODUCT_OVERWRITES)             // +.>+.<[->+<]>.
SLIP(LEFT_TARGETS_MIRRORED)          // >+[-<+>]<.
SLIP(COUNTER_NOT_CLEARED)            // +[->+<].
SLIP(UPWARD_COUNT_NOT_NEGATED)       // -[+>+<]>.
SLIP(STEP_IGNORED)                   // ++[-->+<]>.
SLIP(REMAINDER_IGNORED)              // +[--->+<]>.
SLIP(UNBALANCED_BODY_MULTIPLIES)     // +[->+>]<.
SLIP(LEFT_SCAN_IGNORES_STRIDE)       // >>+[<<]>.
SLIP(RIGHT_SCAN_IGNORES_STRIDE)      // +[>>]<<.
SLIP(SCAN_MOVES_BEFORE_TEST)         // +>[>]<.

// Giving up
SLIP(OUTPUT_NOT_ROLLED_BACK)  // +[.,]
SLIP(TAPE_NOT_ROLLED_BACK)    // +[>+<,]>.
SLIP(POINTER_NOT_ROLLED_BACK) // +[>,.<-]
SLIP(SPENT_BUDGET_ENDS_LOOP)  // -[>-[>[-]+<-]<-].
SLIP(FIRST_READ_SKIPPED)      // ,.

// Emitting what is known
SLIP(OUTPUT_ENDS_AT_NUL)          // .+.
SLIP(POINTER_NOT_EMITTED)         // +>,<.
SLIP(TAPE_ENDS_AT_ZERO)           // >+>,<.
SLIP(TAPE_ENDS_AT_POINTER)        // >+<,>.
SLIP(LAST_CELL_NOT_EMITTED)       // >+<,>.
SLIP(TARGETS_NOT_COUNTED_AS_USED) // +[->+<],>.
SLIP(HIGH_VALUES_NOT_EMITTED)     // ->,<.

// Dead code from the end
SLIP(CUT_TAKES_LAST_OUTPUT)              // +.>
SLIP(DEEP_OUTPUT_OVERLOOKED)             // +[[[.-]]]
SLIP(OUTPUT_AFTER_INNER_LOOP_OVERLOOKED) // +[>[-]<.-]
SLIP(READ_IN_LOOP_OVERLOOKED)            // +[>,<-],.
SLIP(INNER_CHANGES_OVERLOOKED)           // +[>+[>+<-]<-]>>.
SLIP(CLEARED_COUNTER_OVERLOOKED)         // +[->+<].
SLIP(UNUSED_READ_DROPPED)                // ,>,.
SLIP(ONLY_NEXT_OUTPUT_IS_LIVE)           // +>.<.
SLIP(ADD_TAKEN_FOR_STORE)                // +>+<+.
SLIP(PRODUCT_TAKEN_FOR_STORE)            // >+<+[->+<]>.
SLIP(COUNTER_NOT_MADE_LIVE)              // +[->+<]>.
SLIP(LIVENESS_CROSSES_SCAN)              // +>++<[>]<.
