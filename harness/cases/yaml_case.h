// One entry of a case file's `cases` list.
#ifndef CASES_YAML_CASE_H
#define CASES_YAML_CASE_H

#include "cases/case.h"
#include "cases/yaml_data.h"

// Fills a zeroed case, which is the caller's to free on failure too.
bool read_case(const DataReader *reader, const yaml_node_t *node, const char *topic,
               TestCase *test);

// An optional sentence, as a new string without the line break that a YAML block leaves.
bool read_sentence(const YamlFile *file, const yaml_node_t *node, const char *what, char **text);

// With no node, leaves the value as it is.
bool read_truth(const YamlFile *file, const yaml_node_t *node, const char *what, bool *truth);

#endif
