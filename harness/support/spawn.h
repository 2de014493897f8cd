// The fork and exec behind process.h.
#ifndef SUPPORT_SPAWN_H
#define SUPPORT_SPAWN_H

#include "support/process.h"

#include <sys/types.h>

enum { STREAM_COUNT = 3 };

// Starts a child in a new process group. `streams` gets our non-blocking ends of its stdin, stdout
// and stderr. Returns 0, or an errno with nothing left open or running.
int spawn(const process_spec *spec, pid_t *pid, int streams[STREAM_COUNT]);

// Closes a descriptor unless it is -1, and sets it to that.
void close_stream(int *descriptor);

// Kills a child's whole group, and returns the child's wait status.
int kill_and_reap(pid_t pid);

#endif
