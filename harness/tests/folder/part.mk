# An optimizer with switchable slips at the start and the end of a program.
FOLDER_OBJECTS := $(call objects,$(wildcard harness/tests/folder/*.c))
$(FOLDER_OBJECTS): PART_FLAGS = -Iharness

$(BUILD)/tests/folder: $(FOLDER_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)
