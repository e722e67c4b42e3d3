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

# at_least VERSION MINIMUM
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

# The last resort, for what no per-user install can supply.
system_packages() {
  have apt-get || die "please install the equivalent of these Debian packages, then run this again: $*"
  local package missing=() sudo=()
  for package; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  say "Installing with apt: ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

need_rust() {
  local minimum
  minimum=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  have cc || system_packages gcc libc6-dev
  if at_least "$(rustc --version 2>/dev/null | cut -d ' ' -f 2)" "$minimum"; then return; fi
  have rustup && die "Rust $minimum or later is needed: run 'rustup update stable'"
  system_packages rustc-web cargo-web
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
    say "rustup cannot fetch it, so Debian's Rust will compile the standard library instead"
  fi
  system_packages rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  # Only Debian's Rust goes first on PATH: all of /usr/bin would also shadow the user's Node.js.
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$cache/debian-rust"
  wasm_path=$cache/debian-rust:
  wasm_env=(
    RUSTC_BOOTSTRAP=1
    CARGO_UNSTABLE_BUILD_STD=std,panic_abort
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    # Two compilers in one directory would rebuild each other's work.
    "CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}/debian"
  )
}

for_wasm() { env PATH="${wasm_path:-}$PATH" ${wasm_env[@]+"${wasm_env[@]}"} "$@"; }

# cargo_tool PROGRAM VERSION CRATE [FLAG...]
cargo_tool() {
  local program=$1 version=$2 home=$cache/$1-$2
  shift 2
  PATH=$home/bin:$PATH
  [ "$("$program" --version 2>/dev/null)" != "$program $version" ] || return 0
  say "Building $program $version into $home (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --root "$home" --version "$version" "$@"
}

need_node() {
  local minimum=20.19 home=$cache/node-22 package
  have npm || system_packages nodejs npm
  if ! at_least "$(node -p process.versions.node)" $minimum; then
    package=$(node -p '"node-" + process.platform + "-" + process.arch')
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

need_trunk() {
  need_rust
  need_node
  need_wasm_target
  cargo_tool wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" \
    wasm-bindgen-cli --bin wasm-bindgen
  cargo_tool trunk $trunk_version trunk --locked --no-default-features
  # Trunk would read any other value, such as the customary NO_COLOR=1, as a bad flag.
  [ -z "${NO_COLOR:-}" ] || export NO_COLOR=true
}

# browser VARIABLE DEBIAN_PACKAGE PROGRAM...: exports the path of the first program found.
browser() {
  local variable=$1 package=$2 program
  shift 2
  for program in "${!variable:-}" "$@"; do
    if have "$program"; then export "$variable=$(command -v "$program")"; return; fi
  done
  system_packages "$package"
  export "$variable=$(command -v "$package")"
}

need_browsers() {
  browser CHROMIUM chromium chromium google-chrome chromium-browser \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  browser FIREFOX firefox-esr firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

# The tests put every export through the program that it is meant for.
need_export_readers() {
  have dot || system_packages graphviz
  have pdftotext || system_packages poppler-utils
  kpsewhich tikz.sty booktabs.sty >/dev/null 2>&1 && have pdflatex ||
    system_packages texlive-latex-base texlive-latex-recommended texlive-pictures
}
