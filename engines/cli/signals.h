// What `bf` does about signals: it restores the terminal and writes pending output, then ends or
// stops just as it would have.
#ifndef BF_CLI_SIGNALS_H
#define BF_CLI_SIGNALS_H

#include <bfengine.h>

// `output` must live until the process ends. Signals that are ignored stay ignored.
void signals_watch(bf_output_buffer *output);

// While a write to stdout is under way, only the writer knows how much of it is done. So between
// these two calls an ending signal waits. The writer may call signals_release as often as it likes,
// each time with `output` holding just what is still to write.
void signals_hold(void);
void signals_release(void);

// For a signal handler: restores the terminal, writes pending output and then the message on
// stderr, and exits. Does nothing between the two calls above.
void signals_exit_unless_held(const char *message, int status);

#endif
