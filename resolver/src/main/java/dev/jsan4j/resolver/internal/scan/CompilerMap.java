package dev.jsan4j.resolver.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.SourceFile;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the source map that a compiler inlines. Compilers name sources by absolute URLs or from
 * the working directory; the new map names them from the compiled file and holds their text, so no
 * path of this machine reaches the output.
 */
final class CompilerMap {
  private static final Pattern LINK =
      Pattern.compile("sourceMappingURL=(data:[^,\\s]*+,(\\S+?))\\s*+(?:\\*/\\s*+)?\\z");

  private final Path file;
  private final Path folder;
  private final String source;
  private final Path workingDirectory;
  private final DiskView disk;

  CompilerMap(Path file, String source, Path workingDirectory, DiskView disk) {
    this.file = file;
    this.source = source;
    this.workingDirectory = workingDirectory;
    this.disk = disk;
    folder = requireNonNull(file.getParent());
  }

  /**
   * The output with its map rewritten, or as it is if it has none that can be read.
   *
   * @param includes gets the other files that the map names
   */
  String rewrite(String output, Set<Path> includes) {
    Matcher link = LINK.matcher(output);
    if (!link.region(Math.max(0, output.lastIndexOf("sourceMappingURL=data:")), output.length())
        .lookingAt()) {
      return output;
    }
    try {
      byte[] json =
          link.group(1).contains(";base64,")
              ? Base64.getDecoder().decode(link.group(2))
              : Uris.decode(link.group(2)).getBytes(UTF_8);
      Json map = Json.parse(json, file, Code.COMPILER);
      return map.get("mappings").text() == null
          ? output
          : output.substring(0, link.start(1))
              + "data:application/json;base64,"
              + Base64.getEncoder().encodeToString(write(map, includes).getBytes(UTF_8))
              + output.substring(link.end(1));
    } catch (IOException | IllegalArgumentException | JsanException unreadable) {
      return output;
    }
  }

  private String write(Json map, Set<Path> includes) throws IOException {
    List<@Nullable String> names = new ArrayList<>();
    List<@Nullable String> contents = new ArrayList<>();
    List<Json> given = map.get("sourcesContent").elements();
    for (Json each : map.get("sources").elements()) {
      String name = each.text();
      Path path = name == null ? null : locate(name);
      String content = names.size() < given.size() ? given.get(names.size()).text() : null;
      if (path != null && !path.equals(file)) {
        includes.add(path);
      }
      names.add(
          path == null ? name : Uris.encode(SourceFile.slashed(folder, folder.relativize(path))));
      contents.add(
          content != null || path == null
              ? content
              : path.equals(file) ? source : new String(disk.file(path).content.bytes(), UTF_8));
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Json.FACTORY.createGenerator(text)) {
      out.writeStartObject();
      out.writeNumberField("version", 3);
      writeArray("sources", names, out);
      writeArray("sourcesContent", contents, out);
      writeArray("names", map.get("names").elements().stream().map(Json::text).toList(), out);
      out.writeStringField("mappings", map.get("mappings").text());
      out.writeEndObject();
    }
    return text.toString();
  }

  private static void writeArray(
      String key, List<? extends @Nullable String> texts, JsonGenerator out) throws IOException {
    out.writeArrayFieldStart(key);
    for (String text : texts) {
      out.writeString(text);
    }
    out.writeEndArray();
  }

  private @Nullable Path locate(String name) {
    String last =
        Uris.decode(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
    // A file in a jar was compiled alone, as a temporary copy.
    if (!file.getFileSystem().equals(workingDirectory.getFileSystem())) {
      return file;
    }
    try {
      for (Path dir : List.of(workingDirectory, folder)) {
        Path path =
            (name.startsWith("file:") ? Path.of(URI.create(name)) : dir.resolve(name)).normalize();
        if (Files.isRegularFile(path)) {
          return Files.isSameFile(path, file) ? file : path;
        }
      }
    } catch (IOException | IllegalArgumentException ignored) {
      // The name is no path, as <stdin> is none on Windows.
    }
    return last.equals(DisplayText.nameOf(file)) || last.matches("source\\.\\w+|\\W?stdin\\W?|-")
        ? file
        : null;
  }
}
