# Fuzzes the readers of users' files. Needs clang and the flags that `make fuzz` sets.
LOADER_FUZZ_OBJECT := $(call objects,harness/tests/libfuzzer/loader.c)
$(LOADER_FUZZ_OBJECT): PART_FLAGS = $(HARNESS_FLAGS)
$(BUILD)/fuzz/loader: $(LOADER_FUZZ_OBJECT) $(HARNESS_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) -fsanitize=fuzzer $(HARNESS_LIBS) $(LDLIBS)

# libFuzzer writes only to the first folder; the others are its seeds.
.PHONY: fuzz-loader
fuzz-loader: $(BUILD)/fuzz/loader
	@mkdir -p $<-corpus
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=60 -artifact_prefix=$<- \
	  $<-corpus suite harness/tests/libfuzzer/seeds
