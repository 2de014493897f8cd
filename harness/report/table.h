// The topic-by-subject table of the human report.
#ifndef REPORT_TABLE_H
#define REPORT_TABLE_H

#include "report/report.h"

void write_topic_table(bytes *out, const report *source);

#endif
