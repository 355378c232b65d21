package dev.jsan4j.resolver.internal.manifest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file format of a {@link Manifest}. */
final class ManifestJson {
  private final Path file;

  private ManifestJson(Path file) {
    this.file = file;
  }

  static byte[] write(Manifest manifest) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.FACTORY.createGenerator(bytes)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeNumberField("version", Manifest.VERSION);
      json.writeObjectFieldStart("entries");
      for (Map.Entry<String, List<String>> entry : manifest.entries().entrySet()) {
        json.writeObjectFieldStart(entry.getKey());
        write(json, "scripts", entry.getValue());
        List<String> styles = manifest.styles().get(entry.getKey());
        if (styles != null) {
          write(json, "styles", styles);
        }
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeObjectFieldStart("files");
      for (Map.Entry<String, Manifest.Output> entry : manifest.files().entrySet()) {
        Manifest.Output output = entry.getValue();
        json.writeObjectFieldStart(entry.getKey());
        json.writeStringField("integrity", output.integrity());
        json.writeNumberField("bytes", output.bytes());
        write(json, "sources", output.sources());
        if (!output.runtimes().isEmpty()) {
          write(json, "runtimes", output.runtimes());
        }
        json.writeEndObject();
      }
      json.writeEndObject();
      if (!manifest.earlier().isEmpty()) {
        json.writeArrayFieldStart("earlier");
        for (List<String> build : manifest.earlier()) {
          json.writeStartObject();
          write(json, "files", build);
          json.writeEndObject();
        }
        json.writeEndArray();
      }
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(JsonGenerator json, String key, List<String> values)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }

  static Manifest read(byte[] json, Path file) {
    return new ManifestJson(file).manifest(Json.parse(json, file, Code.BAD_MANIFEST));
  }

  private Manifest manifest(Json top) {
    if (!(top.get("version").value() instanceof Number version)) {
      throw broken("it has no version");
    }
    if (version.doubleValue() != Manifest.VERSION) {
      throw broken(
          "it has version " + version + ", and this jsan4j reads version " + Manifest.VERSION);
    }
    Map<String, Manifest.Output> files = new LinkedHashMap<>();
    for (Map.Entry<String, Json> entry : members(top, "files").entrySet()) {
      Json output = entry.getValue();
      String integrity = output.get("integrity").text();
      if (integrity == null || !(output.get("bytes").value() instanceof Number size)) {
        throw broken(entry.getKey() + " lacks its integrity or bytes");
      }
      files.put(
          entry.getKey(),
          new Manifest.Output(
              integrity,
              size.longValue(),
              texts(output, "sources"),
              output.get("runtimes").isAbsent() ? List.of() : texts(output, "runtimes")));
    }
    Map<String, List<String>> entries = new LinkedHashMap<>();
    Map<String, List<String>> styles = new LinkedHashMap<>();
    for (Map.Entry<String, Json> entry : members(top, "entries").entrySet()) {
      entries.put(entry.getKey(), names(entry, "scripts", files));
      if (!entry.getValue().get("styles").isAbsent()) {
        styles.put(entry.getKey(), names(entry, "styles", files));
      }
    }
    List<List<String>> earlier =
        top.get("earlier").elements().stream().map(build -> texts(build, "files")).toList();
    return new Manifest(entries, styles, files, earlier);
  }

  private List<String> names(
      Map.Entry<String, Json> entry, String key, Map<String, Manifest.Output> files) {
    List<String> names = texts(entry.getValue(), key);
    for (String name : names) {
      if (!files.containsKey(name) && !Uris.isAbsolute(name)) {
        throw broken(
            "the entry " + entry.getKey() + " needs " + name + ", which is not among its files");
      }
    }
    return names;
  }

  private Map<String, Json> members(Json owner, String key) {
    if (!owner.get(key).isObject()) {
      throw broken("\"" + key + "\" is not an object");
    }
    return owner.get(key).members();
  }

  private List<String> texts(Json owner, String key) {
    Json list = owner.get(key);
    if (!list.isArray() || list.elements().stream().anyMatch(element -> element.text() == null)) {
      throw broken("\"" + key + "\" is not a list of strings");
    }
    return list.elements().stream().map(element -> requireNonNull(element.text())).toList();
  }

  private JsanException broken(String reason) {
    return Diagnostics.failure(Code.BAD_MANIFEST, file, "cannot use this manifest: " + reason);
  }
}
