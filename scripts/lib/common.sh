# Shared by every script. Sourced, and kept to what macOS's bash 3.2 has.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# Outside the checkout, so that a fresh clone reuses the tools.
CACHE=${COMPACTION_LAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/compaction-lab}
export PATH="$CACHE/bin:$ROOT/node_modules/.bin:$PATH"
cd "$ROOT"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# task "what" "usual duration" command...
task() {
  local what=$1 usual=$2 start=$SECONDS
  shift 2
  say "$what ($usual)"
  "$@"
  say "$what: done in $((SECONDS - start)) s"
}

# within SECONDS command...: macOS has no `timeout`, but Node is required anyway.
within() {
  node -e 'const [seconds, command, ...rest] = process.argv.slice(1);
    const run = require("node:child_process").spawnSync(command, rest, { stdio: "inherit", timeout: seconds * 1000 });
    process.exit(run.status ?? 1);' "$@"
}

# Runs apt-get with package lists of our own, so that it needs no root and changes nothing.
private_apt() {
  local tool=$1
  shift
  mkdir -p "$CACHE/apt/lists/partial" "$CACHE/apt/cache"
  "$tool" -o "Dir::State::lists=$CACHE/apt/lists" -o "Dir::Cache=$CACHE/apt/cache" \
    -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)" "$@"
}

have cargo || fail "Rust is not installed. Install it with rustup, then run this again."
have npm || fail "Node.js 20 or later is not installed. Install it, then run this again."
