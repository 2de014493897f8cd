#include "run/profile.h"

#include <string.h>

bool has_mixed_tape(const DialectProfile *profile) {
  return profile->clamps_left || profile->clamps_right;
}

Model model_of(const DialectProfile *profile) {
  const ProfileField *eof = &profile->fields[BF_FIELD_EOF];
  Model spec = {.dialect = profile->dialect,
                .eof_fails = eof->verdict && strcmp(eof->verdict, "error") == 0,
                .clamps_left = profile->clamps_left,
                .clamps_right = profile->clamps_right,
                .ends_unknown = profile->fields[BF_FIELD_TAPE].possible == OTHER_VALUE};
  if (spec.ends_unknown)
    spec.dialect.tape_size = profile->cells;
  return spec;
}
