package dev.jsan4j.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.dialect.Runtimes;
import dev.jsan4j.resolver.internal.manifest.Manifest;
import dev.jsan4j.resolver.internal.text.Uris;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The scripts of one web application: it renders the tags of each page, and answers the requests
 * for their URLs. Thread-safe.
 *
 * <pre>{@code
 * WebApp app = WebApp.start(host);
 * String tags = app.page(attribute -> null).add("Shop.Cart").render();
 * WebResponse response = app.answer(request);
 * }</pre>
 */
public final class WebApp implements AutoCloseable {
  static final String SOURCES = "src/";
  static final String RUNTIMES = "runtime/";

  private static final List<String> DEFAULT_BAKED = List.of("/jsan", "classpath:META-INF/jsan");
  private static final long BODY_BYTES = 64L << 20;

  /**
   * Dot segments and encoded separators. A server resolves them before it gives the decoded path,
   * so a URL could pass an access rule for one path and get the file of another.
   */
  private static final Pattern DISGUISED_PATH =
      Pattern.compile("(?i)/(\\.|%2e){1,2}([/;]|$)|%2f|%5c|%00|\\\\");

  final ResponseCache bodies = new ResponseCache(BODY_BYTES);
  final StandInFiles standIns;
  final @Nullable String globalName;
  final boolean defer;
  final String nonceAttribute;

  /** Whether tags name another origin, whose scripts a browser blocks without CORS headers. */
  final boolean crossOrigin;

  /** What the URLs of unbundled files start with. It ends with a slash. */
  final String sourceUrl;

  /** Null in source mode. */
  final @Nullable BakedFolder baked;

  private final Host host;
  private final WebLog log;
  private volatile WebSettings config;
  private final ExtractedFiles copies;
  private final LocationResolver folders;
  private volatile @Nullable ServedSources sources;

  private WebApp(Host host, WebLog log, ExtractedFiles copies) {
    this.host = host;
    this.log = log;
    this.copies = copies;
    folders = new LocationResolver(host, copies);
    config = new WebSettings(host);
    defer = config.project.isOn(Option.DEFER);
    nonceAttribute = config.text(Option.NONCE_ATTRIBUTE, "cspNonce");
    globalName = config.project.value(Option.GLOBAL_NAME);
    standIns = new StandInFiles(bodies, this::sources, globalName);
    String prefix = config.text(Option.PREFIX, "").replaceAll("/+$", "");
    String contextPath = host.contextPath();
    // Some containers give the context path encoded, and encoding it twice would break each URL.
    String own = (contextPath.contains("%") ? contextPath : Uris.encode(contextPath)) + path(host);
    crossOrigin = Uris.isAbsolute(prefix);
    String bakedUrl = (prefix.isEmpty() ? own : prefix) + "/";
    baked = "source".equals(config.project.value(Option.MODE)) ? null : findBaked(bakedUrl);
    // A CDN may hold only a copy of the baked folder, so it would give 404 for sources.
    sourceUrl = crossOrigin && baked != null ? own + "/" : bakedUrl;
    if (baked == null && !config.roots.isEmpty() && !config.rootsArePacked) {
      sources();
    }
    log.info(
        copies.original(
            (baked == null
                    ? "jsan4j serves sources"
                    : "jsan4j serves the baked files of " + baked.dir)
                + " at "
                + own
                + "/"));
  }

  private @Nullable BakedFolder findBaked(String url) {
    List<String> locations =
        config.project.value(Option.BAKED) == null
            ? DEFAULT_BAKED
            : config.project.values(Option.BAKED);
    Path dir = folders.first(locations, Manifest.FILE_NAME);
    if (dir == null && "baked".equals(config.project.value(Option.MODE))) {
      throw Diagnostics.failure(
          Code.BAD_MANIFEST,
          null,
          "baked mode needs a "
              + Manifest.FILE_NAME
              + ", and there is none in "
              + String.join(" or ", locations));
    }
    BakedFolder found =
        dir == null
            ? null
            : new BakedFolder(
                dir,
                url,
                config.project.isOn(Option.RECHECK) && !copies.contains(dir),
                bodies,
                log);
    boolean chosen =
        "baked".equals(config.project.value(Option.MODE))
            || config.project.value(Option.BAKED) != null;
    return found == null || chosen || !hasEditableSources(found) ? found : null;
  }

  /**
   * Whether the application runs from a checkout that has the sources of these bundles, as in an
   * IDE. The bundles are then left from an earlier build, and would hide each edit.
   */
  private boolean hasEditableSources(BakedFolder found) {
    Checkout checkout = copies.contains(found.dir) ? null : Checkout.around(found.dir);
    try {
      return checkout != null && checkout.hasSources(found.current().manifest(), roots());
    } catch (JsanException noSources) {
      return false;
    }
  }

  /**
   * Reads the host's settings, and finds the baked files if there are any.
   *
   * @throws JsanException if a setting or the manifest is wrong; the log has it too
   */
  public static WebApp start(Host host) {
    WebLog log = new WebLog(host);
    ExtractedFiles copies = new ExtractedFiles(host.tempFolder(), log);
    try {
      return new WebApp(host, log, copies);
    } catch (JsanException e) {
      copies.delete();
      throw log.error(copies.original(e));
    }
  }

