# shellcheck shell=bash
# Finds Java 21 or newer. Sourced by the launchers and the test command.

surplus_home=${SURPLUS_HOME:-${HOME:-/tmp}/.surplus}

# Succeeds if the folder $1 is Java 21 or newer and has the program $2. Reading its release file spares starting a JVM.
java_is_recent() {
  [[ -x $1/bin/$2 && -r $1/release ]] || return 1
  local line
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
      java_version=${BASH_REMATCH[1]}
      # shellcheck disable=SC2034 # The scripts that source this one use it.
      ((java_version >= 21)) && java_home=$1
      return
    fi
  done <"$1/release"
  return 1
}

# Sets java_home and java_version to the first recent Java that has the program $1: java to run, javac to build.
find_java() {
  local program home
  java_is_recent "${JAVA_HOME:-}" "$1" && return
  if program=$(command -v "$1"); then
    program=$(readlink -f "$program")
    java_is_recent "${program%/bin/*}" "$1" && return
  fi
  # SURPLUS_JVM_FOLDERS replaces the usual places. Its words are patterns, so it is left unquoted.
  for home in ${SURPLUS_JVM_FOLDERS:-/usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home /Library/Java/JavaVirtualMachines/*/Contents/Home} \
    "${HOME:-}"/.sdkman/candidates/java/* "$surplus_home/jdk/lib/jvm"; do
    java_is_recent "$home" "$1" && return
  done
  return 1
}

# The same, but installs a JDK from conda-forge if there is none, and failing that exits with what to install.
require_java() {
  find_java "$1" && return
  local conda
  if conda=$(command -v micromamba || command -v mamba || command -v conda); then
    echo "surplus: installing a JDK from conda-forge into $surplus_home/jdk" >&2
    "$conda" create --yes --quiet --prefix "$surplus_home/jdk" --override-channels --channel conda-forge openjdk=25 >&2 &&
      find_java "$1" && return
  fi
  echo "Surplus needs JDK 21 or newer: install one (such as Temurin 25) and set JAVA_HOME to it." >&2
  exit 2
}
