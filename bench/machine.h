// Describes the machine that the times were taken on. Both give a new string.
#ifndef BENCH_MACHINE_H
#define BENCH_MACHINE_H

// The processor's model where the system tells it, otherwise the architecture.
char *describe_cpu(void);

// For example "Linux 6.1.0 x86_64".
char *describe_system(void);

#endif
