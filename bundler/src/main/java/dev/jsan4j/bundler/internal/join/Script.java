package dev.jsan4j.bundler.internal.join;

import dev.jsan4j.bundler.internal.link.ScriptImports;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A classic script to put in a bundle. A bake has one object for each, so they compare by identity.
 */
public abstract sealed class Script {
  private Script() {}

  /** A user's file. */
  public static final class Local extends Script {
    public final SourceFile file;
    public final ScannedFile scanned;

    final SortedMap<String, String> imports = new TreeMap<>();

    /** Set if, on some page, it runs only once it is imported. */
    DeferredForm.@Nullable Deferral deferral;

    Local(SourceFile file, ScannedFile scanned) {
      this.file = file;
      this.scanned = scanned;
    }
  }

  /** A script at an absolute URL, which keeps a tag of its own. */
  public static final class Remote extends Script {
    public final String url;

    Remote(String url) {
      this.url = url;
    }
  }

  /** One of {@link Runtimes#exporters}, or a statement for an AMD loader. */
  static final class Exporter extends Script {
    final String code;

    Exporter(String code) {
      this.code = code;
    }
  }

  /** A call that runs a deferred script at once, for a page that loads it in the ordinary way. */
  static final class Call extends Script {
    final String code;

    Call(DeferredForm.Deferral deferral) {
      code = "this" + ScriptImports.runnerOf(deferral.identity()) + "();";
    }
  }

  /** One of the {@link Runtimes}. */
  static final class Own extends Script {
    final String name;

    Own(String name) {
      this.name = name;
    }
  }
}
