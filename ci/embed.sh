#!/bin/sh
# Usage: embed.sh SYMBOL FOLDER FILE...
# Prints C source that defines `const EmbeddedFile SYMBOL[]` (see harness/support/files.h).
# Each file goes by its path below FOLDER, or by its base name if it lies elsewhere.
set -eu
symbol=$1
folder=${2%/}
shift 2

# Standard input as string literals, which compile far faster than lists of numbers.
literal() {
  echo '""'
  od -An -v -to1 | sed 's/  */\\/g; s/\\*$/"/; s/^/"/'
}

echo '// Written by ci/embed.sh.'
echo '#include "support/files.h"'
echo "const EmbeddedFile ${symbol}[] = {"
for file; do
  case $file in
  "$folder"/*) name=${file#"$folder"/} ;;
  *) name=${file##*/} ;;
  esac
  size=$(wc -c <"$file")
  echo '{'
  printf %s "$name" | literal
  echo ','
  literal <"$file"
  echo ", $size},"
done
echo '{0}};'
