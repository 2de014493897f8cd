// A pack is the programs of its members in a row. Each works on fresh cells of its own, to the
// right of the one before, and their inputs and outputs follow one another. A member passes only in
// a run that is right as a whole, so a pack that fails runs again in parts, down to single members.
#include "run/run.h"

#include <stdlib.h>
#include <string.h>

// A hang costs a time limit at each level, so a pack goes into more parts than two.
enum { EVEN_PARTS = 8 };

Member make_member(const Subject *subject, const Model *model, const TestCase *test) {
  Member made = {.origin = test, .test = test_as_given(subject, test)};
  made.test.is_generated = test->is_generated;
  // An endless loop is not followed, and a faulty model may make one of any program.
  const Allowance most = test->error == ERROR_TIMEOUT || model->fault_count > 0
                             ? (Allowance){PACK_STEPS, PACK_STEPS}
                             : AMPLE_ALLOWANCE;
  Prediction run;
  predict(model, &made.test, most, &run);
  made.work = work_of(&made.test.program, test->error == ERROR_TIMEOUT ? 0 : run.run.plain_steps);
  made.work.has_more_steps =
      run.run.end == MODEL_RUNS_ON && model->fault_count == 0 && test->error != ERROR_TIMEOUT;
  made.traits = run.run.traits;
  made.last_cell = (size_t)run.run.last_cell;
  made.cells = (size_t)run.run.highest_cell + 1;
  made.reads = memchr(bytes_text(&test->program), ',', test->program.length);
  made.wanders = estimate_cells(&made.test.program) == bf_default_dialect().tape_size;
  made.finishes = run.run.end == MODEL_FINISHED;
  made.may_join = made.finishes && !(made.traits & (TRAIT_EOF | TRAIT_TAPE_END)) &&
                  run.input_used == made.test.input.length &&
                  (model->fault_count > 0 || bytes_equal(&run.output, &test->output));
  bytes_free(model->fault_count > 0 ? &made.test.output : &run.output);
  if (model->fault_count > 0)
    made.test.output = run.output;
  return made;
}

static size_t moves_to_fresh_cell(const Member *member) {
  return member->cells - member->last_cell;
}

static TestCase join(Pack pack, bool expects_origins) {
  TestCase whole = {.checks_output = true, .error = ERROR_NONE};
  for (const Member *member = pack.first; member < pack.first + pack.count; member++) {
    const Bytes *output = expects_origins ? &member->origin->output : &member->test.output;
    if (member > pack.first)
      bytes_repeat(&whole.program, '>', moves_to_fresh_cell(member - 1));
    bytes_append(&whole.program, member->test.program.data, member->test.program.length);
    bytes_append(&whole.input, member->test.input.data, member->test.input.length);
    bytes_append(&whole.output, output->data, output->length);
  }
  return whole;
}

TestCase join_origins(Pack pack) {
  return join(pack, true);
}

// ---- Making packs

static bool are_of_a_kind(const Member *a, const Member *b) {
  return a->reads == b->reads && a->wanders == b->wanders && a->widths == b->widths;
}

// How many of these members, from the first, fit in one pack. At least one does.
static size_t extent(const Packer *packer, const Member *first, size_t available) {
  // An optimizer that works out the start of a program gives up after some steps.
  const size_t scale = first->reads ? packer->scale : 1;
  const size_t tape = usable_cells(&packer->runner->subject->dialect);
  size_t count = 0, program = 0, input = 0, output = 0, cells = 0;
  uint64_t steps = 0;
  for (const Member *next = first;
       count < available && next->may_join && are_of_a_kind(next, first); next++, count++) {
    program += next->test.program.length + moves_to_fresh_cell(next);
    input += next->test.input.length;
    output += next->test.output.length;
    cells += next->cells;
    steps += next->work.steps;
    if (program > scale * PACK_BYTES || input > scale * PACK_IO_BYTES ||
        output > scale * PACK_IO_BYTES || cells > scale * PACK_CELLS || cells > tape ||
        steps > scale * PACK_STEPS)
      break;
  }
  return count > 0 ? count : 1;
}

// The interface or a named fault may stand in the way of the whole and not of its parts, as a limit
// on size does.
static bool is_sum_of_parts(const Packer *packer, Pack pack) {
  const Subject *subject = packer->runner->subject;
  TestCase whole = join(pack, false);
  bool holds = !implementation_obstacle(&subject->command, &whole.program, &whole.input);
  if (holds && packer->model->fault_count > 0) {
    Prediction made;
    const size_t most = packer->scale * PACK_STEPS;
    predict(packer->model, &whole, (Allowance){most, most}, &made);
    holds = made.run.end == MODEL_FINISHED && bytes_equal(&made.output, &whole.output);
    bytes_free(&made.output);
  }
  case_free(&whole);
  return holds;
}

static size_t make_packs(const Packer *packer, const Member *members, size_t count, Pack *packs) {
  size_t made = 0, most = count;
  for (size_t done = 0; done < count; done += packs[made++].count) {
    Pack next = {&members[done],
                 extent(packer, &members[done], most < count - done ? most : count - done)};
    most = count;
    while (next.count > 1 && !is_sum_of_parts(packer, next)) {
      most = next.count; // the next is likely to need halving too
      next.count /= 2;
    }
    packs[made] = next;
  }
  return made;
}

