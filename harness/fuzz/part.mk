# The generator of random programs, and the differential test that is built on it.
GENERATOR_OBJECTS := $(call objects,$(addprefix harness/fuzz/,draft.c generate.c idioms.c random.c))
DIFFERENTIAL_OBJECTS := $(call objects,$(wildcard harness/tests/differential/*.c))

$(DIFFERENTIAL_OBJECTS): PART_FLAGS = -Iharness
$(BUILD)/tests/differential: $(DIFFERENTIAL_OBJECTS) $(GENERATOR_OBJECTS) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

TEST_TARGETS += test-differential
.PHONY: test-differential
test-differential: $(BUILD)/tests/differential
	$<
