# What the library and the three commands share. It needs only the C library, and sees no other part.
# These two go into the library. The others print, so only the commands get them.
COMMON_FOR_LIBRARY := common/unicode.c common/words.c
COMMON_OBJECTS := $(call objects,$(filter-out $(COMMON_FOR_LIBRARY),$(wildcard common/*.c)))
