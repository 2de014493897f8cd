#!/bin/sh
# deb.sh BUILD VERSION: packs what `make deb` has installed under BUILD/deb.
set -eu
version=$2
cd "$1/deb"
root=debian/bfbench
architecture=$(dpkg --print-architecture)

strip --strip-unneeded $root/usr/bin/* $root/usr/lib/*/libbfengine.so."$version"
strip --strip-debug $root/usr/lib/*/libbfengine.a
gzip -9n $root/usr/share/man/man1/*
cp $root/usr/share/doc/bfbench/LICENSE $root/usr/share/doc/bfbench/copyright

# dpkg-shlibdeps works only in what looks like a source package.
printf 'Source: bfbench\n\nPackage: bfbench\nArchitecture: any\n' >debian/control
install -d $root/DEBIAN
libraries=$(dpkg-shlibdeps -O $root/usr/bin/* | sed 's/^shlibs:Depends=//')

cat >$root/DEBIAN/control <<END
Package: bfbench
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The bfbench authors}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk $root/usr | cut -f 1)
Depends: $libraries, hyperfine (>= 1.15)
Section: devel
Priority: optional
Description: conformance suite, benchmark and engines for Brainfuck
 bfcheck names the dialect of any Brainfuck implementation and finds its bugs.
 bfbench times it, and bf runs programs. The engines come as a C library too.
END
echo 'activate-noawait ldconfig' >$root/DEBIAN/triggers
chmod -R go-w,a+rX $root
dpkg-deb --root-owner-group --build $root "../bfbench_${version}_$architecture.deb"
