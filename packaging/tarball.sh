#!/bin/sh
# tarball.sh PATH FILE...: writes PATH.tar.gz, which unpacks to one folder of that name.
set -eu
path=$1
name=${path##*/}
shift
rm -rf "$path"
mkdir -p "$path"
cp -R "$@" "$path"
# Who packed it is nobody's business. GNU's tar and BSD's have different words for that.
if tar --version | grep -q GNU; then set -- --owner=0 --group=0; else set -- --uid 0 --gid 0; fi
tar -C "$path/.." "$@" --numeric-owner -czf "$path.tar.gz" "$name"
rm -rf "$path"
