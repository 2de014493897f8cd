// Scalars that are valid YAML, but that YAML does not read as the author of a case means them.
// Only the text of the file shows these, so they are noted while it is parsed.
#ifndef CASES_YAML_TRAPS_H
#define CASES_YAML_TRAPS_H

#include "support/bytes.h"

#include <yaml.h>

typedef struct {
  size_t index; // of the scalar's start mark
  const char *advice;
} YamlTrap;

// Starts as all zeros but for `rest`.
typedef struct {
  const char *rest; // the UTF-8 text from `reached` on
  yaml_mark_t reached;
  YamlTrap *items; // the caller's to free
  size_t count;
} YamlTraps;

// Takes the scalar events of a file, in order.
void note_trap(YamlTraps *traps, const yaml_event_t *scalar);

// What goes wrong with this scalar as a program, input or output, and the cure; or null.
const char *trap_advice(const YamlTraps *traps, const yaml_node_t *scalar);

#endif
