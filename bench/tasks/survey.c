#include "tasks/tasks.h"

#include "dialect_search.h"

#include <stdlib.h>
#include <string.h>

// The buffer is small so that a wrong output ends a trial early.
enum { OUTPUT_BUFFER_BYTES = 16 };
// About as many as our engine makes in that time.
static const double POLLS_PER_SECOND = 100000;

typedef struct {
  const Task *job;
  size_t read, written;
  uint64_t polls, most_polls;
} Rerun;

static ptrdiff_t give_input(void *context, unsigned char *data, size_t capacity) {
  Rerun *run = context;
  return (ptrdiff_t)bytes_take(&run->job->input, &run->read, data, capacity);
}

static bool match_output(void *context, const unsigned char *data, size_t length) {
  Rerun *run = context;
  const Bytes *expected = &run->job->expected;
  if (length > expected->length - run->written ||
      memcmp(data, bytes_text(expected) + run->written, length) != 0)
    return false;
  run->written += length;
  return true;
}

static bool is_over(void *context) {
  Rerun *run = context;
  return ++run->polls >= run->most_polls || interrupted();
}

// *polls is the limit, and then what the run took.
static Tried try_dialect(const Task *job, const bf_dialect *dialect, uint64_t *polls) {
  Rerun run = {.job = job, .most_polls = *polls};
  unsigned char room[OUTPUT_BUFFER_BYTES];
  bf_output_buffer buffer = {.bytes = room, .capacity = sizeof room};
  const bf_run_options options = {.context = &run,
                                  .read = give_input,
                                  .write = match_output,
                                  .should_stop = is_over,
                                  .output_buffer = &buffer};
  bf_program *program = NULL;
  bf_result end = bf_compile(bf_default_engine(), bytes_text(&job->program), job->program.length,
                             dialect, BF_STOPPABLE, &program);
  if (end.status == BF_OK)
    end = bf_run(program, &options);
  bf_program_free(program);
  *polls = run.polls;
  if (end.status == BF_STOPPED)
    return TRIED_STOPPED;
  return end.status == BF_OK && run.written == job->expected.length ? TRIED_PASSED : TRIED_FAILED;
}

// Appends the flags that turn one dialect into the other, and counts them.
static int append_changes(Bytes *out, const bf_dialect *from, const bf_dialect *to) {
  const bool differs[DIALECT_FIELD_COUNT] = {
      [BF_FIELD_CELL_BITS] = from->cell_bits != to->cell_bits,
      [BF_FIELD_EOF] = from->eof != to->eof,
      [BF_FIELD_TAPE] = from->tape != to->tape,
      [BF_FIELD_TAPE_SIZE] = tape_is_bounded(to->tape) && from->tape_size != to->tape_size};
  int count = 0;
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    if (differs[field]) {
      bytes_append_byte(out, ' ');
      append_dialect_flag(out, to, (bf_dialect_field)field);
      count++;
    }
  }
  return count;
}

static int count_changes(const bf_dialect *from, const bf_dialect *to) {
  Bytes flags = {0};
  const int count = append_changes(&flags, from, to);
  bytes_free(&flags);
  return count;
}

// The dialects that differ from the chosen one, those with the fewest changes first.
static DialectList list_alternatives(const Task *job, const bf_dialect *chosen) {
  const bool reads = memchr(bytes_text(&job->program), ',', job->program.length);
  Requirements likely = {0};
  likely.allowed[BF_FIELD_EOF] = reads ? 0 : 1U << chosen->eof;
  likely.allowed[BF_FIELD_TAPE] = 1U << chosen->tape | 1U << BF_TAPE_INFINITE;
  Bytes unused = {0};
  const DialectList all = list_dialects(&(Dialect){.values = *chosen}, &likely, &unused);
  DialectList sorted = {0};
  for (int changes = 1; changes <= CHOICE_FIELD_COUNT; changes++)
    for (size_t i = 0; i < all.count; i++)
      if (count_changes(chosen, &all.items[i]) == changes)
        *APPEND(sorted.items, sorted.count) = all.items[i];
  bytes_free(&unused);
  free(all.items);
  return sorted;
}

typedef struct {
  const Task *job;
  DialectList dialects;
} Alternatives;

static Tried try_alternative(void *context, size_t number, uint64_t *polls) {
  const Alternatives *others = context;
  return try_dialect(others->job, &others->dialects.items[number], polls);
}

DialectSurvey survey_task(const Task *job, const bf_dialect *chosen, double timeout_s) {
  const uint64_t most_polls = 1 + (uint64_t)(timeout_s * POLLS_PER_SECOND);
  DialectSurvey found = {.job = job, .chosen = *chosen, .working = *chosen, .polls = most_polls};
  found.in_chosen = try_dialect(job, chosen, &found.polls);
  found.solved = found.in_chosen == TRIED_PASSED;
  if (found.solved)
    return found;
  Alternatives others = {job, list_alternatives(job, chosen)};
  const SearchResult nearest =
      search_dialects(others.dialects.count, most_polls, try_alternative, &others);
  found.solved = nearest.best == TRIED_PASSED;
  found.polls = nearest.polls;
  if (found.solved)
    found.working = others.dialects.items[nearest.number];
  free(others.dialects.items);
  return found;
}

char *survey_obstacle(const DialectSurvey *found, const bf_dialect *dialect) {
  if (!found->solved || count_changes(dialect, &found->working) == 0)
    return NULL;
  uint64_t polls = polls_allowed_after(found->polls);
  const Tried tried = count_changes(dialect, &found->chosen) == 0
                          ? found->in_chosen
                          : try_dialect(found->job, dialect, &polls);
  if (tried == TRIED_PASSED)
    return NULL;
  Bytes reason = {0};
  bytes_format(&reason,
               "our fastest engine does not give its .out in this dialect%s, but does with",
               tried == TRIED_STOPPED ? " in time" : "");
  // If this dialect needs the same changes as the chosen one, only those are named, and not the
  // other ways in which it differs from the working one.
  const int cure = count_changes(&found->chosen, &found->working);
  const bool same_fault = cure > 0 && count_changes(dialect, &found->working) ==
                                          count_changes(dialect, &found->chosen) + cure;
  append_changes(&reason, same_fault ? &found->chosen : dialect, &found->working);
  return reason.data;
}
