// Memory and text.
#ifndef SUPPORT_SUPPORT_H
#define SUPPORT_SUPPORT_H

#include "messages.h"
#include "option_values.h"
#include "support/bounds.h"
#include "words.h"

#include <jansson.h>
#include <stdarg.h>

// ---- alloc.c
// Allocation for the commands, which have nothing better to do than exit when memory runs out.

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

_Noreturn void out_of_memory(void);

// Zeroed memory.
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));
char *copy_text(const char *text) __attribute__((returns_nonnull));

// Makes room for a zeroed item at items[count], in an array that only this function has grown.
void *grow_array(void *items, size_t count, size_t size) __attribute__((returns_nonnull));

// Adds a zeroed item to an array and gives its address.
#define APPEND(items, count) \
  ((items) = grow_array((items), (count), sizeof(__typeof__(*(items)))), &(items)[(count)++])

// ---- bytes.c
// A growable run of bytes. All zeros is the empty value.

typedef struct {
  char *data; // null until something is appended; afterwards a NUL follows the last byte
  size_t length;
  size_t capacity;
} Bytes;

void bytes_append(Bytes *buffer, const void *data, size_t length);
void bytes_append_text(Bytes *buffer, const char *text);
void bytes_append_byte(Bytes *buffer, char byte);
void bytes_repeat(Bytes *buffer, char byte, size_t count);
void bytes_append_copies(Bytes *buffer, const Bytes *text, size_t count);
void bytes_format(Bytes *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
void bytes_vformat(Bytes *buffer, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

// Keeps the first `length` bytes, if there are more.
void bytes_truncate(Bytes *buffer, size_t length);
Bytes bytes_copy(const Bytes *buffer);

// Copies up to `capacity` of the bytes that follow the first *used, and adds them to that count.
// Returns how many.
size_t bytes_take(const Bytes *buffer, size_t *used, void *into, size_t capacity);

// The contents as a C string; never null.
const char *bytes_text(const Bytes *buffer);
bool bytes_equal(const Bytes *a, const Bytes *b);

// A hash of the contents, which goes on from the hash of what came before them.
uint64_t bytes_digest(const Bytes *buffer, uint64_t before);

// The offset of the first byte that differs, or the shorter length.
size_t bytes_common_prefix(const Bytes *a, const Bytes *b);

// Leaves the empty value.
void bytes_free(Bytes *buffer);

// A new string, for the caller to free.
char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

// ---- text_list.c
// A list of strings that it owns. All zeros is the empty list.

typedef struct {
  char **items; // once there is an item, a null follows the last
  size_t count;
} TextList;

// Adds a copy.
void text_list_add(TextList *list, const char *text);

// Adds each piece of a comma-separated text, empty ones too.
void text_list_split(TextList *list, const char *text);

// The items ended by null, as an argv or a list of choices; never null itself.
const char *const *text_list_view(const TextList *list);

void text_list_sort(TextList *list);
void text_list_free(TextList *list);

// The place of a word in a null-ended list, or -1.
int name_index(const char *word, const char *const *names);

bool has_prefix(const char *text, const char *prefix);
bool has_suffix(const char *text, const char *suffix);

// Appends the numbers of a text such as "3,7..12" to an array that APPEND has grown.
bool parse_ranges(const char *text, size_t largest, size_t **numbers, size_t *count);

// ---- repeats.c
// Finds the stretches of a text in which a short piece stands over and over.

typedef struct {
  const char *text; // within the whole
  size_t length;
  size_t count; // 1 for what lies between repetitions
} Piece;

typedef struct {
  Piece *items; // for the caller to free
  size_t count;
} PieceList;

// Cuts the whole text into pieces. A repetition has at least `fewest` copies.
PieceList find_repeats(const Bytes *whole, size_t fewest);

// ---- escape.c
// Makes any bytes safe to show on a terminal or to paste into a shell.

// For data: plain ASCII with C escapes, as it would stand between double quotes.
void append_escaped(Bytes *out, const char *data, size_t length);

// Reads \n, \r, \t or \xNN, but not \x00. Returns its length, or 0 if the text starts otherwise.
size_t unescape_byte(const char *text, char *byte);

// For names and prose: keeps valid UTF-8, and escapes control characters and stray bytes.
// The result is always one line that XML and YAML allow.
void append_printable(Bytes *out, const char *text);

// One word for a POSIX shell, quoted only if it has to be.
void append_shell_word(Bytes *out, const char *word);

// ---- condense.c
// Programs, inputs and outputs, cut down to fit on a line. The result is always printable ASCII.

// The data in quotes, from `start` for about so many columns, with its size if any is left out.
void append_excerpt(Bytes *out, const Bytes *data, size_t start, size_t columns);

// The data with its long repetitions counted, as in: "+"*128 ".". A short program that is all
// commands needs no quotes.
void append_condensed(Bytes *out, const Bytes *data, bool is_program, size_t columns);

// ---- markup.c
// Keeps any text as text in each format. Control characters and stray bytes become C escapes.

// Appends `pattern`, which is trusted markup, with each '$' replaced by the next text, escaped.
void append_html(Bytes *out, const char *pattern, ...);
void append_markdown(Bytes *out, const char *pattern, ...);

// For HTML and XML. Keeps the line ends.
void append_html_lines(Bytes *out, const char *text);

// Puts `escape` before each character that is one of `special`.
void append_quoted(Bytes *out, const char *text, const char *special, char escape);

// One field, quoted if need be. What a spreadsheet would take for a formula gets a ' in front.
void append_csv_field(Bytes *out, const char *text);

// ---- json.c
// What the JSON reports share.

// A JSON string from text that need not be valid UTF-8.
json_t *json_text(const char *text);

// Appends an indented document and a newline, and releases it.
void append_json(Bytes *out, json_t *document);

// ---- colour.c
// Terminal colours. Where colour is off, every code is the empty string.

typedef struct {
  const char *red, *green, *yellow, *bold, *dim, *reset;
} Palette;

// True for a terminal, unless NO_COLOR is set or TERM is "dumb".
bool wants_colour(int descriptor);

Palette make_palette(bool colour);

// ---- flags.c
// Flags that name built-in engines, and flags for a command line that is to be shown.

// Adds a built-in engine, once. Fails if it is unknown or cannot run here.
bool add_engine(const char *name, TextList *names, problem *error);

// Adds every engine that this machine can run.
void add_available_engines(TextList *names);

// Appends " --name=value" for a shell, with the value quoted if it has to be.
void append_flag(Bytes *out, const char *name, const char *value);

#endif
