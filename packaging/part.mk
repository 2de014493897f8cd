# Installing, static commands, the tarballs, and the packages for Debian, npm and pip.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man

MAN_PAGES := $(patsubst %,$(BUILD)/man/%.1,$(notdir $(COMMANDS)))
$(BUILD)/man/%.1: $(BUILD)/bin/% packaging/man.awk
	@mkdir -p $(@D)
	$< --help | awk -v name=$* -v version=$(VERSION) -f packaging/man.awk >$@

# So that `sudo make install` after `make` has nothing left to build.
all: $(MAN_PAGES)

# The folders go by the environment, where blanks and quotes in them need no care.
INSTALL_GOALS := install uninstall
$(foreach name,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR SHARED_LIBRARY SONAME LINK_NAME,\
  $(eval $(INSTALL_GOALS): export $(name) := $$($(name))))

.PHONY: install uninstall static release npm wheel dist deb
install: all
$(INSTALL_GOALS):
	sh packaging/install.sh $@ $(BUILD) $(VERSION)

static: | $(AFTER_DEPS)
	$(MAKE) BUILD=$(BUILD)/static LDFLAGS='$(LDFLAGS) -static' commands

# Named as by `uname -m`.
export RELEASE_ARCHITECTURES ?= x86_64 aarch64
release: $(addprefix release-,$(RELEASE_ARCHITECTURES))
	sh packaging/release.sh $(BUILD) $(VERSION) $(RELEASE_ARCHITECTURES)
release-%: | $(AFTER_DEPS)
	+sh packaging/musl.sh $* $(BUILD)/static-$* commands
npm wheel: release
	sh packaging/wrap.sh $@ $(BUILD) $(VERSION) $(RELEASE_ARCHITECTURES)

DIST_CONTENTS := Makefile README.md CHANGELOG.md LICENSE action.yml .ci .clang-format .clang-tidy .gitignore .gitattributes \
  common engines suite harness bench packaging compatibility ci docs
dist:
	sh packaging/tarball.sh $(BUILD)/bfbench-$(VERSION) $(DIST_CONTENTS)

deb: export SONAME := $(SONAME)
deb: all
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb/debian/bfbench PREFIX=/usr \
	  LIBDIR=/usr/lib/$$(dpkg-architecture -q DEB_HOST_MULTIARCH)
	sh packaging/deb.sh $(BUILD) $(VERSION)

# The example engine, added just as docs/architecture.md says. These objects come before the library
# on the command line, so they take the place of its registry.
EXAMPLE := $(BUILD)/example
$(EXAMPLE)/registry.c: engines/core/registry.c
	@mkdir -p $(@D)
	sed 's/X(jumptable)/X(lazy) &/' $< >$@
EXAMPLE_OBJECTS := $(call objects,engines/tests/example/lazy.c $(EXAMPLE)/registry.c)
$(EXAMPLE_OBJECTS): PART_FLAGS = -Iengines
$(EXAMPLE)/bfcheck: $(EXAMPLE_OBJECTS) $(BFCHECK_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

TEST_TARGETS += test-install test-deps
SLOW_TESTS += test-example-engine
.PHONY: test-example-engine test-install test-deps
test-example-engine: $(EXAMPLE)/bfcheck
	$< --engine=lazy

test-install: all
	+BIN=$(abspath $(BUILD)/bin) BUILD=$(BUILD) sh packaging/tests/install_test.sh

test-deps: | $(AFTER_DEPS)
	BIN=/nonexistent sh packaging/tests/deps_test.sh
