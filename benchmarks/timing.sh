# What the timing scripts share. Their first argument is the data. RUNS (default 5) sets the repeats, and GRAUNT the launcher
# to time, which is this clone's unless given.
export LC_NUMERIC=C
here=$(cd "$(dirname "$0")" && pwd)
data=${1:?give the tidy file of United States deaths}
[ -n "${GRAUNT:-}" ] || "$here/../graunt" --version >/dev/null # Builds what is stale.
graunt=${GRAUNT:-$here/../distribution/target/launcher/graunt/bin/graunt}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Runs a command once, and adds its seconds, elapsed and of the processors, to the list NAME.
#   timed NAME COMMAND...
timed() {
  local TIMEFORMAT='%R %U %S' list=$work/$1.times
  shift
  { time "$@" >"$work/log" 2>&1; } 2>>"$list" || { cat "$work/log" >&2; exit 1; }
}
middle() { sort -n | awk '{ t[NR] = $1 } END { print (t[int((NR + 1) / 2)] + t[int(NR / 2) + 1]) / 2 }'; }
elapsed() { awk '{ print $1 }' "$work/$1.times" | middle; }
processor() { awk '{ print $2 + $3 }' "$work/$1.times" | middle; }
# Empties all lists, and counts the repeats.
rounds() {
  rm -f "$work"/*.times
  seq "${RUNS:-5}"
}

# The median seconds of a command.
median() {
  for _ in $(rounds); do timed alone "$@"; done
  elapsed alone
}
job() { "$graunt" run "$here/standard.yaml" --out "$work/out" "$@"; }
usa() { job --data "$data" "$@"; }
row() { awk -v name="$1" -v t="$2" -v a="${3:-}" -v b="${4:-1}" -v what="${5:-}" \
  'BEGIN { printf "%-46s %7.2f s", name, t; if (a != "") printf "   %5.2f x %s", a / b, what; print "" }'; }

# Times the named groups of rows, each of which is a function rows_NAME, or all of GROUPS if none is named.
#   chosen GROUPS [NAME...]
chosen() {
  local all=$1 name
  shift
  for name in "$@"; do
    declare -F "rows_$name" >/dev/null || { echo "error: there are no rows called $name; choose among: $all" >&2; exit 2; }
  done
  usa >/dev/null 2>&1 # Prepares class-data sharing.
  for name in ${*:-$all}; do "rows_$name"; done
}
