#!/bin/sh
# Solves each deck here with the rules and without, and prints the table of docs/steering.md.
# A deck's second line names the expected result: a displacement of the set WATCH, or the load factor reached.
here=$(dirname "$0")
advisor=${FEM_ADVISOR:-$here/../../fem-advisor}
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

measure() {
    start=$(date +%s%N)
    "$advisor" run "$@" --out "$out" --probes none --format json >"$out/report.json"
    milliseconds=$((($(date +%s%N) - start) / 1000000))
    awk -v ms=$milliseconds -F '[ ",:]+' '
        FILENAME ~ /inp$/ && FNR == 2 { what = $3; expected = $4 }
        FILENAME ~ /json$/ && !($2 in run) { run[$2] = $3 }
        FILENAME ~ /dat$/ && NF == 5 { u["U1"] = $3; u["U2"] = $4; u["U3"] = $5 }
        END {
            done = run["status"] == "completed"
            found = what == "factor" ? run["loadFactor"] : u[what]
            error = done || what == "factor" ? sprintf("%.2f%%", 100 * sqrt((found / expected - 1) ^ 2)) : "-"
            printf " %s | %d | %.1f | %s |", done ? "yes" : sprintf("at %.0f%%", 100 * run["loadFactor"]), run["factorizations"], ms / 1000, error
        }' "$1" "$out/report.json" "$out/$(basename "$1" .inp).dat"
}

echo '| Deck | Rules: finished | factorisations | s | error | Classic: finished | factorisations | s | error |'
echo '|---|---|---|---|---|---|---|---|---|'
for deck in "$here"/*.inp; do
    echo "| $(basename "$deck" .inp) |$(measure "$deck")$(measure "$deck" --no-advice)"
done
