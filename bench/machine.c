#include "bench.h"

#include "support/files.h"

#include <string.h>
#include <sys/utsname.h>
#include <time.h>

#ifdef PORTABLE_ONLY
#define CPU_FACTS "" // as where there is no /proc
#else
#define CPU_FACTS "/proc/cpuinfo"
#endif

enum { MAX_CPUINFO_BYTES = 16 << 20 };

static char *cpu_model(void) {
  static const char key[] = "model name";
  Bytes info = {0};
  problem ignored;
  const bool known = read_file(CPU_FACTS, MAX_CPUINFO_BYTES, &info, &ignored);
  const char *line = known ? strstr(bytes_text(&info), key) : NULL;
  char *model = NULL;
  if (line) {
    line += strlen(key);
    line += strspn(line, " \t:");
    model = format_text("%.*s", (int)strcspn(line, "\n"), line);
  }
  bytes_free(&info);
  return model;
}

char *describe_cpu(void) {
  char *model = cpu_model();
  struct utsname names;
  return model ? model : copy_text(uname(&names) < 0 ? "unknown" : names.machine);
}

char *describe_system(void) {
  struct utsname names;
  if (uname(&names) < 0)
    return copy_text("unknown");
  return format_text("%s %s %s", names.sysname, names.release, names.machine);
}

const char *describe_compiler(void) {
#ifdef __clang__
  return __VERSION__; // which names the compiler too
#else
  return "gcc " __VERSION__;
#endif
}

char *describe_date(void) {
  const time_t now = time(NULL);
  struct tm parts;
  char text[32];
  const bool known = gmtime_r(&now, &parts) && strftime(text, sizeof text, "%FT%TZ", &parts) > 0;
  return copy_text(known ? text : "unknown");
}
