#include "support/process.h"

// PORTABLE_ONLY takes the paths of other systems, so that they can be tested on Linux.
#if defined(__linux__) && !defined(PORTABLE_ONLY)
#define USES_LINUX
#endif

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef USES_LINUX
#include <dirent.h>
#include <sched.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#endif

static size_t processors_in_reach(void) {
#ifdef USES_LINUX
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return (size_t)CPU_COUNT(&allowed);
#endif
  const long count = sysconf(_SC_NPROCESSORS_ONLN);
  return count > 0 ? (size_t)count : 1;
}

size_t processor_count(void) {
  const size_t count = processors_in_reach();
#ifdef USES_LINUX
  const size_t quota = processor_quota("");
  if (quota < count)
    return quota;
#endif
  return count;
}

#ifdef USES_LINUX

typedef struct {
  pid_t pid, parent, group;
  size_t resident_pages;
} ProcessEntry;

static bool read_entry(const char *name, ProcessEntry *entry) {
  enum { PARENT_FIELD = 4, GROUP_FIELD = 5, RESIDENT_FIELD = 24 }; // as numbered in proc(5)
  char text[1024];
  snprintf(text, sizeof text, "/proc/%s/stat", name);
  FILE *file = *name >= '1' && *name <= '9' ? fopen(text, "re") : NULL;
  if (!file)
    return false;
  text[fread(text, 1, sizeof text - 1, file)] = '\0';
  fclose(file);
  // The command's name may hold anything, so count from the parenthesis and state that follow it.
  char *rest = strrchr(text, ')');
  if (!rest || strlen(rest) < 4)
    return false;
  rest += 3;
  long long fields[RESIDENT_FIELD + 1];
  for (int i = PARENT_FIELD; i <= RESIDENT_FIELD; i++)
    fields[i] = strtoll(rest, &rest, 10);
  *entry = (ProcessEntry){(pid_t)strtol(name, NULL, 10), (pid_t)fields[PARENT_FIELD],
                          (pid_t)fields[GROUP_FIELD], (size_t)fields[RESIDENT_FIELD]};
  return true;
}

static bool next_entry(DIR *folder, ProcessEntry *entry) {
  for (const struct dirent *item; folder && (item = readdir(folder));)
    if (read_entry(item->d_name, entry))
      return true;
  if (folder)
    closedir(folder);
  return false;
}

void die_with_parent(int signal_number) {
  prctl(PR_SET_PDEATHSIG, signal_number);
}

void adopt_orphans(void) {
  prctl(PR_SET_CHILD_SUBREAPER, 1);
}

void kill_all_children(void) {
  // Each death may leave us more orphans. Usually there is no child, and /proc is never read.
  for (bool found = true; found && waitpid(-1, NULL, WNOHANG) >= 0;) {
    found = false;
    ProcessEntry entry;
    for (DIR *folder = opendir("/proc"); next_entry(folder, &entry);) {
      if (entry.parent != getpid() || kill(entry.pid, SIGKILL) != 0)
        continue;
      waitpid(entry.pid, NULL, 0);
      found = true;
    }
  }
}

size_t resident_bytes(pid_t group) {
  size_t pages = 0;
  ProcessEntry entry;
  for (DIR *folder = opendir("/proc"); next_entry(folder, &entry);)
    if (entry.group == group || (entry.parent > 0 && getpgid(entry.parent) == group))
      pages += entry.resident_pages;
  return pages * (size_t)sysconf(_SC_PAGESIZE);
}

#else

void die_with_parent(int signal_number) {
  (void)signal_number;
}

void adopt_orphans(void) {}

void kill_all_children(void) {}

size_t resident_bytes(pid_t group) {
  (void)group;
  return 0;
}

#endif

pid_t fork_to_exec(void (*function)(void *context), void *context) {
  // NOLINTBEGIN(clang-analyzer-*fork): posix_spawn cannot ask for a signal at our death
#ifdef USES_LINUX
  const pid_t pid = vfork();
#else
  const pid_t pid = fork();
#endif
  if (pid == 0) {
    function(context);
    _exit(127);
  }
  // NOLINTEND(clang-analyzer-*fork)
  return pid;
}

size_t children_peak_bytes(void) {
#ifdef __APPLE__
  const size_t unit = 1;
#else
  const size_t unit = 1024;
#endif
  struct rusage usage;
  return getrusage(RUSAGE_CHILDREN, &usage) == 0 ? (size_t)usage.ru_maxrss * unit : 0;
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
