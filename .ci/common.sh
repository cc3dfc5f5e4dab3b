# Shared by the scripts beside this file, which run from the repository's root.

scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

step() {
  printf '\n== %s (at %d s)\n' "$1" $SECONDS
}

fail() {
  echo "$1" >&2
  exit 1
}

# Copies the current folder to the given one, without anything that was built.
copy_sources() {
  mkdir -p "$1"
  tar -c --exclude=.git --exclude=target . | tar -x -m -C "$1"
}
