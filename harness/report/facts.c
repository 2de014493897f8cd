#include "report/parts.h"

#include <stdlib.h>
#include <string.h>

enum {
  EXCERPT_BYTES = 1024,
  LEAD_BYTES = 64, // of matching output, shown before the first difference
};

Bytes *add_fact(FactList *facts, const char *name) {
  Fact *added = APPEND(facts->items, facts->count);
  added->name = name;
  return &added->value;
}

static void add_text(FactList *facts, const char *name, const char *text) {
  if (text)
    bytes_append_text(add_fact(facts, name), text);
}

void add_fact_if_any(FactList *facts, const char *name, const Bytes *text) {
  add_text(facts, name, text->length > 0 ? text->data : NULL);
}

static void add_excerpt(FactList *facts, const char *name, const Bytes *data, size_t start) {
  const size_t rest = data->length - start;
  append_escaped(add_fact(facts, name), bytes_text(data) + start,
                 rest < EXCERPT_BYTES ? rest : EXCERPT_BYTES);
}

static void add_outputs(FactList *facts, const TestCase *test, const Bytes *actual) {
  const Bytes *expected = &test->output;
  const bool is_long = expected->length > EXCERPT_BYTES || actual->length > EXCERPT_BYTES;
  const size_t same = bytes_common_prefix(expected, actual);
  const size_t start = is_long && same > LEAD_BYTES ? same - LEAD_BYTES : 0;
  if (test->checks_output)
    add_excerpt(facts, "expected", expected, start);
  add_excerpt(facts, "actual", actual, start);
  if (is_long)
    bytes_format(add_fact(facts, "clipped"), "from offset %zu; %zu bytes expected, %zu printed",
                 start, expected->length, actual->length);
}

const char *guess_for(const Check *check, size_t case_index) {
  const IndexList owners = findings_of_case(&check->found, case_index);
  return owners.count > 0 ? check->found.items[owners.items[0]].guess : NULL;
}

static void add_findings(FactList *facts, const Diagnosis *found, size_t case_index) {
  const IndexList owners = findings_of_case(found, case_index);
  Bytes *text = add_fact(facts, "finding");
  if (owners.count == 0)
    bytes_append_text(text, "none: it was not examined");
  for (size_t i = 0; i < owners.count; i++) {
    const Finding *one = &found->items[owners.items[i]];
    bytes_format(text, "%s%s: %s", i ? " " : "", bytes_text(&one->id), bytes_text(&one->summary));
  }
}

void append_fact_lines(Bytes *out, FactList facts, const char *lead) {
  for (size_t i = 0; i < facts.count; i++) {
    bytes_format(out, "%s%s: ", lead, facts.items[i].name);
    append_printable(out, bytes_text(&facts.items[i].value));
    bytes_append_byte(out, '\n');
  }
  fact_list_free(&facts);
}

FactList finding_facts(const Finding *one) {
  FactList facts = {0};
  add_text(&facts, "id", bytes_text(&one->id));
  add_text(&facts, "summary", bytes_text(&one->summary));
  add_text(&facts, "certainty", certainty_names[one->certainty]);
  add_text(&facts, "fix", one->fix);
  add_text(&facts, "guess", one->guess);
  const Account *piece = &one->piece;
  if (piece->before.length > 0)
    bytes_format(add_fact(&facts, "tape"), "Before: %s. Right: %s. Yours: %s.", piece->before.data,
                 bytes_text(&piece->right), bytes_text(&piece->yours));
  return facts;
}

FactList piece_facts(const Account *piece) {
  FactList facts = {0};
  add_fact_if_any(&facts, "code", &piece->code);
  add_text(&facts, "acts_like", piece->is_alike ? bytes_text(&piece->acts_like) : NULL);
  add_fact_if_any(&facts, "should", &piece->should);
  add_fact_if_any(&facts, "does", &piece->does);
  add_fact_if_any(&facts, "when", &piece->when);
  return facts;
}

static FactList program_facts(const TestCase *test, bool in_full) {
  enum { COLUMNS = 200 };
  FactList facts = {0};
  if (in_full) {
    append_escaped(add_fact(&facts, "program"), test->program.data, test->program.length);
    append_escaped(add_fact(&facts, "input"), test->input.data, test->input.length);
  } else {
    append_condensed(add_fact(&facts, "program"), &test->program, true, COLUMNS);
    append_condensed(add_fact(&facts, "input"), &test->input, false, COLUMNS);
  }
  return facts;
}

