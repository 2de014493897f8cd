#include "shrink/edits.h"

#include <stdlib.h>
#include <string.h>

// The longest program for the edits whose number grows with the square of the length.
enum { SHORT_PROGRAM = 64 };

enum { LONG_RUN = 8, LONGEST_INPUT_EDITED = 32 };

EditBase edit_base_of(Sample item, const DefinedBehaviour *defined) {
  EditBase base = {.item = item, .path = trace_within(&item, defined), .defined = defined};
  const char *commands = bytes_text(&item.program);
  for (size_t at = 0, run; at < item.program.length; at += run) {
    for (run = 1; at + run < item.program.length && commands[at + run] == commands[at];)
      run++;
    if (run < LONG_RUN)
      for (size_t single = 0; single < run; single++)
        *APPEND(base.starts, base.pieces) = at + single;
    else
      *APPEND(base.starts, base.pieces) = at;
  }
  *APPEND(base.starts, base.pieces) = item.program.length;
  base.pieces--;
  return base;
}

void edit_base_free(EditBase *base) {
  trace_free(&base->path);
  free(base->starts);
}

static ptrdiff_t step_of(char command) {
  return (command == '>') - (command == '<');
}

static void append_slice(Bytes *out, const Bytes *whole, size_t from, size_t to) {
  bytes_append(out, bytes_text(whole) + from, to - from);
}

static bool *no_marks(const EditBase *base) {
  return allocate(base->item.program.length + 1, sizeof(bool));
}

