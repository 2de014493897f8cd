#!/bin/sh
# action.sh name-cache|install|check: the steps of action.yml, on a Linux runner of GitHub Actions.
set -eu
project=$(cd "$(dirname "$0")/.." && pwd)
folder=${RUNNER_TEMP:?}/bfbench-bin

refuse() {
  echo "::error::$1"
  exit 2
}

[ "${RUNNER_OS:-Linux}" = Linux ] ||
  refuse "This action needs a Linux runner, not $RUNNER_OS. Give its job \"runs-on: ubuntu-latest\"."

# Whether shell text is more than words: it has an operator or a further line, or sets a variable.
needs_shell() {
  printf '%s' "$1" | tr '\n' ';' | sed -E -e 's/\\.//g' -e "s/'[^']*'|\"[^\"]*\"|[$][(][^)]*[)]//g" |
    grep -Eq '[|&;<>()]|^ *[A-Za-z_][A-Za-z_0-9]*='
}

names_implementation() {
  while [ $# -gt 0 ]; do
    case $1 in
      --build=?* | --engines=?*) return 0 ;;
      -- | --build | --engines) [ $# -eq 1 ] || return 0 ;;
    esac
    shift
  done
  return 1
}

case $1 in
  name-cache)
    # The commands are static, so only the source and the processor matter.
    digest=$(cd "$project" && find Makefile common engines harness bench suite packaging ci -type f |
      LC_ALL=C sort | xargs sha256sum | sha256sum | cut -c 1-16)
    printf 'folder=%s\nkey=bfbench-%s-%s\n' "$folder" "$(uname -m)" "$digest" >>"$GITHUB_OUTPUT"
    ;;
  install)
    if [ ! -x "$folder/bfcheck" ]; then
      build=${BFBENCH_BUILD:-$RUNNER_TEMP/bfbench-build}
      # The job's own compiler and flags are for its implementation, not for us.
      env -u CC -u CPPFLAGS -u LDLIBS make -s -C "$project" BUILD="$build" CFLAGS=-O2 LDFLAGS=-s deps static
      rm -rf "$folder"
      cp -R "$build/static/bin" "$folder"
    fi
    # Our bf stays off PATH, where it would stand in for the user's own.
    links=$RUNNER_TEMP/bfbench-links
    mkdir -p "$links"
    ln -sf "$folder/bfcheck" "$folder/bfbench" "$links"
    echo "$links" >>"$GITHUB_PATH"
    ;;
  check)
    report=$RUNNER_TEMP/bfcheck.md
    rm -f "$report"
    options=$(printf '%s\n' "$BFCHECK_OPTIONS" | sed -e '/^[[:blank:]]*#/d' -e 's/\\$//')
    if needs_shell "$(printf '%s' "$options" | tr '\n' ' ')"; then
      refuse 'The options of this action are words for bfcheck. Quote any of | & ; < > ( ) in them.'
    fi
    set -- --format=markdown --output="$report" ${BFCHECK_BUILD:+"--build=$BFCHECK_BUILD"}
    # A line at a time, so that a comment ends with its line.
    while IFS= read -r line; do
      eval "set -- \"\$@\" $line"
    done <<END
$options
END
    command=$(printf '%s' "$BFCHECK_COMMAND" | sed 's/^[[:blank:]]*$//')
    if needs_shell "$command"; then
      # A program or an input goes in as an argument, so that the shell never reads it as code.
      script=$(printf '%s' "$command" | sed -E -e "s/['\"]?[{]code[}]['\"]?/\"\$0\"/g" -e "s/['\"]?[{]input[}]['\"]?/\"\$1\"/g")
      set -- "$@" -- bash -o pipefail -c "$script"
      case $command in *'{code}'*) set -- "$@" '{code}' ;; *) set -- "$@" bash ;; esac
      case $command in *'{input}'*) set -- "$@" '{input}' ;; esac
    elif [ -n "$command" ]; then
      eval "set -- \"\$@\" -- $command"
    fi
    names_implementation "$@" ||
      refuse 'Give this action a command, as in "command: ./my-bf {}", or a build.'
    status=0
    "$folder/bfcheck" "$@" || status=$?
    [ ! -f "$report" ] || cat "$report" >>"$GITHUB_STEP_SUMMARY"
    exit $status
    ;;
esac
