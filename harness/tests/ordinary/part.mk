# A first interpreter with the mistakes of public ones, and the test that each report on it is true.
# It must reach its limit on steps while an endless loop is watched, so no sanitizer may slow it.
$(BUILD)/tests/ordinary: override CFLAGS += -O2 -fno-sanitize=all
$(BUILD)/tests/ordinary: $(call objects,harness/tests/ordinary/ordinary.c)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

SLOW_TESTS += test-ordinary
.PHONY: test-ordinary
test-ordinary: $(BUILD)/bin/bfcheck $(BUILD)/tests/ordinary
	BIN=$(abspath $(BUILD)/bin) ORDINARY=$(abspath $(BUILD)/tests/ordinary) \
	  sh harness/tests/ordinary/ordinary_test.sh
