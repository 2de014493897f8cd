// The mistakes that can be switched on in native.c. Beside most is a program that shows it on
// the input "AB".

// Operand sizes
SLIP(ADD_IS_DWORD)      // ->.
SLIP(COMPARE_IS_WORD)   // >+<[.>[-]<].
SLIP(READ_STORES_DWORD) // >+<,>.

// Clobbered registers
SLIP(REGISTER_LOST_OVER_READ)  // +.>,<.
SLIP(PRODUCT_CLOBBERS_COUNTER) // +[->++>+<<]>>.

// Stale flags
SLIP(FLAGS_OF_OTHER_CELL) // +>[.].
SLIP(FLAGS_OUTLIVE_CLEAR) // +[-][.].

// Signed bytes taken to reach 255
SLIP(SHORT_MOVE)
SLIP(SHORT_DISPLACEMENT)
SLIP(SHORT_JUMP)
