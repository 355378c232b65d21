package dev.jsan4j.servlet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Internals;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.runtime.Runtimes;
import dev.jsan4j.resolver.internal.tags.Uris;
import dev.jsan4j.servlet.Mode;
import jakarta.servlet.ServletContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the helper keeps for one web application. Thread-safe. */
final class Application {
  static final String SOURCES = "src/";
  static final String RUNTIMES = "runtime/";

  private static final String KEY = Application.class.getName();
  private static final List<String> DEFAULT_BAKED = List.of("/jsan", "classpath:META-INF/jsan");
  private static final long BODY_BYTES = 64L << 20;

  /** A body, as the answer to one URL. */
  record Asset(Body body, String type, boolean immutable) {
    static Asset of(String name, Body body, boolean immutable) {
      boolean json = name.endsWith(".json") || name.endsWith(".map");
      return new Asset(
          body, json ? "application/json" : "text/javascript;charset=UTF-8", immutable);
    }
  }

  final Log log = new Log();
  final Bodies bodies = new Bodies(BODY_BYTES);
  final StandInFiles standIns;
  final @Nullable String globalName;
  final boolean defer;
  final String nonceAttribute;

  /** Whether pages name another host, so that browsers ask it for leave to use the scripts. */
  final boolean crossOrigin;

  final String sourceUrl;

  /** Null in source mode. */
  final @Nullable Baked baked;

  private final Config config;
  private final Folders folders;
  private volatile @Nullable Sources sources;

  private Application(ServletContext context, Folders folders) {
    this.folders = folders;
    config = new Config(context);
    defer = config.defer();
    nonceAttribute = config.nonceAttribute();
    globalName = config.globalName();
    standIns = new StandInFiles(bodies, this::sources, globalName);
    String prefix = config.prefix();
    String contextPath = context.getContextPath();
    // Containers differ on whether the context path is encoded.
    String own =
        (contextPath.contains("%") ? contextPath : Uris.encode(contextPath)) + config.path();
    crossOrigin = Uris.isAbsolute(prefix);
    String bakedUrl = (prefix.isEmpty() ? own : prefix) + "/";
    baked = config.mode() == Mode.SOURCE ? null : findBaked(bakedUrl);
    // A CDN may hold nothing but a copy of the baked folder.
    sourceUrl = crossOrigin && baked != null ? own + "/" : bakedUrl;
    // A wrong setting stops the start, though baked pages may never need the sources.
    config.resolver();
    config.recheck();
    if (baked == null && !config.roots().isEmpty()) {
      sources();
    }
    Log.info(
        original(
            (baked == null
                    ? "jsan4j serves sources"
                    : "jsan4j serves the baked files of " + baked.dir)
                + " at "
                + own
                + "/"));
  }

  private @Nullable Baked findBaked(String url) {
    List<String> locations = config.baked().isEmpty() ? DEFAULT_BAKED : List.of(config.baked());
    Path dir = folders.first(locations, Manifest.FILE_NAME);
    if (dir == null && config.mode() == Mode.BAKED) {
      throw Diagnostics.failure(
          Code.BAD_MANIFEST,
          null,
          "baked mode needs a "
              + Manifest.FILE_NAME
              + ", and there is none in "
              + String.join(" or ", locations));
    }
    return dir == null
        ? null
        : new Baked(dir, url, config.recheck() && !folders.copies.contains(dir), bodies, log);
  }

  static void start(ServletContext context) {
    Folders folders = new Folders(context);
    try {
      context.setAttribute(KEY, new Application(context, folders));
    } catch (JsanException e) {
      folders.copies.delete();
      throw folders.copies.original(e);
    }
  }

  static boolean isRunning(ServletContext context) {
    return context.getAttribute(KEY) != null;
  }

  static Application of(ServletContext context) {
    if (context.getAttribute(KEY) instanceof Application application) {
      return application;
    }
    throw new IllegalStateException(
        "jsan4j is not running here; call new JsanSetup().install(context) while the application starts");
  }

  static void stop(ServletContext context) {
    if (context.getAttribute(KEY) instanceof Application application) {
      context.removeAttribute(KEY);
      application.folders.copies.delete();
    }
  }

  /** The sources, which are found when they are first needed. */
  Sources sources() {
    Sources found = sources;
    return found != null ? found : findSources();
  }

  private synchronized Sources findSources() {
    if (sources == null) {
      List<Path> roots = new ArrayList<>();
      for (String location : config.roots()) {
        roots.add(root(List.of(location)));
      }
      if (roots.isEmpty()) {
        roots.add(root(Config.DEFAULT_ROOTS));
      }
      Resolver.Builder builder = config.resolver().recheck(config.recheck());
      // A packed application has no project folder for the paths of aliases to start at.
      builder.base(roots.get(0));
      roots.forEach(builder::root);
      folders.packages().forEach(builder::packages);
      config.resolverChanges().accept(builder);
      sources =
          new Sources(
              Internals.workspace(builder.build().page()),
              sourceUrl,
              bodies,
              diagnostic -> log.once(folders.copies.original(diagnostic)));
    }
    return sources;
  }

  private Path root(List<String> locations) {
    Path root = folders.first(locations, "");
    if (root == null) {
      throw Diagnostics.failure(
          Code.BAD_ROOT,
          null,
          "there is no folder of sources at "
              + String.join(" or ", locations)
              + "; see "
              + Config.ROOTS);
    }
    return root;
  }

  /** What a path below the servlet's own names, for a URL with this query or an empty one. */
  @Nullable Asset find(String path, String query) {
    Asset asset = baked == null ? null : baked.find(path);
    if (asset != null) {
      return asset;
    }
    if (path.startsWith(StandInFiles.FOLDER)) {
      Body standIn = standIns.find(path.substring(StandInFiles.FOLDER.length()), query);
      return standIn == null ? null : Asset.of(path, standIn, true);
    }
    String version = query.startsWith("v=") ? query.substring(2).split("&", 2)[0] : "";
    Body body = null;
    if (path.startsWith(RUNTIMES)) {
      body = runtime(path.substring(RUNTIMES.length()));
    } else if (path.startsWith(SOURCES) && hasSources()) {
      body = sources().body(path.substring(SOURCES.length()), version);
    }
    return body == null
        ? null
        : Asset.of(path, body, !version.isEmpty() && version.equals(body.version()));
  }

  private boolean hasSources() {
    try {
      sources();
      return true;
    } catch (JsanException none) {
      return false;
    }
  }

  @Nullable Body runtime(String name) {
    if (!Runtimes.ALL.contains(name)) {
      return null;
    }
    return bodies.of(
        name,
        "",
        () -> {
          byte[] bytes = Runtimes.source(name).getBytes(UTF_8);
          return Body.of(bytes, Fingerprint.of(bytes));
        });
  }

  JsanException original(JsanException e) {
    return folders.copies.original(e);
  }

  private String original(String message) {
    return folders.copies.original(message);
  }
}
