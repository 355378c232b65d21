package dev.jsan4j.cli;

import dev.jsan4j.cli.internal.Cli;
import dev.jsan4j.cli.internal.Terminal;

/** The {@code jsan} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(args, Terminal.system()));
  }
}