FactList witness_facts(const TestCase *test, const Observation *seen, bool in_full) {
  FactList facts = program_facts(test, in_full);
  add_text(&facts, "expected_error", error_names[test->error]);
  add_outputs(&facts, test, &seen->output);
  append_ending(add_fact(&facts, "ending"), seen, false);
  add_text(&facts, "stderr", *seen->said ? seen->said : NULL);
  return facts;
}

TextList list_notes(const Check *check) {
  TextList notes = {0};
  for (size_t i = 0; i < check->subject->notes.count; i++)
    text_list_add(&notes, check->subject->notes.items[i]);
  if (check->runner.clash == CLASH_SEEN)
    text_list_add(&notes, "Its runs go wrong side by side and not alone, as if they shared a "
                          "temporary file. So they were made one at a time.");
  return notes;
}

void append_finding_facts(Bytes *out, const Check *check, const char *lead) {
  const Diagnosis *found = &check->found;
  for (size_t i = 0; i < found->count; i++) {
    const Finding *one = &found->items[i];
    bytes_format(out, "%sfinding %zu of %zu, with %zu case%s\n", lead, i + 1, found->count,
                 one->cases.count, plural(one->cases.count));
    char *indent = format_text("%s  ", lead);
    append_fact_lines(out, finding_facts(one), indent);
    char *of_piece = format_text("%spiece ", indent);
    if (one->piece.line > 0)
      bytes_format(out, "%splace: line %zu, column %zu\n", of_piece, one->piece.line,
                   one->piece.column);
    append_fact_lines(out, piece_facts(&one->piece), of_piece);
    if (one->has_witness)
      append_fact_lines(out, witness_facts(&one->witness, &one->seen, false), indent);
    free(of_piece);
    free(indent);
  }
  FactList facts = {0};
  TextList notes = list_notes(check);
  for (size_t i = 0; i < notes.count; i++)
    add_text(&facts, "note", notes.items[i]);
  text_list_free(&notes);
  append_fact_lines(out, facts, lead);
}

Dialect dialect_of(const Check *check, const Result *result) {
  Dialect dialect = check->subject->dialect;
  dialect.values = result->dialect;
  return dialect;
}

Bytes passing_dialects(const Check *check, const Result *failure) {
  const Survey *survey = &failure->test->surveys[class_of_engine(check->subject->name)];
  Bytes text = {0};
  // Where this engine is at fault, or too slow, the survey says nothing about it.
  if (check->subject->kind != SUBJECT_ENGINE || survey->tried.count == 0 ||
      list_has_dialect(&survey->passing, &failure->dialect) || failure->seen.timed_out)
    return text;
  if (survey->passing.count > 0)
    append_families(&text, &survey->tried, &survey->passing);
  else
    bytes_format(&text, "in none of the %zu dialects tried%s", survey->tried.count,
                 survey->endless.count > 0 ? ", within the limit on steps" : "");
  return text;
}

Bytes suggested_requirements(const Check *check, const Result *failure) {
  const TestCase *test = failure->test;
  const Survey *survey = &test->surveys[class_of_engine(check->subject->name)];
  Bytes text = passing_dialects(check, failure);
  const DialectFamily family = largest_family(&survey->tried, &survey->passing, &survey->passing);
  const bool has_one = text.length > 0 && family.of[0];
  bytes_free(&text);
  if (!has_one)
    return text;
  Requirements needs = test->needs;
  narrow_requirements(&needs, &survey->tried, family);
  const size_t implied = test->sized_part_count > 0 ? 1 : estimate_cells(&test->program);
  needs.min_cells = needs.expected_cells || needs.min_cells == implied ? 0 : needs.min_cells;
  emit_requirements(&text, &needs);
  return text;
}

// Frees the text, and leaves it out if it is empty.
static void add_bytes(FactList *facts, const char *name, Bytes text) {
  add_text(facts, name, text.data);
  bytes_free(&text);
}

