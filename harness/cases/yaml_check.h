// A first pass over YAML text, which stops bad or explosive input before a tree is built.
#ifndef CASES_YAML_CHECK_H
#define CASES_YAML_CHECK_H

#include "support/bytes.h"
#include "support/problem.h"

#include <yaml.h>

// The caller deletes the parser.
void start_parser(yaml_parser_t *parser, const bytes *text);

// Whether the text is one valid document within the limits. If not, sets the line at fault.
bool check_yaml(const bytes *text, size_t *line, problem *error);

#endif
