#include "formats/formats.h"

#include <math.h>

// A value and its range, whose ends may be NaN.
static Ratio plotted(ChartKind kind, const Standing *place) {
  if (kind == CHART_SPEEDUP)
    return place->speedup;
  return ratio_between(place->seconds.min, place->seconds.median, place->seconds.max);
}

Chart plan_chart(ChartKind kind, const Ranking *order) {
  // A range may reach this far past its value before it is cut off, so that one wild interval
  // cannot squeeze all the marks together.
  const double reach = 2;
  double least = NAN;
  double most = NAN;
  for (size_t i = 0; i < order->count; i++) {
    const Ratio point = plotted(kind, &order->places[i]);
    least = fmin(least, fmax(fmin(point.low, point.value), point.value / reach));
    most = fmax(most, fmin(fmax(point.high, point.value), point.value * reach));
  }
  const bool plottable = least > 0 && isfinite(most);
  return (Chart){.kind = kind, .scale = plottable ? axis_covering(least, most) : (Axis){0}};
}

void append_chart_axis(Bytes *out, const Chart *plan) {
  bytes_append_text(out, "<svg>");
  for (size_t i = 0; i < plan->scale.tick_count; i++) {
    const double tick = plan->scale.ticks[i];
    const Figure label = plan->kind == CHART_TIME ? tick_time(tick) : tick_ratio(tick);
    bytes_format(out, "<text x='%.1f%%' y='100%%' dy='-6'>%s</text>",
                 axis_percent(&plan->scale, tick), label.text);
  }
  bytes_append_text(out, "</svg>");
}

static const char *group_name(bool built_in) {
  return built_in ? "ours" : "other";
}

// Centred on the origin.
static const char *shape(bool built_in) {
  return built_in ? "<circle r='4.5'/>" : "<path d='M-5.5 0 0-5.5 5.5 0 0 5.5z'/>";
}

static void append_upright(Bytes *out, const char *style, double percent) {
  bytes_format(out, "<line class='%s' x1='%.1f%%' x2='%.1f%%' y2='100%%'/>", style, percent,
               percent);
}

static void append_level(Bytes *out, const char *style, double from, double to) {
  bytes_format(out, "<line class='%s' x1='%.1f%%' x2='%.1f%%' y1='50%%' y2='50%%'/>", style, from,
               to);
}

void append_chart_strip(Bytes *out, const Chart *plan, const Standing *place) {
  const Axis *scale = &plan->scale;
  if (scale->tick_count == 0)
    return;
  const Ratio point = plotted(plan->kind, place);
  const double centre = axis_percent(scale, point.value);
  bytes_append_text(out, "<svg aria-hidden='true'>");
  for (size_t i = 0; i < scale->tick_count; i++)
    append_upright(out, "grid", axis_percent(scale, scale->ticks[i]));
  if (plan->kind == CHART_SPEEDUP)
    append_upright(out, "baseline", axis_percent(scale, 1));
  bytes_format(out, "<g class='%s'>", group_name(place->facts->built_in));
  append_level(out, "guide", 0, 100);
  if (!isnan(point.low))
    append_level(out, "range", axis_percent(scale, point.low), axis_percent(scale, point.high));
  bytes_format(out, "<svg x='%.1f%%' y='50%%'>%s</svg></g></svg>", centre,
               shape(place->facts->built_in));
}

void append_chart_symbol(Bytes *out, bool built_in) {
  bytes_format(out,
               "<svg class='symbol %s' viewBox='-7 -7 14 14' role='img' aria-label='%s'>%s</svg>",
               group_name(built_in), built_in ? "built-in" : "external", shape(built_in));
}
