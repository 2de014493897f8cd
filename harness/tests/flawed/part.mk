# An interpreter with switchable flaws, and the test that bfcheck finds each of them.
FLAWED_OBJECTS := $(call objects,$(wildcard harness/tests/flawed/*.c))
$(FLAWED_OBJECTS): PART_FLAGS = -Iharness
$(BUILD)/tests/flawed: $(FLAWED_OBJECTS) \
  $(call objects,harness/support/alloc.c harness/support/bytes.c) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

TEST_TARGETS += test-flawed
.PHONY: test-flawed
test-flawed: $(BUILD)/bin/bfcheck $(BUILD)/tests/flawed
	BIN=$(abspath $(BUILD)/bin) FLAWED=$(abspath $(BUILD)/tests/flawed) \
	  sh harness/tests/flawed/flawed_test.sh
