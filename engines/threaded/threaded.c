// The fastest portable engine: optimized IR, superinstructions and direct threading.
#include "runtime/driver.h"
#include "runtime/shortcuts.h"
#include "threaded/code.h"

#include <stdlib.h>

static InterpreterFn *interpreter_for(unsigned cell_bytes) {
  return cell_bytes == 1   ? bf_interpret_8
         : cell_bytes == 2 ? bf_interpret_16
         : cell_bytes == 4 ? bf_interpret_32
                           : bf_interpret_64;
}

static bool generate(const OpList *list, const Source *target, Unit *unit) {
  size_t count = 0;
  unit->code = bf_select_steps(list, target, &unit->tables, &count);
  if (!unit->code)
    return false;
  Handlers handlers;
  interpreter_for(target->dialect.cell_bits / 8)(NULL, NULL, NULL, &handlers);
  bf_thread_slots(unit->code, count, &handlers);
  return true;
}

static Exit enter(const Unit *unit, Machine *machine, unsigned char *frame, const void *entry) {
  (void)unit;
  return interpreter_for(machine->tape.cell_bytes)(entry, machine, frame, NULL);
}

static void release(const Unit *unit) {
  free(unit->code);
}

static bf_status compile(const Source *source, void **code) {
  static const BackEnd back_end = {generate, enter, release};
  return bf_driver_prepare(&back_end, source, code);
}

const bf_engine bf_threaded_engine = {
    .name = "threaded",
    .summary = "optimized IR, superinstructions, direct-threaded dispatch",
    .state_bytes = sizeof(ShortcutState),
    .compile = compile,
    .run = bf_driver_run,
    .release = bf_driver_release,
};
