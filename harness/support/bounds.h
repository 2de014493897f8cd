// The limits on size that a user can meet. Those on time are in run/pace.c.
#ifndef SUPPORT_BOUNDS_H
#define SUPPORT_BOUNDS_H

// ---- Files. All are held in memory, and a path may lead to something endless, such as /dev/zero.

#define MAX_TEXT_FILE_BYTES ((size_t)16 << 20)
#define MAX_DATA_BYTES ((size_t)64 << 20) // as for a source in the library
enum { MAX_SUITE_MIB = 256 };

// libyaml's time grows faster than the depth and the anchors do, and a few lines of aliases can
// stand for gigabytes.
enum { MAX_DEPTH = 32, MAX_ANCHORS = 1000, MAX_EXPANDED_MIB = 64 };

// ---- Values. Each is far above any use, so what goes over it is a slip of the pen.

enum { MAX_TEXT_BYTES = 2000, MAX_SETTING_BYTES = 4096, MAX_NAME_BYTES = 256 };
enum { MAX_ENGINES = 1000, MAX_TAPE_SIZES = 32 };
enum { MAX_JOBS = 256, MAX_SHARDS = 1000000, MAX_FUZZ_COUNT = 1000000000 };
#define MAX_CELLS ((size_t)1 << 30)

// A repeat such as `2*tape_size+1` is written out only once the subject's tape is known.
enum { MAX_LAPS = 9, MAX_EXTRA = 1000000, MAX_SIZED_TEXT = 16, MAX_SIZED_PARTS = 16 };
enum { MAX_SIZED_TAPE = 2000000 };

// ---- One run. A faulty subject may print or allocate without end.

#define DEFAULT_MAX_OUTPUT ((size_t)64 << 20)
#define MAX_ERROR_OUTPUT ((size_t)64 << 10)
#define MAX_SUBJECT_MEMORY ((size_t)2 << 30)

// Linux takes 128 KiB in one argument; this leaves room for the words around it. A terminal holds
// 4 KiB that have not been read.
enum { MAX_ARGUMENT = 120 << 10, MAX_TYPED = 4000 };

#endif
