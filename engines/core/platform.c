#include "core/platform.h"

#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

// PORTABLE_ONLY takes the paths of other systems, so that they can be tested on Linux.
#if defined(__x86_64__) && __has_include(<sys/platform/x86.h>) && !defined(PORTABLE_ONLY)
#include <sys/platform/x86.h>
#endif

bool bf_has_avx2(void) {
#ifdef CPU_FEATURE_ACTIVE
  // The C library has asked already, and asking again is slow in a virtual machine.
  return CPU_FEATURE_ACTIVE(AVX2);
#elif defined(__x86_64__)
  return __builtin_cpu_supports("avx2");
#else
  return false;
#endif
}

static void *map_writable(size_t length) {
  void *memory = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return memory == MAP_FAILED ? NULL : memory; // NOLINT(performance-no-int-to-ptr): MAP_FAILED
}

void *bf_make_executable(const void *code, size_t length) {
  void *memory = map_writable(length);
  if (!memory)
    return NULL;
  memcpy(memory, code, length);
  // On AArch64, instructions are fetched through a cache that does not see stores.
  __builtin___clear_cache(memory, (char *)memory + length);
  if (mprotect(memory, length, PROT_READ | PROT_EXEC) == 0)
    return memory;
  munmap(memory, length);
  return NULL;
}

void bf_free_executable(void *memory, size_t length) {
  munmap(memory, length);
}

bool bf_can_execute_memory(void) {
  void *memory = map_writable(1);
  if (!memory)
    return true; // that is a lack of memory, which compiling will report
  const bool allowed = mprotect(memory, 1, PROT_READ | PROT_EXEC) == 0;
  munmap(memory, 1);
  return allowed;
}

void bf_prefer_large_pages(void *memory, size_t length) {
  const size_t large_page = (size_t)2 << 20, skipped = -(uintptr_t)memory % large_page;
  if (length < skipped + large_page)
    return;
#if defined(MADV_HUGEPAGE) && !defined(PORTABLE_ONLY)
  madvise((char *)memory + skipped, (length - skipped) / large_page * large_page, MADV_HUGEPAGE);
#endif
}
