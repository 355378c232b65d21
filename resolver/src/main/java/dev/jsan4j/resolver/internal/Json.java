package dev.jsan4j.resolver.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.report.Code;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.report.Place;
import dev.jsan4j.resolver.internal.report.Problem;
import dev.jsan4j.resolver.internal.source.Decoded;
import dev.jsan4j.resolver.internal.source.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value, read with Jackson. Asking for what is not there gives an absent value, so look-ups
 * chain.
 */
public final class Json {
  public static final JsonFactory FACTORY = new JsonFactory();
  private static final Json ABSENT = new Json(null, null, null);

  private final @Nullable Object value;
  private final @Nullable Map<String, Json> members;
  private final @Nullable List<Json> elements;

  private Json(
      @Nullable Object value, @Nullable Map<String, Json> members, @Nullable List<Json> elements) {
    this.value = value;
    this.members = members;
    this.elements = elements;
  }

  /**
   * Reads a file's one value.
   *
   * @throws JsanException with this code, and the file and line, if it is not JSON
   */
  public static Json parse(byte[] bytes, Path file, Code code) {
    SourceText text = Decoded.of(bytes, UTF_8).text();
    Problem fault = fault(text, code);
    if (fault != null) {
      throw new JsanException(List.of(fault.in(file)));
    }
    try (JsonParser parser = FACTORY.createParser(text.chars)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException | NumberFormatException e) {
      throw Diagnostics.failure(code, file, "a number or string in this JSON is too large");
    }
  }

  /** Why a text is not one JSON value, if it is not. */
  public static @Nullable Problem fault(SourceText text, Code code) {
    try (JsonParser parser = FACTORY.createParser(text.chars)) {
      if (parser.nextToken() == null) {
        return Problem.error(code, "this is not JSON: the file is empty");
      }
      parser.skipChildren();
      return parser.nextToken() == null
          ? null
          : broken(text, parser.currentTokenLocation(), "more follows the value", code);
    } catch (JsonProcessingException e) {
      return broken(
          text,
          e.getLocation(),
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\(start marker| \\(for \\w+ starting| \\(not recognized|: enable `|, from `|\n).*",
                  ""),
          code);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Problem broken(
      SourceText text, @Nullable JsonLocation at, String reason, Code code) {
    Place place = at == null ? Place.NONE : Place.of(text, (int) at.getCharOffset());
    return Problem.error(code, place, "this is not JSON: " + Diagnostics.brief(reason), "");
  }

  private static Json read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Json> members = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, read(parser));
      }
      return new Json(null, members, null);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Json> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(read(parser));
      }
      return new Json(null, null, elements);
    }
    if (token.isNumeric()) {
      return new Json(parser.getDecimalValue(), null, null);
    }
    if (token.isBoolean()) {
      return new Json(parser.getBooleanValue(), null, null);
    }
    return new Json(token == JsonToken.VALUE_NULL ? null : parser.getText(), null, null);
  }

  /** A string, a boolean or a {@link BigDecimal}; null for all else. */
  public @Nullable Object value() {
    return value;
  }

  public @Nullable String text() {
    return value instanceof String text ? text : null;
  }

  public Json get(String key) {
    return members().getOrDefault(key, ABSENT);
  }

  /** In the file's order; empty unless it is an object. */
  public Map<String, Json> members() {
    return members == null ? Map.of() : members;
  }

  public List<Json> elements() {
    return elements == null ? List.of() : elements;
  }

  public boolean isObject() {
    return members != null;
  }

  public boolean isArray() {
    return elements != null;
  }

  /** Whether the key that led here is missing, which is not the same as {@code null}. */
  public boolean isAbsent() {
    return this == ABSENT;
  }
}
