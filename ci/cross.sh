#!/bin/sh
# cross.sh SYSTEM:TARGET...: builds the commands for other systems with zig, which has their headers.
# Those of libyaml and Jansson lie outside its path, as they do with Homebrew, and the libraries
# themselves are left unresolved. Nothing is run.
set -eu
folder=$PWD/build/cross
zig=$(command -v zig || echo "$PWD/build/zig/bin/zig")
mkdir -p "$folder/include"
cp -p /usr/include/yaml.h /usr/include/jansson.h /usr/include/jansson_config.h "$folder/include"
for library in yaml-0.1 jansson; do
  printf 'Name: %s\nDescription:\nVersion: 0\nCflags: -I%s/include\n' $library "$folder" >"$folder/$library.pc"
done
for pair; do
  target=${pair#*:}
  case $pair in
    Darwin:*) unresolved=-Wl,-undefined,dynamic_lookup ;;
    *) unresolved=-shared ;;
  esac
  PKG_CONFIG_LIBDIR=$folder ZIG_GLOBAL_CACHE_DIR=$folder/cache make -s BUILD="$folder/$target" SYSTEM="${pair%:*}" \
    CC="$zig cc -target $target" AR="$zig ar" CFLAGS='-O0 -fPIC -fno-sanitize=undefined' HARNESS_LIBS=$unresolved commands
done
