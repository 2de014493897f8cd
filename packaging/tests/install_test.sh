#!/bin/sh
# `make install` and `make uninstall`.
project=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=ci/expect.sh
. "$project/ci/expect.sh"
# shellcheck source=packaging/tests/installed.sh
. "$project/packaging/tests/installed.sh"

in_project() { run make -s -C "$project" BUILD="${BUILD:?}" "$@"; }

prefix="$PWD/my prefix"
in_project install PREFIX="$prefix"
expect_status 0
expect_working_installation "$prefix" "$prefix/lib"

run objdump -p "$prefix/lib/libbfengine.so"
expect 'a soname' grep -Eq 'SONAME +libbfengine\.so\.1$' "$stdout"
nm -D --defined-only "$prefix/lib/libbfengine.so" | awk '{ print $3 }' | sort >exported
sed -n 's/^[a-z].*[ *]\(bf_[a-z_]*\)(.*/\1/p' "$prefix/include/bfengine.h" | grep -v '_fn$' | sort >declared
expect 'just the declared functions to be exported' are_the_same "$(cat declared)" "$(cat exported)"
nm -g --defined-only "$prefix/lib/libbfengine.a" | awk 'NF == 3 { print $3 }' >symbols
expect 'the prefix on every symbol' are_the_same "$(cat symbols)" "$(grep '^bf_' symbols)"

# completes LINE WORDS
completes() {
  # shellcheck disable=SC2016 # for bash to expand
  run bash -c '. "$0"; COMP_LINE=$1 COMP_POINT=${#1}; _bfbench_complete "${1%% *}"; echo "${COMPREPLY[*]}"' \
    "$prefix/share/bash-completion/completions/bf" "$1"
  expect_stdout "$2\n"
}
completes 'bf --tape-s' --tape-size=
completes 'bf --eof=m' minus-one
completes 'bfcheck --engine=naive,t' naive,threaded
completes 'bfbench --format=h' 'human html'
completes 'bfcheck -- ./my-bf --t' ''

for command in bf bfcheck bfbench; do
  run $command --version
  expect_stdout "$command $(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --modversion bfengine)\n"
  for part in '.SH "EXAMPLES"' '.SH "EXIT STATUS"' '\-\-cell\-bits=N'; do
    expect "$part in the page of $command" grep -qF -- "$part" "$prefix/share/man/man1/$command.1"
  done
done

touch "$prefix/bin/other"
in_project uninstall PREFIX="$prefix"
run find "$prefix" ! -type d
expect_stdout "$prefix/bin/other\n"

in_project install DESTDIR="$PWD/stage" PREFIX=/opt/bf
expect 'the final folder in bfengine.pc' grep -qx libdir=/opt/bf/lib stage/opt/bf/lib/pkgconfig/bfengine.pc
in_project uninstall DESTDIR="$PWD/stage" PREFIX=/opt/bf
run find stage ! -type d
expect_stdout ''

finish install
