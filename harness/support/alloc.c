#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void out_of_memory(void) {
  fputs("error: out of memory\n", stderr);
  exit(EXIT_TROUBLE);
}

static void *checked(void *memory) {
  if (!memory)
    out_of_memory();
  return memory;
}

void *allocate(size_t count, size_t size) {
  return checked(calloc(count ? count : 1, size));
}

void *reallocate(void *memory, size_t count, size_t size) {
  size_t total;
  if (__builtin_mul_overflow(count, size, &total))
    out_of_memory();
  return checked(realloc(memory, total ? total : 1));
}

char *copy_text(const char *text) {
  return checked(strdup(text));
}

void *grow_array(void *items, size_t count, size_t size) {
  // The capacity is the next power of two, so it need not be stored.
  if ((count & (count - 1)) == 0)
    items = reallocate(items, count ? count * 2 : 1, size);
  memset((char *)items + count * size, 0, size);
  return items;
}
