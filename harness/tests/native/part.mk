# A compiler to x86-64 with switchable slips of machine code. It borrows the folder's parser.
NATIVE_OBJECTS := $(call objects,harness/tests/native/native.c harness/tests/folder/front.c)
$(NATIVE_OBJECTS): PART_FLAGS = -Iharness

$(BUILD)/tests/native: $(NATIVE_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) $(LDLIBS)
