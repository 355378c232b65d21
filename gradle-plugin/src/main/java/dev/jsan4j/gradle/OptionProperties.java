package dev.jsan4j.gradle;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.provider.Provider;
import org.jspecify.annotations.Nullable;

/** Passes a build's properties to a project. An option's property is named as the option's key. */
final class OptionProperties {
  private OptionProperties() {}

  /** The options that a build sets. Those of the servlet helper come only from the project file. */
  static List<Option> offered() {
    return Stream.of(Option.values()).filter(each -> each.topic() != Option.Topic.SERVING).toList();
  }

  /**
   * Sets each option from the first layer that has it, or else from a Gradle property such as
   * {@code -Pjsan.sourceMap}. The project file is read first.
   */
  static Project apply(Project defaults, List<JsanOptions> layers, Map<String, String> properties) {
    Project result = defaults;
    for (Option option : offered()) {
      String origin = "jsan." + option.key();
      List<String> texts =
          layers.stream()
              .map(layer -> texts(property(layer, option).getOrNull()))
              .filter(values -> !values.isEmpty())
              .findFirst()
              .orElseGet(() -> split(option, properties.get(origin)));
      if (!texts.isEmpty()) {
        result = result.with(option, texts, origin);
      } else if (option == Option.CONFIG) {
        result = result.withDefaultFile();
      }
    }
    return result;
  }

  private static Provider<?> property(JsanOptions options, Option option) {
    String key = option.key();
    String getter = "get" + key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
    try {
      return (Provider<?>) JsanOptions.class.getMethod(getter).invoke(options);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JsanOptions lacks " + getter, e);
    }
  }

  private static List<String> texts(@Nullable Object value) {
    if (value instanceof FileSystemLocation location) {
      return List.of(location.getAsFile().getPath());
    }
    if (value instanceof Map<?, ?> pairs) {
      return pairs.entrySet().stream().map(pair -> pair.getKey() + "=" + pair.getValue()).toList();
    }
    return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
        .map(item -> String.valueOf(item).strip())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Gradle gives an empty text for a property with no value, as in {@code -Pjsan.sourceMap}. */
  private static List<String> split(Option option, @Nullable String text) {
    if (text == null) {
      return List.of();
    }
    if (text.isEmpty() && option.type() == Option.Type.BOOLEAN) {
      return List.of("true");
    }
    return texts(option.type().isList() ? List.of(text.split(",", -1)) : text);
  }
}
