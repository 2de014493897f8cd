// Checks an encoder against a disassembler: objdump must read back what each call was meant to
// write.
#ifndef BF_TESTS_LISTING_H
#define BF_TESTS_LISTING_H

#include "jit/buffer.h"

#include <stdio.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct {
  Buffer code;
  FILE *expected; // one instruction a line, as objdump spells it
} Listing;

#define EXPECT(listing, ...) \
  (fprintf((listing)->expected, __VA_ARGS__), fputc('\n', (listing)->expected))

typedef struct {
  char text[64];
} Text;

__attribute__((format(printf, 1, 2))) Text text(const char *format, ...);

// Compares the listing, which has at least `fewest` instructions, and frees it. Skips the test if
// there is no such objdump. Padding is left out; were it wrong, what follows it would be too.
void expect_disassembly(Listing *listing, const char *objdump, const char *flags, size_t fewest);

#endif
