# Installs whatever a build needs and does not find. Each part is skipped when it is there.
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"
. scripts/lib/wasm-target.sh

TRUNK_VERSION=0.21.14

# Unoptimised: these tools run for a second, and optimising them takes many minutes.
# The shared target folder lets an interrupted install resume.
cargo_install() {
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$CACHE" --target-dir "$CACHE/tool-build" "$@"
}

ensure_trunk() {
  have trunk || task "Building Trunk" "about 3 minutes, once" \
    cargo_install --locked --no-default-features trunk --version $TRUNK_VERSION
}

# The command must be of exactly the library's version.
ensure_wasm_bindgen() {
  local version
  version=$(awk '$0 == "name = \"wasm-bindgen\"" { getline; gsub(/"/, "", $3); print $3 }' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] ||
    task "Building wasm-bindgen $version" "about 1 minute, once" \
      cargo_install wasm-bindgen-cli --bin wasm-bindgen --version "$version"
}

ensure_node_modules() {
  [ node_modules/.package-lock.json -nt package-lock.json ] ||
    task "Installing npm packages" "under a minute" npm ci --ignore-scripts --include=dev --no-audit --no-fund
}

ensure_build_tools() {
  # Compiling needs the cores and downloading does not, so the two overlap.
  { ensure_trunk; ensure_wasm_bindgen; } &
  local compiling=$!
  ensure_node_modules
  ensure_wasm_target
  wait $compiling
  rm -rf "$CACHE/tool-build"
}

# Panic messages name source files, and the site should not say where it was built.
run_trunk() {
  CARGO_ENCODED_RUSTFLAGS=$(printf -- '--remap-path-prefix=%s=--remap-path-prefix=%s=' \
    "${CARGO_HOME:-$HOME/.cargo}/registry/src" "$DEBIAN_RUST/usr/lib/rustlib/src") \
    with_wasm_target trunk --offline --skip-version-check "$@"
}
