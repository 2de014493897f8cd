#!/bin/sh
# The tarball builds a Debian package, whose contents work once the source is gone.
project=$(cd "$(dirname "$0")/../.." && pwd)
BIN=/nonexistent
# shellcheck source=ci/expect.sh
. "$project/ci/expect.sh"
# shellcheck source=packaging/tests/installed.sh
. "$project/packaging/tests/installed.sh"

run make -s -C "$project" BUILD="$PWD/made" dist
expect_status 0
tar -xzf made/bfbench-*.tar.gz
run make -s -C bfbench-*/ -j "$(getconf _NPROCESSORS_ONLN)" deb "$@"
expect_status 0
mv bfbench-*/build/bfbench_*.deb bfbench.deb
rm -rf bfbench-*/ made

run dpkg-deb --field bfbench.deb Depends
expect_in_stdout libyaml
expect_in_stdout hyperfine
run dpkg-deb --field bfbench.deb Conflicts
expect_stdout 'bf\n'
run lintian --fail-on error bfbench.deb
expect_status 0
dpkg-deb --extract bfbench.deb root
export PKG_CONFIG_SYSROOT_DIR="$PWD/root"
expect_working_installation "$PWD/root/usr" "$PWD/root/usr/lib/$(dpkg-architecture -q DEB_HOST_MULTIARCH)"

# A clone as Git for Windows makes it.
git clone -q -c core.autocrlf=true "$project" clone
expect 'the same bytes' cmp -s clone/ci/deps.sh "$project/ci/deps.sh"

finish packages
