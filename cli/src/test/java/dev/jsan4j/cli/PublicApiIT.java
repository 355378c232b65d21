package dev.jsan4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.jsan4j.cli.internal.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds what users build on: public signatures, commands and flags, goals and their parameters, and
 * JSP tags. A line that has been released never leaves {@code config/public-api.txt}.
 */
class PublicApiIT {
  private static final Path PROMISED = Path.of("../config/public-api.txt");
  private static final String MOJO = "org.apache.maven.plugins.annotations.Mojo";
  private static final String PARAMETER = "org.apache.maven.plugins.annotations.Parameter";
  private static final Set<String> OFFERED = new TreeSet<>();

  @BeforeAll
  static void read() throws IOException {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    JavaClasses product =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(at -> !at.contains("/test/") && !at.contains("/testdata/"))
            .importPackages("dev.jsan4j");
    for (JavaClass type : product) {
      if (type.isAnnotatedWith(MOJO)) {
        addGoal(type);
      } else if (isVisible(type) && !type.getPackageName().contains(".internal")) {
        addType(type);
      }
    }
    Cli.whole()
        .getSubcommands()
        .forEach(
            (name, command) ->
                command
                    .getCommandSpec()
                    .optionsMap()
                    .keySet()
                    .forEach(flag -> OFFERED.add("command " + name + " " + flag)));
    addTags();
    if (Boolean.getBoolean("jsan.addApi")) {
      Set<String> all = new TreeSet<>(OFFERED);
      all.addAll(Files.readAllLines(PROMISED));
      Files.write(PROMISED, all);
    }
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static void addType(JavaClass type) {
    String name = "java " + type.getName().substring("dev.jsan4j.".length());
    OFFERED.add(name);
    type.getSuperclass()
        .filter(parent -> !parent.getName().matches("java.lang.(Object|Record|Enum<.*)"))
        .ifPresent(parent -> OFFERED.add(name + " extends " + simple(parent)));
    for (JavaMember member : type.getMembers()) {
      if (!isVisible(member) || member.getName().matches("equals|hashCode|toString")) {
        continue;
      }
      String owner = name + (member.getModifiers().contains(JavaModifier.STATIC) ? "." : "#");
      if (member instanceof JavaCodeUnit code) {
        String parameters =
            code.getParameterTypes().stream()
                .map(PublicApiIT::simple)
                .collect(Collectors.joining(", "));
        OFFERED.add(
            owner + code.getName() + "(" + parameters + "): " + simple(code.getReturnType()));
      } else if (member instanceof JavaField field) {
        OFFERED.add(owner + field.getName());
      }
    }
  }

  private static String simple(JavaType type) {
    return type.getName()
        .replaceAll("\\b[a-z][a-z0-9]*\\.", "")
        .replaceAll("\\[L\\w+\\.(.*);", "$1[]");
  }

  private static void addGoal(JavaClass mojo) {
    String goal = "goal " + mojo.getAnnotationOfType(MOJO).get("name").orElseThrow();
    for (JavaField field : mojo.getAllFields()) {
      field
          .tryGetAnnotationOfType(PARAMETER)
          .flatMap(parameter -> parameter.tryGetExplicitlyDeclaredProperty("property"))
          .ifPresent(property -> OFFERED.add(goal + " <" + field.getName() + "> " + property));
    }
  }

  private static void addTags() throws IOException {
    try (InputStream in = requireNonNull(Cli.class.getResourceAsStream("/META-INF/jsan.tld"))) {
      String tld = new String(in.readAllBytes(), UTF_8);
      for (String tag : List.of(tld.substring(tld.indexOf("<tag>")).split("</tag>", -1))) {
        Matcher names = Pattern.compile("<name>(.*?)</name>").matcher(tag);
        if (names.find()) {
          String name = "tag " + names.group(1);
          OFFERED.add(name);
          while (names.find()) {
            OFFERED.add(name + " " + names.group(1));
          }
        }
      }
    }
  }

  @Test
  void allThatWasPromisedIsStillOffered() throws IOException {
    // The Gradle plugin is built only with the profile gradle.
    assertThat(Files.readAllLines(PROMISED))
        .filteredOn(line -> Boolean.getBoolean("it.gradle") || !line.startsWith("java gradle."))
        .filteredOn(line -> !OFFERED.contains(line))
        .isEmpty();
  }

  @Test
  void nothingIsOfferedByAccident() throws IOException {
    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(OFFERED)
        .as("what -Djsan.addApi=true would add to the promise")
        .filteredOn(line -> !promised.contains(line))
        .isEmpty();
  }
}
