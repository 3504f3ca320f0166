# shellcheck shell=bash
# Shared by the checks of whole processes. Leaves the shell in an empty scratch folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Usage: expect WHAT TEXT COMMAND...   The command must succeed and print the text.
expect() {
  local what=$1 text=$2 output
  shift 2
  if output=$("$@") && [[ $output == *"$text"* ]]; then
    echo "ok: $what"
  else
    printf 'FAILED: %s\nexpected "%s" from: %s\n%s\n' "$what" "$text" "$*" "$output" >&2
    exit 1
  fi
}

# Usage: exit_code COMMAND...   Prints "exit N" after the command's own output.
exit_code() {
  local code=0
  "$@" 2>&1 || code=$?
  echo "exit $code"
}

# shellcheck disable=SC2034 # Used by the scripts that source this one.
model=$root/examples/trace-cofactor.mps answer="optimal: objective 0.4"$'\n'
