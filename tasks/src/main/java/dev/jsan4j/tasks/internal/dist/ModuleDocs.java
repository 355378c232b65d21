package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.text.Html;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Makes the files of {@code doc}. Only this class names commonmark-java. */
final class ModuleDocs {
  private static final Pattern COMMENT = Pattern.compile("(?ms)^[ \\t]*/\\*\\*(?!/)(.*?)\\*/");

  private final Path folder;
  private final List<Diagnostic> warnings;
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private ModuleDocs(Path folder, List<Diagnostic> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** The documentation of some modules, by its paths in the distribution. */
  static SortedMap<String, byte[]> of(
      Path folder, List<String> modules, String markup, List<Diagnostic> warnings) {
    ModuleDocs docs = new ModuleDocs(folder, warnings);
    for (String module : modules) {
      if (markup.equals("pod")) {
        docs.addPod(Description.stemOf(module));
      } else {
        docs.addMarkdown(Description.stemOf(module), markup);
      }
    }
    return docs.files;
  }

  private void addPod(String stem) {
    String inScript = Pod.inScript(read("lib/" + stem + ".js"));
    String path = "doc/pod/" + stem + ".pod";
    String source = read(path);
    if (source.isEmpty()) {
      source = inScript;
      add(path, source);
    } else if (!inScript.isEmpty() && !inScript.equals(Pod.blocksOf(source))) {
      warnings.add(
          Problem.warning(
                  Code.LEFT_OUT,
                  SourcePosition.NONE,
                  "this file is used in place of the POD in lib/" + stem + ".js, which differs",
                  "delete it to take the script's")
              .in(FolderFiles.at(folder, path)));
    }
    Pod pod = new Pod(source);
    add(
        "doc/html/" + stem + ".html",
        "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>"
            + Html.escape(stem.replace('/', '.'))
            + "</title>\n"
            + pod.html());
    add("doc/text/" + stem + ".txt", pod.text());
  }

  private void addMarkdown(String stem, String markup) {
    String source =
        Stream.of(markup, "md", "mmd")
            .map(extension -> "lib/" + stem + "." + extension)
            .filter(path -> Files.exists(FolderFiles.at(folder, path)))
            .findFirst()
            .map(this::read)
            .orElseGet(
                () ->
                    COMMENT
                        .matcher(read("lib/" + stem + ".js"))
                        .results()
                        .map(comment -> comment.group(1) + "\n")
                        .collect(Collectors.joining("\n")));
    List<Extension> extensions =
        markup.equals("mmd")
            ? List.of(TablesExtension.create(), HeadingAnchorExtension.create())
            : List.of();
    HtmlRenderer renderer =
        HtmlRenderer.builder().extensions(extensions).escapeHtml(true).sanitizeUrls(true).build();
    try {
      add(
          "doc/html/" + stem + ".html",
          renderer.render(Parser.builder().extensions(extensions).build().parse(source)));
    } catch (StackOverflowError e) {
      throw Diagnostics.failure(
          Code.LIMIT,
          FolderFiles.at(folder, "lib/" + stem + ".js"),
          "this module's Markdown is nested too deeply");
    }
    add("doc/" + markup + "/" + stem + ".txt", source);
  }

  /** A file's text, which is empty if there is no such file. */
  private String read(String path) {
    Path file = FolderFiles.at(folder, path);
    return Files.exists(file) ? FolderFiles.text(file).toString() : "";
  }

  private void add(String path, String content) {
    files.put(path, content.getBytes(UTF_8));
  }
}
