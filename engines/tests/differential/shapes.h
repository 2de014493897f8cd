// Programs for the rewrites that need long arrays, or a tape laid out just so. Random
// idioms would seldom get there.
#ifndef DIFFERENTIAL_SHAPES_H
#define DIFFERENTIAL_SHAPES_H

#include "generate/generate.h"

// In a random dialect: for one seed in four such a shape, otherwise any generated program.
void generate_case(uint64_t seed, FuzzCase *generated);

#endif
