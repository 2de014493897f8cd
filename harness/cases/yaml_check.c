#include "cases/yaml_file.h"

#include <bfengine.h>
#include <string.h>

enum { NODE_WEIGHT = 16 }; // what a node counts for, besides its text

// Stands for each byte that is not UTF-8 text, to show whether the parser drops it with a comment.
#define STRAY_BYTE "\U0010fffd"
#define ENCODING_CURE "save the file as UTF-8, and write raw bytes as hex"

typedef struct {
  size_t documents;
  size_t weight; // the size so far, with aliases written out
  size_t depth;
  struct {
    size_t weight_before;
    int anchor; // or -1
  } open[MAX_DEPTH];
  TextList anchors;
  size_t anchor_weights[MAX_ANCHORS]; // 0 until the anchor's node has ended
} Tally;

void start_parser(yaml_parser_t *parser, const Bytes *text) {
  if (!yaml_parser_initialize(parser))
    out_of_memory();
  yaml_parser_set_input_string(parser, (const unsigned char *)bytes_text(text), text->length);
}

static bool open_node(Tally *seen, const yaml_char_t *anchor, size_t length, problem *error) {
  const char *name = (const char *)anchor;
  if (seen->depth == MAX_DEPTH)
    return FAIL(error, "nested deeper than the limit of %d; if this is a program, quote it",
                MAX_DEPTH);
  if (name && seen->anchors.count == MAX_ANCHORS)
    return FAIL(error, "more anchors than the limit of %d", MAX_ANCHORS);
  if (name && name_index(name, text_list_view(&seen->anchors)) >= 0)
    return FAIL(error, "the anchor '&%s' is defined twice", name);
  seen->open[seen->depth].weight_before = seen->weight;
  seen->open[seen->depth++].anchor = name ? (int)seen->anchors.count : -1;
  if (name)
    text_list_add(&seen->anchors, name);
  seen->weight += NODE_WEIGHT + length;
  return true;
}

static bool close_node(Tally *seen, problem *error) {
  const int anchor = seen->open[--seen->depth].anchor;
  if (anchor >= 0)
    seen->anchor_weights[anchor] = seen->weight - seen->open[seen->depth].weight_before;
  return seen->weight >> 20 < MAX_EXPANDED_MIB ||
         FAIL(error, "with its aliases written out, the file is over the limit of %d MiB",
              MAX_EXPANDED_MIB);
}

static bool count_alias(Tally *seen, const char *name, problem *error) {
  const int anchor = name_index(name, text_list_view(&seen->anchors));
  if (anchor < 0 || seen->anchor_weights[anchor] == 0)
    return FAIL(error, "the alias '*%s' names nothing that is complete before it", name);
  return open_node(seen, NULL, seen->anchor_weights[anchor], error) && close_node(seen, error);
}

static bool count_event(Tally *seen, const yaml_event_t *event, problem *error) {
  switch (event->type) {
  case YAML_DOCUMENT_START_EVENT:
    return ++seen->documents == 1 || FAIL(error, "a second YAML document; keep one to a file");
  case YAML_STREAM_END_EVENT:
    return seen->documents > 0 || FAIL(error, "the file is empty");
  case YAML_ALIAS_EVENT:
    return count_alias(seen, (const char *)event->data.alias.anchor, error);
  case YAML_SCALAR_EVENT:
    return open_node(seen, event->data.scalar.anchor, event->data.scalar.length, error) &&
           close_node(seen, error);
  case YAML_SEQUENCE_START_EVENT:
    return open_node(seen, event->data.sequence_start.anchor, 0, error);
  case YAML_MAPPING_START_EVENT:
    return open_node(seen, event->data.mapping_start.anchor, 0, error);
  case YAML_SEQUENCE_END_EVENT:
  case YAML_MAPPING_END_EVENT:
    return close_node(seen, error);
  default:
    return true;
  }
}

