// A fault as users store it: its name, and after a '=' its parameter, as in output-drops=0,10..13.
#include "model/model.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

void append_fault_setting(Bytes *out, Fault which) {
  const ParameterKind parameter = fault_entry_of(which.kind)->parameter;
  append_fault_name(out, which.kind);
  if (parameter == PARAMETER_CHOICE || parameter == PARAMETER_LIMIT)
    bytes_format(out, "=%" PRId64, which.value);
  char separator = '=';
  for (int first = 0; first < BYTE_VALUES; first++) {
    if (!has_byte(&which.bytes, first))
      continue;
    int last = first;
    while (last + 1 < BYTE_VALUES && has_byte(&which.bytes, last + 1))
      last++;
    bytes_format(out, "%c%d", separator, first);
    if (last > first)
      bytes_format(out, "..%d", last);
    separator = ',';
    first = last;
  }
}

static bool parse_bytes(const char *text, FaultKind kind, Fault *made) {
  size_t *bytes = NULL, count = 0;
  const bool ok = parse_ranges(text, UINT8_MAX, &bytes, &count);
  if (ok)
    *made = fault_of(kind, (int64_t)bytes[0]);
  for (size_t i = 0; ok && i < count; i++)
    add_byte(&made->bytes, (int)bytes[i]);
  free(bytes);
  return ok;
}

static bool parse_parameter(const char *text, FaultKind kind, Fault *made) {
  const FaultEntry *entry = fault_entry_of(kind);
  if (entry->parameter == PARAMETER_BYTE)
    return parse_bytes(text, kind, made);
  const bool is_negative = *text == '-';
  uint64_t size;
  text += is_negative;
  if (!bf_read_number(&text, &size) || *text || size > LARGEST_LIMIT)
    return false;
  *made = fault_of(kind, is_negative ? -(int64_t)size : (int64_t)size);
  if (entry->parameter == PARAMETER_LIMIT || kind == CELL_MODULUS)
    return made->value >= SMALLEST_LIMIT;
  for (size_t i = 0; i < entry->value_count; i++)
    if (entry->values[i] == made->value)
      return true;
  return false;
}

bool parse_fault_setting(const char *text, Fault *made) {
  const size_t length = strcspn(text, "=");
  for (FaultKind kind = 0; kind < FAULT_COUNT; kind++) {
    Bytes name = {0};
    append_fault_name(&name, kind);
    const bool is_it = name.length == length && strncmp(name.data, text, length) == 0;
    bytes_free(&name);
    if (!is_it)
      continue;
    *made = fault_of(kind, fault_entry_of(kind)->values[0]);
    return !text[length] || parse_parameter(text + length + 1, kind, made);
  }
  return false;
}
