// An external subject's dialect, as a card for people and as JSON.
#ifndef REPORT_CARD_H
#define REPORT_CARD_H

#include "report/report.h"
#include "support/json.h"

// For an unfit subject, says instead what went wrong and how to adapt.
void write_card(Bytes *out, const Palette *colours, const Subject *who);

// The card of a report: a line, and a remark for each value that needs one.
void write_short_card(Bytes *out, const Palette *colours, const Subject *who);

// Appends, for example, "8-bit cells, EOF stores 0, a ring of 30,000 cells".
void append_dialect_in_words(Bytes *out, const DialectProfile *profile);

// The same, tersely and for any subject: `dialect` is the one that a built-in engine was run in.
void append_dialect_of(Bytes *out, const Subject *who, const bf_dialect *dialect);

json_t *profile_json(const DialectProfile *profile);

#endif
