# Builds everything under $(BUILD). Each part adds its own rules in its part.mk.
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
VERSION := $(shell sed -n 's/.*define BF_VERSION "\(.*\)"/\1/p' engines/include/bfengine.h)

# `make STRICT=1` is the type check that CI runs.
WARNINGS := -Wall -Wextra
ifdef STRICT
WARNINGS += -Werror -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes \
  -Wold-style-definition -Wwrite-strings -Wformat=2 -Wundef -Wvla -Wpointer-arith
endif

# Kept apart from CFLAGS and CPPFLAGS, which belong to the user.
BASE_FLAGS := -std=gnu11 -D_XOPEN_SOURCE=700 -Iengines/include
COMPILE = $(CC) $(BASE_FLAGS) $(PART_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

# Asked for only when a rule needs them, so that `make deps` works on a bare machine.
package_cflags = $(shell $(PKG_CONFIG) --cflags $(1) 2>/dev/null)
package_libs = $(or $(shell $(PKG_CONFIG) --libs $(1) 2>/dev/null),\
  $(error $(1) not found: run `make deps` first))

# `make -j deps check` must not start to compile before the packages are there.
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
.PHONY: all deps check test bench fuzz lint format clean

# Each part appends to these.
COMMANDS :=
TEST_TARGETS :=
include engines/part.mk
include harness/part.mk
include bench/part.mk
include packaging/part.mk

all: $(COMMANDS)

deps:
	@sh ci/deps.sh $(DEPS)

check: all
	$(BUILD)/bin/bfcheck

test: $(filter-out $(SKIP_TESTS),$(TEST_TARGETS)) check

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
	sh ci/lint.sh $(BASE_FLAGS)

format:
	sh ci/lint.sh --fix

clean:
	rm -rf $(BUILD)

$(BUILD)/obj/%.o: %.c | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(COMPILE)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
