package dev.jsan4j.bundler.internal.print;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.jsan4j.resolver.internal.text.Json;
import dev.jsan4j.resolver.internal.text.Uris;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The source map that a file came with, read so that positions can be followed through it. */
public final class InputSourceMap {
  /** A stretch of the file, and where it comes from. */
  record Segment(
      int line,
      int column,
      SourceMap.@Nullable Entry source,
      int sourceLine,
      int sourceColumn,
      @Nullable String name)
      implements Comparable<Segment> {
    @Override
    public int compareTo(Segment other) {
      return line == other.line
          ? Integer.compare(column, other.column)
          : Integer.compare(line, other.line);
    }
  }

  private final String url;
  private final List<Segment> segments = new ArrayList<>();

  private InputSourceMap(String url) {
    this.url = url;
  }

  /** Reads a map whose sources are relative to a URL; null if it is broken or maps nothing. */
  public static @Nullable InputSourceMap read(byte[] json, String url) {
    int start = 0;
    // A server may put this line first, so that no page can run the map as a script.
    if (json.length > 2 && json[0] == ')' && json[1] == ']' && json[2] == '}') {
      while (start < json.length && json[start] != '\n') {
        start++;
      }
    }
    InputSourceMap map = new InputSourceMap(url);
    try (JsonParser parser = Json.FACTORY.createParser(json, start, json.length - start)) {
      parser.nextToken();
      map.add(as(Map.class, value(parser)), 0, 0);
    } catch (IOException broken) {
      return null;
    }
    Collections.sort(map.segments);
    return map.segments.isEmpty() ? null : map;
  }

  /** The segment that covers a position of the file, counted from 0. */
  @Nullable Segment find(int line, int column) {
    int low = 0;
    for (int high = segments.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      Segment segment = segments.get(middle);
      if (segment.line > line || (segment.line == line && segment.column > column)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low > 0 && segments.get(low - 1).line == line ? segments.get(low - 1) : null;
  }

  /** A place in the source at a URL. Its line and column count from 0. */
  public record Position(String url, int line, int column) {}

  /** Where a position of the file comes from, if the map says. */
  public @Nullable Position original(int line, int column) {
    Segment segment = find(line, column);
    return segment == null || segment.source == null
        ? null
        : new Position(segment.source.url, segment.sourceLine, segment.sourceColumn);
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> object = new HashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.put(key, value(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> array = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(value(parser));
      }
      return array;
    }
    if (token == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() == JsonParser.NumberType.INT) {
      return parser.getNumberValue();
    }
    return token == JsonToken.VALUE_STRING ? parser.getText() : null;
  }

  private static <T> T as(Class<T> type, @Nullable Object value) throws IOException {
    if (value == null || !type.isInstance(value)) {
      throw new IOException("expected a " + type.getSimpleName());
    }
    return type.cast(value);
  }

  private static List<?> listOrEmpty(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  /** Adds a map, or each section of an index map, that starts at a line and column. */
  private void add(Map<?, ?> map, int line, int column) throws IOException {
    if (map.get("sections") instanceof List<?> sections) {
      for (Object item : sections) {
        Map<?, ?> section = as(Map.class, item);
        Map<?, ?> offset = as(Map.class, section.get("offset"));
        int lines = as(Integer.class, offset.get("line"));
        add(
            as(Map.class, section.get("map")),
            line + lines,
            as(Integer.class, offset.get("column")) + (lines == 0 ? column : 0));
      }
    } else {
      decode(
          as(String.class, map.get("mappings")),
          sources(map),
          listOrEmpty(map.get("names")),
          line,
          column);
    }
  }

  private List<SourceMap.@Nullable Entry> sources(Map<?, ?> map) {
    String root = map.get("sourceRoot") instanceof String text ? text : "";
    String prefix = root.isEmpty() || root.endsWith("/") ? root : root + '/';
    List<?> contents = listOrEmpty(map.get("sourcesContent"));
    Set<?> ignored = new HashSet<>(listOrEmpty(map.get("ignoreList")));
    List<SourceMap.@Nullable Entry> entries = new ArrayList<>();
    for (Object source : listOrEmpty(map.get("sources"))) {
      int i = entries.size();
      SourceMap.Entry entry = null;
      if (source instanceof String name) {
        entry =
            new SourceMap.Entry(
                SourceMapUrls.resolve(url, Uris.hasScheme(name) ? name : prefix + name),
                i < contents.size() && contents.get(i) instanceof String text
                    ? text.toCharArray()
                    : null);
        entry.ignored = ignored.contains(i);
      }
      entries.add(entry);
    }
    return entries;
  }

  private void decode(
      String mappings,
      List<SourceMap.@Nullable Entry> sources,
      List<?> names,
      int firstLine,
      int firstColumn)
      throws IOException {
    // A segment's fields are the column, the source, the source's line and column, and the name.
    // Each is written as the difference from its last value.
    int[] fields = {firstColumn, 0, 0, 0, 0};
    int line = firstLine;
    int count = 0;
    int value = 0;
    int shift = 0;
    for (int i = 0; i <= mappings.length(); i++) {
      char c = i < mappings.length() ? mappings.charAt(i) : ';';
      int digit = MappingsWriter.BASE64.indexOf(c);
      if (digit >= 0 && count < fields.length && shift <= 30) {
        value |= (digit & 31) << shift;
        shift += 5;
        if (digit < 32) {
          fields[count++] += (value & 1) == 0 ? value >>> 1 : -(value >>> 1);
          value = 0;
          shift = 0;
        }
        continue;
      }
      if ((c != ',' && c != ';') || shift > 0 || count == 2 || count == 3) {
        throw new IOException("a segment is malformed");
      }
      if (count == 1) {
        segments.add(new Segment(line, fields[0], null, 0, 0, null));
      } else if (count > 1) {
        if (fields[1] < 0 || fields[1] >= sources.size() || fields[2] < 0 || fields[3] < 0) {
          throw new IOException("a segment points outside the sources");
        }
        String name =
            count == 5
                    && fields[4] >= 0
                    && fields[4] < names.size()
                    && names.get(fields[4]) instanceof String text
                ? text
                : null;
        segments.add(
            new Segment(line, fields[0], sources.get(fields[1]), fields[2], fields[3], name));
      }
      count = 0;
      if (c == ';') {
        line++;
        fields[0] = 0;
      }
    }
  }
}
