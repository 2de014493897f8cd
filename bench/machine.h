// Describes the machine that the times were taken on. Each gives a new string.
#ifndef BENCH_MACHINE_H
#define BENCH_MACHINE_H

// The processor's model where the system tells it, otherwise the architecture.
char *describe_cpu(void);

// For example "Linux 6.1.0 x86_64".
char *describe_system(void);

// For example "gcc 12.2.0": what built this command. Not a new string.
const char *describe_compiler(void);

// The present moment in UTC, as ISO 8601 writes it.
char *describe_date(void);

#endif
