// Findings, for people.
#ifndef REPORT_FINDINGS_H
#define REPORT_FINDINGS_H

#include "report/report.h"

bool is_about_slowness(const report *source, size_t subject_index, const finding *one);

// Whether none of its cases fails the run: they are known failures, or skipped for slowness.
bool is_known_finding(const report *source, size_t subject_index, const finding *one);

// The sentence that counts the findings which are not known. Appends nothing if there are none.
void append_findings_count(bytes *out, const report *source, size_t subject_index);

// For example "38 cases", or "1 case, observed".
void append_extent(bytes *out, const finding *one);

// Each is empty if there is nothing to say. The caller frees them.
typedef struct {
  bytes program, input, expected, actual;
  bytes ending; // unless it is right, or the summary says it
} witness_texts;

// `columns` is the room for the program and for the input.
witness_texts describe_witness(const finding *one, size_t columns);

// The witness, the fix and the command that repeats it, in at most so many indented lines.
void write_finding_details(bytes *out, const report *source, size_t subject_index,
                           const finding *one, size_t most_lines);

void append_finding_repeat(bytes *out, const report *source, size_t subject_index,
                           const finding *one);

// All the findings of an external subject, each in at most 12 lines.
void write_findings(bytes *out, const report *source, size_t subject_index);

// One line for each finding of each subject.
void write_finding_lines(bytes *out, const report *source);

// ---- html_replay.c

// The part of an HTML report that steps through the witness. Every step is written as data, which
// page/replay.js only lays out.
void write_replay(bytes *out, const report *source, size_t subject_index, const finding *one);

#endif
