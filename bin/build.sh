# Sourced by the scripts beside it, with $root set.

# build_if_needed MODULE JAR: packages MODULE, and all that it needs, if any source is newer than its last build.
# OVERTAKE_NO_BUILD says that the caller has seen to that, as Maven has when it runs the integration tests.
build_if_needed() {
  local log module=$1 jar=$2 stamp=$root/$1/target/built
  if [ -n "${OVERTAKE_NO_BUILD:-}" ]; then
    return
  fi
  if [ -f "$jar" ] && [ -f "$stamp" ] &&
    [ -z "$(find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main -newer "$stamp" -print -quit)" ]; then
    return
  fi
  echo "Building Overtake..." >&2
  mkdir -p "$root/$module/target"
  touch "$stamp.new"
  if ! log=$("$root/bin/mvn" --quiet --projects "$module" --also-make -Dmaven.test.skip package 2>&1 </dev/null); then
    echo "$log" >&2
    exit 1
  fi
  mv "$stamp.new" "$stamp"
}
