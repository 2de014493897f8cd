// What is common to the pages of both commands.
#include "report/score.h"

// In the order of PAGE_FILES in part.mk.
enum { PAGE_STYLE, NARROW_STYLE };
extern const EmbeddedFile page_files[];

void start_html_page(Bytes *out, const char *title, const char *subtitle, const char *style,
                     int narrow_pixels) {
  append_html(out,
              "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
              "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
              "<title>$</title>\n",
              title);
  bytes_format(out, "<style>\n%s%s@media (max-width: %dpx) {\n%s}\n</style>\n",
               page_files[PAGE_STYLE].data, style, narrow_pixels, page_files[NARROW_STYLE].data);
  append_html(out, "</head><body><header><h1>$</h1><p>$</p></header>\n", title, subtitle);
}

void write_paragraphs_html(Bytes *out, const TextList *lines) {
  for (size_t i = 0; i < lines->count; i++)
    append_html(out, "<p>$</p>\n", lines->items[i]);
}
