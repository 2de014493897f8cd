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

# The flawed interpreter is left out, as some of its flaws are just what these would stop.
stage 'Tests under ASan and UBSan'
make -s "$jobs" BUILD=build/sanitized STRICT=1 test SKIP_TESTS='test-flawed test-install' \
  CFLAGS='-O1 -fsanitize=address,undefined -fno-sanitize-recover=all'

stage 'Tests, with warnings as errors'
make -s "$jobs" STRICT=1 all
make -s deps test STRICT=1

stage 'The tarball and the Debian package'
sh packaging/tests/packages_test.sh
