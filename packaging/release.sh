#!/bin/sh
# release.sh BUILD VERSION ARCHITECTURE...: packs the static commands that `make release` has built.
set -eu
build=$1
version=$2
shift 2
rm -rf "$build/release"
for architecture; do
  sh packaging/tarball.sh "$build/release/bfbench-$version-linux-$architecture" \
    "$build/static-$architecture/bin" README.md LICENSE docs
done
cd "$build/release"
sha256sum -- *.tar.gz >SHA256SUMS
printf '%s\n' "$PWD"/*
