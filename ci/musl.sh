#!/bin/sh
# musl.sh ARGUMENT...: runs make with musl as the C library, into build/musl.
set -eu
foreign=build/musl/foreign
mkdir -p $foreign
# Only these two libraries, so that nothing of glibc is within reach.
cp -p /usr/include/yaml.h /usr/include/jansson.h /usr/include/jansson_config.h $foreign
for name in yaml jansson; do cp -p "$(cc -print-file-name=lib$name.a)" $foreign; done
musl-gcc -O1 -c ci/fortify.c -o $foreign/fortify.o
exec make BUILD=build/musl CC=musl-gcc CFLAGS=-O1 CPPFLAGS=-I$foreign LDFLAGS="-static -L$foreign" \
  LDLIBS=$foreign/fortify.o "$@"
