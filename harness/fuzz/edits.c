#include "fuzz/edits.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

// The longest program for the edits whose number grows with the square of the length.
enum { SHORT_PROGRAM = 64 };

static ptrdiff_t step_of(char command) {
  return (command == '>') - (command == '<');
}

static void append_slice(bytes *out, const bytes *whole, size_t from, size_t to) {
  bytes_append(out, bytes_text(whole) + from, to - from);
}

static bool *no_marks(const edit_base *base) {
  return allocate(base->item.program.length + 1, sizeof(bool));
}

// Leaves out the marked commands, and the input that they read so that later reads get what they
// got before. A bracket goes only with its partner. Frees the marks.
static edit_result drop_marked(const edit_base *base, bool *marks, sample *edited) {
  const bytes *program = &base->item.program;
  for (size_t at = 0; at < program->length; at++) {
    if (program->data[at] == '[') {
      const size_t end = loop_end(program, at);
      marks[at] = marks[end] = marks[at] && marks[end];
    }
    if (!marks[at])
      bytes_append_byte(&edited->program, program->data[at]);
  }
  for (size_t i = 0; i < base->path.bytes_read; i++)
    if (!marks[base->path.readers[i]])
      bytes_append_byte(&edited->input, base->item.input.data[i]);
  free(marks);
  return EDIT_MADE;
}

// With `keep_place`, enough moves stay for the rest of the program to meet the same cells.
static edit_result cut(const edit_base *base, size_t from, size_t to, bool keep_place,
                       sample *edited) {
  const char *commands = base->item.program.data;
  bool *marks = no_marks(base);
  ptrdiff_t owed = 0;
  for (size_t at = from; keep_place && at < to; at++)
    owed += step_of(commands[at]);
  for (size_t at = from; at < to; at++) {
    marks[at] = step_of(commands[at]) * owed <= 0;
    owed -= marks[at] ? 0 : step_of(commands[at]);
  }
  return drop_marked(base, marks, edited);
}

edit_result cut_chunk(const edit_base *base, size_t attempt, sample *edited) {
  const size_t length = base->item.program.length, from = attempt / 2 * base->width;
  if (from >= length)
    return EDIT_SPENT;
  const size_t to = from + base->width < length ? from + base->width : length;
  return cut(base, from, to, attempt % 2, edited);
}

// Numbers the pairs of offsets in a short program.
static edit_result choose_pair(const edit_base *base, size_t number, size_t *first, size_t *last) {
  const size_t length = base->item.program.length;
  *first = number / SHORT_PROGRAM;
  *last = number % SHORT_PROGRAM;
  if (length > SHORT_PROGRAM || *first >= length)
    return EDIT_SPENT;
  return *first < *last && *last < length ? EDIT_MADE : EDIT_UNFIT;
}

edit_result cut_anywhere(const edit_base *base, size_t attempt, sample *edited) {
  size_t first, last;
  const edit_result choice = choose_pair(base, attempt / 2, &first, &last);
  return choice == EDIT_MADE ? cut(base, first, last + 1, attempt % 2, edited) : choice;
}

static edit_result drop_two(const edit_base *base, size_t first, size_t last, sample *edited) {
  bool *marks = no_marks(base);
  marks[first] = marks[last] = true;
  return drop_marked(base, marks, edited);
}

edit_result cut_pair(const edit_base *base, size_t attempt, sample *edited) {
  size_t first, last;
  const edit_result choice = choose_pair(base, attempt, &first, &last);
  return choice == EDIT_MADE ? drop_two(base, first, last, edited) : choice;
}

// Takes each loop to end on the cell where it began.
edit_result cut_column(const edit_base *base, size_t attempt, sample *edited) {
  const bytes *program = &base->item.program;
  const ptrdiff_t left = base->path.lowest + (ptrdiff_t)(attempt * base->width);
  const ptrdiff_t right = left + (ptrdiff_t)base->width;
  if (left >= base->path.highest)
    return EDIT_SPENT;
  bool *marks = no_marks(base);
  ptrdiff_t cell = 0;
  for (size_t at = 0; at < program->length; at++) {
    const ptrdiff_t next = cell + step_of(program->data[at]), lower = next < cell ? next : cell;
    marks[at] = next != cell && lower >= left && lower < right;
    cell = next;
  }
  return drop_marked(base, marks, edited);
}

// Finds a loop by its number, among all loops or among those that are in no other.
static bool find_loop(const bytes *program, size_t number, bool outermost, size_t *open) {
  for (*open = 0; *open < program->length; ++*open) {
    if (program->data[*open] != '[')
      continue;
    if (number-- == 0)
      return true;
    if (outermost)
      *open = loop_end(program, *open);
  }
  return false;
}

