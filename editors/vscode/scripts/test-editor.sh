#!/bin/sh
# Tests a packaged extension in real VS Code, with no network but loopback.
#
#   npm run test:editor -- FILE.vsix [--update-picture] [NAME...]
#
# A NAME chooses test/editor/NAME.test.ts. --update-picture rewrites docs/images/vscode.png.
set -eu

fail() {
  echo "test:editor: $1" >&2
  exit 2
}

[ $# -ge 1 ] || fail "usage: npm run test:editor -- FILE.vsix [--update-picture] [NAME...]"
RECKON_VSIX=$(cd "${INIT_CWD:-.}" && realpath "$1")
[ -f "$RECKON_VSIX" ] || fail "$1 is not a file"
shift
for tool in chromium ip unshare; do
  command -v $tool >/dev/null || fail "$tool is not on the PATH (Debian: chromium, iproute2, util-linux)"
done

cd "$(dirname "$0")/.."
tests=
for argument; do
  case $argument in
  --update-picture) export RECKON_UPDATE_PICTURE=1 ;;
  *) tests="$tests test/editor/$argument.test.ts" ;;
  esac
done

RECKON_CODE_SERVER=$(sh scripts/install-code-server.sh)
RECKON_CHROMIUM=$(command -v chromium)
export RECKON_VSIX RECKON_CODE_SERVER RECKON_CHROMIUM

namespaces=--net
[ "$(id -u)" = 0 ] || namespaces="--map-root-user --net"
# shellcheck disable=SC2086 # both lists are meant to be split
exec unshare $namespaces sh -c 'ip link set lo up && exec "$@"' sh \
  node --import tsx --test --test-concurrency=1 --test-reporter=spec ${tests:-test/editor/*.test.ts}
