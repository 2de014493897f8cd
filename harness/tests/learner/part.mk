# An optimizing interpreter with switchable slips, and the test of how each is explained.
LEARNER_OBJECTS := $(call objects,$(wildcard harness/tests/learner/*.c))
$(LEARNER_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS)

$(BUILD)/tests/learner: $(filter %/main.o %/learner.o,$(LEARNER_OBJECTS)) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

$(BUILD)/tests/slips: $(filter-out %/main.o,$(LEARNER_OBJECTS)) $(SIMULATION_OBJECT) \
  $(PIPELINE_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

.PHONY: test-slips
test-diagnosis: test-slips
test-slips: $(BUILD)/bin/bfcheck $(BUILD)/tests/learner $(BUILD)/tests/slips
	BIN=$(abspath $(BUILD)/bin) LEARNER=$(abspath $(BUILD)/tests/learner) \
	  SLIPS=$(abspath $(BUILD)/tests/slips) sh harness/tests/learner/slips_test.sh
