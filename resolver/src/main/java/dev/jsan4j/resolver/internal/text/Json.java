package dev.jsan4j.resolver.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.SourceText;
import dev.jsan4j.syntax.internal.tree.SyntaxLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value, read with Jackson. Asking for what is not there gives an absent value, so look-ups
 * chain.
 *
 * <p>A web application's own version of Jackson replaces ours, so this class must run on 2.8, and
 * calls methods that later versions have renamed.
 */
@SuppressWarnings("deprecation")
public final class Json {
  /** Reads what {@code JSON.parse} reads. {@link #fault} limits the nesting. */
  public static final JsonFactory FACTORY = factory();

  /** A longer number is rounded, since exact conversion takes quadratic time. */
  private static final int EXACT_DIGITS = 100;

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

  /** Keys are not pooled, since Jackson refuses a file in which many have one hash code. */
  private static JsonFactory factory() {
    JsonFactory factory = new JsonFactory().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES);
    try {
      return factory.setStreamReadConstraints(
          StreamReadConstraints.builder()
              .maxNestingDepth(Integer.MAX_VALUE)
              .maxNumberLength(Integer.MAX_VALUE)
              .maxNameLength(Integer.MAX_VALUE)
              .maxStringLength(Integer.MAX_VALUE)
              .build());
    } catch (LinkageError olderJackson) {
      return factory;
    }
  }

  /**
   * Reads a file's one value.
   *
   * @throws JsanException with this code, and the file and line, if it is not JSON
   */
  public static Json parse(byte[] bytes, Path file, Code code) {
    SourceText text = DecodedText.of(bytes, UTF_8).text();
    Problem fault = fault(text, code);
    if (fault != null) {
      throw new JsanException(List.of(fault.in(file)));
    }
    try (JsonParser parser = FACTORY.createParser(text.chars)) {
      return read(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Why a text is not one JSON value, if it is not. */
  public static @Nullable Problem fault(SourceText text, Code code) {
    try (JsonParser parser = FACTORY.createParser(text.chars)) {
      JsonToken token = parser.nextToken();
      if (token == null) {
        return Problem.error(code, "this is not JSON: the file is empty");
      }
      for (int depth = token.isStructStart() ? 1 : 0; depth > 0; ) {
        token = parser.nextToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > SyntaxLimits.NESTING) {
          return Problem.error(
              Code.LIMIT,
              "this JSON is nested deeper than the limit of " + SyntaxLimits.NESTING + " levels");
        }
      }
      return parser.nextToken() == null
          ? null
          : broken(text, parser.getTokenLocation(), "more follows the value", code);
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

  /** Where the parser's current token starts in its text. */
  public static int offsetOfToken(JsonParser parser) {
    return (int) parser.getTokenLocation().getCharOffset();
  }

  private static Problem broken(
      SourceText text, @Nullable JsonLocation at, String reason, Code code) {
    SourcePosition place =
        at == null ? SourcePosition.NONE : SourcePosition.of(text, (int) at.getCharOffset());
    return Problem.error(code, place, "this is not JSON: " + Diagnostics.brief(reason), "");
  }

  /** Reads in a loop, since the caller's stack may not hold the deepest JSON that is allowed. */
  private static Json read(JsonParser parser) throws IOException {
    Json top = start(parser.nextToken(), parser);
    Deque<Json> open = new ArrayDeque<>(top.isObject() || top.isArray() ? List.of(top) : List.of());
    while (!open.isEmpty()) {
      JsonToken token = parser.nextToken();
      if (token.isStructEnd()) {
        open.removeLast();
      } else if (token != JsonToken.FIELD_NAME) {
        Json parent = open.getLast();
        Json child = start(token, parser);
        if (parent.isObject()) {
          parent.members().put(parser.getCurrentName(), child);
        } else {
          parent.elements().add(child);
        }
        if (token.isStructStart()) {
          open.addLast(child);
        }
      }
    }
    return top;
  }

  /** The value that starts at a token. An object or an array is still empty. */
  private static Json start(JsonToken token, JsonParser parser) throws IOException {
    return switch (token) {
      case START_OBJECT -> new Json(null, new LinkedHashMap<>(), null);
      case START_ARRAY -> new Json(null, null, new ArrayList<>());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json(number(parser.getText()), null, null);
      case VALUE_TRUE, VALUE_FALSE -> new Json(parser.getBooleanValue(), null, null);
      case VALUE_STRING -> new Json(parser.getText(), null, null);
      default -> new Json(null, null, null);
    };
  }

  /** A number keeps its digits where it can, since the version 1.10 is not the version 1.1. */
  private static Number number(String text) {
    if (text.length() <= EXACT_DIGITS && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
      return new BigDecimal(text);
    }
    return Double.valueOf(text);
  }

  /** A string, a boolean or a {@link Number}; null for all else. */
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