// `joined` gets the program of a pack of several.
static Job job_for(const Packer *packer, Pack pack, TestCase *joined) {
  const Subject *subject = packer->runner->subject;
  const Member *first = pack.first;
  Job job = {.test = subject->kind == SUBJECT_ENGINE ? first->origin : &first->test,
             .patience = pack.count > 1 ? PATIENCE_BRIEF : PATIENCE_CASE,
             .cases = pack.count};
  for (const Member *member = first; member < first + pack.count; member++) {
    job.work.loops += member->work.loops;
    job.work.operations += member->work.operations;
    job.work.steps += member->work.steps;
  }
  // An engine runs it in other dialects too, where it may take far more steps.
  job.work.has_more_steps = first->work.has_more_steps || subject->kind == SUBJECT_ENGINE;
  if (pack.count == 1)
    return job;
  *joined = join(pack, false);
  // An engine runs a pack in every width, but with one tape and one rule for the end of input,
  // which change from pack to pack. The programs meet neither.
  const uint64_t choice = bytes_digest(&joined->program, 0);
  joined->needs = first->origin->needs;
  if (!subject->dialect.declared[BF_FIELD_EOF])
    joined->needs.allowed[BF_FIELD_EOF] = 1U << choice % BF_EOF_COUNT;
  if (!subject->dialect.declared[BF_FIELD_TAPE])
    joined->needs.allowed[BF_FIELD_TAPE] = 1U << choice % BF_TAPE_COUNT;
  job.test = joined;
  return job;
}

// ---- Taking them apart

// Where the output has the right length, each member's share of it shows whether that is a suspect.
// Makes a part of each suspect and of each stretch between them. 0 if the output does not tell.
static size_t cut_at_suspects(Pack pack, const Job *job, Pack *parts) {
  const Bytes *output = &job->seen.output;
  if (job->seen.end != ENDED_NORMALLY || output->length != job->test->output.length)
    return 0;
  size_t count = 0, offset = 0;
  bool was_suspect = true;
  for (const Member *member = pack.first; member < pack.first + pack.count; member++) {
    const size_t length = member->test.output.length;
    const bool is_suspect =
        offset + length > output->length ||
        memcmp(bytes_text(output) + offset, bytes_text(&job->test->output) + offset, length) != 0;
    if (is_suspect || was_suspect)
      parts[count++] = (Pack){member, 0};
    parts[count - 1].count++;
    was_suspect = is_suspect;
    offset += length;
  }
  return count;
}

static size_t cut_evenly(Pack pack, Pack *parts) {
  const size_t count = pack.count < EVEN_PARTS ? pack.count : EVEN_PARTS;
  for (size_t i = 0; i < count; i++) {
    const size_t from = pack.count * i / count, to = pack.count * (i + 1) / count;
    parts[i] = (Pack){pack.first + from, to - from};
  }
  return count;
}

static void tell(Packer *packer, const Member *member, Pack pack, Job *job) {
  packer->stopped |= !packer->settle(packer->context, member, pack, job);
}

// A job that passed only on a later try is a failure too, unless other runs had disturbed it.
static void tell_of_slip(Packer *packer, Pack pack, const Job *job) {
  Runner *runner = packer->runner;
  if (!job->passed || !job->has_slipped || (job->slipped_beside_others && runs_clash(runner)))
    return;
  runner->is_unrepeatable = true;
  Job slipped = *job;
  slipped.seen = job->slip;
  slipped.passed = false;
  slipped.is_unrepeatable = true;
  tell(packer, pack.first + pack.count - 1, pack, &slipped);
}

static bool run_packs(Packer *packer, const Pack *packs, size_t count);

// Returns whether the pack was right after all.
// NOLINTNEXTLINE(misc-no-recursion): each level divides the pack
static bool take_apart(Packer *packer, Pack pack, Job *job) {
  Runner *runner = packer->runner;
  Pack *parts = allocate(pack.count, sizeof *parts);
  const size_t count = cut_at_suspects(pack, job, parts);
  const bool parts_are_right = (count == 0 || run_packs(packer, parts, count)) &&
                               run_packs(packer, parts, cut_evenly(pack, parts));
  free(parts);
  // Some take far longer over a long program than over its parts, and are not wrong.
  if (parts_are_right && job->seen.timed_out)
    look_longer(runner, job);
  if (parts_are_right && !job->passed && !runner->stopped)
    tell(packer, pack.first + pack.count - 1, pack, job);
  return job->passed;
}

// Returns whether all were right.
// NOLINTNEXTLINE(misc-no-recursion): as above
static bool run_packs(Packer *packer, const Pack *packs, size_t count) {
  Job *jobs = allocate(count, sizeof *jobs);
  TestCase *joined = allocate(count, sizeof *joined);
  for (size_t i = 0; i < count; i++)
    jobs[i] = job_for(packer, packs[i], &joined[i]);
  size_t done = 0, right = 0;
  while (done < count && !packer->stopped && !packer->runner->stopped) {
    for (const size_t end = done + run_jobs(packer->runner, jobs + done, count - done); done < end;
         done++) {
      const Pack pack = packs[done];
      const bool is_decided = jobs[done].passed || pack.count == 1;
      for (size_t i = 0; is_decided && i < pack.count; i++)
        tell(packer, &pack.first[i], pack, &jobs[done]);
      tell_of_slip(packer, pack, &jobs[done]);
      right += is_decided ? jobs[done].passed : take_apart(packer, pack, &jobs[done]);
    }
  }
  for (size_t i = 0; i < count; i++) {
    job_free(&jobs[i]);
    case_free(&joined[i]);
  }
  free(joined);
  free(jobs);
  return right == count;
}

void run_members(Packer *packer, const Member *members, size_t count) {
  Pack *packs = allocate(count, sizeof *packs);
  run_packs(packer, packs, make_packs(packer, members, count, packs));
  free(packs);
}
