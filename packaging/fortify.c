// Debian's static libyaml and Jansson call these functions of glibc. With them, those libraries
// link with musl.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int checked_vsnprintf(char *text, size_t size, int flags, size_t room, const char *format,
                      va_list arguments) __asm__("__vsnprintf_chk")
    __attribute__((format(printf, 5, 0)));
int checked_snprintf(char *text, size_t size, int flags, size_t room, const char *format,
                     ...) __asm__("__snprintf_chk") __attribute__((format(printf, 5, 6)));
int checked_sprintf(char *text, int flags, size_t room, const char *format,
                    ...) __asm__("__sprintf_chk") __attribute__((format(printf, 4, 5)));
char *checked_strncpy(char *to, const char *from, size_t size,
                      size_t room) __asm__("__strncpy_chk");
// Since glibc 2.38. It differs only in taking "0b" in the bases 0 and 2, which Jansson never uses.
long long c23_strtoll(const char *text, char **end, int base) __asm__("__isoc23_strtoll");

long long c23_strtoll(const char *text, char **end, int base) {
  return strtoll(text, end, base);
}

int checked_vsnprintf(char *text, size_t size, int flags, size_t room, const char *format,
                      va_list arguments) {
  (void)flags, (void)room;
  return vsnprintf(text, size, format, arguments);
}

int checked_snprintf(char *text, size_t size, int flags, size_t room, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int length = checked_vsnprintf(text, size, flags, room, format, arguments);
  va_end(arguments);
  return length;
}

int checked_sprintf(char *text, int flags, size_t room, const char *format, ...) {
  (void)flags, (void)room;
  va_list arguments;
  va_start(arguments, format);
  const int length = vsprintf(text, format, arguments);
  va_end(arguments);
  return length;
}

char *checked_strncpy(char *to, const char *from, size_t size, size_t room) {
  (void)room;
  return strncpy(to, from, size);
}
