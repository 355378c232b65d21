package dev.jsan4j.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsanOptionsTest {
  @Test
  void eachOptionHasAPropertyAndIsInTheManual() throws Exception {
    List<String> keys = OptionProperties.offered().stream().map(Option::key).toList();
    assertThat(Stream.of(JsanOptions.class.getMethods()).map(Method::getName))
        .map(name -> name.substring(3, 4).toLowerCase(Locale.ROOT) + name.substring(4))
        .filteredOn(name -> !name.equals("skip"))
        .hasSameElementsAs(keys);
    String manual = Files.readString(Path.of("../docs/gradle.md"));
    assertThat(keys).filteredOn(key -> !manual.contains("`" + key + "`")).isEmpty();
  }
}
