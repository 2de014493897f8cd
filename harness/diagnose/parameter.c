// Measures a fault's parameter on the subject, with the witness of its kind.
#include "diagnose/inquiry.h"

#include <ctype.h>
#include <stdlib.h>

typedef enum { SIZE_WORKS, SIZE_FAILS, SIZE_TELLS_NOTHING } SizeFate;

// Frees the trial. No fault of the model hangs at a size, and to search for one would be slow.
static SizeFate fate_of(Check *check, const Model *spec, Trial *trial, Exposure *chances) {
  run_trials(check, trial, 1, PATIENCE_CASE);
  const bool tells = trial->has_run && !trial->seen.timed_out;
  const bool fails = forecast_of(check, spec, trial, chances).fit == DISAGREES;
  trial_free(trial);
  if (!tells)
    return SIZE_TELLS_NOTHING;
  return fails ? SIZE_FAILS : SIZE_WORKS;
}

// The witness works with the count `low`. With `high` it fails, and has the size `peak`.
typedef struct {
  int64_t low, high, peak;
} Interval;

static bool narrow(Check *check, const Model *spec, FaultKind kind, int64_t count,
                   Interval *range) {
  if (count <= range->low || count >= range->high)
    return true;
  Trial witness;
  Exposure chances;
  const SizeFate fate = prepare_witness(check, kind, count, &witness)
                            ? fate_of(check, spec, &witness, &chances)
                            : SIZE_TELLS_NOTHING;
  if (fate == SIZE_WORKS)
    range->low = count;
  else if (fate == SIZE_FAILS)
    *range = (Interval){range->low, count, chances.of[kind].peak};
  return fate != SIZE_TELLS_NOTHING;
}

bool measure_limit(Check *check, const Model *spec, FaultKind kind, int64_t failing_size,
                   Fault *made) {
  Interval range = {0, INT64_MAX, 0};
  Trial control;
  bool ok = narrow(check, spec, kind, failing_size, &range) && range.high == failing_size &&
            (!prepare_control(check, kind, failing_size, &control) ||
             fate_of(check, spec, &control, NULL) == SIZE_WORKS) &&
            narrow(check, spec, kind, SMALLEST_LIMIT, &range) && range.low == SMALLEST_LIMIT;
  while (ok && range.high - range.low > 1)
    ok = narrow(check, spec, kind, range.low + (range.high - range.low) / 2, &range);
  *made = fault_of(kind, range.peak - 1);
  return ok && made->value >= SMALLEST_LIMIT;
}

// Another byte of the same class: white space, a control byte, a visible one, or one above 127.
static int like_byte(int byte) {
  const int first = byte > INT8_MAX ? 0xe8 : isspace(byte) ? '\v' : byte < ' ' ? 0x11 : 'q';
  return byte == first ? first + 1 : first;
}

// Tries those from `first` to `last`, and returns whether any sets the fault off.
static bool try_bytes(Check *check, const Model *spec, int first, int last, Fault *which) {
  Trial *trials = allocate(BYTE_VALUES, sizeof *trials);
  int bytes[BYTE_VALUES];
  size_t count = 0;
  for (int byte = first; byte <= last; byte++)
    if (prepare_witness(check, which->kind, byte, &trials[count]))
      bytes[count++] = byte;
  run_trials(check, trials, count, PATIENCE_BRIEF);
  bool any = false;
  for (size_t i = 0; i < count; i++) {
    const Model grown = model_with(spec, fault_of(which->kind, bytes[i]));
    if (trials[i].has_run && forecast_of(check, spec, &trials[i], NULL).fit == DISAGREES &&
        forecast_of(check, &grown, &trials[i], NULL).fit == AGREES) {
      add_byte(&which->bytes, bytes[i]);
      any = true;
    }
    trial_free(&trials[i]);
  }
  free(trials);
  return any;
}

void measure_bytes(Check *check, const Model *spec, Fault *which) {
  const int like = like_byte((int)which->value);
  if (try_bytes(check, spec, like, like, which))
    try_bytes(check, spec, 0, UINT8_MAX, which);
}
