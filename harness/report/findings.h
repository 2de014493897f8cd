// Findings, for people.
#ifndef REPORT_FINDINGS_H
#define REPORT_FINDINGS_H

#include "report/report.h"

bool is_about_slowness(const Report *source, size_t subject_index, const Finding *one);

// Whether none of its cases fails the run: they are known failures, or skipped for slowness.
bool is_known_finding(const Report *source, size_t subject_index, const Finding *one);

// The sentence that counts the findings which are not known. Appends nothing if there are none.
void append_findings_count(Bytes *out, const Report *source, size_t subject_index);

// For example "38 cases", or "1 case, observed".
void append_extent(Bytes *out, const Finding *one);

// Each is empty if there is nothing to say. The caller frees them.
typedef struct {
  Bytes program, input, expected, actual;
  Bytes ending; // unless it is right, or the summary says it
} WitnessTexts;

// `columns` is the room for the program and for the input.
WitnessTexts describe_witness(const Finding *one, size_t columns);

// The witness, the fix and the command that repeats it, in at most so many indented lines.
void write_finding_details(Bytes *out, const Report *source, size_t subject_index,
                           const Finding *one, size_t most_lines);

void append_finding_repeat(Bytes *out, const Report *source, size_t subject_index,
                           const Finding *one);

// All the findings of an external subject, each in at most 12 lines.
void write_findings(Bytes *out, const Report *source, size_t subject_index);

// One line for each finding of each subject.
void write_finding_lines(Bytes *out, const Report *source);

// ---- html_replay.c

// The part of an HTML report that steps through the witness. Every step is written as data, which
// page/replay.js only lays out.
void write_replay(Bytes *out, const Report *source, size_t subject_index, const Finding *one);

#endif
