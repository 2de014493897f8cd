#include "support/support.h"

#include <bfengine.h>

void add_available_engines(TextList *names) {
  const bf_engine *engine;
  for (size_t i = 0; (engine = bf_engine_at(i)); i++)
    if (!bf_engine_obstacle(engine))
      text_list_add(names, bf_engine_name(engine));
}

static bool check_engine(const char *name, problem *error) {
  const bf_engine *engine = bf_engine_named(name);
  if (engine)
    return !bf_engine_obstacle(engine) ||
           FAIL(error, "the %s engine cannot run here: %s", name, bf_engine_obstacle(engine));
  TextList known = {0};
  add_available_engines(&known);
  problem_unknown(error, "engine", name, text_list_view(&known));
  text_list_free(&known);
  return false;
}

bool add_engine(const char *name, TextList *names, problem *error) {
  if (!check_engine(name, error))
    return false;
  if (name_index(name, text_list_view(names)) < 0)
    text_list_add(names, name);
  return true;
}

void append_flag(Bytes *out, const char *name, const char *value) {
  bytes_format(out, " --%s=", name);
  append_shell_word(out, value);
}
