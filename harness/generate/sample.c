#include "generate/generate.h"

#include <stdlib.h>

// How far from the pointer a cell may be, and still be shown.
enum { SHOWN_REACH = 300 };

Sample sample_of(const FuzzCase *drawn) {
  Sample item = {0};
  bytes_append(&item.program, drawn->source, drawn->source_length);
  bytes_append(&item.input, drawn->input, drawn->input_length);
  return item;
}

void sample_free(Sample *item) {
  bytes_free(&item->program);
  bytes_free(&item->input);
}

Bytes commands_of(const Bytes *program) {
  Bytes commands = {0};
  for (size_t at = 0; at < program->length; at++)
    if (is_command(program->data[at]))
      bytes_append_byte(&commands, program->data[at]);
  return commands;
}

size_t count_commands(const Bytes *program, size_t from, size_t to) {
  size_t count = 0;
  for (; from < to; from++)
    count += is_command(program->data[from]);
  return count;
}

void append_moves(Bytes *program, ptrdiff_t distance) {
  bytes_repeat(program, distance < 0 ? '<' : '>', (size_t)labs(distance));
}

void show_cells(Sample *item, const DefinedBehaviour *defined) {
  Trace path = trace_within(item, defined);
  const ptrdiff_t left = path.pointer - SHOWN_REACH, right = path.pointer + SHOWN_REACH;
  const ptrdiff_t first = path.first_changed > left ? path.first_changed : left;
  const ptrdiff_t last = path.last_changed < right ? path.last_changed : right;
  for (ptrdiff_t cell = first; path.ended && !path.left_tape && cell <= last; cell++) {
    append_moves(&item->program, cell == first ? first - path.pointer : 1);
    bytes_append_byte(&item->program, '.');
  }
  trace_free(&path);
}

static size_t cells_spanned(const Trace *path) {
  return (size_t)(path->highest - path->lowest) + 1;
}

static bool stays_within(const Trace *path, const DefinedBehaviour *defined) {
  return path->ended && (defined->exact || !path->left_tape) &&
         cells_spanned(path) <= defined->cells &&
         (defined->may_exhaust_input || !path->exhausted_input) &&
         (defined->may_wrap || (!path->wrapped && path->largest_value <= defined->largest_value));
}

static Requirements just_this_dialect(const bf_dialect *dialect) {
  return (Requirements){.allowed = {value_bit(dialect, BF_FIELD_CELL_BITS),
                                    value_bit(dialect, BF_FIELD_EOF),
                                    value_bit(dialect, BF_FIELD_TAPE)},
                        .tape_sizes = {dialect->tape_size},
                        .tape_size_count = tape_is_bounded(dialect->tape)};
}

static unsigned widths_that_hold(uint64_t value) {
  unsigned widths = 0;
  for (bf_dialect wider = {.cell_bits = 8}; wider.cell_bits <= 64; wider.cell_bits *= 2)
    if (value <= UINT64_MAX >> (64 - wider.cell_bits))
      widths |= value_bit(&wider, BF_FIELD_CELL_BITS);
  return widths;
}

static Requirements what_it_relies_on(const Trace *path, const bf_dialect *dialect) {
  Requirements needs = {.min_cells = cells_spanned(path)};
  if (path->wrapped)
    needs.allowed[BF_FIELD_CELL_BITS] = value_bit(dialect, BF_FIELD_CELL_BITS);
  else if (path->largest_value > UINT8_MAX)
    needs.allowed[BF_FIELD_CELL_BITS] = widths_that_hold(path->largest_value);
  if (path->exhausted_input)
    needs.allowed[BF_FIELD_EOF] = 1U << dialect->eof;
  if (path->lowest < 0)
    needs.allowed[BF_FIELD_TAPE] = 1U << BF_TAPE_WRAP | 1U << BF_TAPE_INFINITE;
  if (path->clamped)
    needs.allowed[BF_FIELD_TAPE] = 1U << BF_TAPE_CLAMP;
  return needs;
}

typedef struct {
  TestCase *test;
  size_t input_used;
} ReferenceRun;

static ptrdiff_t give_byte(void *context, unsigned char *data, size_t capacity) {
  ReferenceRun *run = context;
  return (ptrdiff_t)bytes_take(&run->test->input, &run->input_used, data, capacity > 0);
}

static bool keep_output(void *context, const unsigned char *data, size_t length) {
  const ReferenceRun *run = context;
  bytes_append(&run->test->output, data, length);
  return true;
}

static bool ask_reference(TestCase *test, const bf_dialect *dialect) {
  ReferenceRun run = {.test = test};
  bf_program *program;
  bf_result result = bf_compile(bf_engine_named("naive"), bytes_text(&test->program),
                                test->program.length, dialect, 0, &program);
  if (result.status == BF_OK)
    result = bf_run(program,
                    &(bf_run_options){.context = &run, .read = give_byte, .write = keep_output});
  bf_program_free(program);
  if (result.status == BF_OUT_OF_MEMORY)
    out_of_memory();
  test->checks_output = true;
  test->error = result.status == BF_OFF_TAPE ? ERROR_TAPE : ERROR_NONE;
  return result.status == BF_OK || result.status == BF_OFF_TAPE;
}

static CaseLevel level_of(const Requirements *needs) {
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    if (needs->allowed[field])
      return LEVEL_DIALECT;
  return LEVEL_CORE;
}

bool sample_to_case(const Sample *item, const DefinedBehaviour *defined, TestCase *test) {
  Trace path = trace_within(item, defined);
  bool ok = stays_within(&path, defined);
  *test = (TestCase){0};
  if (ok) {
    test->needs = defined->exact ? just_this_dialect(&defined->dialect)
                                 : what_it_relies_on(&path, &defined->dialect);
    test->level = level_of(&test->needs);
    bytes_append(&test->program, bytes_text(&item->program), item->program.length);
    bytes_append(&test->input, bytes_text(&item->input), path.bytes_read);
    ok = ask_reference(test, &defined->dialect);
    if (!ok)
      case_free(test);
  }
  trace_free(&path);
  return ok;
}
