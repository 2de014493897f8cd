#!/bin/sh
# deb.sh BUILD VERSION: packs what `make deb` has installed under BUILD/deb.
set -eu
version=$2
cd "$1/deb"
root=debian/bfbench
architecture=$(dpkg --print-architecture)
# A package must give an address. One under .invalid is, by convention, nobody's.
maintainer="${DEBFULLNAME:-The bfbench authors} <${DEBEMAIL:-unset@bfbench.invalid}>"

strip --strip-unneeded --remove-section=.comment --remove-section=.note $root/usr/bin/* $root/usr/lib/*/libbfengine.so."$version"
strip --strip-debug --remove-section=.comment $root/usr/lib/*/libbfengine.a
gzip -9n $root/usr/share/man/man1/*
cp $root/usr/share/doc/bfbench/LICENSE $root/usr/share/doc/bfbench/copyright
gzip -9n >$root/usr/share/doc/bfbench/changelog.gz <<END
bfbench ($version) unstable; urgency=medium

  * Built from the source of version $version.

 -- $maintainer  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
END

# dpkg-shlibdeps works only in what looks like a source package.
printf 'Source: bfbench\n\nPackage: bfbench\nArchitecture: any\n' >debian/control
install -d $root/DEBIAN
libraries=$(dpkg-shlibdeps -O $root/usr/bin/* | sed 's/^shlibs:Depends=//')

cat >$root/DEBIAN/control <<END
Package: bfbench
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk $root/usr | cut -f 1)
Depends: $libraries, hyperfine (>= 1.15)
Conflicts: bf
Section: devel
Priority: optional
Description: conformance suite, benchmark and engines for Brainfuck
 bfcheck names the dialect of any Brainfuck implementation and finds its bugs.
 bfbench times it, and bf runs programs. The engines come as a C library too.
END
echo "libbfengine ${SONAME##*.} bfbench (>= $version)" >$root/DEBIAN/shlibs
echo 'activate-noawait ldconfig' >$root/DEBIAN/triggers
chmod -R go-w,a+rX $root
dpkg-deb --root-owner-group --build $root "../bfbench_${version}_$architecture.deb"
