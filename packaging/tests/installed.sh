# shellcheck shell=sh
# What must work in any installation. For scripts that have sourced ci/expect.sh.

# expect_working_installation PREFIX LIBDIR
expect_working_installation() {
  run "$1/bin/bfcheck" --filter=cell-wrap -- "$1/bin/bf"
  expect_complete
  run "$1/bin/bfcheck" --engine=threaded --suite="$1/share/bfbench/suite" --filter=eof
  expect_complete
  run "$1/bin/bfbench" --engine=threaded --baseline=rle --filter=sieve --runs=2
  expect_status 0
  expect_in_stdout sieve

  # The example of the installed manual, linked both ways.
  # shellcheck disable=SC2016 # the backquotes are Markdown's
  sed -n '/^```c$/,/^```$/{/^```/!p;}' "$1/share/doc/bfbench/docs/embed-the-library.md" >embed.c
  for linking in '' --static; do
    flags=$(PKG_CONFIG_PATH=$2/pkgconfig pkg-config $linking --cflags --libs bfengine)
    run sh -c "${CC:-cc} -std=c99 -Wall -Wextra -Werror ${linking#-} embed.c -o embed $flags"
    expect_status 0
    run env LD_LIBRARY_PATH="$2" ./embed
    expect_stdout 'IBM\nendless: stopped before the end\n'
  done
}
