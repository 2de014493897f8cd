// Explains a subject's failures, and tells which of them are known.
#ifndef DIAGNOSE_DIAGNOSE_H
#define DIAGNOSE_DIAGNOSE_H

#include "run/run.h"

// ---- finding.c
// A finding is a named fault of a subject, or what was seen of one failure.

typedef enum {
  REPRODUCED, // the model, given this fault, behaves as the subject did on all of its cases
  OBSERVED,   // no model fits, and the summary says only what was seen
} Certainty;

extern const char *const certainty_names[];

typedef struct {
  size_t *items;
  size_t count;
} IndexList;

// A program, and what the subject did on it.
typedef struct {
  TestCase test;
  Observation seen;
} Sighting;

// Of the failures that no named fault accounts for.
enum { MOST_EXAMINED = 3 };

// What was measured of the piece of a witness that goes wrong. Any text may be empty.
typedef struct {
  Bytes code;
  bool is_none_wrong; // pieces were tried, and each is right by itself
  size_t tapes, wrong_tapes;
  Bytes when; // it goes wrong, and the next three hold
  bool is_alike;
  Bytes acts_like, should, does;
  Bytes before, right, yours; // on one tape, if none of those three holds
  // Its place in a user's program, or zeros. The mark is of bytes in that line.
  size_t line, column, mark_from, mark_to;
  Bytes source_line;
} Account;

void account_free(Account *piece);

typedef struct {
  Bytes id, summary;
  Certainty certainty;
  const char *fix, *guess; // may be null
  bool has_witness;
  TestCase witness;
  Observation seen;   // on the witness
  IndexList cases;    // in the order of the suite
  size_t repeat_case; // the one that shows it best
  Account piece;
  bool is_vague;                      // it shows a failure, and no rule behind that
  Sighting others[MOST_EXAMINED - 1]; // further witnesses in which that piece goes wrong
  size_t other_count;
} Finding;

typedef struct {
  Finding *items; // the most basic first
  size_t count;
  IndexList *of_case; // for each case, its findings
  size_t case_count;
  Model named; // with the faults that are listed, or have been confirmed
} Diagnosis;

IndexList findings_of_case(const Diagnosis *found, size_t case_index);

// One subject, and all that is known of it so far.
typedef struct {
  Subject *subject;
  Runner runner;
  Results results;
  const struct KnownFailures *known; // may be null
  Model listed;                      // with the faults of that list which it still has
  Diagnosis found;                   // whose cases are indexes of the results
} Check;

// ---- suspect.c

// Adds to the named faults those that predict new failures and are confirmed, and marks the
// failures that they account for. Returns whether it has added any. It costs nothing if nothing has
// failed.
bool name_faults(Check *check);

// ---- diagnose.c

// Makes the findings: one for each named fault and each plain cause, and a few for what is left.
void diagnose(Check *check);

bool has_unexplained_core_failure(const Check *check);
// The failures that are not known, and have no finding.
size_t count_unexamined(const Check *check);

// Gives the Nth finding the Nth result as its only case. Fuzzing keeps just one for each.
void give_one_case_each(Check *check);

// A case's hint is about a wrong result, and would mislead after a crash or a time-out.
const char *hint_for(const TestCase *test, const Observation *seen);

// As a case that requires only what it relies on. Returns false, with nothing to free, if the
// witness is more than commands that end soon.
bool witness_to_case(const Check *check, const TestCase *witness, TestCase *made);

// Frees all but the subject.
void check_free(Check *check);

// ---- known_file.c
// The text of a known-failures file. A line may start with [SUBJECT] and end in a # COMMENT, and is
//
//   dialect: TEXT    interface: FLAGS    fault: NAME=PARAMETER    ID => RESULT    or    ID
//
// The id of a generated case may end in several numbers, as in generated/pair-3,7..12.

#define RESULT_SEPARATOR " => "
#define VARYING_RESULT "varies"

typedef enum { LINE_NONE, LINE_CASES, LINE_DIALECT, LINE_INTERFACE, LINE_FAULT } LineKind;

typedef struct {
  char *text;     // as written, without its line end
  size_t comment; // the offset of the comment, or the length of the text
  char *subject;  // null: every subject
  LineKind kind;
  TextList ids;
  char *value; // what follows the colon or the arrow; null for bare ids
  Fault fault;
} KnownLine;

// All zeros is the empty file.
typedef struct {
  KnownLine *lines;
  size_t count;
  json_t *lines_by_id; // an array of their places for each
  bool crlf;
} KnownFile;

// The file is the caller's to free on failure too.
bool known_file_parse(const char *path, const char *text, KnownFile *file, problem *error);
// Makes lines with the names of an earlier release hold for those of this one.
void migrate_names(KnownFile *file, const NamedSubjects *named);
void known_file_free(KnownFile *file);

// The text as it stands in a line, for the caller to free.
char *as_listed(const char *text);
// Appends lines that read back as exactly these ids, each ended by `tail`. The subject may be null.
void append_known_entries(Bytes *out, const char *subject_name, const TextList *ids,
                          const char *tail);
void append_known_fact(Bytes *out, const char *subject_name, LineKind kind, const char *value);

// ---- known_failures.c

// With no path, the list is empty and the functions do nothing.
typedef struct KnownFailures {
  const char *path;
  // The file is to be brought in line with the results. It need not exist, and excuses nothing.
  bool is_outdated;
  // known_failures_load fills in the rest.
  bool is_missing;
  KnownFile file;
} KnownFailures;

// The case that fails if the dialect or the interface is not the listed one.
#define CHANGE_NAME "as-listed"

// Reads the file, in the place of any that was read before.
bool known_failures_load(KnownFailures *known, const NamedSubjects *named, problem *error);
// On stderr: each line with an id that is not among the cases.
void note_stray_ids(const KnownFailures *known, const Suite *cases);

// What a line would say of the subject's dialect or interface, or null; and of a failure. For the
// caller to free.
char *state_fact(const Subject *subject, LineKind kind);
char *state_result(const Result *failure);

bool line_covers(const KnownLine *line, const Subject *subject);
bool line_excuses(const KnownLine *line, const Result *failure);
// With a null `failure`, whether the case is listed at all.
bool lists_case(const KnownFile *file, const Subject *subject, const char *id,
                const Result *failure);
bool lists_fact(const KnownFile *file, const Subject *subject, LineKind kind, const char *value);
// Whether the model with just the listed faults does exactly what the subject did.
bool is_predicted_by_list(const Check *check, const Result *failure);

// Starts a check's models from the list. A change of dialect or interface becomes a quirk.
void take_listed_faults(Check *check);
// Notes in each result whether its case is listed, and excuses those that have failed already.
void mark_listed(Check *check);
// Makes one of the check's failures a known one, if it is.
void excuse(const Check *check, Result *failure);

// ---- known_update.c

// Brings the file in line with the checks, whose failures are then known.
bool update_known_failures(const KnownFailures *known, Check *checks, size_t count, problem *error);

#endif
