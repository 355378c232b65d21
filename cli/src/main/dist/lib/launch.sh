# Starts the jar in $JSAN_HOME/lib with the arguments of the script that reads this one.
jar=$JSAN_HOME/lib/jsan.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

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
  work=$(mktemp -d "$archive.XXXXXX") && cd "$work" && mkdir js || exit
  trap 'cd / && rm -rf "$work"' EXIT
  echo 'JSAN.use("B"); function f(a) { for (var i = 0; i < 1.5; i++) if (a) return /a/; }' >js/A.js
  echo '"use strict"; class B { m(...a) { try { return `${a}`; } finally {} } }' >js/B.js
  echo 'import * as n from "./n.mjs"; export default [n];' >js/m.mjs
  echo 'export const n = 1;' >js/n.mjs
  run=0
  for command in "bake -I js --source-map --out-dir out A m" "bake -I js -o out/a.js A" \
    "minify --out-dir out js" "tags -I js A"; do
    run=$((run + 1))
    "$java" $flags -XX:DumpLoadedClassList=$run.classes -jar "$jar" $command --cache-dir cache
  done
  sed 's/ id: .*//' ./*.classes | awk '!seen[$0]++' >all
  "$java" -Xshare:dump -XX:SharedClassListFile=all -XX:SharedArchiveFile=shared -cp "$jar" || : >shared
  mv -f shared "$archive"
) >/dev/null 2>&1 </dev/null

archive=$JSAN_HOME/lib/jsan.jsa
[ -f "$archive" ] || share_classes
[ -t 2 ] && terminal=true || terminal=false
[ -s "$archive" ] && set -- "-XX:SharedArchiveFile=$archive" -jar "$jar" "$@" || set -- -jar "$jar" "$@"
exec "$java" $flags -Djsan.terminal=$terminal ${JSAN_OPTS-} "$@"
