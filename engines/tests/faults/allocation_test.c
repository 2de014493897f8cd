// Makes each allocation of the library fail in turn. The linker sends its calls here (--wrap).
#include "tests/capture.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

// The wrappers can reach only globals.
static long until_failure = -1;
static bool has_failed;
static long outstanding;

static bool fails(void) {
  const bool now = until_failure-- == 0;
  has_failed |= now;
  return now;
}

static void *counted(void *memory) {
  outstanding += memory != NULL;
  return memory;
}

// The linker chooses these names, and MAP_FAILED is an integer cast to a pointer.
// NOLINTBEGIN(bugprone-reserved-identifier,performance-no-int-to-ptr)
__typeof__(malloc) __real_malloc, __wrap_malloc;
__typeof__(calloc) __real_calloc, __wrap_calloc;
__typeof__(realloc) __real_realloc, __wrap_realloc;
__typeof__(free) __real_free, __wrap_free;
__typeof__(mmap) __real_mmap, __wrap_mmap;
__typeof__(munmap) __real_munmap, __wrap_munmap;

void *__wrap_malloc(size_t size) {
  return fails() ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size) {
  return fails() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *memory, size_t size) {
  if (!memory)
    return __wrap_malloc(size);
  return fails() ? NULL : __real_realloc(memory, size);
}

void __wrap_free(void *memory) {
  outstanding -= memory != NULL;
  __real_free(memory);
}

void *__wrap_mmap(void *address, size_t length, int protection, int flags, int file, off_t offset) {
  return fails() ? MAP_FAILED
                 : counted(__real_mmap(address, length, protection, flags, file, offset));
}

int __wrap_munmap(void *address, size_t length) {
  outstanding--;
  return __real_munmap(address, length);
}
// NOLINTEND(bugprone-reserved-identifier,performance-no-int-to-ptr)

// Does the work, and returns whether it gave the right answer.
typedef bool Attempt(const void *subject, const char *source, bf_status *status);

// A failure that the library can do without, such as that of trimming an array, is no error.
static void fail_each_allocation(Attempt *attempt, const void *subject, const char *source) {
  long refusals = 0;
  for (long spared = 0;; spared++) {
    bf_status status;
    has_failed = false;
    const long before = outstanding;
    until_failure = spared;
    const bool right = attempt(subject, source, &status);
    until_failure = -1;
    cr_assert_eq(outstanding, before, "a leak when allocation %ld fails", spared);
    cr_assert(status == BF_OK ? right : status == BF_OUT_OF_MEMORY && has_failed,
              "%s when allocation %ld fails", bf_status_text(status), spared);
    refusals += status != BF_OK;
    if (!has_failed)
      break;
  }
  cr_expect_gt(refusals, 0);
}

// Peeled loops, shortcuts and scans, many times over, and then a walk that grows both ends.
static char *demanding_source(void) {
  char *left = repeated("", "<", 140000, ",."), *walk = repeated("", ">", 70000, left);
  char *source = repeated(
      ",.", "[>[->+>+<<]>>[-<<+>>]<<<-]>[>]>-<+[->+]>+++>++<[->-[>+>>]>[+[-<+>]>+>>]<<<<<]>>>>>>",
      40, walk);
  free(walk);
  free(left);
  return source;
}

static bool runs(const void *engine, const char *source, bf_status *status) {
  const Capture run =
      capture(engine, source, on_tape(BF_TAPE_INFINITE, 1), (Capture){.input = "ok"});
  *status = run.result.status;
  return strcmp(run.output, "ok") == 0;
}

static bool count_bytes(void *context, const unsigned char *bytes, size_t length) {
  (void)bytes;
  *(size_t *)context += length;
  return true;
}

static bool dumps(const void *unused, const char *source, bf_status *status) {
  (void)unused;
  size_t length = 0;
  *status = bf_dump_ir(source, strlen(source), NULL, count_bytes, &length).status;
  return length > 1000;
}

static bool describes(const void *unused, const char *source, bf_status *status) {
  (void)unused;
  const char *fate = "";
  *status = bf_describe_loops(source, strlen(source), NULL, &fate).status;
  return strcmp(fate, "scan") == 0;
}

// Goes to a break, and back to the start.
static bool plays(const void *unused, const char *source, bf_status *status) {
  (void)unused;
  bf_player *player;
  *status = bf_player_new(source, strlen(source), NULL, NULL, &player).status;
  if (*status != BF_OK)
    return false;
  bf_snapshot *start = bf_player_save(player);
  *status = start ? bf_player_set_breaks(player, &(size_t){2}, 1) : BF_OUT_OF_MEMORY;
  bf_play(player, UINT64_MAX);
  const uint64_t steps = bf_player_progress(player).steps;
  if (*status == BF_OK)
    *status = bf_player_restore(player, start);
  const bool right = steps == 2 && bf_player_progress(player).steps == 0;
  bf_snapshot_free(start);
  bf_player_free(player);
  return right;
}

static bool decodes(const void *unused, const char *file, bf_status *status) {
  (void)unused;
  size_t length = 4;
  char *bytes = counted(__real_malloc(length));
  memcpy(bytes, file, length);
  *status = bf_decode_source(&bytes, &length);
  const bool right = length == 1 && bytes[0] == '+';
  free(bytes);
  return right;
}

Test(allocation, any_may_fail_in_compiling_or_running) {
  char *source = demanding_source();
  EACH_ENGINE(engine) {
    fail_each_allocation(runs, engine, source);
  }
  fail_each_allocation(dumps, NULL, source);
  free(source);
}

Test(allocation, any_may_fail_in_compiling_hot_loops) {
  char *source = repeated("[", ".", 40000, "]-[>-[>+>+<<-]>[-[-[-[-[-[>+<[-]>>[.]<<]]]]]]<<-],.,.");
  fail_each_allocation(runs, bf_default_engine(), source);
  free(source);
}

Test(allocation, any_may_fail_in_decoding) {
  fail_each_allocation(decodes, NULL, "\xff\xfe+");
}

Test(allocation, any_may_fail_in_looking_inside) {
  fail_each_allocation(plays, NULL, "+[>]");
  fail_each_allocation(describes, NULL, "+[>]");
}
