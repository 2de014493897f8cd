#include "formats/formats.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

static const Figure missing = {""};

Figure figure_format(const char *format, ...) {
  Figure written;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(written.text, sizeof written.text, format, arguments);
  va_end(arguments);
  return written;
}

// Three significant digits, or two below 0.1, and never an exponent.
static Figure with_unit(double value, const char *unit) {
  if (!isfinite(value) || value <= 0)
    return missing;
  const int decimals = value >= 99.95    ? 0
                       : value >= 9.995  ? 1
                       : value >= 0.0995 ? 2
                                         : 1 - (int)floor(log10(value));
  return figure_format("%.*f%s", decimals, value, unit);
}

Figure figure_time(double seconds) {
  return seconds < 0.9995 ? with_unit(seconds * 1000, " ms") : with_unit(seconds, " s");
}

Figure figure_ratio(double value) {
  return with_unit(value, "x");
}

Figure figure_plain(double value) {
  return with_unit(value, "");
}

Figure figure_range(double low, double high) {
  if (high >= 1e6) // which would not fit a table
    return figure_format("from %s", with_unit(low, "").text);
  return low > 0 ? figure_format("%s-%s", with_unit(low, "").text, with_unit(high, "").text)
                 : missing;
}

Figure figure_count(double count) {
  return count >= 999.5e6   ? with_unit(count / 1e9, " billion")
         : count >= 999.5e3 ? with_unit(count / 1e6, " million")
         : count >= 999.5   ? with_unit(count / 1e3, " thousand")
                            : with_unit(count, "");
}

Figure figure_percent(double fraction) {
  if (isnan(fraction))
    return missing;
  if (fraction >= 9.995)
    return figure_format(">999%%");
  return figure_format("%.*f%%", fraction < 0.0995, 100 * fraction);
}

Figure figure_change(double ratio) {
  if (isnan(ratio))
    return missing;
  if (ratio >= 10.995)
    return figure_format(">+999%%");
  return figure_format("%+.*f%%", fabs(ratio - 1) < 0.9995, 100 * (ratio - 1));
}

Figure figure_size(size_t byte_count) {
  const double mebibytes = (double)byte_count / (1024 * 1024);
  return mebibytes < 999.5 ? with_unit(mebibytes, " MiB") : with_unit(mebibytes / 1024, " GiB");
}

Figure tick_time(double seconds) {
  if (seconds == 0)
    return figure_format("0");
  return seconds < 1 ? figure_format("%g ms", seconds * 1000) : figure_format("%g s", seconds);
}

Figure tick_ratio(double value) {
  return value == 0 ? figure_format("0") : figure_format("%gx", value);
}

Figure figure_number(double value) {
  return isfinite(value) ? figure_format("%.6g", value) : missing;
}
