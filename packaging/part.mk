# Installing, the source tarball and the Debian package.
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
$(foreach name,DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR,\
  $(eval $(INSTALL_GOALS): export $(name) := $$($(name))))

.PHONY: install uninstall dist deb
install: all
$(INSTALL_GOALS):
	sh packaging/install.sh $@ $(BUILD) $(VERSION)

DIST_NAME := bfbench-$(VERSION)
DIST_CONTENTS := Makefile README.md LICENSE .ci .clang-format .clang-tidy .gitignore \
  engines suite harness bench packaging ci docs
dist:
	rm -rf $(BUILD)/dist
	mkdir -p $(BUILD)/dist/$(DIST_NAME)
	cp -R $(DIST_CONTENTS) $(BUILD)/dist/$(DIST_NAME)
	tar -C $(BUILD)/dist --owner=0 --group=0 -czf $(BUILD)/$(DIST_NAME).tar.gz $(DIST_NAME)
	rm -rf $(BUILD)/dist

deb: all
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb/debian/bfbench PREFIX=/usr \
	  LIBDIR=/usr/lib/$$(dpkg-architecture -q DEB_HOST_MULTIARCH)
	sh packaging/deb.sh $(BUILD) $(VERSION)

# The engine of docs/add-an-engine.md, added just as that page says. These objects come before the
# library on the command line, so they take the place of its registry.
EXAMPLE := $(BUILD)/example
$(EXAMPLE)/lazy.c: docs/add-an-engine.md
	@mkdir -p $(@D)
	sed -n '/^```c$$/,/^```$$/{/^```/!p;}' $< >$@
$(EXAMPLE)/registry.c: engines/core/registry.c
	@mkdir -p $(@D)
	sed 's/X(jumptable)/X(lazy) &/' $< >$@
EXAMPLE_OBJECTS := $(call objects,$(EXAMPLE)/lazy.c $(EXAMPLE)/registry.c)
$(EXAMPLE_OBJECTS): PART_FLAGS = -Iengines
$(EXAMPLE)/bfcheck: $(EXAMPLE_OBJECTS) $(BFCHECK_OBJECTS) $(HARNESS_LIBRARY) $(LIBRARY)
	$(LINK) $(HARNESS_LIBS) $(LDLIBS)

TEST_TARGETS += test-example-engine test-install
.PHONY: test-example-engine test-install
test-example-engine: $(EXAMPLE)/bfcheck
	$< --engine=lazy

test-install: all
	+BIN=$(abspath $(BUILD)/bin) BUILD=$(BUILD) sh packaging/tests/install_test.sh
