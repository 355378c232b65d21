# Starts the jar in $JSAN_HOME/lib with the arguments of the script that reads this one.
jar=$JSAN_HOME/lib/jsan.jar
fail() {
  echo "jsan: error: $1; jsan4j needs Java 17 or later, in JAVA_HOME or on the PATH" >&2
  exit 1
}
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
found=$(command -v "$java") && [ -x "$found" ] || fail "cannot find $java"

# Java takes file names and arguments by the locale, and a POSIX or missing one loses accents.
case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
  *.[Uu][Tt][Ff]*) [ -d /proc ] && export LC_ALL=C.UTF-8 ;;
  *.*) ;;
  *) [ -d /proc ] && export LC_ALL=C.UTF-8 ;;
esac

# A run is over before the optimising compiler would pay for itself.
flags="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn64m -XX:-UsePerfData -Xshare:auto -Xlog:disable"

# Records the classes that the main commands load, and maps them into later runs.
share_classes() (
  mkdir -p "${archive%/*}" && work=$(mktemp -d "$archive.XXXXXX") && cd "$work" && mkdir js || exit
  trap 'cd / && rm -rf "$work"' EXIT
  echo 'JSAN.use("B"); function f(a) { for (var i = 0; i < 1.5; i++) if (a) return /a/; }' >js/A.js
  echo '"use strict"; JSAN.use("A"); class B { m(...a) { try { return `${a}`; } finally {} } }' >js/B.js
  echo 'import * as n from "./n.mjs"; export default [n];' >js/m.mjs
  echo 'export const n = 1;' >js/n.mjs
  run=0
  for command in "bake -I js --source-map --out-dir out A m" "bake -I js -o out/a.js A" \
    "minify --out-dir out js" "minify --out-dir out js" "tags -I js A"; do
    run=$((run + 1))
    "$java" $flags -XX:DumpLoadedClassList=$run.classes -jar "$jar" $command --cache-dir cache
  done
  sed 's/ id: .*//' ./*.classes | awk '!seen[$0]++' >all
  "$java" -Xshare:dump -XX:SharedClassListFile=all -XX:SharedArchiveFile=shared -cp "$jar" || : >shared
  mv -f shared "$archive"
) >/dev/null 2>&1 </dev/null

# An archive fits one Java and one jar. For a read-only installation it is in the user's cache.
key=$(LC_ALL=C TZ=UTC0 ls -Lnid "$found" "$jar" | cksum)
archive=$JSAN_HOME/lib/${key% *}.jsa
[ -f "$archive" ] || [ -w "$JSAN_HOME/lib" ] ||
  archive=${XDG_CACHE_HOME:-${HOME-}/.cache}/jsan4j-classes/${key% *}.jsa
if [ ! -f "$archive" ]; then
  case $("$java" -version 2>&1) in
    *' version "9'[.\"]* | *' version "1'[.0-6]*) fail "$found is too old" ;;
  esac
  share_classes
fi
[ -t 2 ] && terminal=true || terminal=false
[ -s "$archive" ] && set -- "-XX:SharedArchiveFile=$archive" -jar "$jar" "$@" || set -- -jar "$jar" "$@"
exec "$java" $flags -Djsan.terminal=$terminal ${JSAN_OPTS-} "$@"