FactList failure_facts(const Report *source, const Check *check, size_t case_index) {
  const TestCase *test = test_as_run(&check->results.items[case_index]);
  const Result *one = &check->results.items[case_index];
  FactList facts = {0};
  if (!has_failed(one))
    return facts;

  const Dialect dialect = dialect_of(check, one);
  add_text(&facts, "reason", bytes_text(&one->reason));
  add_text(&facts, "about", test->about);
  append_dialect_text(add_fact(&facts, "dialect"), &dialect);
  add_text(&facts, "expected_error", error_names[test->error]);
  add_outputs(&facts, test, &one->seen.output);
  add_text(&facts, "stderr", *one->seen.said ? one->seen.said : NULL);
  add_findings(&facts, &check->found, case_index);
  add_bytes(&facts, "passes", passing_dialects(check, one));
  add_bytes(&facts, "requires", suggested_requirements(check, one));
  add_text(&facts, "hint", guess_for(check, case_index));
  add_text(&facts, "case", test->place);
  append_repeat_command(add_fact(&facts, "repeat"), source, check, case_index,
                        check->subject->name);
  return facts;
}

void fact_list_free(FactList *facts) {
  for (size_t i = 0; i < facts->count; i++)
    bytes_free(&facts->items[i].value);
  free(facts->items);
}

static bool is_printable(const char *text) {
  Bytes shown = {0};
  append_printable(&shown, text);
  const bool unchanged = shown.length == strlen(text);
  bytes_free(&shown);
  return unchanged;
}

// A filter that matches the id literally. Bytes that a terminal cannot show match as '?'.
static void append_filter(Bytes *out, const char *id) {
  const bool printable = is_printable(id);
  Bytes glob = {0};
  for (; *id; id++) {
    if (strchr("*?[\\", *id))
      bytes_append_byte(&glob, '\\');
    bytes_append(&glob, printable || (*id >= ' ' && *id <= '~') ? id : "?", 1);
  }
  append_flag(out, "filter", bytes_text(&glob));
  bytes_free(&glob);
}

// The flags that spare a command the search for its dialect. A declared size would excuse a short
// tape.
static void append_pins(Bytes *out, const Subject *subject, bool is_about_size) {
  const Dialect *dialect = &subject->dialect;
  for (int field = 0; field < DIALECT_FIELD_COUNT && !subject->unfit; field++) {
    const bool is_known = field == BF_FIELD_TAPE_SIZE
                              ? has_tape_size(dialect) && dialect->of[BF_FIELD_TAPE] == FIELD_KNOWN
                              : dialect->of[field] == FIELD_KNOWN;
    if (field >= BF_FIELD_TAPE && is_about_size && !dialect->declared[field])
      continue;
    if (field == BF_FIELD_TAPE && dialect->of[field] == FIELD_UNCHECKED) {
      append_flag(out, "tape", dialect_word(dialect, BF_FIELD_TAPE));
    } else if (is_known || dialect->declared[field]) {
      bytes_append_byte(out, ' ');
      append_dialect_flag(out, &dialect->values, (bf_dialect_field)field);
    }
  }
}

void append_repeat_command(Bytes *out, const Report *source, const Check *check, size_t case_index,
                           const char *engines) {
  const Subject *subject = check->subject;
  const Result *results = check->results.items;
  const bool is_engine = subject->kind == SUBJECT_ENGINE;
  bytes_append_text(out, source->command);
  if (is_engine)
    append_flag(out, "engine", engines);

  // A quirk is reported whatever is selected, and a pack is made again only from the same cases.
  const size_t shown = case_index < subject->quirk_count ? subject->quirk_count : case_index;
  const bool is_joined = shown == check->results.count ||
                         (shown == case_index && results[shown].as_run && !subject->unfit);
  if (is_joined)
    bytes_append_text(out, source->selection);
  else if (!source->fuzzed && !source->program)
    append_filter(out, results[shown].test->id);
  if (shown != case_index && has_suffix(results[case_index].test->id, "/" CHANGE_NAME))
    append_flag(out, "known-failures", check->known->path);

  if (!is_engine) {
    append_pins(out, subject, results[case_index].test->needs.expected_cells > 0);
    // To declare the interface may be to accept the quirk.
    if (case_index >= subject->quirk_count && !subject->command.is_from_file && !subject->unfit)
      append_interface_flags(out, &subject->command.way, false);
    bytes_append_text(out, subject->command.selector);
  } else if (is_joined || source->fuzzed) {
    bytes_append_text(out, source->dialect_flags);
  } else {
    const bf_dialect *dialect = &results[case_index].dialect;
    for (int field = 0; field < CHOICE_FIELD_COUNT + tape_is_bounded(dialect->tape); field++) {
      bytes_append_byte(out, ' ');
      append_dialect_flag(out, dialect, (bf_dialect_field)field);
    }
  }
}
