#!/bin/sh
# Everything that a change must pass.
set -eu
cd "$(dirname "$0")/.."

stage() { printf '\n==== %s (%s)\n' "$1" "$(date +%T)"; }

# try_commands FOLDER
try_commands() {
  sh ci/complete.sh "$1/bfcheck" -- "$1/bf" {}
  "$1/bfbench" --engine=jit --baseline=rle --size=tiny --filter=sieve --runs=2 >/dev/null
}

stage 'Dependencies'
make -s deps DEPS=ci

# The linters take minutes, and the tests often wait, so they get whatever time the tests leave over.
mkdir -p build
nice -n 19 make -s lint >build/lint.log 2>&1 &
lint=$!
trap wait EXIT

export STRICT=1

# These go through most of the commands' code, so they run under the sanitizers, and only there.
only_sanitized='test-bfcheck-findings test-bfcheck-program test-bfcheck-known test-bfcheck-external'
only_sanitized="$only_sanitized test-bfbench-contenders test-bfbench-gate test-bfbench-set"

stage 'The tests, built by gcc with warnings as errors'
make -s CC=gcc deps test
stage 'The slow tests'
make -s CC=gcc test-slow test-page test-libraries SKIP_TESTS="$only_sanitized"

# Less freed memory is held back than usual, since every fork would copy its page tables.
sanitized() {
  ASAN_OPTIONS=quarantine_size_mb=16 \
    make -s BUILD=build/asan CC=gcc CFLAGS='-O1 -fsanitize=address,undefined -fno-sanitize-recover=all' "$@"
}
stage 'The tests of bf, under ASan and UBSan'
of_bf='test-bf test-emit test-stepping test-needs test-files test-command test-portability'
# shellcheck disable=SC2086 # several words
sanitized $of_bf build/asan/tests/flawed build/asan/tests/odd build/asan/tests/learner build/asan/tests/folder

# From here on these are only started by the code under test, thousands of times. Left out:
# sweeps that repeat the paths of other tests, caps on address space, and plain linking.
stage 'The other tests, under ASan and UBSan'
for subject in bin/bf tests/flawed tests/odd tests/learner tests/folder; do cp "build/$subject" "build/asan/$subject"; done
# shellcheck disable=SC2086 # several words
sanitized $only_sanitized test \
  SKIP_TESTS="$of_bf test-emitted test-bfcheck-detect test-limits test-bfcheck-limits test-install test-deps"

# TSan needs the address space laid out as it expects, which newer kernels do only when asked.
stage 'Threads under TSan'
make -s BUILD=build/tsan CC=gcc CFLAGS='-O1 -fsanitize=thread' build/tsan/tests/threads
if setarch -R true 2>/dev/null; then setarch -R build/tsan/tests/threads; else build/tsan/tests/threads; fi

stage 'Clang, with the code for systems other than Linux'
make -s BUILD=build/clang CC=clang CPPFLAGS=-DPORTABLE_ONLY \
  all test-engines test-differential test-emitted test-bf test-files test-bfcheck-external \
  build/clang/tests/harness
build/clang/tests/harness --filter 'fixed_set/*' # the generated cases do not depend on the compiler
try_commands build/clang/bin

stage 'Cross-compiled by a recent Clang'
sh ci/cross.sh Darwin:aarch64-macos FreeBSD:aarch64-freebsd NetBSD:aarch64-netbsd

stage 'The suite on emitted C'
sh ci/complete.sh build/bin/bfcheck --build="'$PWD/build/bin/bf' --emit=c \
  --tape=grow --cell-bits=16 --eof=zero {} >{out}.c && cc -o {out} {out}.c"

stage 'The libFuzzer targets, briefly'
make -s FUZZ_SECONDS=10 fuzz >build/fuzz.log 2>&1 || { tail -n 50 build/fuzz.log && false; }

stage 'The static release, which has musl as its C library'
make -s release npm wheel
RELEASE=$PWD/build/release sh packaging/tests/release_test.sh
BUILD=$PWD/build FLAWED=$PWD/build/tests/flawed sh packaging/tests/wrap_test.sh
native=$(uname -m)
sh packaging/musl.sh "$native" "build/static-$native" -s check test-bf

stage 'AArch64, under qemu'
sh packaging/musl.sh aarch64 build/static-aarch64 -s \
  build/static-aarch64/tests/convention build/static-aarch64/tests/differential
BIN=$PWD/build/bin FOREIGN=$PWD/build/static-aarch64 sh ci/aarch64_test.sh

# The first stage has compiled the same objects as it would.
stage 'The action'
mkdir -p build/action/static
cp -Rp build/obj build/action/static
BFBENCH_BUILD=$PWD/build/action FLAWED=$PWD/build/tests/flawed sh ci/action_test.sh

stage 'The tarball and the Debian package'
sh packaging/tests/packages_test.sh CFLAGS=-O0

stage 'Format and lint'
wait "$lint" || { cat build/lint.log && false; }

stage 'All passed'
