# The model as an interpreter with switchable flaws, and the test that each of them is diagnosed.
FLAWED_OBJECTS := $(call objects,harness/tests/flawed/main.c)
DIAGNOSIS_OBJECTS := $(call objects,harness/tests/flawed/diagnosis.c harness/tests/flawed/specimen.c)
SIMULATION_OBJECT := $(call objects,harness/tests/simulation.c)
ODD_OBJECTS := $(call objects,harness/tests/flawed/odd.c)
$(FLAWED_OBJECTS) $(ODD_OBJECTS) $(DIAGNOSIS_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS)

$(BUILD)/tests/flawed: $(FLAWED_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

$(BUILD)/tests/odd: $(ODD_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

$(BUILD)/tests/diagnosis: $(DIAGNOSIS_OBJECTS) $(SIMULATION_OBJECT) $(PIPELINE_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

# The two halves can run side by side.
SLOW_TESTS += test-diagnosis
.PHONY: test-diagnosis test-flawed test-flawed-mixes
test-diagnosis: test-flawed test-flawed-mixes
test-flawed: SELECTION = -m 0
test-flawed-mixes: SELECTION = -x
test-flawed test-flawed-mixes: $(BUILD)/tests/diagnosis $(BUILD)/tests/flawed
	$< $(SELECTION) $(BUILD)/tests/flawed
include harness/tests/ordinary/part.mk
