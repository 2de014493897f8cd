# The tests of bfbench's reports.
BENCH_FORMATS_TEST_OBJECTS := $(call objects,$(wildcard bench/formats/tests/*.c))
$(BENCH_FORMATS_TEST_OBJECTS): PART_FLAGS = -Ibench $(HARNESS_FLAGS) $(call package_cflags,criterion)
$(BUILD)/tests/bench-formats: $(BENCH_FORMATS_TEST_OBJECTS) $(BENCH_PARTS)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(call package_libs,criterion) -lm $(LDLIBS)

TEST_TARGETS += test-bench-formats
.PHONY: test-bench-formats
test-bench-formats: $(BUILD)/tests/bench-formats
	$<
