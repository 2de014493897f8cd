// The clock behind --timeout.
#ifndef BF_CLI_DEADLINE_H
#define BF_CLI_DEADLINE_H

// From the deadline on, a signal arrives every second and interrupts any blocked call.
//
// A program stops at its next poll, but that may be far off if its turns are huge, and compiling
// has none. So if the process is still running a second later, and is not writing, the signal
// writes what is pending and `last_words`, and exits with `status`.
void deadline_start(double seconds, const char *last_words, int status);

// The program has ended, so the process is left to finish by itself.
void deadline_relent(void);

// How many of those signals there have been: 0 while there is time left.
int deadline_alarms(void);

#endif
