package dev.jsan4j.resolver.internal.source;

import dev.jsan4j.resolver.internal.options.Loader;
import dev.jsan4j.resolver.internal.options.Settings;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types of file that are known by their extension, in the order in which a search tries them. A
 * new row is extracted from archives and served with its content type, and its {@link Kind} says
 * where else it counts.
 */
public enum FileType {
  JS(".js", Kind.JAVASCRIPT, "text/javascript;charset=UTF-8"),
  MJS(".mjs", Kind.JAVASCRIPT, JS.contentType),
  COFFEE("." + Settings.COFFEE, Kind.COMPILED, JS.contentType),
  CJS(".cjs", Kind.JAVASCRIPT, JS.contentType),
  JSON(".json", Kind.DATA, "application/json"),
  CSS(".css", Kind.STYLESHEET, "text/css;charset=UTF-8"),
  SOURCE_MAP(".map", Kind.SERVED_ONLY, JSON.contentType),
  SCSS(".scss", Kind.COMPILED_STYLESHEET, CSS.contentType),
  SASS(".sass", Kind.COMPILED_STYLESHEET, CSS.contentType),
  LESS(".less", Kind.COMPILED_STYLESHEET, CSS.contentType),
  PNG(".png", Kind.ASSET, "image/png"),
  JPG(".jpg", Kind.ASSET, "image/jpeg"),
  JPEG(".jpeg", Kind.ASSET, "image/jpeg"),
  GIF(".gif", Kind.ASSET, "image/gif"),
  SVG(".svg", Kind.ASSET, "image/svg+xml"),
  WEBP(".webp", Kind.ASSET, "image/webp"),
  AVIF(".avif", Kind.ASSET, "image/avif"),
  BMP(".bmp", Kind.ASSET, "image/bmp"),
  ICO(".ico", Kind.ASSET, "image/x-icon"),
  CUR(".cur", Kind.ASSET, "image/x-icon"),
  WOFF(".woff", Kind.ASSET, "font/woff"),
  WOFF2(".woff2", Kind.ASSET, "font/woff2"),
  TTF(".ttf", Kind.ASSET, "font/ttf"),
  OTF(".otf", Kind.ASSET, "font/otf"),
  EOT(".eot", Kind.ASSET, "application/vnd.ms-fontobject"),
  MP3(".mp3", Kind.ASSET, "audio/mpeg"),
  OGG(".ogg", Kind.ASSET, "audio/ogg"),
  WAV(".wav", Kind.ASSET, "audio/wav"),
  MP4(".mp4", Kind.ASSET, "video/mp4"),
  WEBM(".webm", Kind.ASSET, "video/webm"),
  PDF(".pdf", Kind.ASSET, "application/pdf"),
  // A module that imports this expects its exports, so it gets no URL unless a loader says so.
  WASM(".wasm", Kind.SERVED_ONLY, "application/wasm");

  /** What the resolver does with the files of a type. */
  public enum Kind {
    /** Parses them as they are. */
    JAVASCRIPT,
    /** Runs a compiler on them, and parses its output. */
    COMPILED,
    /** Lets a module import them as a value. */
    DATA,
    /** Parses them as CSS. */
    STYLESHEET,
    /** Runs the compiler that the user names on them, and parses its output as CSS. */
    COMPILED_STYLESHEET,
    /** Lets a module import the URL of a copy. */
    ASSET,
    /** Never reads them, though a browser may ask for them. */
    SERVED_ONLY
  }

  /** With its dot. */
  public final String extension;

  /** The Content-Type of a response, which for a compiled file holds the compiler's output. */
  public final String contentType;

  private final Kind kind;

  FileType(String extension, Kind kind, String contentType) {
    this.extension = extension;
    this.kind = kind;
    this.contentType = contentType;
  }

  /** The type of a file name or path, or null if no row has its extension in that letter case. */
  public static @Nullable FileType of(String name) {
    for (FileType type : values()) {
      if (type.matches(name)) {
        return type;
      }
    }
    return null;
  }

  public boolean matches(String name) {
    // Old pages link STYLE.CSS. No module name leaves that extension off, so any case can count.
    return name.regionMatches(
        this == CSS, name.length() - extension.length(), extension, 0, extension.length());
  }

  /** Whether a name is that of a stylesheet, whatever the settings. */
  public static boolean isStylesheet(String name) {
    return is(name, Kind.STYLESHEET, Kind.COMPILED_STYLESHEET);
  }

  /** Whether a file is parsed as CSS, after its compiler if it has one. */
  public static boolean isStylesheet(String name, Settings settings) {
    return isStylesheet(name) || loaderOf(name, settings) == Loader.CSS;
  }

  /** Whether a file is parsed as JSON. */
  public static boolean isJson(String name, Settings settings) {
    return JSON.matches(name) || loaderOf(name, settings) == Loader.JSON;
  }

  /** The loader that the user named for a file, or else {@code file} for an image or the like. */
  public static @Nullable Loader loaderOf(String name, Settings settings) {
    int dot = name.lastIndexOf('.');
    if (dot < 0 || JS.matches(name)) {
      return null;
    }
    // Cameras and old tools write extensions in capitals.
    String lower = name.substring(dot).toLowerCase(Locale.ROOT);
    Loader named =
        settings
            .loaders()
            .getOrDefault(name.substring(dot + 1), settings.loaders().get(lower.substring(1)));
    return named == null && is(lower, Kind.ASSET) && settings.compilerOf(name) == null
        ? Loader.FILE
        : named;
  }

  /** A {@code data:} URL that holds a file, with the content type of its name. */
  public static String dataUrl(String name, byte[] content) {
    FileType type = of(name.toLowerCase(Locale.ROOT));
    String guess = type != null ? type.contentType : URLConnection.guessContentTypeFromName(name);
    return "data:"
        + (guess != null ? guess : "application/octet-stream")
        + ";base64,"
        + Base64.getEncoder().encodeToString(content);
  }

  /** Whether a name has the extension of a type of one of these kinds. */
  public static boolean is(String name, Kind... kinds) {
    FileType type = of(name);
    return type != null && List.of(kinds).contains(type.kind);
  }

  /** A name without its extension if its type is of one of these kinds, and otherwise unchanged. */
  public static String stem(String name, Kind... kinds) {
    return is(name, kinds) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /**
   * The extensions that a module name such as {@code DOM.Ready} may leave off, in the order in
   * which they are tried. CommonJS is not among them, so a name has to spell out {@code .cjs}.
   */
  public static List<String> nameExtensions(Settings settings) {
    List<String> extensions = extensions(settings, Kind.JAVASCRIPT, Kind.COMPILED);
    if (!settings.compilers().containsKey(CJS.extension.substring(1))) {
      extensions.remove(CJS.extension);
    }
    return extensions;
  }

  /**
   * The extensions that the user gave a compiler, and then those of these kinds. So {@code
   * a.coffee} wins over {@code a.js}, which may be stale, only if its compiler was named. Otherwise
   * {@code a.js} wins, and no compiler has to be installed.
   */
  public static List<String> extensions(Settings settings, Kind... kinds) {
    Set<String> extensions = new LinkedHashSet<>();
    for (String extension : settings.compilers().keySet()) {
      if (!isStylesheet("." + extension, settings)) {
        extensions.add("." + extension);
      }
    }
    for (FileType type : values()) {
      if (List.of(kinds).contains(type.kind)) {
        extensions.add(type.extension);
      }
    }
    return new ArrayList<>(extensions);
  }
}
