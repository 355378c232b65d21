package dev.jsan4j.bundler.internal.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.jsan4j.syntax.internal.tree.Comment;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes source maps, as ECMA-426 defines them. */
public final class SourceMap {
  /**
   * A file that pieces come from.
   *
   * @param url its URL, relative to the map that is written
   * @param inputMap the JSON of the map that the file came with
   * @param inputMapUrl the URL that the sources of that map are relative to, in the form of {@code
   *     url}
   */
  public record Source(
      String url, SourceText text, byte @Nullable [] inputMap, String inputMapUrl) {
    /** A file without a map of its own. */
    public Source(String url, SourceText text) {
      this(url, text, null, url);
    }
  }

  /** An entry of the map's {@code sources}. */
  static final class Entry {
    final String url;
    final char @Nullable [] content;
    boolean ignored;

    /** Its index in the map that is written, once a mapping uses it. */
    private int index = -1;

    Entry(String url, char @Nullable [] content) {
      this.url = url;
      this.content = content;
    }
  }

  private record Input(SourceText text, Entry itself, @Nullable InputSourceMap inputMap) {}

  private final Function<String, Source> sources;
  private final Map<String, Input> inputs = new HashMap<>();
  private final Map<String, Entry> entriesByUrl = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final MappingsWriter mappings = new MappingsWriter();

  private SourceMap(Function<String, Source> sources) {
    this.sources = sources;
  }

  /**
   * The JSON of the map for pieces that are put one after another.
   *
   * @param file the name of the file that holds them; empty if it has none yet
   * @param sources gives the file for each id in {@link Piece#sources}
   */
  public static byte[] write(String file, List<Piece> pieces, Function<String, Source> sources) {
    SourceMap map = new SourceMap(sources);
    for (Piece piece : pieces) {
      map.add(piece);
    }
    try {
      return map.json(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The URL in the {@code sourceMappingURL} comment that ends a file. It needs no parse. */
  public static @Nullable String url(SourceText source) {
    char[] text = source.chars;
    for (int end = text.length; end > 0; ) {
      int start = end;
      while (start > 0 && !SourceText.endsLine(text[start - 1])) {
        start--;
      }
      String line = source.slice(start, end).strip();
      int at =
          Math.max(
              Math.max(line.lastIndexOf("//#"), line.lastIndexOf("/*#")),
              Math.max(line.lastIndexOf("//@"), line.lastIndexOf("/*@")));
      if (at >= 0
          && (line.charAt(at + 1) == '/'
              || line.startsWith("*/", Math.max(at + 3, line.length() - 2)))) {
        String url = CommentText.mapUrl(line.toCharArray(), new Comment(at, line.length(), 0));
        // With a quote after it, the text is more likely the end of a string.
        if (url != null) {
          return url.contains("\"") || url.contains("'") || url.contains("`") ? null : url;
        }
      }
      if (!line.isEmpty()
          && !line.startsWith("//")
          && !(line.startsWith("/*") && line.endsWith("*/"))) {
        return null;
      }
      end = start - 1;
    }
    return null;
  }

  private void add(Piece piece) {
    @Nullable Input[] used = new Input[piece.sources().size()];
    int at = 0;
    for (TokenPositions.Reader mark = new TokenPositions.Reader(piece);
        mark.next();
        at = mark.offset) {
      mappings.pass(piece.code(), at, mark.offset);
      if (!mark.mapped) {
        mappings.unmapped();
        continue;
      }
      Input input = used[mark.source];
      if (input == null) {
        input = input(piece.sources().get(mark.source));
        used[mark.source] = input;
      }
      map(input, mark.pos, mark.name < 0 ? null : piece.names().get(mark.name));
    }
    mappings.pass(piece.code(), at, piece.code().length);
  }

  private Input input(String id) {
    Input input = inputs.get(id);
    if (input == null) {
      Source source = sources.apply(id);
      byte[] json = source.inputMap;
      input =
          new Input(
              source.text,
              new Entry(source.url, source.text.chars),
              json == null ? null : InputSourceMap.read(json, source.inputMapUrl));
      inputs.put(id, input);
    }
    return input;
  }

  private void map(Input input, int pos, @Nullable String name) {
    int line = input.text.line(pos) - 1;
    int column = pos - input.text.lineStarts()[line];
    if (input.inputMap == null) {
      mappings.mapped(index(input.itself), line, column, index(name));
      return;
    }
    InputSourceMap.Segment segment = input.inputMap.find(line, column);
    if (segment == null || segment.source() == null) {
      mappings.unmapped();
      return;
    }
    String original = segment.column() == column && segment.name() != null ? segment.name() : name;
    mappings.mapped(
        index(segment.source()), segment.sourceLine(), segment.sourceColumn(), index(original));
  }

  private int index(Entry entry) {
    if (entry.index < 0) {
      // Two vendors' maps may use one URL, such as webpack:///index.js, for different files.
      Entry same = entriesByUrl.putIfAbsent(entry.url, entry);
      if (same != null && Arrays.equals(same.content, entry.content)) {
        entry.index = same.index;
      } else {
        entry.index = entries.size();
        entries.add(entry);
      }
    }
    return entry.index;
  }

  private int index(@Nullable String name) {
    if (name == null) {
      return -1;
    }
    Integer index = names.get(name);
    if (index == null) {
      index = names.size();
      names.put(name, index);
    }
    return index;
  }

  private byte[] json(String file) throws IOException {
    int capacity = 1024 + mappings.size() + 16 * names.size();
    for (Entry entry : entries) {
      capacity +=
          entry.content == null ? 64 : 64 + entry.content.length + entry.content.length / 12;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(capacity);
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.writeStartObject();
      json.writeNumberField("version", 3);
      if (!file.isEmpty()) {
        json.writeStringField("file", file);
      }
      writeSources(json);
      json.writeArrayFieldStart("names");
      for (String name : names.keySet()) {
        json.writeString(name);
      }
      json.writeEndArray();
      json.writeFieldName("mappings");
      mappings.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  private void writeSources(JsonGenerator json) throws IOException {
    boolean anyIgnored = false;
    json.writeArrayFieldStart("sources");
    for (Entry entry : entries) {
      json.writeString(entry.url);
      anyIgnored |= entry.ignored;
    }
    json.writeEndArray();
    json.writeArrayFieldStart("sourcesContent");
    for (Entry entry : entries) {
      if (entry.content == null) {
        json.writeNull();
      } else {
        json.writeString(entry.content, 0, entry.content.length);
      }
    }
    json.writeEndArray();
    if (anyIgnored) {
      json.writeArrayFieldStart("ignoreList");
      for (Entry entry : entries) {
        if (entry.ignored) {
          json.writeNumber(entry.index);
        }
      }
      json.writeEndArray();
    }
  }
}
