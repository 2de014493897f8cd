// Picks out of a subject's stderr the few lines that say what went wrong.
#ifndef RUN_TELLING_H
#define RUN_TELLING_H

enum { MAX_TELLING_LINES = 3, MAX_TELLING_WIDTH = 160 };
enum { MAX_TELLING_BYTES = MAX_TELLING_LINES * (MAX_TELLING_WIDTH + 1) };

// Puts the most telling line first, and a newline between lines. Lines of `chatter` are left out.
void pick_telling_lines(const char *errors, const char *chatter, char picked[MAX_TELLING_BYTES]);

#endif
