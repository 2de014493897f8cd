#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): the C library's own switch
#include "support/platform.h"

#include "support/alloc.h"

#include <sys/mman.h>
#include <unistd.h>
#ifdef __linux__
#include <sched.h>
#include <signal.h>
#include <sys/prctl.h>
#endif

size_t processor_count(void) {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return (size_t)CPU_COUNT(&allowed);
#endif
  const long count = sysconf(_SC_NPROCESSORS_ONLN);
  return count > 0 ? (size_t)count : 1;
}

void die_with_parent(void) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

void *shared_allocate(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) // NOLINT(performance-no-int-to-ptr): how MAP_FAILED is defined
    out_of_memory();
  return memory;
}

void shared_free(void *memory, size_t size) {
  munmap(memory, size);
}
