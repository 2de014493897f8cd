// Allocation for the commands, which have nothing better to do than exit when memory runs out.
#ifndef SUPPORT_ALLOC_H
#define SUPPORT_ALLOC_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

_Noreturn void out_of_memory(void);

// Zeroed memory.
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));
char *copy_text(const char *text) __attribute__((returns_nonnull));

// Makes room for a zeroed item at items[count], in an array that only this function has grown.
void *grow_array(void *items, size_t count, size_t size) __attribute__((returns_nonnull));

// Adds a zeroed item to an array and gives its address.
#define APPEND(items, count) \
  ((items) = grow_array((items), (count), sizeof(__typeof__(*(items)))), &(items)[(count)++])

#endif
