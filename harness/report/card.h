// What was found out about a subject before any case ran.
#ifndef REPORT_CARD_H
#define REPORT_CARD_H

#include "report/report.h"

// ---- card.c
// An external subject's dialect, as a card for people and as JSON.

// For an unfit subject, says instead what went wrong and how to adapt.
void write_card(Bytes *out, const Palette *colours, const Subject *subject);

// The card of a report: a line, and a remark for each value that needs one.
void write_short_card(Bytes *out, const Palette *colours, const Subject *subject);

// Appends, for example, "8-bit cells, EOF stores 0, a ring of 30,000 cells".
void append_dialect_in_words(Bytes *out, const Dialect *dialect);

// ---- interface_card.c
// The part of the card that says how an implementation was reached.

// Appends what was found out of the ways in, such as "the program on stdin"; nothing if all is
// plain or declared. Extra output is left to the findings, unless `with_quirks`.
void append_interface_in_words(Bytes *out, const Interface *way, bool with_quirks);

// The same as flags, each after a blank.
void append_interface_flags(Bytes *out, const Interface *way, bool with_quirks);

// Those two as lines of a card.
void write_interface(Bytes *out, const Palette *colours, const Interface *way, bool with_quirks);

// The settings that are not plain, under their keys in an engines file.
json_t *interface_json(const Interface *way);

#endif
