#!/bin/sh
# deps.sh GOAL...: installs what these goals of make need and the machine lacks. `ci` stands for all
# that ci/run.sh needs.
set -eu

manager=
for candidate in apt-get dnf apk pacman brew; do
  if [ -z "$manager" ] && command -v $candidate >/dev/null; then manager=$candidate; fi
done

missing=
unpackaged=
times=
needs_zig=

# need 'APT DNF APK PACMAN BREW' COMMAND...: the package is missing if the command fails. It has
# those names with those managers; "-", or no name, means that there is no such package.
need() {
  names=$1
  shift
  if "$@" >/dev/null 2>&1; then return; fi
  # shellcheck disable=SC2086 # one word for each manager
  set -- $names
  case $manager in
    dnf) name=${2--} ;; apk) name=${3--} ;; pacman) name=${4--} ;; brew) name=${5--} ;; *) name=$1 ;;
  esac
  if [ "$name" = - ]; then
    case "$unpackaged " in *" $1 "*) ;; *) unpackaged="$unpackaged $1" ;; esac
  else
    case "$missing " in *" $name "*) ;; *) missing="$missing $name" ;; esac
  fi
}

# links COMPILER FLAG...
links() {
  probe=$(mktemp)
  outcome=0
  compiler=$1
  shift
  printf '#include <stdio.h>\nint main(void) { return 0; }\n' | $compiler -x c -o "$probe" - -x none "$@" || outcome=1
  rm -f "$probe"
  return "$outcome"
}

has() { command -v "$1"; }
has_library() { "${PKG_CONFIG:-pkg-config}" --exists "$1"; }

for_bf() { need 'build-essential gcc build-base base-devel' links "${CC:-cc}"; }

for_bfcheck() {
  for_bf
  need 'pkg-config pkgconf-pkg-config pkgconf pkgconf pkgconf' has "${PKG_CONFIG:-pkg-config}"
  need 'libyaml-dev libyaml-devel yaml-dev libyaml libyaml' has_library yaml-0.1
  need 'libjansson-dev jansson-devel jansson-dev jansson jansson' has_library jansson
}

for_bfbench() {
  for_bfcheck
  need 'hyperfine hyperfine hyperfine hyperfine hyperfine' has hyperfine
  times=yes
}

for_static() {
  for_bfcheck
  need 'libc6-dev glibc-static musl-dev glibc' links "${CC:-cc}" -static
  need 'libyaml-dev - yaml-static' links "${CC:-cc}" -static -lyaml
  need 'libjansson-dev - jansson-static' links "${CC:-cc}" -static -ljansson
}

# A release is made of Debian's packages for each architecture.
for_release() {
  for_bfcheck
  for architecture in ${RELEASE_ARCHITECTURES:-x86_64 aarch64}; do
    foreign=
    if [ "$architecture" != "$(uname -m)" ]; then
      if [ "$architecture" = aarch64 ]; then foreign=:arm64; else foreign=:amd64; fi
      need "gcc-$(echo "$architecture" | tr _ -)-linux-gnu" has "$architecture-linux-gnu-gcc"
    fi
    need "musl-dev$foreign" has "$architecture-linux-musl-gcc"
    need "libyaml-dev$foreign" test -f "/usr/lib/$architecture-linux-gnu/libyaml.a"
    need "libjansson-dev$foreign" test -f "/usr/lib/$architecture-linux-gnu/libjansson.a"
  done
}

for_npm() {
  for_release
  need npm has npm
}

for_wheel() {
  for_release
  need zip has zip
}

for_tests() {
  for_bfbench
  need 'libcriterion-dev - criterion-dev criterion criterion' has_library criterion
  need 'binutils binutils binutils binutils binutils' has objdump
  need 'jq jq jq jq jq' has jq
  need 'perl perl-Test-Harness perl-test-harness-utils perl perl' has prove
  need 'libxml2-utils libxml2 libxml2-utils libxml2 libxml2' has xmllint
  need 'procps procps-ng procps procps-ng' has pgrep
}

