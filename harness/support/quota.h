// The share of the processors that a container allows, which Linux keeps in its control groups.
#ifndef SUPPORT_QUOTA_H
#define SUPPORT_QUOTA_H

#include <stddef.h>

// Whole processors, and at least 1; SIZE_MAX if there is no quota. `root` stands before /proc and
// /sys, and is empty except in tests.
size_t processor_quota(const char *root);

#endif
