# The generator of random programs, and what is built on it: `bfcheck --fuzz` and the differential
# test.
GENERATOR_OBJECTS := $(call objects,$(addprefix harness/fuzz/,draft.c generate.c idioms.c random.c))
FUZZ_OBJECTS := $(call objects,$(wildcard harness/fuzz/*.c))
DIFFERENTIAL_OBJECTS := $(call objects,$(wildcard harness/tests/differential/*.c))

$(FUZZ_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS)
$(HARNESS_LIBRARY): $(FUZZ_OBJECTS)

$(DIFFERENTIAL_OBJECTS): PART_FLAGS = -Iharness
$(BUILD)/tests/differential: $(DIFFERENTIAL_OBJECTS) $(GENERATOR_OBJECTS) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

TEST_TARGETS += test-differential
.PHONY: test-differential
test-differential: $(BUILD)/tests/differential
	$<
