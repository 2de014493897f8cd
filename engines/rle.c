// Runs of commands folded into counted operations, with switch dispatch.
#include "core/stepper.h"

#include <stdlib.h>

static bf_status compile(const Source *source, void **code) {
  size_t count;
  *code = bf_tokenize(source, &count);
  return *code ? BF_OK : BF_OUT_OF_MEMORY;
}

static bf_result run(const void *code, Machine *machine) {
  Stepper stepper = {.tokens = code};
  return bf_step(&stepper, machine);
}

const bf_engine bf_rle_engine = {
    .name = "rle",
    .summary = "runs of commands folded into counted operations, switch dispatch",
    .compile = compile,
    .run = run,
    .release = free,
};
