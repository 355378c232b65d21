package dev.jsan4j.bundler.internal.css;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.bundler.internal.chunk.BakeOptions;
import dev.jsan4j.bundler.internal.chunk.Inputs;
import dev.jsan4j.bundler.internal.chunk.PieceCodec;
import dev.jsan4j.bundler.internal.print.CssPrinter;
import dev.jsan4j.bundler.internal.print.Origin;
import dev.jsan4j.bundler.internal.print.Piece;
import dev.jsan4j.bundler.internal.print.Printer;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.model.Memo;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.syntax.internal.css.CssRule;
import dev.jsan4j.syntax.internal.css.CssToken;
import dev.jsan4j.syntax.internal.css.CssUrls;
import dev.jsan4j.syntax.internal.css.Stylesheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Minifies and prints one stylesheet, unless a cache has the result. Call it on a {@link Workers}
 * thread. It changes the tree that it is given.
 */
public final class StyleCompiler {
  /** The last result for a file. Only one is kept, since each edit of an image makes a new key. */
  private record Printed(String key, Piece piece) {}

  private static final Memo.Key<Printed> LAST = new Memo.Key<>(Printed.class, "css");

  private final BakeOptions options;
  private final Workspace workspace;

  public StyleCompiler(BakeOptions options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
  }

  /** A file that stands alone, with its imports and URLs as they are written. */
  public Piece alone(SourceFile file, ScannedFile scanned, @Nullable ParsedFile parsed) {
    return compile(file, scanned, parsed, true, new TreeMap<>());
  }

  /**
   * A file's rules without those that must come first in a stylesheet.
   *
   * @param urls what to write in place of each URL that names an asset
   */
  Piece body(Vertex file, @Nullable ParsedFile parsed, SortedMap<String, String> urls) {
    return compile(file.file, file.scanned, parsed, false, urls);
  }

  private Piece compile(
      SourceFile file,
      ScannedFile scanned,
      @Nullable ParsedFile parsed,
      boolean whole,
      SortedMap<String, String> urls) {
    String key =
        "css " + options.key() + workspace.settings.textKey() + scanned.version + whole + urls;
    Printed last = scanned.memo.get(LAST);
    if (last == null || !last.key.equals(key)) {
      byte[] stored = workspace.cache.get(key);
      Piece piece =
          stored != null
              ? PieceCodec.read(new Unpacker(stored))
              : print(parsed != null ? parsed : workspace.loader.parse(scanned), whole, urls);
      if (stored == null && workspace.cache.isOn()) {
        Packer out = new Packer();
        PieceCodec.write(piece, out);
        workspace.cache.put(key, out.toBytes());
      }
      last = new Printed(key, piece);
      scanned.memo.put(LAST, last);
    }
    return PieceCodec.from(Inputs.id(file), last.piece);
  }

  private Piece print(ParsedFile parsed, boolean whole, Map<String, String> urls) {
    Stylesheet sheet = requireNonNull(parsed.sheet());
    for (CssToken token : urls.isEmpty() ? List.<CssToken>of() : CssUrls.in(sheet.rules)) {
      String url = urls.get(token.value().strip());
      if (url != null) {
        CssUrls.replace(token, url);
      }
    }
    List<CssRule> rules = new ArrayList<>();
    if (whole) {
      rules.addAll(sheet.layers);
      sheet.imports.forEach(each -> rules.add(each.rule()));
      rules.addAll(sheet.namespaces);
    }
    rules.addAll(sheet.rules);
    if (options.minify()) {
      CssMinifier.minify(rules);
    }
    return CssPrinter.print(
        rules,
        new Origin("", parsed.text(), 0, sheet.comments),
        options.minify() ? Printer.Style.MINIFIED : Printer.Style.READABLE,
        options.sourceMap());
  }

  /**
   * Puts {@code @charset} first if any piece needs it. Otherwise the page's encoding would count.
   */
  public static List<Piece> withCharset(List<Piece> pieces) {
    for (Piece piece : pieces) {
      for (byte b : piece.code()) {
        if (b < 0) {
          List<Piece> all = new ArrayList<>(pieces);
          all.add(0, Piece.of("@charset \"" + UTF_8.name() + "\";\n"));
          return all;
        }
      }
    }
    return pieces;
  }
}