edit_result cut_loop(const edit_base *base, size_t attempt, sample *edited) {
  size_t open;
  if (!find_loop(&base->item.program, attempt / 2, false, &open))
    return EDIT_SPENT;
  const size_t end = loop_end(&base->item.program, open);
  return attempt % 2 ? drop_two(base, open, end, edited) : cut(base, open, end + 1, false, edited);
}

static void copy_start(const sample *whole, size_t length, sample *start) {
  append_slice(&start->program, &whole->program, 0, length);
  append_slice(&start->input, &whole->input, 0, whole->input.length);
}

edit_result stop_after_loop(const edit_base *base, size_t attempt, sample *edited) {
  size_t open;
  if (!find_loop(&base->item.program, attempt, true, &open))
    return EDIT_SPENT;
  copy_start(&base->item, loop_end(&base->item.program, open) + 1, edited);
  show_cells(edited, base->land);
  return EDIT_MADE;
}

// Writes a program that reads the cells from first to last, and ends where the trace did.
static void load_cells(const trace *path, ptrdiff_t first, ptrdiff_t last, sample *loader) {
  ptrdiff_t pointer = 0;
  for (ptrdiff_t cell = first; cell <= last; cell++) {
    if (trace_cell(path, cell) == 0)
      continue;
    append_moves(&loader->program, cell - pointer);
    pointer = cell;
    bytes_append_byte(&loader->program, ',');
    bytes_append_byte(&loader->input, (char)trace_cell(path, cell));
  }
  append_moves(&loader->program, path->pointer - pointer);
}

edit_result start_at_loop(const edit_base *base, size_t attempt, sample *edited) {
  const sample *whole = &base->item;
  size_t open;
  if (!find_loop(&whole->program, attempt / 2, true, &open))
    return EDIT_SPENT;
  sample start = {0};
  copy_start(whole, open, &start);
  trace path = trace_sample(&start, base->land);
  if (attempt % 2)
    load_cells(&path, path.first_changed, path.last_changed, edited);
  else
    load_cells(&path, path.pointer, path.pointer, edited);
  append_slice(&edited->program, &whole->program, open, whole->program.length);
  append_slice(&edited->input, &whole->input, path.bytes_read, whole->input.length);
  trace_free(&path);
  sample_free(&start);
  return EDIT_MADE;
}

static void append_sweep(bytes *out, const char *commands, size_t length, ptrdiff_t direction) {
  const ptrdiff_t reach = (ptrdiff_t)length;
  ptrdiff_t *changes = allocate(2 * length + 1, sizeof *changes);
  ptrdiff_t end = 0, pointer = 0;
  for (size_t at = 0; at < length; at++) {
    end += step_of(commands[at]);
    changes[reach + end] += (commands[at] == '+') - (commands[at] == '-');
  }
  for (ptrdiff_t cell = -reach * direction; labs(cell) <= reach; cell += direction) {
    const ptrdiff_t change = changes[reach + cell];
    if (change == 0)
      continue;
    append_moves(out, cell - pointer);
    pointer = cell;
    bytes_repeat(out, change < 0 ? '-' : '+', (size_t)labs(change));
  }
  append_moves(out, end - pointer);
  free(changes);
}

edit_result sort_stretch(const edit_base *base, size_t attempt, sample *edited) {
  static const char ARITHMETIC[] = "+-<>";
  const bytes *program = &base->item.program;
  const size_t from = attempt / 2;
  if (from >= program->length)
    return EDIT_SPENT;
  if (from > 0 && strchr(ARITHMETIC, program->data[from - 1]))
    return EDIT_UNFIT;
  const size_t length = strspn(program->data + from, ARITHMETIC);
  copy_start(&base->item, from, edited);
  append_sweep(&edited->program, program->data + from, length, attempt % 2 ? -1 : 1);
  append_slice(&edited->program, program, from + length, program->length);
  return EDIT_MADE;
}

edit_result lower_input(const edit_base *base, size_t attempt, sample *edited) {
  enum { WAYS = 6 };
  const size_t at = attempt / WAYS;
  if (at >= base->item.input.length)
    return EDIT_SPENT;
  const int byte = (unsigned char)base->item.input.data[at];
  const int lower[WAYS] = {0, 1, 2, 3, byte / 2, byte - 1};
  copy_start(&base->item, base->item.program.length, edited);
  edited->input.data[at] = (char)lower[attempt % WAYS];
  return EDIT_MADE;
}
