#include "report/parts.h"

static bool is_news(const Interface *way, Setting which, bool with_quirks) {
  return !way->declared[which] && interface_has(way, which) &&
         (with_quirks || which <= SETTING_PRODUCT);
}

void append_interface_in_words(Bytes *out, const Interface *way, bool with_quirks) {
  static const char *const quirks[] = {[SETTING_BANNER] = "a banner",
                                       [SETTING_PROMPT] = "a prompt before each read",
                                       [SETTING_TRAILER] = "a trailer",
                                       [SETTING_SEPARATOR] = "text after each byte",
                                       [SETTING_CRLF] = "CR LF for each newline",
                                       [SETTING_ECHO] = "an echo of the input",
                                       [SETTING_LINE_PER_READ] = "a line for each read",
                                       [SETTING_TRAILING_NEWLINE] = "a last newline",
                                       [SETTING_INPUT_NEWLINE] = "a newline after the input"};
  const char *separator = "";
  for (Setting which = 0; which < SETTING_COUNT; which++) {
    if (!is_news(way, which, with_quirks))
      continue;
    bytes_format(out, "%s%s%s", separator,
                 which == SETTING_PROGRAM_AS ? program_route_phrase(way->program)
                 : which == SETTING_INPUT_AS ? input_route_phrase(way->input)
                 : which == SETTING_PRODUCT  ? "a compiler that writes "
                                             : quirks[which],
                 which == SETTING_PRODUCT ? way->product : "");
    separator = "; ";
  }
}

void append_interface_flags(Bytes *out, const Interface *way, bool with_quirks) {
  for (Setting which = 0; which < SETTING_COUNT; which++)
    if (is_news(way, which, with_quirks))
      append_setting_flag(out, way, which);
}

void write_interface(Bytes *out, const Palette *colours, const Interface *way, bool with_quirks) {
  Bytes words = {0}, flags = {0};
  append_interface_in_words(&words, way, with_quirks);
  append_interface_flags(&flags, way, with_quirks);
  if (words.length) {
    write_prose(out, colours, "interface", words.data);
    write_line(out, colours, "to pin", flags.data + 1);
  }
  bytes_free(&words);
  bytes_free(&flags);
}

json_t *interface_json(const Interface *way) {
  static const char *const keys[] = {SETTING_KEYS};
  json_t *settings = json_object();
  for (Setting which = 0; which < SETTING_COUNT; which++) {
    Bytes value = {0};
    append_setting_value(&value, way, which);
    if (interface_has(way, which))
      json_object_set_new(settings, keys[which],
                          is_switch(which) ? json_true() : json_text(value.data));
    bytes_free(&value);
  }
  return settings;
}
