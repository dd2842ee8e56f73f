#!/bin/sh
# Installs real VS Code, as the npm package code-server, unless the cache has it. Prints its folder.
set -eu

code_server=4.139.1
node=24.24.0
node_package=node-linux-$(node -p process.arch)
folder=${XDG_CACHE_HOME:-$HOME/.cache}/reckon/code-server-$code_server

install() {
  mkdir -p "$folder"
  cd "$folder"
  echo '{"private": true}' >package.json
  npm install --save-exact --ignore-scripts --no-audit --no-fund "code-server@$code_server" "node@npm:$node_package@$node"
  PATH=$folder/node_modules/node/bin:$PATH
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts --no-audit --no-fund
  # These two call cloud services, and no test needs them.
  rm -rf extensions/copilot extensions/microsoft-authentication
  npm_config_nodedir=$folder/node_modules/node npm rebuild --ignore-scripts=false @vscode/spdlog @vscode/native-watchdog
  touch "$folder/complete"
}

if [ ! -e "$folder/complete" ]; then
  echo "Installing code-server $code_server into $folder" >&2
  rm -rf "$folder"
  install >&2
fi
echo "$folder"
