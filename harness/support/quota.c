// The share of the processors that a container allows, which Linux keeps in its control groups.
#include "support/process.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FILE_BYTES = 1 << 16 };

// A file that cannot be read adds nothing.
static void append_file(Bytes *text, const char *folder, const char *name) {
  problem ignored;
  char *path = format_text("%s/%s", folder, name);
  read_file(path, MAX_FILE_BYTES, text, &ignored);
  free(path);
}

// Version 2 has "QUOTA PERIOD" in one file, and version 1 a file for each. No quota is "max" or -1.
static size_t quota_of_group(const char *folder) {
  Bytes text = {0};
  append_file(&text, folder, "cpu.max");
  append_file(&text, folder, "cpu.cfs_quota_us");
  append_file(&text, folder, "cpu.cfs_period_us");
  char *rest;
  const long long quota = strtoll(bytes_text(&text), &rest, 10), period = strtoll(rest, NULL, 10);
  bytes_free(&text);
  if (quota <= 0 || period <= 0)
    return SIZE_MAX;
  return quota < period ? 1 : (size_t)(quota / period);
}

// The quota of each group above ours binds us too.
static size_t tightest_quota(const char *root, const char *mount, char *group) {
  size_t tightest = SIZE_MAX;
  for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
    *end = '\0';
    char *folder = format_text("%s/sys/fs/cgroup%s%s", root, mount, group);
    const size_t quota = quota_of_group(folder);
    tightest = quota < tightest ? quota : tightest;
    free(folder);
  }
  return tightest;
}

// Takes a line of /proc/self/cgroup: "NUMBER:CONTROLLERS:GROUP", with no controllers in version 2.
static size_t quota_of_line(const char *root, char *line) {
  char *controllers = strchr(line, ':'), *group = controllers ? strchr(++controllers, ':') : NULL;
  if (!group)
    return SIZE_MAX;
  *group++ = '\0';
  TextList names = {0};
  text_list_split(&names, controllers);
  const bool limits = !*controllers || name_index("cpu", text_list_view(&names)) >= 0;
  text_list_free(&names);
  return limits ? tightest_quota(root, *controllers ? "/cpu" : "", group) : SIZE_MAX;
}

size_t processor_quota(const char *root) {
  Bytes text = {0};
  append_file(&text, root, "proc/self/cgroup");
  size_t tightest = SIZE_MAX;
  char *rest = NULL;
  for (char *line = text.data ? strtok_r(text.data, "\n", &rest) : NULL; line;
       line = strtok_r(NULL, "\n", &rest)) {
    const size_t quota = quota_of_line(root, line);
    tightest = quota < tightest ? quota : tightest;
  }
  bytes_free(&text);
  return tightest;
}
