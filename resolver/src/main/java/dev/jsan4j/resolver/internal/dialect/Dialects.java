package dev.jsan4j.resolver.internal.dialect;

import java.util.List;

/** Every dialect. */
public final class Dialects {
  public static final List<Dialect> ALL =
      List.of(
          new JsanDialect(),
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
}
