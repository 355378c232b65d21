package dev.jsan4j.resolver.internal.dialect;

import java.util.List;

/** Every dialect. */
public final class Dialects {
  /** The dialect of a file, or of a name given as an entry, that shows no other. */
  static final Dialect DEFAULT = new JsanDialect();

  /** In the order in which they scan a file, and in which their runtimes load. */
  public static final List<Dialect> ALL =
      List.of(
          DEFAULT,
          new MochiKitDialect(),
          new ModuleDialect(),
          new CommonJsDialect(),
          new CcDialect(),
          new JooseDialect(),
          new WorkerDialect(),
          new MetaDialect(),
          new AngularDialect(),
          new AmdFactories(),
          new TemplateComments());

  private Dialects() {}

  /** The dialect that a request names. An entry's request names none, and gets the default. */
  public static Dialect named(String name) {
    for (Dialect dialect : ALL) {
      if (dialect.name().equals(name)) {
        return dialect;
      }
    }
    return DEFAULT;
  }
}
