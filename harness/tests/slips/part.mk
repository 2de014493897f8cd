# How the slips of the learner, the folder and the native compiler are explained.
CLAIMS_OBJECT := $(call objects,harness/tests/slips/claims.c)
$(CLAIMS_OBJECT): PART_FLAGS = $(HARNESS_FLAGS)
$(BUILD)/tests/claims: $(CLAIMS_OBJECT) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

SLIP_TESTS := test-slips-learner test-slips-folder test-slips-native
.PHONY: test-slips $(SLIP_TESTS)
test-diagnosis: test-slips
test-slips: $(SLIP_TESTS)
$(SLIP_TESTS): test-slips-%: $(BUILD)/bin/bfcheck $(BUILD)/tests/% $(BUILD)/tests/claims
	BIN=$(abspath $(BUILD)/bin) CLAIMS=$(abspath $(BUILD)/tests/claims) \
	  sh harness/tests/slips/slips_test.sh $(abspath $(BUILD)/tests/$*)
