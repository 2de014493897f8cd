// trace [-g] BF: runs each finishing case of the suite under `bf --trace`. The lines alone must
// give the output and the tape of a normal run. With -g, the generated cases run too.
#include "generate/generate.h"
#include "support/process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FARTHEST_CELL = 1 << 22 };

typedef struct {
  const TestCase *test;
  uint64_t *cells; // from -FARTHEST_CELL
  int64_t pointer, lowest, highest;
  Bytes output;
  Bytes normal_output;
  size_t input_used;
  bool has_same_tape;
} Retold;

static bool take_line(Retold *run, const Bytes *program, uint64_t step, char *line) {
  if (strtoull(line, &line, 10) != step)
    return false;
  const size_t position = strtoul(line, &line, 10);
  const char command = line[1];
  run->pointer = strtoll(line + 2, &line, 10);
  if (position >= program->length || program->data[position] != command ||
      llabs(run->pointer) >= FARTHEST_CELL)
    return false;
  const uint64_t value = run->cells[FARTHEST_CELL + run->pointer] = strtoull(line, &line, 10);
  run->lowest = run->pointer < run->lowest ? run->pointer : run->lowest;
  run->highest = run->pointer > run->highest ? run->pointer : run->highest;
  if (command == '.')
    bytes_append_byte(&run->output, (char)value);
  return *line == '\n';
}

static bool read_trace(Retold *run, const Bytes *program, const char *command) {
  FILE *trace = popen(command, "r");
  bool is_sound = trace != NULL;
  char line[128];
  for (uint64_t step = 1; is_sound && fgets(line, sizeof line, trace); step++)
    is_sound = take_line(run, program, step, line);
  return trace && pclose(trace) == 0 && is_sound;
}

static ptrdiff_t give_input(void *context, unsigned char *buffer, size_t capacity) {
  Retold *run = context;
  return (ptrdiff_t)bytes_take(&run->test->input, &run->input_used, buffer, capacity);
}

static bool keep_output(void *context, const unsigned char *data, size_t length) {
  bytes_append(&((Retold *)context)->normal_output, data, length);
  return true;
}

static void compare_tape(void *context, const bf_tape_view *tape) {
  Retold *run = context;
  int64_t first, last;
  bf_tape_extent(tape, &first, &last);
  run->has_same_tape =
      bf_tape_pointer(tape) == run->pointer && first >= run->lowest && last <= run->highest;
  for (int64_t cell = run->lowest; cell <= run->highest; cell++)
    run->has_same_tape &= bf_tape_cell(tape, cell) == run->cells[FARTHEST_CELL + cell];
}

static bool is_as_normal_run(Retold *run, const Bytes *source, const bf_dialect *dialect) {
  const bf_run_options options = {
      .context = run, .read = give_input, .write = keep_output, .inspect = compare_tape};
  bf_program *program;
  const bool has_run =
      bf_compile(NULL, source->data, source->length, dialect, 0, &program).status == BF_OK &&
      bf_run(program, &options).status == BF_OK;
  bf_program_free(program);
  return has_run && run->has_same_tape && bytes_equal(&run->output, &run->normal_output);
}

static bool case_passes(const char *bf, const char *folder, const TestCase *test,
                        const bf_dialect *dialect) {
  char *program_path = join_path(folder, "program"), *input_path = join_path(folder, "input"),
       *output_path = join_path(folder, "output");
  Bytes program = case_program(test, dialect->tape_size), command = {0}, printed = {0};
  append_shell_word(&command, bf);
  for (bf_dialect_field field = 0; field <= BF_FIELD_TAPE_SIZE; field++) {
    bytes_append_byte(&command, ' ');
    append_dialect_flag(&command, dialect, field);
  }
  bytes_append_text(&command, " --trace \"$WORK/program\" <\"$WORK/input\" 2>&1 >\"$WORK/output\"");

  Retold run = {.test = test, .cells = allocate((size_t)2 * FARTHEST_CELL, sizeof *run.cells)};
  problem error;
  const bool passes =
      write_new_file(program_path, &program, 0600, &error) &&
      write_new_file(input_path, &test->input, 0600, &error) &&
      bf_decode_source(&program.data, &program.length) == BF_OK &&
      read_trace(&run, &program, command.data) && is_as_normal_run(&run, &program, dialect) &&
      read_file(output_path, SIZE_MAX, &printed, &error) && bytes_equal(&printed, &run.output);
  remove(program_path);
  remove(input_path);
  free(program_path);
  free(input_path);
  free(output_path);
  free(run.cells);
  Bytes *const texts[] = {&program, &command, &printed, &run.output, &run.normal_output};
  for (size_t i = 0; i < COUNT_OF(texts); i++)
    bytes_free(texts[i]);
  return passes;
}

int main(int argc, char **argv) {
  Suite all = {0};
  problem error = {.text = "usage: trace [-g] BF"};
  const bool with_generated = argc == 3 && strcmp(argv[1], "-g") == 0;
  char *folder = NULL;
  if (argc != 2 + with_generated ||
      !suite_add_tree(&all, &(FileTree){"suite", builtin_suite}, &error) ||
      !(folder = temp_folder_create(&error))) {
    problem_print(&error, "trace");
    return EXIT_FAILURE;
  }
  setenv("WORK", folder, true);
  if (with_generated) {
    name_generated_cases(&all);
    write_generated_cases(&all);
  }
  const Dialect any = default_dialect();
  size_t passed = 0, failed = 0;
  for (const TestCase *test = all.cases; test < all.cases + all.count && !interrupted(); test++) {
    Bytes reason = {0};
    const DialectList dialects = list_dialects(&any, &test->needs, &reason);
    if (test->error == ERROR_NONE && dialects.count > 0) {
      const bool passes = case_passes(argv[argc - 1], folder, test, dialects.items);
      *(passes ? &passed : &failed) += 1;
      if (!passes)
        printf("FAIL %s\n", test->id);
    }
    free(dialects.items);
    bytes_free(&reason);
  }
  temp_folder_remove(folder);
  suite_free(&all);
  printf("trace: %zu passed, %zu failed\n", passed, failed);
  return failed > 0 || passed == 0 || interrupted() ? EXIT_FAILURE : EXIT_SUCCESS;
}