// Two causes are invisible in an editor. A no-break space may be noticed a line late.
static const char *syntax_cure(const Bytes *text, size_t line) {
  const char *cure = "check the indentation, and put programs in quotes";
  const char *at = bytes_text(text);
  for (size_t number = 0; *at && number <= line; number++) {
    const size_t length = strcspn(at, "\r\n");
    if (number == line && at[strspn(at, " ")] == '\t')
      return "indent with spaces, not tabs";
    for (size_t i = 0; number + 1 >= line && i < length; i++)
      if (at[i] == '\xc2' && at[i + 1] == '\xa0')
        cure =
            "replace the no-break space (U+00A0) on this line or the one before with a plain one";
    at += length;
    at += *at == '\r';
    at += *at == '\n';
  }
  return cure;
}

// Returns the line at fault.
static size_t explain_syntax(const yaml_parser_t *parser, const Bytes *text, problem *error) {
  if (parser->error == YAML_MEMORY_ERROR)
    out_of_memory();
  if (parser->error == YAML_READER_ERROR) {
    problem_set(error, "%s; " ENCODING_CURE, parser->problem);
    return bf_locate(bytes_text(text), text->length, parser->problem_offset).line;
  }
  Bytes context = {0};
  if (parser->context)
    bytes_format(&context, " %s from line %zu", parser->context, parser->context_mark.line + 1);
  problem_set(error, "invalid YAML: %s%s; %s", parser->problem, bytes_text(&context),
              syntax_cure(text, parser->problem_mark.line));
  bytes_free(&context);
  return parser->problem_mark.line + 1;
}

size_t yaml_character_length(const char *text) {
  const bool is_c1_control = text[0] == '\xc2' && (unsigned char)text[1] < 0xa0;
  return is_c1_control ? 0 : bf_character_length(text, SIZE_MAX);
}

// Returns whether there were any.
static bool replace_stray_bytes(Bytes *text) {
  Bytes valid = {0};
  for (size_t i = 0; i < text->length;) {
    const size_t size = yaml_character_length(text->data + i);
    bytes_append(&valid, size ? text->data + i : STRAY_BYTE, size ? size : strlen(STRAY_BYTE));
    i += size ? size : 1;
  }
  const bool changed = valid.length != text->length;
  bytes_free(text);
  *text = valid;
  return changed;
}

// In a block, moves *line on to the stray byte.
static bool check_encoding(const yaml_event_t *scalar, size_t *line, problem *error) {
  const char *value = (const char *)scalar->data.scalar.value;
  const size_t length = scalar->data.scalar.length, size = strlen(STRAY_BYTE);
  for (size_t i = 0; i + size <= length; i++) {
    if (memcmp(value + i, STRAY_BYTE, size) != 0)
      continue;
    if (scalar->data.scalar.style == YAML_LITERAL_SCALAR_STYLE)
      *line += bf_locate(value, length, i).line;
    return FAIL(error, "this text is not UTF-8; " ENCODING_CURE);
  }
  return true;
}

bool check_yaml(Bytes *text, YamlTraps *traps, size_t *line, problem *error) {
  const bool has_stray_bytes = replace_stray_bytes(text);
  *traps = (YamlTraps){.rest = bytes_text(text)};
  yaml_parser_t parser;
  start_parser(&parser, text);
  Tally seen = {0};
  bool ok = true;
  for (bool ended = false; ok && !ended;) {
    yaml_event_t event;
    ok = yaml_parser_parse(&parser, &event);
    *line = ok ? event.start_mark.line + 1 : explain_syntax(&parser, text, error);
    ok = ok && count_event(&seen, &event, error);
    if (ok && event.type == YAML_SCALAR_EVENT) {
      note_trap(traps, &event);
      ok = !has_stray_bytes || check_encoding(&event, line, error);
    }
    ended = event.type == YAML_STREAM_END_EVENT;
    yaml_event_delete(&event);
  }
  text_list_free(&seen.anchors);
  yaml_parser_delete(&parser);
  return ok;
}
