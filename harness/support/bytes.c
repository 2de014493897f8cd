#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Lengthens the buffer and returns the place of the new bytes.
static char *extend(Bytes *buffer, size_t extra) {
  const size_t start = buffer->length;
  if (!buffer->data || start + extra >= buffer->capacity) {
    buffer->capacity = start * 2 + extra + 16;
    buffer->data = reallocate(buffer->data, buffer->capacity, 1);
  }
  buffer->length += extra;
  buffer->data[buffer->length] = '\0';
  return buffer->data + start;
}

void bytes_append(Bytes *buffer, const void *data, size_t length) {
  char *place = extend(buffer, length);
  if (length > 0)
    memcpy(place, data, length);
}

void bytes_append_text(Bytes *buffer, const char *text) {
  bytes_append(buffer, text, strlen(text));
}

void bytes_append_byte(Bytes *buffer, char byte) {
  *extend(buffer, 1) = byte;
}

void bytes_repeat(Bytes *buffer, char byte, size_t count) {
  memset(extend(buffer, count), byte, count);
}

void bytes_append_copies(Bytes *buffer, const Bytes *text, size_t count) {
  const size_t total = text->length * count;
  char *place = extend(buffer, total);
  if (total > 0)
    memcpy(place, text->data, text->length);
  for (size_t done = text->length; done < total; done *= 2)
    memcpy(place + done, place, done < total - done ? done : total - done);
}

void bytes_vformat(Bytes *buffer, const char *format, va_list arguments) {
  char *text;
  const int length = vasprintf(&text, format, arguments);
  if (length < 0)
    out_of_memory();
  bytes_append(buffer, text, (size_t)length);
  free(text);
}

void bytes_format(Bytes *buffer, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  bytes_vformat(buffer, format, arguments);
  va_end(arguments);
}

void bytes_truncate(Bytes *buffer, size_t length) {
  if (length < buffer->length)
    buffer->data[buffer->length = length] = '\0';
}

Bytes bytes_copy(const Bytes *buffer) {
  Bytes copy = {0};
  bytes_append(&copy, buffer->data, buffer->length);
  return copy;
}

size_t bytes_take(const Bytes *buffer, size_t *used, void *into, size_t capacity) {
  const size_t left = buffer->length - *used, count = left < capacity ? left : capacity;
  memcpy(into, bytes_text(buffer) + *used, count);
  *used += count;
  return count;
}

const char *bytes_text(const Bytes *buffer) {
  return buffer->data ? buffer->data : "";
}

bool bytes_equal(const Bytes *a, const Bytes *b) {
  return a->length == b->length && memcmp(bytes_text(a), bytes_text(b), a->length) == 0;
}

// FNV-1a.
uint64_t bytes_digest(const Bytes *buffer, uint64_t before) {
  uint64_t digest = UINT64_C(0xcbf29ce484222325) + before;
  for (size_t i = 0; i < buffer->length; i++)
    digest = (digest ^ (unsigned char)buffer->data[i]) * UINT64_C(0x100000001b3);
  return digest;
}

size_t bytes_common_prefix(const Bytes *a, const Bytes *b) {
  size_t offset = 0;
  while (offset < a->length && offset < b->length && a->data[offset] == b->data[offset])
    offset++;
  return offset;
}

void bytes_free(Bytes *buffer) {
  free(buffer->data);
  *buffer = (Bytes){0};
}

char *format_text(const char *format, ...) {
  Bytes text = {0};
  va_list arguments;
  va_start(arguments, format);
  bytes_vformat(&text, format, arguments);
  va_end(arguments);
  return text.data;
}
