# The `bfbench` command and its tests.
include bench/workloads/part.mk

BENCH_MAIN := $(call objects,bench/main.c)
BENCH_OBJECTS := $(filter-out $(BENCH_MAIN),$(call objects,$(wildcard bench/*.c bench/report/*.c)))
BENCH_PARTS := $(BENCH_OBJECTS) $(WORKLOAD_OBJECTS) $(SUITE_OBJECT) $(HARNESS_LIBRARY) $(LIBRARY)
$(BENCH_MAIN) $(BENCH_OBJECTS): PART_FLAGS = -Ibench $(HARNESS_FLAGS)

# bfbench times the `bf` beside it, so that must be up to date too.
COMMANDS += $(BUILD)/bin/bfbench
$(BUILD)/bin/bfbench: $(BENCH_MAIN) $(BENCH_PARTS) | $(BUILD)/bin/bf
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) -lm $(LDLIBS)

BENCH_TEST_OBJECTS := $(call objects,$(wildcard bench/tests/*.c))
$(BENCH_TEST_OBJECTS): PART_FLAGS = -Ibench $(HARNESS_FLAGS) $(call package_cflags,criterion)
$(BUILD)/tests/bench: $(BENCH_TEST_OBJECTS) $(BENCH_PARTS)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(call package_libs,criterion) -lm $(LDLIBS)

TEST_TARGETS += test-bench test-bfbench
.PHONY: test-bench test-bfbench
test-bench: $(BUILD)/tests/bench
	$<

test-bfbench: $(BUILD)/bin/bfbench
	BIN=$(abspath $(BUILD)/bin) sh bench/tests/bfbench_test.sh
	BIN=$(abspath $(BUILD)/bin) sh bench/tests/contenders_test.sh

-include bench/report/part.mk
