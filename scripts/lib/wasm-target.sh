# Finds a compiler that can build for WebAssembly: the usual one if rustup can give it the
# target, or else Debian's, unpacked into the cache with a standard library built from its source.

TARGET=wasm32-unknown-unknown
DEBIAN_RUST=$CACHE/debian-rust

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$TARGET/lib" ]; }

dependency_of() { private_apt apt-cache depends "$1" | awk -v name="$2" '$1 == "Depends:" && $2 ~ name { print $2; exit }'; }

unpack_debian_rust() {
  local std llvm package
  private_apt apt-get update -qq
  std=$(dependency_of libstd-rust-web-dev '^libstd-rust-web-')
  llvm=$(dependency_of "$std" '^libllvm')
  mkdir -p "$DEBIAN_RUST/debs"
  (cd "$DEBIAN_RUST/debs" && private_apt apt-get download -qq \
    rustc-web rust-web-src libstd-rust-web-dev "$std" "$llvm" libedit2 libxml2 libz3-4)
  for package in "$DEBIAN_RUST"/debs/*.deb; do dpkg -x "$package" "$DEBIAN_RUST"; done
  rm -r "$DEBIAN_RUST/debs"
  # Written last: its presence says that unpacking finished.
  cat >"$DEBIAN_RUST/rustc.new" <<WRAPPER
#!/bin/sh
LD_LIBRARY_PATH="$DEBIAN_RUST/usr/lib/$(uname -m)-linux-gnu" exec "$DEBIAN_RUST/usr/bin/rustc" "\$@"
WRAPPER
  chmod +x "$DEBIAN_RUST/rustc.new"
  mv "$DEBIAN_RUST/rustc.new" "$DEBIAN_RUST/rustc"
}

build_wasm_std() {
  local crate=$DEBIAN_RUST/std-build lib=$DEBIAN_RUST/usr/lib/rustlib/$TARGET/lib
  mkdir -p "$crate/src" "$lib"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n' >"$crate/Cargo.toml"
  : >"$crate/src/lib.rs"
  (cd "$crate" && RUSTC=$DEBIAN_RUST/rustc RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort \
    RUSTFLAGS=-Cembed-bitcode=yes cargo build --quiet --release --target-dir target --target $TARGET -Zbuild-std=std,panic_abort)
  find "$crate/target/$TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' -exec cp {} "$lib" \;
  rm -r "$crate"
  touch "$DEBIAN_RUST/ready"
}

ensure_wasm_target() {
  if has_wasm_target || [ -f "$DEBIAN_RUST/ready" ]; then return; fi
  if [ ! -d "$DEBIAN_RUST" ] && have rustup; then
    say "Asking rustup for the WebAssembly target (a few seconds; given up after 60)"
    if RUSTUP_MAX_RETRIES=0 within 60 rustup target add $TARGET; then return; fi
  fi
  have apt-get || fail "No WebAssembly target. Run: rustup target add $TARGET"
  [ -x "$DEBIAN_RUST/rustc" ] || task "Unpacking Debian's Rust compiler" "under a minute" unpack_debian_rust
  task "Building the standard library for WebAssembly" "about 1 minute" build_wasm_std
}

# Only WebAssembly builds use the unpacked compiler; tests and clippy keep the usual one.
with_wasm_target() {
  if has_wasm_target; then "$@"; return; fi
  local host
  host=$(rustc -vV | sed -n 's/^host: //p')
  RUSTC=$DEBIAN_RUST/rustc CARGO_TARGET_DIR=$ROOT/target/debian-rust \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$(rustc --print sysroot)/lib/rustlib/$host/bin/rust-lld "$@"
}
