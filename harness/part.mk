# The harness library, which bfbench shares; the `bfcheck` command; their tests.
# Without -fno-plt, every forked child would look up the same library functions anew. macOS has no such flag.
HARNESS_FLAGS = -Iharness $(if $(filter Darwin,$(SYSTEM)),,-fno-plt) $(call package_cflags,yaml-0.1 jansson)
HARNESS_LIBS = $(call package_libs,yaml-0.1 jansson)
# Each folder may use only those before it, and cli/ all of them. ci/layers.sh checks that.
HARNESS_FOLDERS := support dialect cases model generate workloads subject run detect shrink diagnose check program report
HARNESS_OBJECTS := $(call objects,$(wildcard $(HARNESS_FOLDERS:%=harness/%/*.c)))
HARNESS_LIBRARY := $(BUILD)/lib/libharness.a

# The style sheets and the script of the HTML report.
PAGE_FILES := $(addprefix harness/report/page/,page.css narrow.css findings.css replay.js)
$(BUILD)/generated/page.c: ci/embed.sh $(PAGE_FILES)
	@mkdir -p $(@D)
	sh ci/embed.sh page_files harness/report/page $(PAGE_FILES) >$@
HARNESS_OBJECTS += $(call objects,$(BUILD)/generated/page.c)

# What the report shows for a library that has no command.
WRAPPER_FILES := $(sort $(wildcard harness/report/wrappers/*.*))
$(BUILD)/generated/wrappers.c: ci/embed.sh $(WRAPPER_FILES)
	@mkdir -p $(@D)
	sh ci/embed.sh wrapper_files harness/report/wrappers $(WRAPPER_FILES) >$@
HARNESS_OBJECTS += $(call objects,$(BUILD)/generated/wrappers.c)

$(HARNESS_LIBRARY): $(HARNESS_OBJECTS) $(COMMON_OBJECTS)
	@mkdir -p $(@D)
	$(ARCHIVE)

# The folder is a prerequisite too, so that removing a file takes its cases out.
SUITE_FILES := $(sort $(wildcard suite/*.yaml suite/*/*.yaml))
$(BUILD)/generated/suite.c: ci/embed.sh $(sort $(dir $(SUITE_FILES))) $(SUITE_FILES)
	@mkdir -p $(@D)
	sh ci/embed.sh builtin_suite suite $(SUITE_FILES) >$@

SUITE_OBJECT := $(call objects,$(BUILD)/generated/suite.c)
BFCHECK_OBJECTS := $(call objects,$(wildcard harness/cli/*.c)) $(SUITE_OBJECT)
PIPELINE_OBJECTS := $(filter-out %/main.o,$(BFCHECK_OBJECTS))
$(HARNESS_OBJECTS) $(BFCHECK_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS)

COMMANDS += $(BUILD)/bin/bfcheck
$(BUILD)/bin/bfcheck: $(BFCHECK_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

HARNESS_TEST_OBJECTS := $(call objects,$(wildcard harness/tests/*.c harness/*/tests/*.c))
$(HARNESS_TEST_OBJECTS): PART_FLAGS = $(HARNESS_FLAGS) $(call package_cflags,criterion)
$(BUILD)/tests/harness: $(HARNESS_TEST_OBJECTS) $(PIPELINE_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(HARNESS_LIBS) $(call package_libs,criterion) $(LDLIBS)

TEST_TARGETS += test-harness
SLOW_TESTS += test-harness-sweeps
.PHONY: test-harness test-harness-sweeps test-bfcheck
SWEEPS := known/a_second_fault*|fuzz/wrong_multiply_loops*|check/slowness*
test-harness: $(BUILD)/tests/harness
	$< --filter '!($(SWEEPS))'
test-harness-sweeps: $(BUILD)/tests/harness
	$< --filter '@($(SWEEPS))'

# `make test-bfcheck-NAME` runs harness/tests/NAME_test.sh alone.
BFCHECK_TESTS := $(patsubst harness/tests/%_test.sh,test-bfcheck-%,$(wildcard harness/tests/*_test.sh))
.PHONY: $(BFCHECK_TESTS)
TEST_TARGETS += $(BFCHECK_TESTS)
SLOW_TESTS += $(addprefix test-bfcheck-,interface known findings program generated complete external)
test-bfcheck: $(BFCHECK_TESTS)
$(BFCHECK_TESTS): test-bfcheck-%: $(BUILD)/bin/bf $(BUILD)/bin/bfcheck $(BUILD)/tests/flawed $(BUILD)/tests/odd \
  $(BUILD)/tests/learner $(BUILD)/tests/folder
	BIN=$(abspath $(BUILD)/bin) FLAWED=$(abspath $(BUILD)/tests/flawed) \
	  ODD=$(abspath $(BUILD)/tests/odd) LEARNER=$(abspath $(BUILD)/tests/learner) FOLDER=$(abspath $(BUILD)/tests/folder) \
	  sh harness/tests/$*_test.sh

include harness/tests/flawed/part.mk
include harness/tests/folder/part.mk
include harness/tests/learner/part.mk
include harness/tests/libfuzzer/part.mk
include harness/tests/libraries/part.mk
include harness/tests/native/part.mk
include harness/tests/page/part.mk
include harness/tests/slips/part.mk
