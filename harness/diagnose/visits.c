// The cells that a piece really met are its best tapes. The library's player stops at each
// statement, until that has been seen on enough of them.
#include "diagnose/piece.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

// A statement is watched for so many arrivals at most, and the run for about a second.
enum { MOST_ARRIVALS = 64, MOST_STEPS = 1000000000 };
// To take a break away costs a pass over the program, so so many needless stops are put up with.
enum { MOST_IDLE_STOPS = 2000 };

// A run that mixes '+' and '-' is several statements, and each '.' or ',' is one.
static StatementList list_statements(const Bytes *program) {
  const char *code = bytes_text(program);
  StatementList list = {0};
  size_t *loops = allocate(program->length + 1, sizeof *loops); // those that are open
  size_t depth = 0, before = SIZE_MAX;
  for (size_t at = 0; at < program->length; at++) {
    if (code[at] == ']') {
      assert(depth > 0);
      before = loops[--depth];
      list.items[before].to = at + 1;
    } else if (before != SIZE_MAX && code[at] == code[at - 1] && strchr("+-<>", code[at])) {
      list.items[before].to++;
    } else {
      *APPEND(list.items, list.count) = (Statement){.from = at, .to = at + 1, .depth = depth};
      if (before != SIZE_MAX)
        list.items[before].next = list.count - 1;
      before = code[at] == '[' ? SIZE_MAX : list.count - 1;
      if (code[at] == '[')
        loops[depth++] = list.count - 1;
    }
  }
  free(loops);
  return list;
}

typedef struct {
  const Bytes *input;
  size_t bytes_read, printed, most_printed;
} Streams;

static ptrdiff_t give_byte(void *context, unsigned char *buffer, size_t capacity) {
  Streams *io = context;
  return (ptrdiff_t)bytes_take(io->input, &io->bytes_read, buffer, capacity > 0);
}

static bool count_output(void *context, const unsigned char *data, size_t length) {
  (void)data;
  Streams *io = context;
  io->printed += length;
  return io->printed <= io->most_printed;
}

static bool is_watched(const Statement *one) {
  return one->visit_count < MOST_VISITS && one->arrivals < MOST_ARRIVALS;
}

// Keeps the first arrival, and then later ones on a cell that is not zero, where a loop turns.
static void note_arrival(Statement *one, const bf_tape_view *tape, size_t bytes_read) {
  enum { SPACING = 4 }; // neighbouring turns of a loop are much alike
  const int64_t pointer = bf_tape_pointer(tape);
  const size_t count = one->visit_count, earlier = one->arrivals++;
  const bool has_turned = count > 0 && one->visits[count - 1].cells[VISIT_REACH] != 0;
  if (count > 0 && (bf_tape_cell(tape, pointer) == 0 || (has_turned && earlier < SPACING * count)))
    return;
  Visit *added = &one->visits[one->visit_count++];
  added->bytes_read = bytes_read;
  for (int cell = -VISIT_REACH; cell <= VISIT_REACH; cell++)
    added->cells[VISIT_REACH + cell] = (uint8_t)bf_tape_cell(tape, pointer + cell);
}

static void watch(bf_player *player, const StatementList *list) {
  size_t *positions = allocate(list->count + 1, sizeof *positions), count = 0;
  for (const Statement *one = list->items; one < list->items + list->count; one++)
    if (is_watched(one))
      positions[count++] = one->from;
  if (bf_player_set_breaks(player, positions, count) != BF_OK)
    out_of_memory();
  free(positions);
}

static int by_start(const void *position, const void *statement) {
  const size_t a = *(const size_t *)position, b = ((const Statement *)statement)->from;
  return (a > b) - (a < b);
}

StatementList visit_statements(const Check *check, const Sample *sample, size_t most_printed) {
  const StatementList list = list_statements(&sample->program);
  Streams io = {.input = &sample->input, .most_printed = most_printed};
  const bf_run_options callbacks = {.context = &io, .read = give_byte, .write = count_output};
  bf_player *player;
  if (list.count == 0 || bf_player_new(sample->program.data, sample->program.length,
                                       &check->subject->dialect.values, &callbacks, &player)
                                 .status != BF_OK)
    return list;
  watch(player, &list);
  size_t idle_stops = 0;
  for (bool goes_on = true; goes_on && !interrupted();) {
    const bf_progress now = bf_player_progress(player);
    Statement *one = bsearch(&now.position, list.items, list.count, sizeof *one, by_start);
    if (one && is_watched(one))
      note_arrival(one, now.tape, io.bytes_read);
    else if (++idle_stops % MOST_IDLE_STOPS == 0)
      watch(player, &list);
    goes_on = now.position != BF_NO_POSITION && now.steps < MOST_STEPS &&
              bf_play(player, MOST_STEPS - now.steps).status == BF_OK;
  }
  bf_player_free(player);
  return list;
}
