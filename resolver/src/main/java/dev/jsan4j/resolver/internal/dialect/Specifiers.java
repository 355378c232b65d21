package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import java.util.LinkedHashMap;
import java.util.Map;

/** The requests of one file, one for each kind and specifier, at the first place that has it. */
final class Specifiers {
  private final Map<String, Request> requests = new LinkedHashMap<>();
  private final ParsedFile file;
  private final String dialect;

  Specifiers(ParsedFile file, String dialect) {
    this.file = file;
    this.dialect = dialect;
  }

  void add(Request.Kind kind, String specifier, int pos, String usage) {
    String key = kind.ordinal() + specifier;
    Request first = requests.get(key);
    if (first == null) {
      requests.put(key, new Request(kind, specifier, file.place(pos), dialect, usage));
    } else if (!first.detail().contains(usage)) {
      requests.put(
          key, new Request(kind, specifier, first.place(), dialect, first.detail() + usage));
    }
  }

  void addTo(Scan scan) {
    scan.requests.addAll(requests.values());
  }
}
