#include "cases/yaml_file.h"

#include <stdlib.h>
#include <string.h>

// The size of the line break at the start of the text, or 0. YAML knows LS and PS too; check_yaml
// has replaced NEL.
static size_t break_size(const char *text) {
  static const char *const breaks[] = {"\r\n", "\r", "\n", "\u2028", "\u2029"};
  for (size_t i = 0; i < COUNT_OF(breaks); i++)
    if (*text == *breaks[i] && strncmp(text, breaks[i], strlen(breaks[i])) == 0)
      return strlen(breaks[i]);
  return 0;
}

// Goes by line and column, as versions of libyaml differ on what a mark's index counts.
static const char *advance_to(YamlTraps *traps, yaml_mark_t goal) {
  yaml_mark_t *at = &traps->reached;
  while (*traps->rest &&
         (at->line < goal.line || (at->line == goal.line && at->column < goal.column))) {
    const size_t line_break = break_size(traps->rest);
    traps->rest += line_break ? line_break : 1;
    while (continues_character(*traps->rest))
      traps->rest++;
    at->line += line_break > 0;
    at->column = line_break ? 0 : at->column + 1;
  }
  return traps->rest;
}

static bool has_high_escape(const char *start, const char *end) {
  for (const char *at = start; end - at > 2; at += *at == '\\' ? 2 : 1)
    if (at[0] == '\\' && at[1] == 'x' && at[2] >= '8')
      return true;
  return false;
}

static const char *advice_for(const yaml_event_t *event, const char *start, const char *end) {
  const char *tag = (const char *)event->data.scalar.tag;
  const yaml_scalar_style_t style = event->data.scalar.style;
  if (tag && strcmp(tag, YAML_STR_TAG) != 0)
    return "YAML reads a leading ! as a tag; put text in quotes, and write raw bytes as hex";
  if (style == YAML_DOUBLE_QUOTED_SCALAR_STYLE && has_high_escape(start, end))
    return "YAML reads \\x80 to \\xff as characters of two bytes each; write bytes with "
           "program_hex, input_hex, output_hex or a part {hex: ff}, and characters as \\u00ff";
  if (style != YAML_PLAIN_SCALAR_STYLE)
    return NULL;
  if (end[strspn(end, " \t")] == '#')
    return "YAML drops everything from ' #' on; put the text in quotes, and any comment after them";
  if (*end == ',' && end[1 + strspn(end + 1, " \t")] == '}')
    return "YAML drops a comma before '}'; put the text in quotes";
  if (event->data.scalar.anchor && event->data.scalar.length == 0)
    return "YAML reads a leading & as an anchor; put the text in quotes";
  return NULL;
}

void note_trap(YamlTraps *traps, const yaml_event_t *scalar) {
  const char *start = advance_to(traps, scalar->start_mark);
  const char *advice = advice_for(scalar, start, advance_to(traps, scalar->end_mark));
  if (advice)
    *APPEND(traps->items, traps->count) = (YamlTrap){scalar->start_mark.index, advice};
}

static int compare_traps(const void *left, const void *right) {
  const YamlTrap *a = left, *b = right;
  return (a->index > b->index) - (a->index < b->index);
}

const char *trap_advice(const YamlTraps *traps, const yaml_node_t *scalar) {
  if (traps->count == 0)
    return NULL;
  const YamlTrap wanted = {.index = scalar->start_mark.index};
  const YamlTrap *found =
      bsearch(&wanted, traps->items, traps->count, sizeof wanted, compare_traps);
  return found ? found->advice : NULL;
}
