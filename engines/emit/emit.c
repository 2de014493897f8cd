// bf_emit_c: goes through the template, and fills in the dialect, the tables and the code.
#include "emit/writer.h"
#include "words.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// template/program.c, which the build turns into a string.
extern const char bf_c_template[];

enum { ROW_BYTES = 96, ENTRIES_PER_LINE = 16 };

typedef struct {
  Writer writer;
  const char *name;
  size_t max_tape_bytes;
  Tape tape; // as a run would start with it
  bool uses_smaller, uses_scan, uses_seek, uses_cycle;
  int64_t reach; // how far from the frame the code may name a cell
} Job;

static void survey(Job *job) {
  const OpList *list = &job->writer.program->list;
  for (const Op *op = list->ops; op < list->ops + list->count; op++) {
    job->uses_scan |= op->kind == OP_SCAN;
    job->uses_seek |= shortcut_of(&job->writer, op, SHORTCUT_SEEK) != NULL;
    job->uses_cycle |= shortcut_of(&job->writer, op, SHORTCUT_CYCLE) != NULL;
    job->uses_smaller |= op->kind == OP_LOOKUP;
    if (op->kind == OP_STREAK) {
      const Streak *streak = &job->writer.program->tables.shortcuts[op->shortcut].streak;
      for (unsigned i = 1; i < streak->count; i++)
        job->uses_smaller |= streak->rules[i].kind == RULE_LIMITS;
    } else if (op->kind == OP_GUARD) {
      const int64_t far = llabs(op->low) > llabs(op->high) ? llabs(op->low) : llabs(op->high);
      job->reach = far > job->reach ? far : job->reach;
    }
  }
}

// Whatever is not plainly harmless becomes an escape, a '?' too, which could start a trigraph.
static void put_name(Job *job) {
  bf_put(&job->writer, "static const char name[] = \"");
  for (const unsigned char *at = (const unsigned char *)job->name; *at; at++) {
    if (*at >= ' ' && *at <= '~' && !strchr("\"\\?", *at))
      bf_put(&job->writer, "%c", *at);
    else
      bf_put(&job->writer, "\\%03o", *at);
  }
  bf_put(&job->writer, "\";\n");
}

// An endless tape gets all the memory that it may have at once, so that it never has to move.
static void put_dialect(Job *job) {
  static const char *const eofs[] = {[BF_EOF_UNCHANGED] = "KEEPS_THE_CELL",
                                     [BF_EOF_ZERO] = "STORES_ZERO",
                                     [BF_EOF_MINUS_ONE] = "STORES_MINUS_ONE"};
  static const char *const ends[][2] = {
      [BF_TAPE_WRAP] = {"WRAPS", "WRAPS"},
      [BF_TAPE_ERROR] = {"IS_A_FAULT", "IS_A_FAULT"},
      [BF_TAPE_GROW] = {"IS_A_FAULT", "IS_OVER_THE_LIMIT"},
      [BF_TAPE_INFINITE] = {"IS_OVER_THE_LIMIT", "IS_OVER_THE_LIMIT"},
      [BF_TAPE_CLAMP] = {"STAYS", "IS_OVER_THE_LIMIT"}};
  Writer *writer = &job->writer;
  const bf_dialect *dialect = &writer->program->source.dialect;
  const Tape *tape = &job->tape;
  const bool is_sized = has_fixed_size(tape->kind);
  const int64_t to_the_left = tape->kind == BF_TAPE_INFINITE ? tape->limit : 0;
  bf_put(writer, "typedef uint%u_t Cell;\n", dialect->cell_bits);
  put_name(job);
  bf_put(writer, "static const Eof eof = %s;\n", eofs[dialect->eof]);
  bf_put(writer, "static const End left_end = %s, right_end = %s;\n", ends[tape->kind][0],
         ends[tape->kind][1]);
  // C has no addresses outside an array, not even unused ones. The frame may be `reach` cells from
  // the pointer, and a check looks as far again.
  bf_put(writer,
         "static const ptrdiff_t cells = %" PRId64 ", start = %" PRId64 ", margin = %" PRId64 ";\n",
         is_sized ? tape->count : to_the_left + tape->limit, is_sized ? tape->pointer : to_the_left,
         TAPE_MARGIN_BYTES + 2 * job->reach);
  bf_put(writer, "static const unsigned long long memory_limit = %zuU;\n", job->max_tape_bytes);
}

typedef struct {
  char bytes[ROW_BYTES];
  size_t length;
} Row;

static void end_row(Writer *writer, Row *row) {
  bf_put(writer, "  \"%.*s\",\n", (int)row->length, row->bytes);
  row->length = 0;
}

static void add_to_row(Writer *writer, Row *row, char character) {
  if (row->length + 2 >= ROW_BYTES)
    end_row(writer, row);
  if (character == '\n')
    row->bytes[row->length++] = '\\';
  row->bytes[row->length++] = (char)(character == '\n' ? 'n' : character);
}

