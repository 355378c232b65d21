package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.source.FileContent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, with its line. No external entity or DTD is ever read. */
final class XmlElement {
  final String name;
  final Path file;
  final SourcePosition place;
  final List<XmlElement> children = new ArrayList<>();

  /** The entities that were not read, and whose content is therefore missing here. */
  final List<XmlElement> skippedEntities = new ArrayList<>();

  private final Map<String, String> attributes = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private XmlElement(String name, Path file, int line) {
    this.name = name.substring(name.indexOf(':') + 1);
    this.file = file;
    place = new SourcePosition(Math.max(line, 1), 1, "");
  }

  /**
   * The top element of a file.
   *
   * @throws JsanException if the file cannot be read, or is not XML
   */
  static XmlElement read(Path file) {
    byte[] bytes = FileContent.read(file).orThrow(file);
    TreeBuilder tree = new TreeBuilder(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.newSAXParser().parse(new ByteArrayInputStream(bytes), tree);
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException fault ? fault.getLineNumber() : 1;
      String reason = Diagnostics.brief(String.valueOf(e.getMessage()));
      throw new XmlElement("", file, line).failure(Code.SYNTAX, "this is not XML: " + reason, "");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    XmlElement top = tree.document.children.get(0);
    top.skippedEntities.addAll(tree.document.skippedEntities);
    return top;
  }

  JsanException failure(Code code, String message, String hint) {
    return Problem.error(code, place, message, hint).failureIn(file);
  }

  String text() {
    return text.toString().strip();
  }

  /** An attribute's value, which is empty if the element lacks it. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  /** The elements at a path of names such as {@code build/plugins/plugin}. */
  List<XmlElement> all(String path) {
    List<XmlElement> found = List.of(this);
    for (String step : path.split("/", -1)) {
      found =
          found.stream()
              .flatMap(each -> each.children.stream())
              .filter(child -> child.name.equals(step))
              .toList();
    }
    return found;
  }

  /** The text of the first element at a path, which is empty if there is none. */
  String textAt(String path) {
    return all(path).stream().map(XmlElement::text).findFirst().orElse("");
  }

  private static final class TreeBuilder extends DefaultHandler {
    final XmlElement document;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    TreeBuilder(Path file) {
      document = new XmlElement("", file, 1);
      open.push(document);
    }

    private XmlElement here(String name) {
      return new XmlElement(name, document.file, locator == null ? 1 : locator.getLineNumber());
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes given) {
      XmlElement element = here(name);
      for (int i = 0; i < given.getLength(); i++) {
        element.attributes.put(given.getQName(i), given.getValue(i));
      }
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      open.pop();
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      open.getFirst().text.append(chars, start, length);
    }

    @Override
    public void skippedEntity(String name) {
      document.skippedEntities.add(here(name));
    }
  }
}
