#include "detect/probe.h"

void add_note(Prober *tool, const char *format, ...) {
  Bytes note = {0};
  va_list arguments;
  va_start(arguments, format);
  bytes_vformat(&note, format, arguments);
  va_end(arguments);
  if (!tool->runner->stopped)
    text_list_add(&tool->subject->notes, bytes_text(&note));
  bytes_free(&note);
}

static int status_of(Execution made) {
  const int status = made.result.end == PROCESS_EXITED ? made.result.code : -1;
  process_result_free(&made.result);
  return status;
}

void note_odd_status(Prober *tool) {
  static const char cost[] = "which a shell, make or CI takes for a failure";
  const int printing = status_of(explore_mark(tool, 0));
  const bool is_steady = printing > 0 && status_of(explore_mark(tool, 1)) == printing;
  const int silent = status_of(explore(tool, "+++>+", ""));
  if (is_steady && (silent == 0 || silent == printing))
    add_note(tool, "It exits with status %d after a right run%s, %s.", printing,
             silent == 0 ? " that printed something" : "", cost);
  else
    add_note(tool, "After some right runs its exit status is not 0, %s.", cost);
}