// Leaves out the marked commands, and the input that they read so that later reads get what they
// got before. A bracket goes only with its partner. Frees the marks.
static EditResult drop_marked(const EditBase *base, bool *marks, Sample *edited) {
  const Bytes *program = &base->item.program;
  for (size_t at = 0; at < program->length; at++) {
    if (program->data[at] == '[') {
      const size_t end = partner_of(program, at);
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
static EditResult cut(const EditBase *base, size_t from, size_t to, bool keep_place,
                      Sample *edited) {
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

EditResult cut_chunk(const EditBase *base, size_t attempt, Sample *edited) {
  const size_t from = attempt / 2 * base->width;
  if (from >= base->pieces)
    return EDIT_SPENT;
  const size_t to = from + base->width < base->pieces ? from + base->width : base->pieces;
  return cut(base, base->starts[from], base->starts[to], attempt % 2, edited);
}

// A loop that loses a part of its body seldom ends, and a long program has many.
EditResult cut_statements(const EditBase *base, size_t attempt, Sample *edited) {
  const size_t first = attempt * base->width;
  if (first >= base->pieces || base->pieces <= SHORT_PROGRAM)
    return EDIT_SPENT;
  const size_t end =
      base->starts[first + base->width < base->pieces ? first + base->width : base->pieces];
  size_t from = base->starts[first], to = from;
  ptrdiff_t depth = 0, lowest = 0;
  for (size_t at = from; at < end; at++) {
    depth += (base->item.program.data[at] == '[') - (base->item.program.data[at] == ']');
    from = depth < lowest ? at + 1 : from;
    lowest = depth < lowest ? depth : lowest;
    to = depth == lowest ? at + 1 : to;
  }
  return from < to ? cut(base, from, to, true, edited) : EDIT_UNFIT;
}

// Numbers the pairs of pieces in a short program, the closest first.
static EditResult choose_pair(const EditBase *base, size_t number, size_t *first, size_t *last) {
  const size_t apart = 1 + number / SHORT_PROGRAM;
  *first = number % SHORT_PROGRAM;
  *last = *first + apart;
  if (base->pieces > SHORT_PROGRAM || apart >= base->pieces)
    return EDIT_SPENT;
  return *last < base->pieces ? EDIT_MADE : EDIT_UNFIT;
}

EditResult cut_anywhere(const EditBase *base, size_t attempt, Sample *edited) {
  size_t first, last;
  const EditResult choice = choose_pair(base, attempt, &first, &last);
  return choice == EDIT_MADE ? cut(base, base->starts[first], base->starts[last + 1], true, edited)
                             : choice;
}

static EditResult drop_two(const EditBase *base, size_t first, size_t last, Sample *edited) {
  bool *marks = no_marks(base);
  marks[first] = marks[last] = true;
  return drop_marked(base, marks, edited);
}

// Two commands that undo each other, or two equal changes of a cell.
static bool may_go_together(char first, char last) {
  static const char *const PAIRS[] = {"<>", "><", "+-", "-+", "++", "--"};
  for (size_t i = 0; i < COUNT_OF(PAIRS); i++)
    if (PAIRS[i][0] == first && PAIRS[i][1] == last)
      return true;
  return false;
}

EditResult cut_pair(const EditBase *base, size_t attempt, Sample *edited) {
  size_t first, last;
  const EditResult choice = choose_pair(base, attempt, &first, &last);
  if (choice != EDIT_MADE)
    return choice;
  const size_t one = base->starts[first], other = base->starts[last];
  return may_go_together(base->item.program.data[one], base->item.program.data[other])
             ? drop_two(base, one, other, edited)
             : EDIT_UNFIT;
}

static size_t piece_length(const EditBase *base, size_t piece) {
  return base->starts[piece + 1] - base->starts[piece];
}

EditResult cut_from_run(const EditBase *base, size_t attempt, Sample *edited) {
  const size_t chosen = attempt / 2;
  if (chosen >= base->pieces)
    return EDIT_SPENT;
  const size_t length = piece_length(base, chosen);
  if (length < LONG_RUN || length <= base->width)
    return EDIT_UNFIT;
  bool *marks = no_marks(base);
  for (size_t piece = 0; piece < base->pieces; piece++)
    if (attempt % 2 ? piece == chosen : piece_length(base, piece) == length)
      memset(marks + base->starts[piece], true, base->width);
  return drop_marked(base, marks, edited);
}

// Where the program acts, if each loop is taken to end on the cell where it began.
typedef struct {
  ptrdiff_t *cells; // ascending, and with cell 0
  size_t count;
} Layout;

static int ascending(const void *left, const void *right) {
  const ptrdiff_t a = *(const ptrdiff_t *)left, b = *(const ptrdiff_t *)right;
  return (a > b) - (a < b);
}

static Layout layout_of(const EditBase *base) {
  ptrdiff_t *cells = allocate(base->pieces + 1, sizeof *cells), cell = 0;
  size_t used = 1, distinct = 1;
  for (size_t piece = 0; piece < base->pieces; piece++) {
    const ptrdiff_t step = step_of(base->item.program.data[base->starts[piece]]);
    cell += step * (ptrdiff_t)piece_length(base, piece);
    if (step == 0)
      cells[used++] = cell;
  }
  qsort(cells, used, sizeof *cells, ascending);
  for (size_t i = 1; i < used; i++)
    if (cells[i] != cells[distinct - 1])
      cells[distinct++] = cells[i];
  return (Layout){cells, distinct};
}

// Writes the moves anew, so that what was done at old.cells[i] is done at places[i]. Frees both
// arrays.
static EditResult move_cells(const EditBase *base, Layout old, ptrdiff_t *places, Sample *edited) {
  ptrdiff_t cell = 0, pointer = 0;
  for (size_t piece = 0; piece < base->pieces; piece++) {
    const char command = base->item.program.data[base->starts[piece]];
    cell += step_of(command) * (ptrdiff_t)piece_length(base, piece);
    if (step_of(command) != 0)
      continue;
    const ptrdiff_t *found = bsearch(&cell, old.cells, old.count, sizeof cell, ascending);
    append_moves(&edited->program, places[found - old.cells] - pointer);
    pointer = places[found - old.cells];
    bytes_repeat(&edited->program, command, piece_length(base, piece));
  }
  edited->input = bytes_copy(&base->item.input);
  free(places);
  free(old.cells);
  return EDIT_MADE;
}

static EditResult give_up(Layout old, EditResult result) {
  free(old.cells);
  return result;
}

EditResult narrow_gap(const EditBase *base, size_t attempt, Sample *edited) {
  const Layout old = layout_of(base);
  const ptrdiff_t width = (ptrdiff_t)base->width;
  if (attempt + 1 >= old.count)
    return give_up(old, EDIT_SPENT);
  if (old.cells[attempt + 1] - old.cells[attempt] < width)
    return give_up(old, EDIT_UNFIT);
  // The side on which the program starts stays where it is.
  const ptrdiff_t shift = old.cells[attempt] < 0 ? width : 0;
  ptrdiff_t *places = allocate(old.count, sizeof *places);
  for (size_t i = 0; i < old.count; i++)
    places[i] = old.cells[i] + shift - (i > attempt ? width : 0);
  return move_cells(base, old, places, edited);
}

EditResult swap_cells(const EditBase *base, size_t attempt, Sample *edited) {
  const Layout old = layout_of(base);
  if (attempt >= old.count || base->pieces > SHORT_PROGRAM)
    return give_up(old, EDIT_SPENT);
  ptrdiff_t *places = allocate(old.count, sizeof *places);
  for (size_t i = 0; i < old.count; i++)
    places[i] = attempt == 0 ? old.cells[0] + old.cells[old.count - 1] - old.cells[i]
                             : old.cells[i + (i + 1 == attempt) - (i == attempt)];
  return move_cells(base, old, places, edited);
}

EditResult keep_one_write(const EditBase *base, size_t attempt, Sample *edited) {
  const Bytes *program = &base->item.program;
  bool *marks = no_marks(base), is_past = false;
  for (size_t at = 0, depth = 0, writes = 0; at < program->length; at++) {
    const bool is_write = program->data[at] == '.' && depth == 0;
    depth += (size_t)(program->data[at] == '[') - (program->data[at] == ']');
    marks[at] = is_past || (is_write && writes != attempt);
    is_past |= is_write && writes++ == attempt;
  }
  if (is_past)
    return drop_marked(base, marks, edited);
  free(marks);
  return EDIT_SPENT;
}

// Finds a loop by its number, among all loops or among those that are in no other.
static bool find_loop(const Bytes *program, size_t number, bool outermost, size_t *open) {
  for (*open = 0; *open < program->length; ++*open) {
    if (program->data[*open] != '[')
      continue;
    if (number-- == 0)
      return true;
    if (outermost)
      *open = partner_of(program, *open);
  }
  return false;
}

EditResult cut_loop(const EditBase *base, size_t attempt, Sample *edited) {
  size_t open;
  if (!find_loop(&base->item.program, attempt / 2, false, &open))
    return EDIT_SPENT;
  const size_t end = partner_of(&base->item.program, open);
  return attempt % 2 ? drop_two(base, open, end, edited) : cut(base, open, end + 1, false, edited);
}

static void copy_start(const Sample *whole, size_t length, Sample *start) {
  append_slice(&start->program, &whole->program, 0, length);
  append_slice(&start->input, &whole->input, 0, whole->input.length);
}

EditResult stop_after_loop(const EditBase *base, size_t attempt, Sample *edited) {
  size_t open;
  if (!find_loop(&base->item.program, attempt, true, &open))
    return EDIT_SPENT;
  copy_start(&base->item, partner_of(&base->item.program, open) + 1, edited);
  show_cells(edited, base->defined);
  return EDIT_MADE;
}

EditResult unwrap_loop(const EditBase *base, size_t attempt, Sample *edited) {
  const Bytes *program = &base->item.program;
  size_t open;
  if (!find_loop(program, attempt, true, &open))
    return EDIT_SPENT;
  copy_start(&base->item, open, edited);
  append_slice(&edited->program, program, open + 1, partner_of(program, open));
  show_cells(edited, base->defined);
  return EDIT_MADE;
}

// Writes a program that reads the cells from first to last, and ends where the trace did.
static void load_cells(const Trace *path, ptrdiff_t first, ptrdiff_t last, Sample *loader) {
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

EditResult start_at_loop(const EditBase *base, size_t attempt, Sample *edited) {
  const Sample *whole = &base->item;
  size_t open;
  if (!find_loop(&whole->program, attempt / 2, true, &open))
    return EDIT_SPENT;
  Sample start = {0};
  copy_start(whole, open, &start);
  Trace path = trace_within(&start, base->defined);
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

static void append_sweep(Bytes *out, const char *commands, size_t length, ptrdiff_t direction) {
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

EditResult sort_stretch(const EditBase *base, size_t attempt, Sample *edited) {
  static const char ARITHMETIC[] = "+-<>";
  const Bytes *program = &base->item.program;
  if (attempt / 2 >= base->pieces)
    return EDIT_SPENT;
  const size_t from = base->starts[attempt / 2];
  if (from > 0 && strchr(ARITHMETIC, program->data[from - 1]))
    return EDIT_UNFIT;
  const size_t length = strspn(program->data + from, ARITHMETIC);
  copy_start(&base->item, from, edited);
  append_sweep(&edited->program, program->data + from, length, attempt % 2 ? -1 : 1);
  append_slice(&edited->program, program, from + length, program->length);
  return EDIT_MADE;
}

EditResult cut_input(const EditBase *base, size_t attempt, Sample *edited) {
  const Bytes *input = &base->item.input;
  if (attempt >= input->length || input->length > LONGEST_INPUT_EDITED)
    return EDIT_SPENT;
  edited->program = bytes_copy(&base->item.program);
  append_slice(&edited->input, input, 0, attempt);
  append_slice(&edited->input, input, attempt + 1, input->length);
  return EDIT_MADE;
}

EditResult lower_input(const EditBase *base, size_t attempt, Sample *edited) {
  enum { WAYS = 6 };
  const size_t at = attempt / WAYS;
  if (at >= base->item.input.length || base->item.input.length > LONGEST_INPUT_EDITED)
    return EDIT_SPENT;
  const int byte = (unsigned char)base->item.input.data[at];
  const int lower[WAYS] = {0, 1, 2, 3, byte / 2, byte - 1};
  copy_start(&base->item, base->item.program.length, edited);
  edited->input.data[at] = (char)lower[attempt % WAYS];
  return EDIT_MADE;
}
