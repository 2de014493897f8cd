#!/bin/sh
# wrap.sh npm|wheel BUILD VERSION ARCHITECTURE...: packs the static commands of a release for npm, or
# for pip. bf lies beside bfbench, which times it, but stays off the user's PATH.
set -eu
kind=$1
build=$(cd "$2" && pwd)
version=$3
shift 3
summary='Names the dialect of a Brainfuck implementation, finds its bugs and times it.'
root=$build/wrapping/$kind
mkdir -p "$build/$kind"

start_package() { rm -rf "$root" && mkdir -p "$root"; }

# One package holds every architecture, and a script chooses.
make_npm() {
  start_package
  cp -R README.md LICENSE "$build/notices" "$root"
  for architecture; do cp -R "$build/static-$architecture/bin" "$root/$architecture"; done
  for command in bfcheck bfbench; do
    # shellcheck disable=SC2016 # for the script
    printf '#!/bin/sh\nexec "$(dirname "$(readlink -f "$0")")/$(uname -m)/%s" "$@"\n' $command >"$root/$command"
    chmod +x "$root/$command"
  done
  processors=$(printf '"%s",' "$@" | sed 's/x86_64/x64/; s/aarch64/arm64/; s/,$//')
  cat >"$root/package.json" <<END
{"name": "bfcheck", "version": "$version", "description": "$summary", "license": "MIT",
 "os": ["linux"], "cpu": [$processors], "bin": {"bfcheck": "bfcheck", "bfbench": "bfbench"}}
END
  npm pack --silent --pack-destination "$build/npm" "$root"
}

# A line of a wheel's RECORD.
record() {
  digest=$(sha256sum <"$1" | cut -c 1-64 | tr a-f A-F | basenc --base16 -d | basenc --base64url | tr -d =)
  echo "$1,sha256=$digest,$(wc -c <"$1")"
}

# make_wheel ARCHITECTURE
make_wheel() {
  start_package
  about=bfcheck-$version.dist-info
  mkdir "$root/$about"
  cp -R LICENSE "$build/notices" "$root/$about"
  cp -R "$build/static-$1/bin" "$root/bfcheck"
  cat >"$root/bfcheck/__init__.py" <<END
import os, sys

def main():
    command = os.path.join(os.path.dirname(__file__), os.path.basename(sys.argv[0]))
    os.execv(command, [command] + sys.argv[1:])
END
  printf '[console_scripts]\nbfcheck = bfcheck:main\nbfbench = bfcheck:main\n' >"$root/$about/entry_points.txt"
  printf 'Metadata-Version: 2.1\nName: bfcheck\nVersion: %s\nSummary: %s\nLicense: MIT\nDescription-Content-Type: text/markdown\n\n' \
    "$version" "$summary" | cat - README.md >"$root/$about/METADATA"
  printf 'Wheel-Version: 1.0\nGenerator: bfbench\nRoot-Is-Purelib: false\nTag: py3-none-%s\nTag: py3-none-%s\n' \
    "manylinux_2_17_$1" "musllinux_1_1_$1" >"$root/$about/WHEEL"
  wheel=$build/wheel/bfcheck-$version-py3-none-manylinux_2_17_$1.musllinux_1_1_$1.whl
  rm -f "$wheel"
  (
    cd "$root"
    records=$(find -- * -type f | sort | while read -r file; do record "$file"; done)
    printf '%s\n%s/RECORD,,\n' "$records" "$about" >"$about/RECORD"
    zip -qrDX "$wheel" bfcheck "$about"
  )
  echo "${wheel##*/}"
}

if [ "$kind" = npm ]; then
  make_npm "$@"
else
  for architecture; do make_wheel "$architecture"; done
fi
