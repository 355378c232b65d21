package dev.jsan4j.maven;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the packaged plugin tells Maven and m2e about itself. */
class DescriptorIT {
  private static List<Xpp3Dom> goals;

  private static Xpp3Dom read(String resource) throws Exception {
    try (InputStream in = requireNonNull(BakeMojo.class.getResourceAsStream(resource))) {
      return Xpp3DomBuilder.build(in, "UTF-8");
    }
  }

  private static String text(Xpp3Dom element, String child) {
    return element.getChild(child).getValue();
  }

  @BeforeAll
  static void readGoals() throws Exception {
    goals = List.of(read("/META-INF/maven/plugin.xml").getChild("mojos").getChildren());
  }

  private static Xpp3Dom goal(String name) {
    return goals.stream().filter(goal -> text(goal, "goal").equals(name)).findAny().orElseThrow();
  }

  private static List<String> parametersOf(String name) {
    return Stream.of(goal(name).getChild("parameters").getChildren())
        .filter(parameter -> text(parameter, "editable").equals("true"))
        .map(parameter -> text(parameter, "name"))
        .toList();
  }

  @Test
  void everyGoalIsThreadSafeAndKnownToM2e() throws Exception {
    Xpp3Dom mappings = read("/META-INF/m2e/lifecycle-mapping-metadata.xml");
    assertThat(goals).allMatch(goal -> text(goal, "threadSafe").equals("true"));
    assertThat(
            Stream.of(mappings.getChild("pluginExecutions").getChildren())
                .map(mapping -> mapping.getChild("pluginExecutionFilter").getChild("goals"))
                .flatMap(names -> Stream.of(names.getChildren()))
                .map(Xpp3Dom::getValue))
        .containsExactlyInAnyOrderElementsOf(
            goals.stream().map(goal -> text(goal, "goal")).toList());
  }

  @Test
  void everyOptionIsAParameter() {
    assertThat(Stream.of(Option.values()).filter(option -> option.topic() != Option.Topic.CHECKING))
        .filteredOn(option -> option.topic() != Option.Topic.SERVING)
        .filteredOn(option -> option.topic() != Option.Topic.TESTING)
        .map(Option::key)
        .isSubsetOf(parametersOf("bake"));
    assertThat(Stream.of(Option.values()).filter(option -> option.topic() == Option.Topic.CHECKING))
        .map(Option::key)
        .isSubsetOf(parametersOf("check"));
    assertThat(Stream.of(Option.values()).filter(option -> option.topic() == Option.Topic.TESTING))
        .map(Option::key)
        .isSubsetOf(parametersOf("test"));
  }

  @Test
  void everyParameterHasItsPropertyAndARowInTheManual() throws Exception {
    String manual = Files.readString(Path.of("../docs/maven.md"));
    for (String name : parametersOf("bake")) {
      assertThat(text(goal("bake").getChild("configuration"), name))
          .isEqualTo("${jsan." + name + "}");
      assertThat(manual).contains("\n| `" + name + "` | ");
    }
  }
}
