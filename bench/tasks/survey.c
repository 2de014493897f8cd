#include "tasks/survey.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// The buffer is small so that a wrong output ends a trial early.
enum { OUTPUT_BUFFER_BYTES = 16, TRIALS_IN_A_LIMIT = 4, SLOWER_DIALECT_FACTOR = 4 };
static const double shortest_trial_s = 0.5;

typedef struct {
  const task *job;
  const bf_dialect *dialect;
  size_t read, written;
} replay;

static ptrdiff_t give_input(void *context, unsigned char *data, size_t capacity) {
  replay *run = context;
  return (ptrdiff_t)bytes_take(&run->job->input, &run->read, data, capacity);
}

static bool match_output(void *context, const unsigned char *data, size_t length) {
  replay *run = context;
  const Bytes *expected = &run->job->expected;
  if (length > expected->length - run->written ||
      memcmp(data, bytes_text(expected) + run->written, length) != 0)
    return false;
  run->written += length;
  return true;
}

static int replay_program(void *context) {
  replay *run = context;
  const Bytes *source = &run->job->program;
  unsigned char room[OUTPUT_BUFFER_BYTES];
  bf_output_buffer buffer = {.bytes = room, .capacity = sizeof room};
  const bf_run_options options = {
      .context = run, .read = give_input, .write = match_output, .output_buffer = &buffer};
  bf_program *program = NULL;
  bf_result end = bf_compile(bf_default_engine(), bytes_text(source), source->length, run->dialect,
                             0, &program);
  if (end.status == BF_OK)
    end = bf_run(program, &options);
  bf_program_free(program);
  return end.status == BF_OK && run->written == run->job->expected.length ? EXIT_SUCCESS
                                                                          : EXIT_FAILURE;
}

typedef struct {
  bool reproduced, timed_out;
  double seconds;
} finding;

static finding try_dialect(const task *job, const bf_dialect *dialect, double limit_s) {
  replay run = {.job = job, .dialect = dialect};
  ProcessResult ended = process_run(
      &(ProcessSpec){.function = replay_program, .context = &run, .timeout_s = limit_s});
  process_result_free(&ended);
  return (finding){.reproduced = ended.end == PROCESS_EXITED && ended.code == EXIT_SUCCESS,
                   .timed_out = ended.end == PROCESS_TIMED_OUT,
                   .seconds = ended.seconds};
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
static DialectList list_alternatives(const task *job, const bf_dialect *chosen) {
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

survey survey_task(const task *job, const bf_dialect *chosen, double timeout_s) {
  finding last = try_dialect(job, chosen, timeout_s);
  survey found = {.job = job,
                  .chosen = *chosen,
                  .too_slow = last.timed_out,
                  .working = *chosen,
                  .limit_s = timeout_s};
  const DialectList others = list_alternatives(job, chosen);
  double left_s = timeout_s;
  for (size_t i = 0; i < others.count && !last.reproduced && left_s > 0; i++) {
    found.working = others.items[i];
    last = try_dialect(job, &found.working,
                       fmin(left_s, found.too_slow ? timeout_s / TRIALS_IN_A_LIMIT : timeout_s));
    left_s -= last.seconds;
  }
  free(others.items);
  found.solved = last.reproduced;
  // A program that did not end in one wrong dialect is unlikely to end in another, so later trials
  // get little more time than the last one took.
  if (found.too_slow)
    found.limit_s = fmin(timeout_s, shortest_trial_s + SLOWER_DIALECT_FACTOR * last.seconds);
  return found;
}

char *survey_obstacle(const survey *found, const bf_dialect *dialect) {
  if (!found->solved || count_changes(dialect, &found->working) == 0)
    return NULL;
  const finding tried = count_changes(dialect, &found->chosen) == 0
                            ? (finding){.timed_out = found->too_slow}
                            : try_dialect(found->job, dialect, found->limit_s);
  if (tried.reproduced)
    return NULL;
  Bytes reason = {0};
  bytes_format(&reason,
               "our fastest engine does not give its .out in this dialect%s, but does with",
               tried.timed_out ? " in time" : "");
  // If this dialect needs the same changes as the chosen one, only those are named, and not the
  // other ways in which it differs from the working one.
  const int cure = count_changes(&found->chosen, &found->working);
  const bool same_fault = cure > 0 && count_changes(dialect, &found->working) ==
                                          count_changes(dialect, &found->chosen) + cure;
  append_changes(&reason, same_fault ? &found->chosen : dialect, &found->working);
  return reason.data;
}
