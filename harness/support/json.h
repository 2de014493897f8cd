// What the JSON reports share.
#ifndef SUPPORT_JSON_H
#define SUPPORT_JSON_H

#include "support/bytes.h"

#include <jansson.h>

// A JSON string from text that need not be valid UTF-8.
json_t *json_text(const char *text);

// Appends an indented document and a newline, and releases it.
void append_json(Bytes *out, json_t *document);

#endif
