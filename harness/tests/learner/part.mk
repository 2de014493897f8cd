# An optimizing interpreter with switchable slips.
LEARNER_OBJECTS := $(call objects,$(wildcard harness/tests/learner/*.c))
$(LEARNER_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS)

$(BUILD)/tests/learner: $(LEARNER_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)
