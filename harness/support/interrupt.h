// Turns Ctrl-C and its kin into a flag, so that a command can end its children and remove its
// temporary files first. A command's main ends with exit_if_interrupted.
#ifndef SUPPORT_INTERRUPT_H
#define SUPPORT_INTERRUPT_H

#include <stdbool.h>

// May be called any number of times.
void catch_interrupts(void);

// For a new child process: puts the signals back as they were.
void release_interrupts(void);

bool interrupted(void);

// Dies of the signal that was caught, if any, as the parent shell expects.
void exit_if_interrupted(void);

// A descriptor that becomes readable on an interrupt and whenever a child ends.
int wakeup_descriptor(void);
void clear_wakeups(void);

#endif
