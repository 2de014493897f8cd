// The fork and exec behind process.h, and behind the workers that run jobs.
#ifndef SUPPORT_SPAWN_H
#define SUPPORT_SPAWN_H

#include "support/process.h"

#include <sys/types.h>

enum { STREAM_COUNT = 3 };

// Starts a child in a new process group. `streams` gets our non-blocking ends of its stdin, stdout
// and stderr. Returns 0, or an errno with nothing left open or running.
int spawn(const ProcessSpec *spec, pid_t *pid, int streams[STREAM_COUNT]);

// Closes a descriptor unless it is -1, and sets it to that.
void close_stream(int *descriptor);

// Does not reap the child, so that the id of its group cannot be reused before we kill that.
bool has_exited(pid_t pid);

// Sends SIGTERM, and waits a few seconds at most for the child to exit.
void ask_to_end(pid_t pid);

// Kills a child's whole group, and returns the child's wait status.
int kill_and_reap(pid_t pid);

// Sets the end and the code.
void record_wait_status(int status, ProcessResult *result);

#endif
