// Draws the Mandelbrot set in fixed point, from -2 - 1.25i.
// Input: columns, rows, the step across, the step down (both in 32nds), and the iteration limit.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"
#include <stdlib.h>

enum { ONE = 32, LEFT_EDGE = 2 * ONE, TOP_EDGE = 40, SHADES = 26 };

// A point escapes when a coordinate reaches 2 or its squared length reaches 4. The first test
// keeps the squares within a byte.
enum { MAX_COORDINATE = 2 * ONE - 1, MAX_SQUARE = 4 * ONE - 1 };

// A signed number is a pair of slots, of which the second is subtracted from the first.
enum {
  SPARE,
  INNER,
  COUNTDOWN,
  OUTER,
  X,
  X_MINUS,
  Y,
  Y_MINUS,
  NEXT_X,
  NEXT_X_MINUS,
  NEXT_Y,
  NEXT_Y_MINUS,
  SIZE,
  ESCAPED,
  TURNS_LEFT,
  SHADE,
  REAL,
  IMAGINARY,
  COLUMNS_LEFT,
  COLUMNS,
  ROWS,
  STEP_ACROSS,
  STEP_DOWN,
  LIMIT,
};

// Adds left * right / divisor, rounded down, to the target.
static void multiply(Builder *b, Slot left, Slot right, int divisor, Slot target) {
  add(b, COUNTDOWN, divisor);
  copy(b, left, OUTER);
  REPEAT(b, OUTER) {
    copy(b, right, INNER);
    REPEAT(b, INNER) {
      tally(b, COUNTDOWN, divisor, target);
    }
  }
  clear(b, COUNTDOWN);
}

static void escape_if_sum_exceeds(Builder *b, Slot pair, int most) {
  copy(b, pair, SIZE);
  copy(b, pair + 1, SIZE);
  add(b, OUTER, most);
  cancel(b, SIZE, OUTER, INNER);
  IF(b, SIZE) {
    add(b, ESCAPED, 1);
    clear(b, SIZE);
  }
  clear(b, OUTER);
}

static void square_coordinates(Builder *b) {
  for (int half = 0; half < 2; half++) {
    multiply(b, X + half, X + half, ONE, NEXT_X);
    multiply(b, Y + half, Y + half, ONE, NEXT_X_MINUS);
  }
}

// Finishes z * z + c, given the squares of the coordinates.
static void advance(Builder *b) {
  for (int x_half = 0; x_half < 2; x_half++)
    for (int y_half = 0; y_half < 2; y_half++)
      multiply(b, X + x_half, Y + y_half, ONE / 2, x_half == y_half ? NEXT_Y : NEXT_Y_MINUS);
  copy(b, REAL, NEXT_X);
  add(b, NEXT_X_MINUS, LEFT_EDGE);
  copy(b, IMAGINARY, NEXT_Y);
  add(b, NEXT_Y_MINUS, TOP_EDGE);
  for (int part = 0; part < NEXT_X - X; part++) {
    clear(b, X + part);
    move(b, NEXT_X + part, X + part);
  }
  cancel(b, X, X_MINUS, OUTER);
  cancel(b, Y, Y_MINUS, OUTER);
}

static void iterate(Builder *b) {
  escape_if_sum_exceeds(b, X, MAX_COORDINATE);
  escape_if_sum_exceeds(b, Y, MAX_COORDINATE);
  IF_ZERO(b, ESCAPED) {
    square_coordinates(b);
    escape_if_sum_exceeds(b, NEXT_X, MAX_SQUARE);
  }
  IF_ELSE(b, ESCAPED) {
    clear(b, TURNS_LEFT);
    otherwise(b, ESCAPED);
    advance(b);
    add(b, TURNS_LEFT, -1);
    tally(b, SHADE, SHADES, SPARE);
    clear(b, SPARE);
  }
}

static void draw_point(Builder *b) {
  copy(b, LIMIT, TURNS_LEFT);
  add(b, SHADE, SHADES);
  WHILE(b, TURNS_LEFT) {
    iterate(b);
  }
  IF_ELSE(b, ESCAPED) {
    write_and_clear(b, SHADE, 'a' - 1);
    otherwise(b, ESCAPED);
    write_constant(b, ' ', SPARE);
  }
  for (Slot variable = X; variable <= SHADE; variable++)
    clear(b, variable);
}

static void emit(Builder *b) {
  for (Slot setting = COLUMNS; setting <= LIMIT; setting++)
    read_number(b, setting, SPARE);
  REPEAT(b, ROWS) {
    copy(b, COLUMNS, COLUMNS_LEFT);
    REPEAT(b, COLUMNS_LEFT) {
      draw_point(b);
      copy(b, STEP_ACROSS, REAL);
    }
    write_constant(b, '\n', SPARE);
    clear(b, REAL);
    copy(b, STEP_DOWN, IMAGINARY);
  }
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const char *const settings[] = {"4\n2\n27\n28\n3\n", "27\n11\n3\n8\n10\n",
                                         "80\n81\n1\n1\n160\n"};
  bytes_append_text(input, settings[size]);
}

static char shade_of(int real, int imaginary, int limit) {
  int x = 0;
  int y = 0;
  for (int turn = 0; turn < limit; turn++) {
    const int xx = x * x / ONE;
    const int yy = y * y / ONE;
    if (abs(x) > MAX_COORDINATE || abs(y) > MAX_COORDINATE || xx + yy > MAX_SQUARE)
      return (char)('z' - turn % SHADES);
    y = 2 * x * y / ONE + imaginary;
    x = xx - yy + real;
  }
  return ' ';
}

static void model(const char *input, Bytes *output) {
  const int columns = take_number(&input);
  const int rows = take_number(&input);
  const int across = take_number(&input);
  const int down = take_number(&input);
  const int limit = take_number(&input);
  for (int row = 0; row < rows; row++) {
    for (int column = 0; column < columns; column++)
      bytes_append_byte(output,
                        shade_of(column * across - LEFT_EDGE, row * down - TOP_EDGE, limit));
    bytes_append_byte(output, '\n');
  }
}

const Workload mandelbrot_workload = {
    .name = "mandelbrot",
    .about = "Draws the Mandelbrot set: arithmetic in short, branchy loops",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 100,
    .commands = {2e6, 1.7e8, 1.7e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
