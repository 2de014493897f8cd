// What the library asks of the system: the processor's features, and special kinds of memory.
#ifndef BF_CORE_PLATFORM_H
#define BF_CORE_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>

bool bf_has_avx2(void);

bool bf_can_execute_memory(void);

// Copies machine code to memory that is never writable and executable at once. Null on failure.
void *bf_make_executable(const void *code, size_t length);
void bf_free_executable(void *memory, size_t length);

// A hint for memory that is about to be used: large pages save most of the faults of a large block.
void bf_prefer_large_pages(void *memory, size_t length);

#endif
