# The library, the `bf` command and their tests.
LIBRARY_SOURCES := $(filter-out engines/cli/% engines/tests/%,$(wildcard engines/*.c engines/*/*.c))
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES))
LIBRARY := $(BUILD)/lib/libbfengine.a

$(LIBRARY_OBJECTS): PART_FLAGS = -Iengines -fPIC -fvisibility=hidden

$(LIBRARY): $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	rm -f $@
	$(AR) rcs $@ $^

SHARED_LIBRARY := $(BUILD)/lib/libbfengine.so.$(VERSION)
all: $(SHARED_LIBRARY)
$(SHARED_LIBRARY): $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) -shared -Wl,-soname,libbfengine.so.$(firstword $(subst ., ,$(VERSION)))

COMMANDS += $(BUILD)/bin/bf
$(BUILD)/bin/bf: $(call objects,$(wildcard engines/cli/*.c)) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)

ENGINE_TEST_OBJECTS := $(call objects,$(wildcard engines/tests/*.c))
$(ENGINE_TEST_OBJECTS): PART_FLAGS = -Iengines $(call package_cflags,criterion)
$(BUILD)/tests/engines: $(ENGINE_TEST_OBJECTS) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(call package_libs,criterion) -pthread $(LDLIBS)

TEST_TARGETS += test-engines test-bf
.PHONY: test-engines test-bf
test-engines: $(BUILD)/tests/engines
	$<

test-bf: $(BUILD)/bin/bf
	BIN=$(abspath $(BUILD)/bin) sh engines/tests/bf_test.sh
