# The library, the `bf` command and their tests.
LIBRARY_SOURCES := $(filter-out engines/cli/% engines/tests/%,$(wildcard engines/*.c engines/*/*.c engines/jit/*/*.c))
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES) $(COMMON_FOR_LIBRARY) $(BUILD)/generated/c_template.c)
LIBRARY := $(BUILD)/lib/libbfengine.a

$(LIBRARY_OBJECTS): PART_FLAGS = -Iengines -fPIC -fvisibility=hidden

# The template takes in the one header of ours that it includes.
$(BUILD)/generated/c_template.c: engines/emit/template/program.c engines/optimizer/cycle.h
	@mkdir -p $(@D)
	{ echo 'const char bf_c_template[] ='; \
	  sed -e '/^#include "/r engines/optimizer/cycle.h' -e '/^#include "/d' $< | sed 's/[\\"]/\\&/g; s/.*/"&\\n"/'; \
	  echo ';'; } >$@

$(LIBRARY): $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(ARCHIVE)

# SONAME is what programs ask for, and LINK_NAME what -lbfengine finds.
SOVERSION := 1
ifeq ($(SYSTEM),Darwin)
LINK_NAME := libbfengine.dylib
SONAME := libbfengine.$(SOVERSION).dylib
SHARED_LIBRARY := $(BUILD)/lib/libbfengine.$(VERSION).dylib
SHARED_FLAGS = -dynamiclib -install_name '$(LIBDIR)/$(SONAME)' -current_version $(VERSION)
else
LINK_NAME := libbfengine.so
SONAME := $(LINK_NAME).$(SOVERSION)
SHARED_LIBRARY := $(BUILD)/lib/$(LINK_NAME).$(VERSION)
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME)
endif
all: $(SHARED_LIBRARY)
$(SHARED_LIBRARY): $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(call say,LINK,$@) $(CC) $(CFLAGS) $(filter-out -static -static-pie,$(LDFLAGS)) -o $@ $^ $(SHARED_FLAGS)

COMMANDS += $(BUILD)/bin/bf
$(BUILD)/bin/bf: $(call objects,$(wildcard engines/cli/*.c engines/cli/*/*.c)) $(COMMON_OBJECTS) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

# One program for each folder of tests. That of faults/ gets the library's allocations.
tests_in = $(call objects,$(wildcard engines/tests/$(1)*.c))
CAPTURE := $(call objects,engines/tests/capture.c)
$(call tests_in,) $(call tests_in,*/): PART_FLAGS = -Iengines $(call package_cflags,criterion)
WRAPPED := $(patsubst %,-Xlinker --wrap=%,malloc calloc realloc free mmap munmap)

$(BUILD)/tests/engines: $(call tests_in,) $(LIBRARY)
$(BUILD)/tests/command: $(call tests_in,command/)
$(BUILD)/tests/faults: $(call tests_in,faults/) $(CAPTURE) $(LIBRARY)
$(BUILD)/tests/faults: TEST_FLAGS = $(WRAPPED)
$(addprefix $(BUILD)/tests/,engines command faults):
	@mkdir -p $(@D)
	$(LINK) $(TEST_FLAGS) $(call package_libs,criterion) $(LDLIBS)

$(BUILD)/tests/threads: $(call tests_in,threads/) $(CAPTURE) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) -pthread $(LDLIBS)

$(BUILD)/tests/convention: $(call tests_in,convention/) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) -Wl,--wrap=bf_take_shortcut $(LDLIBS)

# Linked before the library, it takes the place of the library's own tuning.
HASTY_TUNING := $(call tests_in,tuning/)

ENGINE_TESTS := test-engines test-command test-faults test-threads test-convention
BF_TESTS := test-bf test-emit test-stepping test-needs test-files test-limits
# These need GNU's linker and tools, or limits on memory that macOS does not keep.
ifeq ($(SYSTEM),Darwin)
SKIP_TESTS += test-faults test-convention test-files test-install test-limits test-bfcheck-limits
endif
TEST_TARGETS += $(ENGINE_TESTS) $(BF_TESTS)
.PHONY: $(ENGINE_TESTS) $(BF_TESTS)
test-command: | $(BUILD)/bin/bf
$(ENGINE_TESTS): test-%: $(BUILD)/tests/%
	BIN=$(abspath $(BUILD)/bin) $<
$(BF_TESTS): test-%: $(BUILD)/bin/bf
	BIN=$(abspath $(BUILD)/bin) sh engines/tests/$*_test.sh
