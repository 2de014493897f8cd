// A walk marks the first few cells, and then hops on by that many at a time, looking at each cell
// that it lands on. On a ring, the first hop over the seam must land on a mark. If input works, it
// says how many marks and hops to make, so that the program is short and quick to compile.
#include "detect/probe.h"

#include <stdlib.h>
#include <string.h>

enum { MARKED = 3, LONGEST_RUN = 100, LONGEST_HOP = 1000, SHORTEST_HOP = 50, ON_THE_SPOT = '\0' };
// The largest of the usual sizes of a tape.
enum { FARTHEST_GUESS = 65536 };

// Runs are broken up, since counting them in a byte is a common bug.
static void add_moves(Bytes *program, char move, size_t count) {
  for (size_t done = 1; done <= count; done++) {
    if (move != ON_THE_SPOT)
      bytes_append_byte(program, move);
    if (done % (move == ON_THE_SPOT ? 2 : LONGEST_RUN) == 0)
      bytes_append_text(program, "+-");
  }
}

// Prints 'a' for a mark and nothing for a fresh cell, which it leaves zero.
static void add_look(Bytes *program) {
  bytes_append_text(program, "+-[");
  add_letter(program, 'a' - MARKED);
  bytes_append_text(program, "] ");
}

// Reads a digit into the cell.
static void add_read(Bytes *program) {
  bytes_append_byte(program, ',');
  bytes_repeat(program, '-', '0');
}

void add_repeated(Sample *path, Steering by, const Bytes *body, size_t count) {
  if (by == UNROLLED) {
    bytes_append_copies(&path->program, body, count);
    return;
  }
  add_read(&path->program);
  bytes_format(&path->program, "[-%s", bytes_text(body));
  add_read(&path->program);
  bytes_append_text(&path->program, "] ");
  bytes_repeat(&path->input, '1', count);
  bytes_append_byte(&path->input, '0');
}

static void add_hops(Sample *path, Steering by, char move, size_t hop, size_t count) {
  Bytes body = {0};
  add_moves(&body, move, hop);
  add_look(&body);
  add_repeated(path, by, &body, count);
  bytes_free(&body);
}

// The read that ends a loop clears its cell, so the last mark is made after it.
static void add_marks(Sample *path, Steering by, char move, size_t count) {
  enum { MARKS_PER_READ = 20 };
  Bytes mark = {0}, body = {0};
  bytes_repeat(&mark, '+', move == ON_THE_SPOT ? MARKED - 1 : MARKED);
  bytes_repeat(&mark, (char)(move == ON_THE_SPOT ? '-' : move),
               move == ON_THE_SPOT ? MARKED - 1 : 1);
  bytes_append_copies(&body, &mark, MARKS_PER_READ);
  if (count > MARKS_PER_READ)
    add_repeated(path, by, &body, (count - 1) / MARKS_PER_READ);
  bytes_append_copies(&path->program, &mark, (count - 1) % MARKS_PER_READ + 1);
  bytes_free(&mark);
  bytes_free(&body);
}

static char opposite(char move) {
  return (char)(move == '>' ? '<' : move == '<' ? '>' : ON_THE_SPOT);
}

// Goes `distance` cells out, prints Z, comes back, prints B and looks at cell 0: "ZBa" if all is
// well.
static Sample plan_route(Steering by, char move, size_t hop, size_t distance) {
  const char back = opposite(move);
  const size_t hops = distance / hop - 1, rest = distance % hop;
  Sample path = {0};
  add_marks(&path, by, move, hop);
  add_look(&path.program);
  add_hops(&path, by, move, hop, hops);
  add_moves(&path.program, move, rest);
  add_look(&path.program);
  add_letter(&path.program, 'Z');
  add_moves(&path.program, back, rest);
  add_hops(&path, by, back, hop, hops);
  add_look(&path.program);
  add_letter(&path.program, 'B');
  add_moves(&path.program, back, hop);
  add_look(&path.program);
  return path;
}

// Frees the route. Only on the longest walks may a right tape be slow, since it may have to grow.
static ProbeResult follow(Prober *tool, Sample *path, size_t distance, const char *usual) {
  const ProbeResult result = (distance > FARTHEST_GUESS ? probe : probe_briefly)(
      tool, &path->program, bytes_text(&path->input), usual);
  bytes_free(&path->input);
  return result;
}

