#include "support/process.h"

#include <criterion/criterion.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void put_file(const char *root, const char *name, const char *text) {
  char *path = join_path(root, name);
  for (char *slash = path + strlen(root); (slash = strchr(slash + 1, '/')); *slash = '/') {
    *slash = '\0';
    mkdir(path, 0700);
  }
  problem error;
  Bytes contents = {0};
  bytes_append_text(&contents, text);
  cr_assert(write_file(path, &contents, &error), "%s", error.text);
  bytes_free(&contents);
  free(path);
}

Test(quota, the_tightest_group_above_ours_counts) {
  problem error;
  char *root = temp_folder_create(&error);
  cr_expect_eq(processor_quota(root), SIZE_MAX);
  put_file(root, "proc/self/cgroup", "0::/pod/job\n");
  put_file(root, "sys/fs/cgroup/pod/job/cpu.max", "max 100000\n");
  cr_expect_eq(processor_quota(root), SIZE_MAX);
  put_file(root, "sys/fs/cgroup/cpu.max", "800000 100000\n");
  cr_expect_eq(processor_quota(root), 8);
  put_file(root, "sys/fs/cgroup/pod/cpu.max", "250000 100000\n");
  cr_expect_eq(processor_quota(root), 2);
  temp_folder_remove(root);
}

Test(quota, version_1_is_read_and_half_a_processor_is_one) {
  problem error;
  char *root = temp_folder_create(&error);
  put_file(root, "proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/container\n");
  put_file(root, "sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  put_file(root, "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  cr_expect_eq(processor_quota(root), SIZE_MAX);
  put_file(root, "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
  cr_expect_eq(processor_quota(root), 1);
  temp_folder_remove(root);
}
