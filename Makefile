# Builds everything under $(BUILD). Each part adds its own rules in its part.mk.
# It keeps to GNU make 3.81, which is the one that macOS has.
BUILD ?= build
CFLAGS ?= -O2
PKG_CONFIG ?= pkg-config
VERSION := $(shell sed -n 's/.*define BF_VERSION "\(.*\)"/\1/p' engines/include/bfengine.h)
SYSTEM ?= $(shell uname -s)

# A job for each processor, unless -j says otherwise. Not if goals have to be made one after another.
ifeq ($(MAKELEVEL)$(and $(filter clean bench,$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif

# A short line for each file. `make V=1` shows whole commands, and `make -s` nothing.
ifneq ($(V),1)
.SILENT:
MAKEFLAGS += --no-print-directory
say = $(if $(findstring s,$(filter-out --%,$(firstword $(MAKEFLAGS)))),,printf '  %-4s %s\n' $(1) $(2);)
endif

# `make STRICT=1` is the type check that CI runs.
WARNINGS := -Wall -Wextra
ifdef STRICT
WARNINGS += -Werror -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes \
  -Wold-style-definition -Wwrite-strings -Wformat=2 -Wundef -Wvla -Wpointer-arith
endif

# Kept apart from CFLAGS and CPPFLAGS, which belong to the user. Only the C libraries of Linux have to
# be asked for more than POSIX; on other systems, to ask for a standard would hide the rest.
BASE_FLAGS := -std=gnu11 -D_GNU_SOURCE -Icommon -Iengines/include
COMPILE = $(CC) $(BASE_FLAGS) $(PART_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
LINK = $(call say,LINK,$@) $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^
ARCHIVE = $(call say,AR,$@) rm -f $@ && $(AR) rcs $@ $^

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

# Asked for only when a rule needs them, so that `make deps` works on a bare machine.
package_cflags = $(shell $(PKG_CONFIG) --cflags $(1) 2>/dev/null)
package_libs = $(or $(shell $(PKG_CONFIG) --libs $(1) 2>/dev/null),\
  $(error $(1) not found: run `make deps $(filter-out deps,$(MAKECMDGOALS))`))

# `make deps check` must not start to compile before the packages are there.
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
.PHONY: all commands deps check test test-slow bench fuzz lint format clean

# Each part appends to these.
COMMANDS :=
TEST_TARGETS :=
SLOW_TESTS :=
include common/part.mk
include engines/part.mk
include harness/part.mk
# These tests of the engines take their programs from the harness.
include engines/tests/differential/part.mk engines/tests/trace/part.mk
include bench/part.mk
include packaging/part.mk
include compatibility/part.mk

all: commands
commands: $(COMMANDS)

# For the goals beside it, and for any in DEPS.
deps:
	sh ci/deps.sh $(or $(strip $(filter-out deps,$(MAKECMDGOALS)) $(DEPS)),all)

check: $(BUILD)/bin/bf $(BUILD)/bin/bfcheck
	sh ci/complete.sh $(BUILD)/bin/bfcheck

test: $(filter-out $(SKIP_TESTS) $(SLOW_TESTS),$(TEST_TARGETS)) check
test-slow: $(filter-out $(SKIP_TESTS),$(SLOW_TESTS))

bench: $(BUILD)/bin/bfbench $(BUILD)/bin/bf
	$(BUILD)/bin/bfbench

# Both libFuzzer targets, for FUZZ_SECONDS each.
FUZZ_SECONDS ?= 600
# Tracing every comparison would slow the interpreters' loops many times over.
LIGHT_COVERAGE := -fno-sanitize-coverage=trace-cmp
fuzz: | $(AFTER_DEPS)
	$(MAKE) BUILD=$(BUILD)/libfuzzer CC=clang fuzz-engines fuzz-loader \
	  CFLAGS='-O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all $(LIGHT_COVERAGE)'

lint: | $(AFTER_DEPS)
	sh ci/layers.sh harness $(HARNESS_FOLDERS) cli
	sh ci/lint.sh $(BASE_FLAGS)

format: | $(AFTER_DEPS)
	sh ci/lint.sh --fix

clean:
	rm -rf $(BUILD)

$(BUILD)/obj/%.o: %.c | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(call say,CC,$<) $(COMPILE)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
