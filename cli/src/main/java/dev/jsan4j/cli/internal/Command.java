package dev.jsan4j.cli.internal;

/** A subcommand of {@code jsan}, such as {@code bake}. */
interface Command {
  void describe(Usage usage);

  /**
   * Returns the exit status.
   *
   * @throws JsanException for bad input, which the caller prints
   */
  int run(Arguments args, Terminal terminal);
}
