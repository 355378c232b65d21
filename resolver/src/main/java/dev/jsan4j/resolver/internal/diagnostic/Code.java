package dev.jsan4j.resolver.internal.diagnostic;

import java.util.Locale;

/** The kinds of diagnostic. Users see {@link #id}, so a constant's name never changes. */
public enum Code {
  // Reading
  UNREADABLE,
  NOT_JAVASCRIPT,
  NOT_CSS,
  ENCODING,
  SYNTAX,
  CSS_SYNTAX,
  LIMIT,
  BAD_ROOT,
  BAD_MANIFEST,
  BAD_DISTRIBUTION,
  BAD_SETTING,
  COMPILER,
  // Resolving
  MISSING_MODULE,
  MISSING_ASSET,
  OUTSIDE_ROOTS,
  COMPUTED_NAME,
  DEFINED_NAME,
  BAD_DIRECTIVE,
  AMD_PLUGIN,
  CYCLE,
  IMPORT_CYCLE,
  MODULE_FROM_SCRIPT,
  WRONG_MODULE,
  VERSION,
  BAD_IMPORT,
  BAD_JSON,
  BAD_PACKAGE,
  MISSING_PACKAGE,
  NODE_BUILTIN,
  NEEDS_BUNDLE,
  RUNS_TWICE,
  EARLY_SCRIPT,
  // Moving
  LEFT_OUT,
  // Checking
  HARMFUL_CYCLE,
  SELF_DEPENDENCY,
  UNDECLARED_DEPENDENCY,
  DUPLICATE_FUNCTION,
  UNREACHABLE,
  // Baking
  LEXICAL_CLASH,
  OWN_URL,
  TEMPLATE_COMMENT,
  REMOTE_URL,
  LATE_IMPORT,
  CSS_NAMESPACE,
  MISSING_EXPORT,
  AMBIGUOUS_EXPORT,
  ASSIGNED_IMPORT,
  TOO_NEW,
  BAD_ENTRY,
  UNWRITABLE,
  CHANGED_WHILE_READ,
  // Testing
  NO_TESTS,
  TEST_PLAN,
  BROWSER;

  /** The code with this {@link #id}. */
  public static Code of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The name in lower case, with hyphens. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
