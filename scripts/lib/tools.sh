# shellcheck shell=bash
# Finds or installs what the scripts need. Sourced; each `need_*` is quick when its tool is there.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

root=$PWD
cache=${XDG_CACHE_HOME:-$HOME/.cache}/nlstar
wasm_target=wasm32-unknown-unknown
trunk_version=0.21.14

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

source scripts/lib/programs.sh

# at_least VERSION MINIMUM
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
is_debian() { grep -qsx 'ID=debian' /etc/os-release; }

# The last resort, for what no per-user install can supply.
system_packages() {
  have apt-get || die "please install the equivalent of these Debian packages, then run this again: $*"
  local package missing=()
  for package; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "Installing with apt: ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

need_rust() {
  local minimum advice="install it with rustup, from https://rustup.rs"
  minimum=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  has_rust() { at_least "$(rustc --version 2>/dev/null | cut -d ' ' -f 2)" "$minimum"; }
  if have rustup; then
    advice="run 'rustup update stable'"
  elif ! has_rust && is_debian; then
    say "Rust $minimum or later is needed. Without rustup (https://rustup.rs), Debian's will do"
    system_packages rustc-web cargo-web
  fi
  has_rust || die "Rust $minimum or later is needed: $advice"
  have cc || system_packages gcc libc6-dev
}

need_rust_linters() {
  if cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1; then return; fi
  if have rustup; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  else
    system_packages rust-web-clippy rustfmt-web
  fi
}

# Sets `wasm_env`, the variables under which cargo can compile to WebAssembly.
need_wasm_target() {
  wasm_env=()
  [ ! -d "$(rustc --print target-libdir --target $wasm_target)" ] || return 0
  if have rustup; then
    say "Adding the target $wasm_target with rustup"
    rustup target add $wasm_target && return
  fi
  is_debian || die "Rust lacks the target $wasm_target: add it with rustup, from https://rustup.rs"
  say "rustup cannot supply $wasm_target, so Debian's Rust will compile the standard library instead"
  system_packages rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  # Only Debian's Rust goes first on PATH: all of /usr/bin would also shadow the user's Node.js.
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$cache/debian-rust"
  wasm_path=$cache/debian-rust:
  wasm_env=(
    RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    # Two compilers in one directory would rebuild each other's work.
    "CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}/debian"
  )
}

for_wasm() { env PATH="${wasm_path:-}$PATH" ${wasm_env[@]+"${wasm_env[@]}"} "$@"; }

# node_package PLATFORM-PROCESSOR: the npm package that holds Node.js itself.
node_package() { if [ "$1" = darwin-arm64 ]; then echo "node-bin-$1"; else echo "node-$1"; fi; }

need_node() {
  local minimum=20.19 home=$cache/node-22 package
  have npm || system_packages nodejs npm
  if ! at_least "$(node -p process.versions.node)" $minimum; then
    package=$(node_package "$(node -p 'process.platform + "-" + process.arch')")
    if [ ! -x "$home/node_modules/$package/bin/node" ]; then
      say "Node.js is older than $minimum: installing version 22 into $home"
      npm install --silent --prefix "$home" "$package@22"
    fi
    PATH=$home/node_modules/$package/bin:$PATH
  fi
  if ! cmp -s www/package-lock.json www/node_modules/.installed; then
    say "Installing the page's packages into www/node_modules"
    npm ci --prefix www --loglevel error --ignore-scripts
    cp www/package-lock.json www/node_modules/.installed
  fi
  # The browser tests import packages too, and Node.js looks only upwards for them.
  ln -sfn ../../www/node_modules tests/browser/node_modules
  PATH=$root/www/node_modules/.bin:$PATH
}

# The program has to be of the very version of the crate.
bindgen_version() { sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock; }

need_trunk() {
  need_rust
  need_node
  need_wasm_target
  need_program wasm-bindgen "$(bindgen_version)" from_release from_source
  need_program trunk $trunk_version from_release from_conda_forge from_source
  # Trunk would read any other value, such as the customary NO_COLOR=1, as a bad flag.
  [ -z "${NO_COLOR:-}" ] || export NO_COLOR=true
}

# Ubuntu's browsers are snaps, some behind a script in /usr/bin.
is_snap() { [[ $1 == /snap/* ]] || grep -qsI /snap/bin/ "$1"; }

# browser VARIABLE DEBIAN_PACKAGE UBUNTU_PACKAGE PROGRAM...: exports the path of the first one that is installed.
browser() {
  local variable=$1 package=$3 program path=
  for program in "${!variable:-}" "$2" "${@:4}" "$3"; do
    if have "$program"; then path=$(command -v "$program"); break; fi
  done
  if [ -z "$path" ]; then
    ! is_debian || package=$2
    system_packages "$package"
    path=$(command -v "$package")
  fi
  export "$variable=$path"
  is_snap "$path" || return 0
  # A snap has a /tmp of its own, so it would not find the profile and the downloads that the tests put there.
  [[ $root == "$HOME"/[!.]* ]] || die "$path is a snap, which reads only in $HOME: move the checkout there, or set $variable"
  export TMPDIR=$root/target/tmp
  mkdir -p "$TMPDIR"
}

need_browsers() {
  browser CHROMIUM chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  browser FIREFOX firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

# The tests put every export through the program that it is meant for.
need_export_readers() {
  have dot || system_packages graphviz
  have pdftotext || system_packages poppler-utils
  { have pdflatex && kpsewhich tikz.sty beamer.cls >/dev/null; } ||
    system_packages texlive-latex-base texlive-latex-recommended texlive-pictures
}

need_python() { have python3 || system_packages python3; }

# need_python_packages PACKAGE==VERSION...: sets $venv to an environment that has just those.
need_python_packages() {
  need_python
  venv=$cache/python-$(printf %s "$*" | tr -s '= ' -)
  [ ! -f "$venv/complete" ] || return 0
  python3 -c 'import ensurepip' 2>/dev/null || system_packages python3-venv
  say "Installing $* into $venv"
  python3 -m venv "$venv"
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check "$@"
  touch "$venv/complete"
}
