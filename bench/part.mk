# The `bfbench` command and its tests. The files at the top read the command line and conduct a
# run. Each folder may use those above it here, and no other:
#   results/     what a run found, and its statistics
#   formats/     turns results into text
#   gate/        compares results with earlier ones
#   tasks/       a program to run, built in or from a corpus
#   contenders/  stages, builds and verifies one contender on one task
#   timing/      times the contenders in rounds
#   forecast/    counts the operations that each optimization would save
#   probes/      finds a contender's start-up, pace and optimizations
BENCH_MAIN := $(call objects,bench/main.c)
BENCH_SOURCES := $(filter-out bench/main.c bench/tests/%,$(wildcard bench/*.c bench/*/*.c))
$(BUILD)/generated/charts.c: ci/embed.sh bench/formats/charts.css
	@mkdir -p $(@D)
	sh ci/embed.sh chart_style bench/formats bench/formats/charts.css >$@
BENCH_OBJECTS := $(call objects,$(BENCH_SOURCES) $(BUILD)/generated/charts.c)
BENCH_PARTS := $(BENCH_OBJECTS) $(SUITE_OBJECT) $(HARNESS_LIBRARY) $(LIBRARY)
$(BENCH_MAIN) $(BENCH_OBJECTS): PART_FLAGS = -Ibench $(HARNESS_FLAGS)

# bfbench times the `bf` beside it, so that must be up to date too.
COMMANDS += $(BUILD)/bin/bfbench
$(BUILD)/bin/bfbench: $(BENCH_MAIN) $(BENCH_PARTS) | $(BUILD)/bin/bf
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) -lm $(LDLIBS)

BENCH_TEST_OBJECTS := $(call objects,$(wildcard bench/tests/*.c bench/tests/workloads/*.c))
$(BENCH_TEST_OBJECTS): PART_FLAGS = -Ibench $(HARNESS_FLAGS) $(call package_cflags,criterion)
$(BUILD)/tests/bench: $(BENCH_TEST_OBJECTS) $(BENCH_PARTS)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(call package_libs,criterion) -lm $(LDLIBS)

BFBENCH_TESTS := $(addprefix test-bfbench-,contenders gate set)
TEST_TARGETS += test-bench test-bfbench
SLOW_TESTS += $(BFBENCH_TESTS)
.PHONY: test-bench test-bfbench $(BFBENCH_TESTS)
test-bench: $(BUILD)/tests/bench
	$<

test-bfbench: $(BUILD)/bin/bfbench
	BIN=$(abspath $(BUILD)/bin) sh bench/tests/bfbench_test.sh

$(BFBENCH_TESTS): test-bfbench-%: $(BUILD)/bin/bfbench $(BUILD)/tests/odd $(BUILD)/tests/flawed
	BIN=$(abspath $(BUILD)/bin) ODD=$(abspath $(BUILD)/tests/odd) FLAWED=$(abspath $(BUILD)/tests/flawed) \
	  sh bench/tests/$*_test.sh

include bench/formats/part.mk
