#!/bin/sh
# install.sh install|uninstall BUILD VERSION, with the folders and the names of the shared
# library in the environment.
# One list of files serves both, so that they cannot disagree.
set -eu
action=$1
build=$2
version=$3

# place MODE SOURCE FOLDER [NAME]
place() {
  target=$DESTDIR$3/${4-$(basename "$2")}
  rm -f "$target"
  [ "$action" = install ] || return 0
  install -d "$DESTDIR$3"
  if [ "$1" = link ]; then ln -s "$2" "$target"; else install -m "$1" "$2" "$target"; fi
}

# pkg-config splits its values as a shell would.
escaped() { printf '%s' "$1" | sed 's/[\\ "'\''#]/\\&/g'; }

description=$(mktemp)
trap 'rm -f "$description"' EXIT
cat >"$description" <<END
prefix=$(escaped "$PREFIX")
libdir=$(escaped "$LIBDIR")
includedir=$(escaped "$INCLUDEDIR")

Name: bfengine
Description: Interchangeable Brainfuck engines behind one interface
Version: $version
Cflags: -I\${includedir}
Libs: -L\${libdir} -lbfengine
END

for command in bf bfcheck bfbench; do
  place 755 "$build/bin/$command" "$BINDIR"
  place 644 "$build/man/$command.1" "$MANDIR/man1"
  place 644 packaging/completion.bash "$DATADIR/bash-completion/completions" $command
done
place 644 engines/include/bfengine.h "$INCLUDEDIR"
place 644 "$build/lib/libbfengine.a" "$LIBDIR"
place 644 "$SHARED_LIBRARY" "$LIBDIR"
for name in "$SONAME" "$LINK_NAME"; do place link "${SHARED_LIBRARY##*/}" "$LIBDIR" "$name"; done
place 644 "$description" "$LIBDIR/pkgconfig" bfengine.pc
for file in suite/*; do place 644 "$file" "$DATADIR/bfbench/suite"; done
for file in README.md CHANGELOG.md LICENSE; do place 644 $file "$DATADIR/doc/bfbench"; done
for file in docs/* ci/*.yml; do place 644 "$file" "$DATADIR/doc/bfbench/$(dirname "$file")"; done

if [ "$action" = uninstall ]; then
  for folder in bfbench/suite bfbench doc/bfbench/docs doc/bfbench/ci doc/bfbench; do
    rmdir "$DESTDIR$DATADIR/$folder" 2>/dev/null || true
  done
fi
if [ -z "$DESTDIR" ] && [ "$(id -u)" -eq 0 ] && command -v ldconfig >/dev/null; then
  ldconfig || true
fi
