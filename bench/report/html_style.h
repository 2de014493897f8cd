// The style sheet of the HTML report.
#ifndef BENCH_HTML_STYLE_H
#define BENCH_HTML_STYLE_H

#include "support/bytes.h"

void append_style_sheet(bytes *out);

#endif