// Every command keeps its line and column, and nothing else of the user's text is written.
static void put_source(Writer *writer) {
  const Source *source = &writer->program->source;
  bf_put(writer, "// The source, with its comments blanked.\n");
  bf_put(writer, "static const char source[][%d] = {\n", ROW_BYTES);
  Row row = {.length = 0};
  size_t blanks = 0;
  for (size_t at = 0; at < source->length;
       at += column_length(source->text + at, source->length - at)) {
    const char byte = source->text[at];
    if (is_command(byte)) {
      for (; blanks > 0; blanks--)
        add_to_row(writer, &row, ' ');
      add_to_row(writer, &row, byte);
    } else if (ends_line(source->text + at, source->length - at)) {
      add_to_row(writer, &row, '\n');
      blanks = 0;
    } else {
      blanks++;
    }
  }
  end_row(writer, &row);
  bf_put(writer, "};\n");
}

static void put_handovers(Writer *writer) {
  const Optimized *program = writer->program;
  bf_put_line(writer, "static const Handover handovers[] = {");
  size_t token = 0, brackets = 0;
  for (size_t at = 0; at < program->list.count; at++) {
    const Op *op = &program->list.ops[at];
    if (op->kind != OP_GUARD || op->handover == NO_HANDOVER)
      continue;
    const Handover *handover = &program->tables.handovers[op->handover];
    for (; token < handover->token; token++)
      brackets +=
          program->tokens[token].kind == TOKEN_OPEN || program->tokens[token].kind == TOKEN_CLOSE;
    bf_put_line(writer, "{%zu, %u, %d, %d, %d},", brackets, writer->positions[at].part,
                handover->cell, handover->low, handover->high);
  }
  bf_put_line(writer, "};");
}

static void put_entries(Writer *writer) {
  const Tables *tables = &writer->program->tables;
  if (tables->entry_count == 0)
    return;
  bf_put(writer, "// What nests of ifs that count one cell down come to, by that cell's value.\n");
  bf_put(writer, "static const Cell entries[] = {");
  for (size_t i = 0; i < tables->entry_count; i++)
    bf_put(writer, "%s %s,", i % ENTRIES_PER_LINE ? "" : "\n ",
           bf_literal(tables->entries[i]).text);
  bf_put(writer, "\n};\n\n");
}

static bool is_named(const char *heading, const char *name) {
  return strncmp(heading, name, strlen(name)) == 0 && heading[strlen(name)] == '\n';
}

// Writes our own text for the section, if there is any. Returns whether the template's is wanted.
static bool start_section(Job *job, const char *heading) {
  Writer *writer = &job->writer;
  if (is_named(heading, "//: heading")) {
    bf_put(writer, "// A Brainfuck program, compiled by bf " BF_VERSION
                   ". This is C11, and needs only the C library.\n");
  } else if (is_named(heading, "//: dialect")) {
    put_dialect(job);
  } else if (is_named(heading, "//: tables")) {
    put_source(writer);
    put_handovers(writer);
  } else if (is_named(heading, "//: code")) {
    put_entries(writer);
    bf_put_parts(writer);
  }
  return is_named(heading, "//:") || (is_named(heading, "//: smaller") && job->uses_smaller) ||
         (is_named(heading, "//: scan") && job->uses_scan) ||
         (is_named(heading, "//: seek") && job->uses_seek) ||
         (is_named(heading, "//: cycle") && job->uses_cycle);
}

static bf_status put_file(Job *job) {
  Writer *writer = &job->writer;
  if (writer->program->list.count > BF_MAX_C_OPERATIONS)
    return BF_SOURCE_LIMIT;
  writer->positions = bf_cut_into_parts(&writer->program->list);
  if (!writer->positions)
    return BF_OUT_OF_MEMORY;
  survey(job);
  bool is_wanted = true;
  for (const char *line = bf_c_template, *end; *line; line = end) {
    end = strchr(line, '\n') + 1;
    if (strncmp(line, "//:", 3) == 0)
      is_wanted = start_section(job, line);
    else if (is_wanted)
      bf_put_bytes(writer, line, (size_t)(end - line));
  }
  free(writer->positions);
  return writer->has_failed ? BF_IO_ERROR : BF_OK;
}

bf_result bf_emit_c(const char *source, size_t length, const bf_dialect *dialect, const char *name,
                    size_t max_tape_bytes, bf_write_fn *write, void *context) {
  if (!write || !name)
    return result_of(BF_INVALID_ARGUMENT);
  Optimized program;
  bf_result result = bf_optimize_source(source, length, dialect, &program);
  Job job = {.writer = {.program = &program, .write = write, .context = context},
             .name = name,
             .max_tape_bytes = max_tape_bytes ? max_tape_bytes : BF_DEFAULT_MAX_TAPE_BYTES};
  if (result.status == BF_OK)
    result = result_of(bf_tape_init(&job.tape, &program.source.dialect, job.max_tape_bytes));
  if (result.status == BF_OK) {
    bf_tape_leave_headroom(&job.tape);
    job.writer.cell_bytes = job.tape.cell_bytes;
    result = result_of(put_file(&job));
  }
  bf_tape_free(&job.tape);
  bf_optimized_free(&program);
  return result;
}
