// A growable run of bytes. All zeros is the empty value.
#ifndef SUPPORT_BYTES_H
#define SUPPORT_BYTES_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
  char *data; // null until something is appended; afterwards a NUL follows the last byte
  size_t length;
  size_t capacity;
} Bytes;

void bytes_append(Bytes *buffer, const void *data, size_t length);
void bytes_append_text(Bytes *buffer, const char *text);
void bytes_append_byte(Bytes *buffer, char byte);
void bytes_repeat(Bytes *buffer, char byte, size_t count);
void bytes_append_copies(Bytes *buffer, const Bytes *text, size_t count);
void bytes_format(Bytes *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
void bytes_vformat(Bytes *buffer, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

// Keeps the first `length` bytes, if there are more.
void bytes_truncate(Bytes *buffer, size_t length);
Bytes bytes_copy(const Bytes *buffer);

// Copies up to `capacity` of the bytes that follow the first *used, and adds them to that count.
// Returns how many.
size_t bytes_take(const Bytes *buffer, size_t *used, void *into, size_t capacity);

// The contents as a C string; never null.
const char *bytes_text(const Bytes *buffer);
bool bytes_equal(const Bytes *a, const Bytes *b);

// A hash of the contents, which goes on from the hash of what came before them.
uint64_t bytes_digest(const Bytes *buffer, uint64_t before);

// The offset of the first byte that differs, or the shorter length.
size_t bytes_common_prefix(const Bytes *a, const Bytes *b);

// Leaves the empty value.
void bytes_free(Bytes *buffer);

// A new string, for the caller to free.
char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

#endif
