# 1.0.0 is commit 8065f65, a later release with that number is named by its folder, and 1.1.0 is b17c94e.
COMPATIBILITY_TESTS := $(patsubst compatibility/%/,test-compatibility-%,$(dir $(wildcard compatibility/*/commands.txt)))
SLOW_TESTS += test-compatibility
.PHONY: test-compatibility $(COMPATIBILITY_TESTS)
test-compatibility: $(COMPATIBILITY_TESTS)
$(COMPATIBILITY_TESTS): test-compatibility-%: commands
	BIN=$(abspath $(BUILD)/bin) sh compatibility/compatibility_test.sh $*
