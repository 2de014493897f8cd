#include "listing.h"

#include <criterion/criterion.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

Text text(const char *format, ...) {
  Text made;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(made.text, sizeof made.text, format, arguments);
  va_end(arguments);
  return made;
}

void expect_disassembly(Listing *listing, const char *objdump, const char *flags, size_t fewest) {
  FILE *binary = tmpfile();
  cr_assert_eq(fwrite(listing->code.bytes, 1, listing->code.length, binary), listing->code.length);
  fflush(binary);
  free(listing->code.bytes);
  rewind(listing->expected);
  if (system(text("command -v %s >/dev/null", objdump).text) != 0)
    cr_skip_test("%s is not installed", objdump);

  char command[256];
  snprintf(command, sizeof command,
           "%s -D -b binary %s --no-show-raw-insn /dev/stdin | cut -s -f 2- | tr -s '\t ' ' ' | "
           "sed 's| *//.*||; s/ $//' | grep -v -e '^nop' -e '^hint #0x0' -e '^xchg ax,ax'",
           objdump, flags);
  cr_assert_eq(dup2(fileno(binary), STDIN_FILENO), STDIN_FILENO);
  FILE *actual = popen(command, "r");
  char wanted[128], got[128];
  size_t count = 0;
  for (; fgets(wanted, sizeof wanted, listing->expected); count++) {
    if (!fgets(got, sizeof got, actual) || strcmp(wanted, got) != 0)
      cr_assert_fail("instruction %zu should be %s but is %s", count, wanted, got);
  }
  cr_expect_null(fgets(got, sizeof got, actual));
  cr_expect_geq(count, fewest);
  pclose(actual);
  fclose(binary);
  fclose(listing->expected);
}
