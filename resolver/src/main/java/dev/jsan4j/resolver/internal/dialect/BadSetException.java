package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Code;

/** Why a set of files cannot be followed. The dialect reports it at the call's line. */
public final class BadSetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Code code;
  final String reason;
  final String hint;

  BadSetException(Code code, String reason, String hint) {
    super(reason, null, false, false);
    this.code = code;
    this.reason = reason;
    this.hint = hint;
  }
}
