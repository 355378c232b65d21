package dev.jsan4j.boot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.configurationmetadata.ConfigurationMetadataProperty;
import org.springframework.boot.configurationmetadata.ConfigurationMetadataRepositoryJsonBuilder;
import org.springframework.boot.configurationmetadata.ValueHint;

/** The metadata, read with the library that IDEs use. */
class MetadataTest {
  @Test
  void describesTheOptionsOfAWebApplicationAndNoOthers() throws IOException {
    Map<String, ConfigurationMetadataProperty> all;
    try (InputStream in =
        getClass().getResourceAsStream("/META-INF/spring-configuration-metadata.json")) {
      all = ConfigurationMetadataRepositoryJsonBuilder.create(in).build().getAllProperties();
    }
    for (Option option : Option.values()) {
      if (option.topic() == Option.Topic.SERVING || option.topic() == Option.Topic.RESOLVING) {
        assertThat(all.keySet())
            .anyMatch(name -> name.replace("-", "").equalsIgnoreCase("jsan." + option.key()));
      }
    }
    assertThat(all).doesNotContainKeys("jsan.minify", "jsan.fail-on");
    assertThat(all.get("jsan.nonce-attribute").getDescription())
        .isEqualTo(Option.NONCE_ATTRIBUTE.help());
    assertThat(all.get("jsan.recheck").getDefaultValue()).isEqualTo(true);
    assertThat(all.get("jsan.roots").getType()).startsWith("java.util.List");
    assertThat(all.get("jsan.mode").getHints().getValueHints())
        .extracting(ValueHint::getValue)
        .containsExactly("auto", "source", "baked");
  }
}