  /**
   * The path below the context path whose requests go to {@link #answer}, such as {@code /jsan}. It
   * needs no running application, since a server may fix its routes before that starts.
   *
   * @throws JsanException if {@code jsan.path} or the project file is wrong
   */
  public static String path(Host host) {
    return WebSettings.path(host);
  }

  /**
   * A new page with nothing added.
   *
   * @param attributes gives an attribute of the page's request by name, or null. A page with no
   *     nonce of its own asks it for the one that {@code jsan.nonceAttribute} names.
   */
  public WebPage page(Function<String, @Nullable Object> attributes) {
    return new WebPage(this, attributes);
  }

  /**
   * Answers a request. A broken script is logged and gives a 500, except that in source mode a
   * browser gets a script that shows the diagnostic in its console.
   */
  public WebResponse answer(WebRequest request) {
    try {
      ServedFile file =
          request.path().startsWith("/") && !DISGUISED_PATH.matcher(request.rawPath()).find()
              ? find(request.path().substring(1), request.query())
              : null;
      return file == null
          ? new WebResponse(HttpURLConnection.HTTP_NOT_FOUND)
          : new WebResponse(request, file, crossOrigin);
    } catch (JsanException e) {
      JsanException failure = logged(e);
      return baked == null && ClientErrors.willRun(request)
          ? new WebResponse(request, ClientErrors.script(failure), crossOrigin)
          : new WebResponse(HttpURLConnection.HTTP_INTERNAL_ERROR);
    }
  }

  /** Deletes the files that were extracted from archives. Call it when the server stops. */
  @Override
  public void close() {
    copies.delete();
  }

  /** The sources. They are found on first use, since a baked application may ship without any. */
  ServedSources sources() {
    ServedSources found = sources;
    return found != null && isCurrent() ? found : findSources();
  }

  private boolean isCurrent() {
    return !config.project.isOn(Option.RECHECK) || config.files.isCurrent();
  }

  private synchronized ServedSources findSources() {
    if (!isCurrent()) {
      sources = null;
      config = new WebSettings(host);
    }
    if (sources == null) {
      List<Path> roots = roots();
      Resolver.Builder builder = config.resolver();
      // A packed application has no project folder, so aliases' paths start at the first root.
      builder.base(config.files.own != null ? config.files.own.folder : roots.get(0));
      roots.forEach(builder::root);
      folders.packages().forEach(builder::packages);
      host.configure(builder);
      sources =
          new ServedSources(
              builder.build(),
              config.groups,
              sourceUrl,
              bodies,
              diagnostic -> log.once(shown(diagnostic)));
    }
    return sources;
  }

  private List<Path> roots() {
    List<Path> roots = new ArrayList<>();
    for (String location : config.roots) {
      // A baked application need not ship every root, and its other roots must still serve.
      if (config.rootsArePacked && folders.first(List.of(location), "") == null) {
        log.info("jsan4j finds no sources at " + location + ", which is a root of the build");
      } else {
        roots.add(root(List.of(location)));
      }
    }
    return roots.isEmpty() ? List.of(root(WebSettings.DEFAULT_ROOTS)) : roots;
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
              + WebSettings.ROOTS);
    }
    return root;
  }

  /** The file for a path below {@link #path}, or null. The query is empty if the URL has none. */
  private @Nullable ServedFile find(String path, String query) {
    ServedFile asset = baked == null ? null : baked.find(path);
    if (asset != null) {
      return asset;
    }
    if (path.startsWith(StandInFiles.FOLDER)) {
      ResponseBody standIn = standIns.find(path.substring(StandInFiles.FOLDER.length()), query);
      return standIn == null ? null : ServedFile.script(path, standIn, true);
    }
    String version = query.startsWith("v=") ? firstValue(query.substring(2)) : "";
    if (path.startsWith(SOURCES) && hasSources()) {
      String[] parts = query.split(ServedSources.PART, 2);
      String part = parts.length < 2 ? "" : firstValue(parts[1]);
      return sources().find(path.substring(SOURCES.length()), version, part);
    }
    ResponseBody body =
        path.startsWith(RUNTIMES) ? runtime(path.substring(RUNTIMES.length())) : null;
    return body == null ? null : ServedFile.script(path, body, version.equals(body.version()));
  }

  /** Libraries such as Monaco add a second question mark to a URL that has a query already. */
  private static String firstValue(String query) {
    return query.split("[&?]", 2)[0];
  }

  private boolean hasSources() {
    try {
      sources();
      return true;
    } catch (JsanException none) {
      return false;
    }
  }

  @Nullable ResponseBody runtime(String name) {
    if (!Runtimes.exists(name)) {
      return null;
    }
    return bodies.of(
        name,
        "",
        () -> {
          byte[] bytes = Runtimes.source(name).getBytes(UTF_8);
          return ResponseBody.of(bytes, Fingerprint.of(bytes));
        });
  }

  /** A diagnostic with the names that users know for extracted files. */
  Diagnostic shown(Diagnostic diagnostic) {
    return copies.original(diagnostic);
  }

  /** Logs a failure, and returns it with the names that users know for extracted files. */
  JsanException logged(JsanException e) {
    return log.error(copies.original(e));
  }
}
