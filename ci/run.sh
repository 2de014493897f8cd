#!/bin/sh
# Everything that a change must pass.
set -eu
cd "$(dirname "$0")/.."
jobs=-j$(getconf _NPROCESSORS_ONLN)

stage() { printf '\n==== %s (%s)\n' "$1" "$(date +%T)"; }

stage 'Dependencies'
make -s deps DEPS=ci

stage 'Format and lint'
make -s lint

stage 'Every test, built by gcc with warnings as errors'
make -s "$jobs" CC=gcc STRICT=1 all
make -s "$jobs" CC=gcc STRICT=1 deps test test-page

sweeps='test-flawed test-flawed-mixes test-bfbench test-trace'
for name in detect findings fuzz generated interface pipeline slow trouble; do sweeps="$sweeps test-bfcheck-$name"; done

# Left out: those sweeps of thousands of processes, caps on address space, and plain linking.
stage 'The tests under ASan and UBSan'
make -s "$jobs" BUILD=build/asan CC=gcc STRICT=1 test \
  SKIP_TESTS="$sweeps test-limits test-bfcheck-limits test-install test-example-engine" \
  CFLAGS='-O1 -fsanitize=address,undefined -fno-sanitize-recover=all'

# TSan needs the address space laid out as it expects, which newer kernels do only when asked.
stage 'Threads under TSan'
make -s "$jobs" BUILD=build/tsan CC=gcc STRICT=1 CFLAGS='-O1 -fsanitize=thread' build/tsan/tests/threads
if setarch -R true 2>/dev/null; then setarch -R build/tsan/tests/threads; else build/tsan/tests/threads; fi

stage 'Clang'
make -s "$jobs" BUILD=build/clang CC=clang STRICT=1 CFLAGS=-O2 check test-engines test-differential test-emitted \
  build/clang/tests/harness
build/clang/tests/harness --filter 'fixed_set/*' # the generated cases do not depend on the compiler

stage 'The suite on emitted C'
build/bin/bfcheck --build="'$PWD/build/bin/bf' --emit=c \
  --tape=grow --cell-bits=16 --eof=zero {} >{out}.c && cc -o {out} {out}.c"

stage 'The libFuzzer targets, briefly'
make -s "$jobs" STRICT=1 FUZZ_SECONDS=10 fuzz >build/fuzz.log 2>&1 || { tail -n 50 build/fuzz.log && false; }

stage 'AArch64, under qemu'
make -s "$jobs" BUILD=build/aarch64 CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar STRICT=1 \
  CFLAGS=-O2 LDFLAGS=-static build/aarch64/bin/bf build/aarch64/tests/convention build/aarch64/tests/differential
BIN=$PWD/build/bin FOREIGN=$PWD/build/aarch64 sh ci/aarch64_test.sh

stage 'The tarball and the Debian package'
sh packaging/tests/packages_test.sh

stage 'All passed'
