package dev.jsan4j.maven.internal;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.codehaus.plexus.util.ReflectionUtils;

/**
 * Passes a goal's parameters to a project. An option's parameter is the field whose name is the
 * option's key.
 */
public final class Parameters {
  private Parameters() {}

  /** Sets the options whose parameters the user has given. */
  public static Project apply(Object goal, Project project) {
    Project result = project;
    for (Option option : Option.values()) {
      List<String> texts = texts(goal, option);
      if (!texts.isEmpty()) {
        result = result.with(option, texts, "<" + option.key() + ">");
      }
    }
    return result;
  }

  /** Maven gives null for an empty element, as when a property is set to nothing. */
  private static List<String> texts(Object goal, Option option) {
    Object value;
    try {
      Field field =
          ReflectionUtils.getFieldByNameIncludingSuperclasses(option.key(), goal.getClass());
      if (field == null) {
        return List.of();
      }
      field.setAccessible(true);
      value = field.get(goal);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
        .map(item -> Objects.toString(item, "").strip())
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
