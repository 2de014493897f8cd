#include "report/failure.h"

#include "report/card.h"
#include "report/excerpt.h"
#include "report/facts.h"
#include "report/lines.h"
#include "support/escape.h"

#include <stdlib.h>
#include <string.h>

enum { PROGRAM_COLUMNS = 240 };

static void write_causes(Bytes *out, const Report *source, size_t case_index,
                         size_t subject_index) {
  const Diagnosis *found = &source->diagnoses[subject_index];
  const IndexList owners = findings_of_case(found, case_index);
  const char *said = outcome_at(source->results, case_index, subject_index)->seen.said;
  for (const char *line = said; *line; line += *line == '\n') {
    char *text = format_text("%.*s", (int)strcspn(line, "\n"), line);
    write_line(out, &source->colours, line == said ? "stderr" : "", text);
    line += strlen(text);
    free(text);
  }
  for (size_t i = 0; i < owners.count && source->results->subjects[subject_index].profile; i++)
    write_prose(out, &source->colours, "finding",
                bytes_text(&found->items[owners.items[i]].summary));
}

static void write_block(Bytes *out, const Report *source, size_t case_index, size_t subject_index,
                        const char *subjects) {
  const TestCase *test = test_as_run(source->results, case_index, subject_index);
  const Subject *who = &source->results->subjects[subject_index];
  const Outcome *failure = outcome_at(source->results, case_index, subject_index);
  const Palette *colours = &source->colours;
  bytes_format(out, "%sFAIL%s %s", colours->red, colours->reset, colours->bold);
  append_printable(out, source->results->suite->cases[case_index].id);
  bytes_format(out, "%s on ", colours->reset);
  append_printable(out, subjects);
  bytes_append_byte(out, '\n');
  write_prose(out, colours, "about", test->about);
  write_line(out, colours, "problem", bytes_text(&failure->reason));
  Bytes program = case_program(test, failure->dialect.tape_size);
  write_excerpt(out, colours, "program", &program, 0, PROGRAM_COLUMNS);
  bytes_free(&program);
  if (test->input.length)
    write_excerpt(out, colours, "input", &test->input, 0, OUTPUT_COLUMNS);
  write_label(out, colours, "dialect");
  append_dialect_of(out, who, &failure->dialect);
  bytes_append_byte(out, '\n');
  write_outputs(out, colours, test, &failure->seen);
  if (source->verbose || source->fuzzed)
    write_causes(out, source, case_index, subject_index);
  write_prose(out, colours, "guess", guess_for(source, case_index, subject_index));
  write_prose(out, colours, "case", test->place);
  Bytes command = {0};
  append_repeat_command(&command, source, test, who, subjects, &failure->dialect);
  write_line(out, colours, "repeat", bytes_text(&command));
  bytes_free(&command);
  bytes_append_byte(out, '\n');
}

static bool failed_alike(const Outcome *a, const Outcome *b) {
  const bf_dialect *x = &a->dialect, *y = &b->dialect;
  return a->verdict == VERDICT_FAIL && b->verdict == VERDICT_FAIL && x->cell_bits == y->cell_bits &&
         x->eof == y->eof && x->tape == y->tape && x->tape_size == y->tape_size &&
         bytes_equal(&a->reason, &b->reason) && bytes_equal(&a->seen.output, &b->seen.output);
}

void write_failures(Bytes *out, const Report *source, size_t case_index, SubjectRange whom) {
  const Scoreboard *all = source->results;
  for (size_t i = whom.first; i < whom.end; i++) {
    const Outcome *failure = outcome_at(all, case_index, i);
    bool is_first = failure->verdict == VERDICT_FAIL;
    Bytes names = {0};
    for (size_t other = whom.first; is_first && other < whom.end; other++) {
      if (!failed_alike(failure, outcome_at(all, case_index, other)))
        continue;
      is_first = other >= i;
      bytes_format(&names, "%s%s", names.length ? "," : "", all->subjects[other].name);
    }
    if (is_first)
      write_block(out, source, case_index, i, bytes_text(&names));
    bytes_free(&names);
  }
}
