// The mistakes that can be switched on in native.c. Each has a program that shows it on the input
// "AB", and what that program should print.
#define TIMES_4(text) text text text text
#define TIMES_64(text) TIMES_4(TIMES_4(TIMES_4(text)))

// Operand sizes
SLIP(ADD_IS_DWORD, "->.", "\x00")
SLIP(COMPARE_IS_WORD, ">+<[.>[-]<].", "\x00")
SLIP(READ_STORES_DWORD, ">+<,>.", "\x01")

// Clobbered registers
SLIP(REGISTER_LOST_OVER_READ, "+.>,<.", "\x01\x01")
SLIP(PRODUCT_CLOBBERS_COUNTER, "+[->++>+<<]>>.", "\x01")

// Stale flags
SLIP(FLAGS_OF_OTHER_CELL, "+>[.].", "\x00")
SLIP(FLAGS_OUTLIVE_CLEAR, "+[-][.].", "\x00")

// Signed bytes taken to reach 255
SLIP(SHORT_MOVE, "+" TIMES_64(">>") "[.]" TIMES_64("<<") ".", "\x01")
SLIP(SHORT_DISPLACEMENT, TIMES_64(">>") "+[.-]", "\x01")
SLIP(SHORT_JUMP, "++[" TIMES_4(TIMES_4(">+>+<<")) "-.]", "\x01\x00")