static EdgeKind walk(const Walker *plan, char move, size_t hop, size_t distance) {
  Sample path = plan_route(plan->by, move, hop, distance);
  for (size_t padded = 0; padded < plan->padding; padded += 2)
    bytes_append_text(&path.program, "+-");
  const ProbeResult result = follow(plan->tool, &path, distance, "ZBa,a[aZ]*");
  if (probe_printed(&result, "ZBa"))
    return EDGE_NONE;
  if (result.end == PROBE_TOO_LONG)
    return EDGE_UNTRIED;
  if (result.end == PROBE_CRASHED)
    return EDGE_CRASH;
  // A message of the subject's own may start with 'a' too, but then a word follows.
  if (result.output[0] == 'a' && strchr("aZ", result.output[1]))
    return EDGE_LAP;
  if (result.end == PROBE_COMPLAINED && result.output[0] != 'Z')
    return EDGE_FAULT;
  if (probe_printed(&result, ""))
    return EDGE_STOP;
  return result.end == PROBE_TOO_SLOW ? EDGE_SLOW : EDGE_ODD;
}

bool can_walk_on_the_spot(const Walker *plan, size_t distance) {
  const size_t hop = distance < plan->longest_hop ? distance : plan->longest_hop;
  Sample path = plan_route(plan->by, ON_THE_SPOT, hop, distance + distance / 4);
  const ProbeResult result = follow(plan->tool, &path, distance, "ZB");
  return probe_printed(&result, "ZB");
}

static bool steers(Prober *tool, Steering by) {
  Sample path = {0};
  Bytes body = {0};
  bytes_repeat(&body, '+', MARKED);
  add_look(&body);
  add_look(&body);
  add_repeated(&path, by, &body, by == UNROLLED ? 1 : 3);
  add_letter(&path.program, 'Z');
  bytes_free(&body);
  const ProbeResult result = follow(tool, &path, 0, "aZ,aaaZ");
  return probe_printed(&result, by == UNROLLED ? "aZ" : "aaaZ");
}

static bool takes_longest_walk(const Walker *plan) {
  const size_t hop = plan->longest_hop;
  Sample path = plan_route(plan->by, '>', hop, (FARTHEST_CELL / hop + 1) * hop - 1);
  const bool taken = takes_program(plan->tool, &path.program);
  bytes_free(&path.program);
  bytes_free(&path.input);
  return taken;
}

const char *plan_walks(Prober *tool, Steering first, Walker *plan) {
  *plan = (Walker){tool, first, LONGEST_HOP, 0};
  for (; !steers(tool, plan->by); plan->by++)
    if (plan->by == UNROLLED)
      return "its loops do not work well enough to explore it";
  while (!takes_longest_walk(plan)) {
    plan->longest_hop /= 4;
    if (plan->longest_hop < SHORTEST_HOP || plan->by == UNROLLED)
      return "the program that explores it fails even inside a skipped loop";
  }
  return NULL;
}

// The walk to `clear` finds nothing, and the walk to `blocked.distance` finds an edge.
typedef struct {
  size_t clear;
  Edge blocked;
} Bracket;

// The marks of a walk must all lie on cells that are known to be there.
static void narrow(const Walker *plan, char move, size_t distance, Bracket *range) {
  if (distance <= range->clear || distance >= range->blocked.distance ||
      range->blocked.kind == EDGE_CRASH || range->blocked.kind == EDGE_SLOW)
    return;
  const size_t known = range->clear + 1;
  const EdgeKind kind =
      walk(plan, move, known < plan->longest_hop ? known : plan->longest_hop, distance);
  if (kind == EDGE_NONE)
    range->clear = distance;
  else
    range->blocked = (Edge){kind, distance};
}

