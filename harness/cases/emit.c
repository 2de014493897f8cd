// Writes a case as YAML.
#include "cases/yaml_file.h"

#include <stdlib.h>
#include <yaml.h>

// With valid text, libyaml fails only for want of memory.
static int checked(int result) {
  if (!result)
    out_of_memory();
  return result;
}

static int scalar(yaml_document_t *document, const char *text, yaml_scalar_style_t style) {
  return checked(yaml_document_add_scalar(document, NULL, (const yaml_char_t *)text, -1, style));
}

static int word(yaml_document_t *document, const char *text) {
  return scalar(document, text, YAML_ANY_SCALAR_STYLE);
}

static int quoted(yaml_document_t *document, const char *text) {
  return scalar(document, text, YAML_DOUBLE_QUOTED_SCALAR_STYLE);
}

static int number(yaml_document_t *document, size_t value) {
  char *text = format_text("%zu", value);
  const int node = word(document, text);
  free(text);
  return node;
}

static int hex(yaml_document_t *document, const Bytes *data) {
  Bytes text = {0};
  for (size_t i = 0; i < data->length; i++)
    bytes_format(&text, "%s%02x", i ? " " : "", (unsigned char)data->data[i]);
  const int node = quoted(document, bytes_text(&text));
  bytes_free(&text);
  return node;
}

static int mapping(yaml_document_t *document, bool flow) {
  return checked(yaml_document_add_mapping(
      document, NULL, flow ? YAML_FLOW_MAPPING_STYLE : YAML_BLOCK_MAPPING_STYLE));
}

static void put(yaml_document_t *document, int map, const char *key, int value) {
  checked(yaml_document_append_mapping_pair(document, map, word(document, key), value));
}

static int choices(yaml_document_t *document, bf_dialect_field field, unsigned allowed) {
  const char *const *names = bf_dialect_choices(field);
  if (__builtin_popcount(allowed) == 1)
    return word(document, names[__builtin_ctz(allowed)]);
  const int list = checked(yaml_document_add_sequence(document, NULL, YAML_FLOW_SEQUENCE_STYLE));
  for (size_t i = 0; names[i]; i++)
    if (allowed & 1U << i)
      checked(yaml_document_append_sequence_item(document, list, word(document, names[i])));
  return list;
}

static int sizes(yaml_document_t *document, const Requirements *needs) {
  if (needs->tape_size_count == 1)
    return number(document, needs->tape_sizes[0]);
  const int list = checked(yaml_document_add_sequence(document, NULL, YAML_FLOW_SEQUENCE_STYLE));
  for (size_t i = 0; i < needs->tape_size_count; i++)
    checked(
        yaml_document_append_sequence_item(document, list, number(document, needs->tape_sizes[i])));
  return list;
}

static int requirements_node(yaml_document_t *document, const Requirements *needs) {
  static const char *const keys[CHOICE_FIELD_COUNT] = {"cell_bits", "eof", "tape"};
  const int map = mapping(document, true);
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    if (needs->allowed[field])
      put(document, map, keys[field],
          choices(document, (bf_dialect_field)field, needs->allowed[field]));
  if (needs->tape_size_count > 0)
    put(document, map, "tape_size", sizes(document, needs));
  else if (needs->min_cells > 0)
    put(document, map, "min_cells", number(document, needs->min_cells));
  if (needs->fault_on_move)
    put(document, map, "fault_on", word(document, "move"));
  if (needs->real_input)
    put(document, map, "input", word(document, "real"));
  return map;
}

static int expectation(yaml_document_t *document, const TestCase *test, bool flow) {
  const int expect = mapping(document, flow);
  if (test->checks_output)
    put(document, expect, "output_hex", hex(document, &test->output));
  if (test->error != ERROR_NONE)
    put(document, expect, "error", word(document, error_names[test->error]));
  return expect;
}

// Starts the document with the case's mapping, and returns that.
static int start_case(yaml_document_t *document, const TestCase *test, const char *name,
                      bool flow) {
  checked(yaml_document_initialize(document, NULL, NULL, NULL, 1, 1));
  const int root = mapping(document, flow);
  put(document, root, "name", word(document, name));
  if (test->about)
    put(document, root, "about", word(document, test->about));
  put(document, root, "level", word(document, level_names[test->level]));
  put(document, root, "requires", requirements_node(document, &test->needs));
  return root;
}

static int collect(void *out, unsigned char *data, size_t length) {
  bytes_append(out, data, length);
  return 1;
}

// Deletes the document.
static void dump(Bytes *out, yaml_document_t *document, bool flow) {
  yaml_emitter_t emitter;
  checked(yaml_emitter_initialize(&emitter));
  yaml_emitter_set_output(&emitter, collect, out);
  yaml_emitter_set_unicode(&emitter, 1);
  yaml_emitter_set_width(&emitter, -1);
  checked(yaml_emitter_dump(&emitter, document));
  checked(yaml_emitter_flush(&emitter));
  yaml_emitter_delete(&emitter);
  if (flow)
    out->data[--out->length] = '\0';
}

void emit_case(Bytes *out, const TestCase *test, const char *name, bool flow) {
  yaml_document_t document;
  const int root = start_case(&document, test, name, flow);
  put(&document, root, "program", quoted(&document, bytes_text(&test->program)));
  if (test->input.length > 0)
    put(&document, root, "input_hex", hex(&document, &test->input));
  put(&document, root, "expect", expectation(&document, test, flow));
  dump(out, &document, flow);
}

void emit_index_entry(Bytes *out, const TestCase *test, const char *stem) {
  yaml_document_t document;
  const int root = start_case(&document, test, stem, true);
  char *program = format_text("%s.b", stem), *input = format_text("%s.in", stem);
  put(&document, root, "program_file", word(&document, program));
  put(&document, root, "input_file", word(&document, input));
  put(&document, root, "expect", expectation(&document, test, true));
  dump(out, &document, true);
  free(program);
  free(input);
}

void emit_requirements(Bytes *out, const Requirements *needs) {
  yaml_document_t document;
  checked(yaml_document_initialize(&document, NULL, NULL, NULL, 1, 1));
  requirements_node(&document, needs);
  dump(out, &document, true);
}
