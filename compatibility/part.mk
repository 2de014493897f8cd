TEST_TARGETS += test-compatibility
.PHONY: test-compatibility
test-compatibility: all
	BIN=$(abspath $(BUILD)/bin) LIBRARY=$(abspath $(SHARED_LIBRARY)) SONAME=$(SONAME) \
	  sh compatibility/compatibility_test.sh
