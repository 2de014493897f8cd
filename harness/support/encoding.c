#include "support/encoding.h"

#include "support/alloc.h"

#include <bfengine.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Null for UTF-8. Without a byte-order mark, UTF-16 shows by the zero half of its first character.
static const char *wide_encoding(const bytes *text) {
  if (text->length < 2)
    return NULL;
  if (memcmp(text->data, "\xff\xfe", 2) == 0 || text->data[1] == '\0')
    return "UTF-16LE";
  return memcmp(text->data, "\xfe\xff", 2) == 0 || text->data[0] == '\0' ? "UTF-16BE" : NULL;
}

static bool convert_to_utf8(bytes *text, const char *encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter == -1)
    return false;
  size_t unread = text->length, room = 2 * text->length;
  char *converted = allocate(room, 1), *from = text->data, *to = converted;
  const bool ok = iconv(converter, &from, &unread, &to, &room) != (size_t)-1;
  iconv_close(converter);
  bytes_free(text);
  bytes_append(text, converted, (size_t)(to - converted));
  free(converted);
  return ok;
}

size_t mark_length(const char *text) {
  static const char mark[] = "\xef\xbb\xbf";
  return strncmp(text, mark, sizeof mark - 1) == 0 ? sizeof mark - 1 : 0;
}

static void drop_mark(bytes *text) {
  const size_t size = mark_length(bytes_text(text));
  if (size == 0)
    return;
  text->length -= size;
  memmove(text->data, text->data + size, text->length + 1);
}

bool read_text_file(const file_tree *tree, const char *path, bytes *text, problem *error) {
  if (!tree_read(tree, path, MAX_TEXT_FILE_BYTES, text, error))
    return false;
  const char *encoding = wide_encoding(text);
  const bool converted = !encoding || convert_to_utf8(text, encoding);
  drop_mark(text);
  const size_t readable = strlen(bytes_text(text));
  if (converted && readable == text->length)
    return true;
  char *name = join_path(tree->folder, path);
  problem_set(error, "this is not text in UTF-8 or UTF-16; save the file as UTF-8");
  problem_locate(error, name, bf_locate(bytes_text(text), text->length, readable).line);
  free(name);
  return false;
}
