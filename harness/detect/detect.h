// Finds out a command's interface and its dialect, by running small programs on it.
#ifndef DETECT_DETECT_H
#define DETECT_DETECT_H

#include "run/run.h"

// Completes the subject, which must be the runner's, and does nothing to an engine. One that cannot
// start is unfit if it is in a set. Otherwise it stops the runner, as trouble of our own does.
// Returns whether there is anything to report of it.
bool examine_subject(Subject *subject, Runner *runner);

// Runs a program for each quirk of an examined subject, to show it.
void find_quirks(Subject *subject, Runner *runner);
// With its names, and a test that is still empty.
Quirk *add_quirk(Subject *subject, const char *topic, const char *name);
// Takes away the way round a quirk.
void forget_setting(Interface *way, Setting which);

#endif
