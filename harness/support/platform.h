// Everything that goes beyond POSIX.1-2008.
#ifndef SUPPORT_PLATFORM_H
#define SUPPORT_PLATFORM_H

#include <stddef.h>

// The processors that this process may use; at least 1.
size_t processor_count(void);

// Where the system can, has this process killed when its parent dies, even of SIGKILL.
void die_with_parent(void);

// Zeroed memory that stays shared with the children forked later.
void *shared_allocate(size_t size);
void shared_free(void *memory, size_t size);

#endif
