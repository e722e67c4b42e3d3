# shellcheck shell=bash
# Installs a program into the cache by the quickest route that works. Sourced by tools.sh.
# Each route is `from_* PROGRAM VERSION FOLDER`, and leaves the program in FOLDER/bin or fails.

releases=scripts/lib/releases.txt

platform() {
  local processor
  processor=$(uname -m)
  case $(uname -s) in
    Darwin) echo "${processor/arm64/aarch64}-apple-darwin" ;;
    Linux) echo "$processor-unknown-linux-musl" ;;
    *) echo unknown ;;
  esac
}

sha256() { if have sha256sum; then sha256sum <"$1"; else shasum -a 256 <"$1"; fi | cut -d ' ' -f 1; }

# pinned_release PROGRAM VERSION PLATFORM: prints its checksum and its path.
pinned_release() { grep -E "/$1/releases/download/v?$2/.*-$3\.tar\.gz$" "$releases"; }

from_release() {
  local program=$1 home=$3 checksum path archive=$3/release.tar.gz
  have curl && read -r checksum path < <(pinned_release "$1" "$2" "$(platform)") || return 1
  say "Downloading $program $2 into $home"
  mkdir -p "$home/bin" "$home/unpacked"
  # Give up soon on a host that is out of reach or has stalled.
  curl --fail --silent --show-error --location --connect-timeout 5 --speed-limit 10000 --speed-time 10 \
    --output "$archive" "${NLSTAR_GITHUB_MIRROR:-https://github.com}/$path" || return 1
  if [ "$(sha256 "$archive")" != "$checksum" ]; then
    say "The download does not have the checksum in $releases, so it is thrown away"
    return 1
  fi
  tar -xzf "$archive" -C "$home/unpacked" &&
    find "$home/unpacked" -type f -name "$program" -exec mv {} "$home/bin/" \; &&
    rm -r "$archive" "$home/unpacked"
}

# conda_forge FOLDER PACKAGE...
conda_forge() {
  local client
  client=$(command -v micromamba || command -v mamba || command -v conda) || return 1
  say "Installing from conda-forge into $1: ${*:2}"
  "$client" create --yes --quiet --prefix "$1" --override-channels --channel conda-forge "${@:2}" >/dev/null
}

from_conda_forge() { conda_forge "$3" "$1=$2"; }

from_source() {
  local crate=("$1" --locked --no-default-features)
  [ "$1" != wasm-bindgen ] || crate=(wasm-bindgen-cli --bin wasm-bindgen)
  say "Compiling $1 $2 into $3 (several minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --root "$3" --version "$2" "${crate[@]}"
}

has_version() { "$1" --version 2>/dev/null | grep -wF "$2" >/dev/null; }

# need_program PROGRAM VERSION ROUTE...: puts that version on PATH, by the first route that gives one that runs.
need_program() {
  local program=$1 version=$2 home=${cache:?}/$1-$2 route
  PATH=$home/bin:$PATH
  ! has_version "$program" "$version" || return 0
  for route in "${@:3}"; do
    rm -rf "$home"
    if "$route" "$program" "$version" "$home" && has_version "$home/bin/$program" "$version"; then
      hash -r
      return
    fi
  done
  rm -rf "$home"
  die "$program $version could not be installed (tried: ${*:3}); put it on PATH and run this again"
}
