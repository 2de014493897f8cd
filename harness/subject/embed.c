#include "subject/subject.h"

#include <stdlib.h>

// More would make a program that is mostly input.
enum { MOST_VALUES = 500 };

// Returns how many reads stand outside all loops.
static size_t embed(const TestCase *test, Bytes *program) {
  size_t reads = 0, depth = 0;
  for (size_t i = 0; i < test->program.length; i++) {
    const char command = test->program.data[i];
    depth += command == '[';
    depth -= command == ']' && depth > 0;
    if (command != ',' || depth > 0) {
      bytes_append_byte(program, command);
    } else if (reads++ < test->input.length && reads <= MOST_VALUES) {
      bytes_append_text(program, "[-]");
      bytes_repeat(program, '+', (unsigned char)test->input.data[reads - 1]);
    }
  }
  return reads;
}

const char *embedding_obstacle(const TestCase *test, const Dialect *dialect) {
  TestCase whole = copy_test(test, dialect->values.tape_size);
  Bytes program = {0};
  const size_t plain_reads = embed(&whole, &program);
  bytes_free(&whole.program);
  whole.program = program;
  const Model right = {.dialect = *dialect};
  const ReadLog reads_left = log_reads(&right, &whole);
  free(reads_left.items);
  case_free(&whole);
  if (test->needs.real_input || plain_reads > test->input.length)
    return "it is about input, which the implementation does not take";
  return reads_left.count > 0 || plain_reads > MOST_VALUES
             ? "it reads in a loop or at length, and the implementation takes no input"
             : NULL;
}

TestCase test_as_given(const Subject *subject, const TestCase *test) {
  TestCase given = copy_test(test, subject->dialect.values.tape_size);
  if (subject->command.way.input == INPUT_NONE) {
    Bytes program = {0};
    embed(&given, &program);
    bytes_free(&given.program);
    bytes_free(&given.input);
    given.program = program;
  }
  return given;
}
