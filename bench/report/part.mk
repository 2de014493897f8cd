# The tests of bfbench's reports.
BENCH_REPORT_TEST_OBJECTS := $(call objects,$(wildcard bench/report/tests/*.c))
$(BENCH_REPORT_TEST_OBJECTS): PART_FLAGS = -Ibench $(HARNESS_FLAGS) $(call package_cflags,criterion)
$(BUILD)/tests/bench-report: $(BENCH_REPORT_TEST_OBJECTS) $(BENCH_PARTS)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(call package_libs,criterion) -lm $(LDLIBS)

TEST_TARGETS += test-bench-report
.PHONY: test-bench-report
test-bench-report: $(BUILD)/tests/bench-report
	$<
