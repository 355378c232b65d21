package dev.jsan4j.resolver.internal.packages;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Target;

/** Thrown when a specifier cannot be resolved. It becomes a {@link Target.Missing}. */
final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;
  private final String hint;

  UnresolvedException(Code code, String message, String hint) {
    super(message, null, false, false);
    this.code = code;
    this.hint = hint;
  }

  Target.Missing toTarget() {
    return new Target.Missing(code, String.valueOf(getMessage()), hint);
  }

  static UnresolvedException builtin(String specifier) {
    String name = Diagnostics.brief(specifier);
    return new UnresolvedException(
        Code.NODE_BUILTIN,
        name + " is a Node.js built-in module, which a browser does not have",
        "install a package that stands in for it, and name that with --alias " + name + "=PACKAGE");
  }
}
