// A first pass over YAML text, which stops bad or explosive input before a tree is built.
#ifndef CASES_YAML_CHECK_H
#define CASES_YAML_CHECK_H

#include "cases/yaml_traps.h"
#include "messages.h"

// The caller deletes the parser.
void start_parser(yaml_parser_t *parser, const Bytes *text);

// Whether the text is one valid document within the limits. If not, sets the line at fault.
// Makes the text valid UTF-8, as comments need not be. Fills `traps`, on failure too.
bool check_yaml(Bytes *text, YamlTraps *traps, size_t *line, problem *error);

#endif
