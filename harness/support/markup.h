// Keeps any text as text in each format. Control characters and stray bytes become C escapes.
#ifndef SUPPORT_MARKUP_H
#define SUPPORT_MARKUP_H

#include "support/bytes.h"

// Appends `pattern`, which is trusted markup, with each '$' replaced by the next text, escaped.
void append_html(Bytes *out, const char *pattern, ...);
void append_markdown(Bytes *out, const char *pattern, ...);

// One field, quoted if need be. What a spreadsheet would take for a formula gets a ' in front.
void append_csv_field(Bytes *out, const char *text);

// Appends a page up to where its first section starts. `style` is trusted CSS, which is put after
// the rules that all pages share.
void start_html_page(Bytes *out, const char *title, const char *subtitle, const char *style);

#endif
