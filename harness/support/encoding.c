// Text files as editors and shells save them.
#include "support/files.h"

#include <bfengine.h>
#include <stdlib.h>

// Without a byte-order mark, UTF-16 shows by the zero half of its first character.
static const WideEncoding *encoding_of(const Bytes *text) {
  static const WideEncoding big = {2, true}, little = {2, false};
  const WideEncoding *marked = bf_marked_encoding(bytes_text(text), text->length);
  if (marked || text->length < 2)
    return marked;
  return !text->data[1] ? &little : !text->data[0] ? &big : NULL;
}

// Keeps only what comes before any flaw, and returns whether that is all.
static bool convert(Bytes *text, WideEncoding encoding) {
  const Decoded decoded = bf_decode_wide(text->data, text->length, encoding);
  if (!decoded.text)
    out_of_memory();
  const bool is_whole = decoded.first_flaw == SIZE_MAX;
  bytes_free(text);
  bytes_append(text, decoded.text, is_whole ? decoded.length : decoded.first_flaw);
  free(decoded.text);
  return is_whole;
}

static void drop_mark(Bytes *text) {
  const size_t size = mark_length(bytes_text(text), text->length);
  if (size == 0)
    return;
  text->length -= size;
  memmove(text->data, text->data + size, text->length + 1);
}

bool read_text_file(const FileTree *tree, const char *path, Bytes *text, problem *error) {
  if (!tree_read(tree, path, MAX_TEXT_FILE_BYTES, text, error))
    return false;
  const WideEncoding *encoding = encoding_of(text);
  const bool converted = !encoding || convert(text, *encoding);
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
