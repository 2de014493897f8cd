#include "cases/yaml_check.h"

#include "support/alloc.h"
#include "support/text_list.h"

#include <bfengine.h>
#include <string.h>

enum {
  MAX_DEPTH = 32,
  MAX_ANCHORS = 1000,
  MAX_EXPANDED_MIB = 64,
  NODE_WEIGHT = 16, // what a node counts for, besides its text
};

typedef struct {
  size_t documents;
  size_t weight; // the size so far, with aliases written out
  size_t depth;
  struct {
    size_t weight_before;
    int anchor; // or -1
  } open[MAX_DEPTH];
  text_list anchors;
  size_t anchor_weights[MAX_ANCHORS]; // 0 until the anchor's node has ended
} tally;

void start_parser(yaml_parser_t *parser, const bytes *text) {
  if (!yaml_parser_initialize(parser))
    out_of_memory();
  yaml_parser_set_input_string(parser, (const unsigned char *)bytes_text(text), text->length);
}

static bool open_node(tally *seen, const yaml_char_t *anchor, size_t length, problem *error) {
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

static bool close_node(tally *seen, problem *error) {
  const int anchor = seen->open[--seen->depth].anchor;
  if (anchor >= 0)
    seen->anchor_weights[anchor] = seen->weight - seen->open[seen->depth].weight_before;
  return seen->weight >> 20 < MAX_EXPANDED_MIB ||
         FAIL(error, "with its aliases written out, the file is over the limit of %d MiB",
              MAX_EXPANDED_MIB);
}

static bool count_alias(tally *seen, const char *name, problem *error) {
  const int anchor = name_index(name, text_list_view(&seen->anchors));
  if (anchor < 0 || seen->anchor_weights[anchor] == 0)
    return FAIL(error, "the alias '*%s' names nothing that is complete before it", name);
  return open_node(seen, NULL, seen->anchor_weights[anchor], error) && close_node(seen, error);
}

static bool count_event(tally *seen, const yaml_event_t *event, problem *error) {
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

// Returns the line at fault.
static size_t explain_syntax(const yaml_parser_t *parser, const bytes *text, problem *error) {
  if (parser->error == YAML_MEMORY_ERROR)
    out_of_memory();
  if (parser->error == YAML_READER_ERROR) {
    problem_set(error, "%s; save the file as UTF-8, and write raw bytes as hex", parser->problem);
    return bf_locate(bytes_text(text), text->length, parser->problem_offset).line;
  }
  bytes context = {0};
  if (parser->context)
    bytes_format(&context, " %s from line %zu", parser->context, parser->context_mark.line + 1);
  problem_set(error, "invalid YAML: %s%s; check the indentation, and put programs in quotes",
              parser->problem, bytes_text(&context));
  bytes_free(&context);
  return parser->problem_mark.line + 1;
}

bool check_yaml(const bytes *text, size_t *line, problem *error) {
  yaml_parser_t parser;
  start_parser(&parser, text);
  tally seen = {0};
  bool ok = true;
  for (bool ended = false; ok && !ended;) {
    yaml_event_t event;
    ok = yaml_parser_parse(&parser, &event);
    *line = ok ? event.start_mark.line + 1 : explain_syntax(&parser, text, error);
    ok = ok && count_event(&seen, &event, error);
    ended = event.type == YAML_STREAM_END_EVENT;
    yaml_event_delete(&event);
  }
  text_list_free(&seen.anchors);
  yaml_parser_delete(&parser);
  return ok;
}
