// For making the inputs of workloads, and for reading them in the models.
#ifndef WORKLOADS_INPUTS_H
#define WORKLOADS_INPUTS_H

#include "support/support.h"
#include <stdint.h>

// A number below `bound`. The same state gives the same sequence on every machine.
int random_below(uint32_t *state, int bound);

// Appends `length` bytes drawn from an alphabet.
void append_random(Bytes *text, uint32_t *state, const char *alphabet, int length);

// Appends a line of made-up words, each followed by one or two spaces.
void append_words(Bytes *text, int count);

// Reads a line that holds a decimal number, and steps over it.
int take_number(const char **input);

#endif
