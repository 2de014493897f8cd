#include "subject/subject.h"

#include <criterion/criterion.h>

Test(telling, the_cause_comes_first_in_each_language) {
  static const char *const rows[][2] = {
      {"Traceback (most recent call last):\n  File \"a.py\", line 9, in <module>\n    main()\n"
       "  File \"a.py\", line 3, in main\n    tape[p] += 1\n    ~~~~^^^\nIndexError: too far\n",
       "IndexError: too far\nFile \"a.py\", line 3, in main\ntape[p] += 1"},
      {"\nthread 'main' panicked at a.rs:2:8:\nbad index\nnote: run with a variable\n",
       "thread 'main' panicked at a.rs:2:8: bad index"},
      {"/a.js:4\n    throw new Error('x');\n    ^\n\nError: x\n    at f (a.js:4)\n    at g\n    at "
       "h\n",
       "Error: x\nat f (a.js:4)\nat g"},
      {"starting up\nno such cell\r\n", "no such cell"},
      {"", ""},
  };
  for (size_t i = 0; i < COUNT_OF(rows); i++) {
    char picked[MAX_TELLING_BYTES];
    pick_telling_lines(rows[i][0], "starting up\n", picked);
    cr_expect_str_eq(picked, rows[i][1]);
  }
}