// Marks the last cell and pushes on: the mark must still be there, and a step back must find a
// fresh cell, which a ring of one cell has not.
static bool is_clamped(const Walker *plan, char move, size_t last_cell) {
  Sample path = {0};
  add_hops(&path, plan->by, move, plan->longest_hop, last_cell / plan->longest_hop);
  add_moves(&path.program, move, last_cell % plan->longest_hop);
  for (int pushes = 2; pushes >= 1; pushes--) {
    bytes_repeat(&path.program, '+', MARKED);
    for (int i = 0; i < pushes; i++)
      bytes_format(&path.program, "%c+-", move);
    if (pushes == 1) {
      bytes_append_byte(&path.program, opposite(move));
      add_look(&path.program);
      add_letter(&path.program, 'Z');
      bytes_append_byte(&path.program, move);
    }
    add_look(&path.program);
  }
  const ProbeResult result = follow(plan->tool, &path, last_cell, "aZa");
  return probe_printed(&result, "aZa");
}

bool hangs_left_of_start(const Walker *plan) {
  return walk(plan, '<', 1, 1) == EDGE_SLOW && walk(plan, '>', 1, 1) == EDGE_NONE;
}

// The near walks come first, since each foretells the time of the next.
Edge find_edge(const Walker *plan, char move, size_t likely) {
  Bracket range = {0, {EDGE_NONE, FARTHEST_CELL}};
  const size_t guesses[] = {1,     31,    plan->longest_hop - 1, likely - 1,    likely,
                            29999, 30000, FARTHEST_GUESS - 1,    FARTHEST_GUESS};
  for (size_t i = 0; i < COUNT_OF(guesses); i++)
    narrow(plan, move, guesses[i], &range);
  if (range.blocked.kind == EDGE_SLOW && range.blocked.distance == range.clear + 1)
    return (Edge){EDGE_HANG, 0};
  // Memory that is not checked may show anything nearby, but crashes far out.
  if (range.blocked.kind != EDGE_CRASH && range.blocked.kind != EDGE_SLOW) {
    const EdgeKind far = walk(plan, move, plan->longest_hop, FARTHEST_CELL);
    if (far == EDGE_NONE && range.blocked.kind == EDGE_NONE)
      return (Edge){EDGE_NONE, 0};
    if (far == EDGE_CRASH || range.blocked.kind == EDGE_NONE)
      range.blocked.kind = far;
  }
  for (size_t gap = SIZE_MAX; gap > range.blocked.distance - range.clear;) {
    gap = range.blocked.distance - range.clear;
    narrow(plan, move, range.clear + gap / 2, &range);
  }
  if (range.blocked.kind == EDGE_CRASH || range.blocked.kind == EDGE_SLOW)
    range.blocked.distance = 0;
  else if ((range.blocked.kind == EDGE_LAP ? range.blocked.distance == 1
                                           : range.blocked.kind == EDGE_ODD) &&
           is_clamped(plan, move, range.clear))
    range.blocked.kind = EDGE_CLAMP;
  return range.blocked;
}

static EdgeKind walk_to(const Walker *plan, char move, size_t distance) {
  return walk(plan, move, distance < plan->longest_hop ? distance : plan->longest_hop, distance);
}

bool confirm_edge(const Walker *plan, char move, Edge end) {
  enum { FARTHEST_UNROLLED = 100000, PADDING = 100 };
  if (end.distance == 0)
    return true;
  Walker other = {plan->tool, UNROLLED, plan->longest_hop - 1, PADDING};
  EdgeKind kind =
      end.distance <= FARTHEST_UNROLLED ? walk_to(&other, move, end.distance) : EDGE_UNTRIED;
  if (kind == EDGE_UNTRIED) {
    other.by = plan->by;
    kind = walk_to(&other, move, end.distance);
  }
  return kind != EDGE_NONE &&
         (end.distance == 1 || walk_to(&other, move, end.distance - 1) == EDGE_NONE);
}

bool moves_with_length(const Walker *plan, char move, Edge end) {
  Walker padded = *plan;
  padded.padding = end.distance;
  return end.distance > 0 && walk_to(&padded, move, end.distance) == EDGE_NONE;
}

bool runaway_crashes(Prober *tool, char move) {
  Bytes program = {0};
  bytes_append_text(&program, "+[");
  add_moves(&program, move, LONGEST_HOP);
  bytes_append_text(&program, "[-] +] ");
  return probe_briefly(tool, &program, "", "").end == PROBE_CRASHED;
}
