package dev.jsan4j.resolver.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.syntax.internal.tree.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads a {@code META.yml}. Only this class names SnakeYAML, so a run without such a file never
 * loads it.
 */
public final class Yaml {
  private static final Set<String> NULLS = Set.of("", "~", "null");

  private Yaml() {}

  /**
   * The first document. Every scalar is text, so that the version 0.10 does not become 0.1. Tags
   * are ignored, and an alias is null.
   *
   * @throws JsanException with this code, and the file and line, if it is not YAML
   */
  public static Json parse(byte[] bytes, Path file, Code code) {
    SourceText text = DecodedText.of(bytes, UTF_8).text();
    String source = text.toString();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (JsonGenerator out = Json.FACTORY.createGenerator(json)) {
      Iterator<Event> events =
          new Parse(LoadSettings.builder().build()).parseString(source).iterator();
      while (events.hasNext() && json.size() == 0) {
        if (events.next() instanceof DocumentStartEvent) {
          copy(events.next(), events, out);
          out.flush();
        }
      }
    } catch (MarkedYamlEngineException e) {
      SourcePosition place =
          e.getProblemMark()
              .map(mark -> SourcePosition.of(text, source.offsetByCodePoints(0, mark.getIndex())))
              .orElse(SourcePosition.NONE);
      String reason = DisplayText.printable(Diagnostics.brief(e.getProblem()));
      throw Problem.error(code, place, "this is not YAML: " + reason, "").failureIn(file);
    } catch (YamlEngineException | IOException e) {
      throw Diagnostics.failure(code, file, "this is not YAML of plain maps, lists and text");
    }
    return Json.parse(json.size() == 0 ? "null".getBytes(UTF_8) : json.toByteArray(), file, code);
  }

  /** Copies the value that starts at an event. Jackson's limit on nesting bounds the recursion. */
  private static void copy(Event start, Iterator<Event> rest, JsonGenerator out)
      throws IOException {
    if (start instanceof MappingStartEvent) {
      out.writeStartObject();
      for (Event key = rest.next(); !(key instanceof CollectionEndEvent); key = rest.next()) {
        if (!(key instanceof ScalarEvent name)) {
          throw new IOException("a key is not text");
        }
        out.writeFieldName(name.getValue());
        copy(rest.next(), rest, out);
      }
      out.writeEndObject();
    } else if (start instanceof SequenceStartEvent) {
      out.writeStartArray();
      for (Event item = rest.next(); !(item instanceof CollectionEndEvent); item = rest.next()) {
        copy(item, rest, out);
      }
      out.writeEndArray();
    } else if (start instanceof ScalarEvent scalar
        && !(scalar.isPlain() && NULLS.contains(scalar.getValue()))) {
      out.writeString(scalar.getValue());
    } else {
      out.writeNull();
    }
  }
}
