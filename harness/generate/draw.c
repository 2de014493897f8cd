#include "generate/generate.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DRAWS = 20000 };

// One program in so many gets far moves. It is first made short, so that they are few.
enum { FAR_ONE_IN = 32, LONGEST_BEFORE_FAR = 100 };

// The longest program that far moves may make, for our own engines and for others.
enum { LONGEST_BUILTIN = 12 << 20, LONGEST_EXTERNAL = 150000 };

uint64_t program_seed(uint64_t seed, size_t number) {
  return random_scramble(random_scramble(seed) + number);
}

// Repeats each move across the edge right of `cell`, or with `everywhere` each move at all. Loops
// are taken to end on the cell where they began. Returns false if that would be too long.
static bool stretch(Sample *item, ptrdiff_t cell, bool everywhere, size_t times, size_t longest) {
  Bytes longer = {0};
  ptrdiff_t pointer = 0;
  for (size_t at = 0; at < item->program.length && longer.length <= longest; at++) {
    const char command = item->program.data[at];
    const bool crosses = command == '>' ? pointer++ == cell : command == '<' && --pointer == cell;
    const bool moves = command == '>' || command == '<';
    bytes_repeat(&longer, command, crosses || (moves && everywhere) ? times : 1);
  }
  bytes_free(&item->program);
  item->program = longer;
  return longer.length <= longest;
}

// Has the start of a loop's body act on far cells and print one, and comes back. After the loop
// comes a leap, which code with a margin round the pointer must check.
static bool add_excursion(Sample *item, size_t open, size_t distance, ptrdiff_t leap,
                          size_t longest) {
  const char *commands = bytes_text(&item->program);
  const size_t from = open + 1, to = from + strcspn(commands + from, "[]");
  const size_t after = partner_of(&item->program, open) + 1;
  Bytes longer = {0};
  bytes_append(&longer, commands, from);
  bytes_repeat(&longer, '>', distance);
  bytes_append(&longer, commands + from, to - from);
  bytes_append_byte(&longer, '.');
  bytes_repeat(&longer, '<', distance);
  bytes_append(&longer, commands + to, after - to);
  append_moves(&longer, leap);
  bytes_append_text(&longer, commands + after);
  bytes_free(&item->program);
  item->program = longer;
  return longer.length <= longest;
}

// Makes offsets or strides of about a power of two. On a ring of our own they are whole laps more,
// so that the program means the same.
static bool move_far(Sample *item, DefinedBehaviour *defined, uint64_t seed) {
  RandomStream random = {seed};
  // Only millions of cells away is there no memory, so that a stray load shows.
  const int most_bits = defined->exact ? 22 : 15;
  const int bits = random_chance(&random, 15) ? most_bits : random_between(&random, 7, most_bits);
  size_t times = ((size_t)1 << bits) + 1 - (size_t)random_between(&random, 0, 4);
  if (defined->exact && defined->dialect.tape == BF_TAPE_WRAP && defined->dialect.tape_size < times)
    times -= (times - 1) % defined->dialect.tape_size;
  const bool everywhere = random_chance(&random, 25);
  Trace path = trace_within(item, defined);
  const ptrdiff_t cell = random_between(&random, (int)path.lowest, (int)path.highest);
  trace_free(&path);
  const size_t before = item->program.length;
  const size_t longest = defined->exact ? LONGEST_BUILTIN : LONGEST_EXTERNAL;
  const char *loop =
      strchr(bytes_text(&item->program) + random_between(&random, 0, (int)before), '[');
  bool fits = before <= LONGEST_BEFORE_FAR;
  if (fits && loop && random_chance(&random, 60))
    fits = add_excursion(item, (size_t)(loop - item->program.data), times - 1,
                         random_between(&random, -64, 64), longest);
  else
    fits = fits && stretch(item, cell, everywhere, times, longest);
  make_room(defined, item->program.length);
  return fits && item->program.length > before;
}

static bool does_work(const Sample *item, const DefinedBehaviour *defined) {
  Trace path = trace_within(item, defined);
  const bool works = path.ended && path.repeats > 0;
  trace_free(&path);
  return works;
}

static bool try_draw(DefinedBehaviour defined, uint64_t seed, bool far, FuzzCase *scratch,
                     TestCase *test) {
  fuzz_generate(seed, &defined.dialect, scratch);
  Sample item = sample_of(scratch);
  bool ok = does_work(&item, &defined);
  if (ok)
    show_cells(&item, &defined);
  ok = ok && (!far || move_far(&item, &defined, seed)) && sample_to_case(&item, &defined, test);
  sample_free(&item);
  return ok;
}

bool draw_case(const DefinedBehaviour *defined, uint64_t seed, CaseFilter *is_wanted,
               const void *context, TestCase *test) {
  enum { FAR_DRAWS = 100 };
  FuzzCase *scratch = allocate(1, sizeof *scratch);
  bool found = false;
  for (uint64_t draw = 0; !found && defined->cells > 0 && draw < MAX_DRAWS; draw++) {
    const bool far = seed % FAR_ONE_IN == 0 && draw < FAR_DRAWS;
    if (try_draw(*defined, seed + draw, far, scratch, test) && !(found = is_wanted(context, test)))
      case_free(test);
  }
  free(scratch);
  return found;
}
