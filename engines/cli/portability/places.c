// Finds places in the source with the player, since the engines know only where a move faults.
#include "portability.h"

// The player is far slower than the engines. Each limit is a second or two.
#define MOST_STEPS (UINT64_C(1) << 31)
#define MOST_SINGLE_STEPS (UINT64_C(1) << 26)

// A read or a write that is refused stops the player at its command.
typedef struct {
  Trial *trial;
  bool refuses_end;      // of the input
  size_t output_allowed; // bytes
  size_t input_used;
  unsigned char byte;
  bf_output_buffer buffer;
} Search;

static ptrdiff_t on_read(void *context, unsigned char *bytes, size_t capacity) {
  Search *search = context;
  const ptrdiff_t got = read_trial_input(search->trial, &search->input_used, bytes, capacity);
  return got == 0 && search->refuses_end ? -1 : got;
}

static bool on_write(void *context, const unsigned char *bytes, size_t length) {
  (void)bytes;
  (void)length; // always 1
  return ((Search *)context)->output_allowed-- > 0;
}

// Null if memory ran out.
static bf_player *start_search(Search *search, const bf_dialect *dialect) {
  const SourceFile *source = search->trial->source;
  search->buffer = (bf_output_buffer){&search->byte, 1, 0};
  const bf_run_options callbacks = {.context = search,
                                    .read = on_read,
                                    .write = on_write,
                                    .output_buffer = &search->buffer,
                                    .max_tape_bytes = search->trial->options->max_tape_bytes};
  bf_player *player;
  bf_player_new(source->text, source->length, dialect, &callbacks, &player);
  return player;
}

static size_t place_of_refusal(Search search, const Needs *needs) {
  bf_player *player = start_search(&search, &needs->right);
  const bool is_refused = player && bf_play(player, MOST_STEPS).status == BF_IO_ERROR;
  const size_t position = is_refused ? bf_player_progress(player).position : BF_NO_POSITION;
  bf_player_free(player);
  return position;
}

size_t place_of_read_past_end(Trial *trial, const Needs *needs) {
  return place_of_refusal((Search){.trial = trial, .refuses_end = true, .output_allowed = SIZE_MAX},
                          needs);
}

size_t place_of_output(Trial *trial, const Needs *needs, size_t offset) {
  return place_of_refusal((Search){.trial = trial, .output_allowed = offset}, needs);
}

size_t place_where_width_tells(Trial *trial, const Needs *needs, unsigned bits) {
  bf_dialect wide = needs->right;
  const unsigned narrow = bits < wide.cell_bits ? bits : wide.cell_bits;
  wide.cell_bits = bits > wide.cell_bits ? bits : wide.cell_bits;
  Search search = {.trial = trial, .output_allowed = SIZE_MAX};
  bf_player *player = start_search(&search, &wide);
  const size_t found =
      player ? bf_play_to_width_test(player, trial->source->text, narrow, MOST_SINGLE_STEPS)
             : BF_NO_POSITION;
  bf_player_free(player);
  return found;
}
