// Everything that goes beyond POSIX.1-2008.
#ifndef SUPPORT_PLATFORM_H
#define SUPPORT_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

// The processors that this process may use, within any container's quota; at least 1.
size_t processor_count(void);

// The next four do nothing, or return 0, where the system gives no way.

// Has this process sent the signal when its parent dies, even of SIGKILL.
void die_with_parent(int signal_number);

// Makes this process the parent of any descendant whose own parent dies.
void adopt_orphans(void);

// Kills and reaps every child of this process, which catches those that left their process group.
void kill_all_children(void);

// The memory in use by a process group, and by the children of its members.
size_t resident_bytes(pid_t group);

// The most memory that any one of the children waited for so far had in use.
size_t children_peak_bytes(void);

// Zeroed memory that stays shared with the children forked later.
void *shared_allocate(size_t size);
void shared_free(void *memory, size_t size);

// Starts a child that calls the function, and exits with 127 if that returns. Where the system can,
// the child borrows our memory until it runs another program, so the function may change none.
pid_t fork_to_exec(void (*function)(void *context), void *context);

// ---- quota.c

// Whole processors, and at least 1; SIZE_MAX if there is no quota. `root` stands before /proc and
// /sys, and is empty except in tests.
size_t processor_quota(const char *root);

#endif
