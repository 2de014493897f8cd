// While two widths take the same way, the narrow cells are the low bits of the wide ones. So one
// run with the wide cells shows both.
#include <bfengine.h>

size_t bf_play_to_width_test(bf_player *player, const char *source, unsigned bits,
                             uint64_t max_steps) {
  const uint64_t low_bits = bits < 64 ? (UINT64_C(1) << bits) - 1 : UINT64_MAX;
  for (uint64_t steps = 0; steps < max_steps; steps++) {
    const bf_progress now = bf_player_progress(player);
    if (now.position == BF_NO_POSITION)
      break;
    const char command = source[now.position];
    const uint64_t value =
        command == '[' || command == ']' ? bf_tape_cell(now.tape, bf_tape_pointer(now.tape)) : 0;
    if (value != 0 && (value & low_bits) == 0)
      return now.position;
    if (bf_play(player, 1).status != BF_OK)
      break;
  }
  return BF_NO_POSITION;
}
