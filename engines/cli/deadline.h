// The clock behind --timeout.
#ifndef BF_CLI_DEADLINE_H
#define BF_CLI_DEADLINE_H

// From the deadline on, a signal arrives every second and interrupts any blocked call.
void deadline_start(double seconds);

// How many of those signals there have been: 0 while there is time left.
int deadline_alarms(void);

#endif
