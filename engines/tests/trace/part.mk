TRACE_OBJECTS := $(call objects,engines/tests/trace/main.c)
$(TRACE_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS)
$(BUILD)/tests/trace: $(TRACE_OBJECTS) $(SUITE_OBJECT) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

SLOW_TESTS += test-trace
.PHONY: test-trace
test-trace: $(BUILD)/tests/trace $(BUILD)/bin/bf
	$^
