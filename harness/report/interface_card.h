// The part of the card that says how an implementation was reached.
#ifndef REPORT_INTERFACE_CARD_H
#define REPORT_INTERFACE_CARD_H

#include "report/report.h"
#include "support/json.h"

// Appends what was found out of the ways in, such as "the program on stdin"; nothing if all is
// plain or declared. Extra output is left to the findings, unless `with_habits`.
void append_interface_in_words(Bytes *out, const Interface *way, bool with_habits);

// The same as flags, each after a blank.
void append_interface_flags(Bytes *out, const Interface *way, bool with_habits);

// Those two as lines of a card.
void write_interface(Bytes *out, const Palette *colours, const Interface *way, bool with_habits);

// The settings that are not plain, under their keys in an engines file.
json_t *interface_json(const Interface *way);

#endif