for_lint() {
  for_tests
  need 'clang-format clang-tools-extra clang-extra-tools clang clang-format' has clang-format
  need 'clang-tidy clang-tools-extra clang-extra-tools clang llvm' has clang-tidy
  need 'shellcheck ShellCheck shellcheck shellcheck shellcheck' has shellcheck
}

for_fuzz() {
  for_bfcheck
  need 'clang clang clang clang llvm' has clang
  need 'libclang-rt-dev compiler-rt compiler-rt compiler-rt llvm' links clang -fsanitize=address,undefined,fuzzer-no-link
}

for_page() {
  for_tests
  need 'chromium chromium chromium chromium' has chromium
}

for_libraries() {
  for_bfcheck
  need 'nodejs nodejs nodejs nodejs node' has node
  need 'npm npm npm npm node' has npm
  need 'python3 python3 python3 python python' has python3
  need 'python3-pytest python3-pytest py3-pytest python-pytest pytest' has pytest
  need 'ruby ruby ruby ruby ruby' has ruby
  need 'lua5.4 lua lua5.1 lua lua' has lua
  need 'cargo cargo cargo rust rust' has cargo
  need 'golang-go golang go go go' has go
  for package in clang lld wasi-libc libclang-rt-dev-wasm32; do
    need $package links clang --target=wasm32-wasi
  done
}

for_deb() {
  for_bfcheck
  need dpkg-dev has dpkg-shlibdeps
}

for goal; do
  case $goal in
    clean | dist | uninstall) ;;
    */bin/bf | */lib/libbfengine*) for_bf ;;
    check | */bin/bfcheck) for_bfcheck ;;
    static | release | npm | wheel | fuzz | lint | deb) "for_$goal" ;;
    format) for_lint ;;
    test-page) for_page ;;
    test-libraries*) for_libraries ;;
    test | test-* | */tests/*) for_tests ;;
    ci)
      for_lint && for_fuzz && for_page && for_libraries && for_static && for_npm && for_wheel && for_deb
      need python3-venv python3 -m ensurepip --version
      need qemu-user has qemu-aarch64
      need lintian has lintian
      needs_zig=yes
      ;;
    *) for_bfbench ;;
  esac
done

install_missing() {
  case $manager in
    apt-get) set -- env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ;;
    dnf) set -- dnf install -y ;;
    apk) set -- apk add ;;
    pacman) set -- pacman -S --needed --noconfirm ;;
    brew) set -- brew install ;;
  esac
  as_root=
  if [ "$manager" != brew ] && [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null || {
      echo "As root, run: $*$missing" >&2
      exit 1
    }
    as_root=sudo
  fi
  echo "Installing:$missing"
  for foreign in arm64 amd64; do
    case $missing in *:"$foreign"*) $as_root dpkg --add-architecture $foreign ;; esac
  done
  [ "$manager" != apt-get ] || $as_root apt-get update -qq
  # shellcheck disable=SC2086 # one word for each package
  $as_root "$@" $missing
}

if [ -z "$manager" ]; then
  unpackaged=$missing
elif [ -n "$missing" ]; then
  install_missing
fi
[ -z "$unpackaged" ] || {
  echo "No package is known here for what Debian calls:$unpackaged. Install it by other means." >&2
  exit 1
}

# Debian has no zig, which ci/cross.sh needs.
if [ -n "$needs_zig" ] && ! has zig >/dev/null && [ ! -x build/zig/bin/zig ]; then
  has micromamba >/dev/null || {
    echo 'Install zig 0.15, or micromamba, which fetches it.' >&2
    exit 1
  }
  micromamba create -q -y -p "$PWD/build/zig" -c conda-forge zig=0.15
fi

# Only bfbench needs it, so the other commands are still worth building.
if [ -n "$times" ] && has hyperfine >/dev/null; then
  case $(hyperfine --version) in
    'hyperfine 0.'* | 'hyperfine 1.'[0-9].* | 'hyperfine 1.1'[0-4].*)
      echo "Warning: $(hyperfine --version) is too old for bfbench, which needs 1.15. Get a newer one with" >&2
      echo "'cargo install hyperfine', or a package from github.com/sharkdp/hyperfine/releases." >&2
      ;;
  esac
fi
