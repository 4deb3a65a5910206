#!/usr/bin/env bash
# Makes, in the folder $1, the workbench with the test driver added. Bundles that match the pattern $2 are left out.
set -eu

root=$(readlink -f "${BASH_SOURCE[0]}")
root=${root%/releng/*}
product=$root/target/products/workbench

mkdir -p "$1/bundles" "$1/lib"
cp -r "$product/surplus" "$product/examples" "$1"
cp "$product"/lib/*.{jar,sh} "$1/lib"
cp "$product"/bundles/* "$root/releng/org.surplus.uidriver/target/org.surplus.uidriver.jar" "$1/bundles"
{ grep -v -E "${2:-^$}" "$product/contents.txt" && echo org.surplus.uidriver.jar; } >"$1/contents.txt"
