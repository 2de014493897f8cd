// Gets the program's text from a file, from stdin or from the command line.
#include "actions.h"

#include "explain.h"
#include "streams.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_CAPACITY = 1 << 16 };

// Where the system has large pages, they save most of the time that a huge file takes to read.
static char *allocate_text(size_t size) {
#if defined(MADV_HUGEPAGE) && !defined(PORTABLE_ONLY)
  const size_t large_page = (size_t)2 << 20;
  void *text = NULL;
  if (size >= large_page && posix_memalign(&text, large_page, size) == 0) {
    madvise(text, size, MADV_HUGEPAGE);
    return text;
  }
#endif
  return malloc(size);
}

// Returns 0 or an errno value; EFBIG stands for our own limit.
static int read_whole(int descriptor, SourceFile *source) {
  struct stat info;
  size_t capacity = FIRST_CAPACITY;
  if (fstat(descriptor, &info) == 0 && S_ISREG(info.st_mode) && info.st_size > 0) {
    if (info.st_size > (off_t)BF_MAX_SOURCE_BYTES)
      return EFBIG;
    capacity = (size_t)info.st_size + 1;
  }
  for (;; capacity = capacity > BF_MAX_SOURCE_BYTES / 2 ? BF_MAX_SOURCE_BYTES + 1 : capacity * 2) {
    char *text = source->text ? realloc(source->text, capacity) : allocate_text(capacity);
    if (!text)
      return ENOMEM;
    source->text = text;
    while (source->length < capacity) {
      const ptrdiff_t got = read_some(descriptor, text + source->length, capacity - source->length);
      if (got <= 0)
        return got < 0 ? errno : 0;
      source->length += (size_t)got;
    }
    if (source->length > BF_MAX_SOURCE_BYTES)
      return EFBIG;
  }
}

static int fetch_text(const Options *options, SourceFile *source) {
  if (options->code) {
    *source = (SourceFile){
        .name = "<code>", .text = strdup(options->code), .length = strlen(options->code)};
    return source->text ? 0 : ENOMEM;
  }
  if (strcmp(options->file, "-") == 0) {
    *source = (SourceFile){.name = "<stdin>"};
    return read_whole(STDIN_FILENO, source);
  }
  *source = (SourceFile){.name = options->file};
  const int descriptor = open(options->file, O_RDONLY);
  if (descriptor < 0)
    return errno;
  const int error = read_whole(descriptor, source);
  close(descriptor);
  return error;
}

static void split_at_bang(SourceFile *source) {
  const char *bang = memchr(source->text, '!', source->length);
  if (!bang)
    return;
  source->input = bang + 1;
  source->input_length = (size_t)(source->text + source->length - source->input);
  source->length -= source->input_length + 1;
}

ExitStatus load_source(const Options *options, SourceFile *source) {
  int error = fetch_text(options, source);
  if (error == 0 && bf_decode_source(&source->text, &source->length) != BF_OK)
    error = ENOMEM;
  if (error == 0 && options->splits_at_bang)
    split_at_bang(source);
  if (error == 0)
    return EXIT_DONE;
  if (error == EFBIG)
    report(source->name, "error", OVER_SIZE);
  else
    report(source->name, "error", "cannot read the program: %s", strerror(error));
  return error == EFBIG || error == ENOMEM ? EXIT_LIMIT : EXIT_USAGE;
}
