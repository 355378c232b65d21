package dev.jsan4j.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.jsan4j.cli.internal.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The shape of all five modules, read from their jars. */
class ArchitectureIT {
  private static JavaClasses product;

  @BeforeAll
  static void read() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(
                "dev.jsan4j.resolver",
                "dev.jsan4j.bundler",
                "dev.jsan4j.web",
                "dev.jsan4j.servlet",
                "dev.jsan4j.maven",
                "dev.jsan4j.cli");
  }

  @Test
  void arrowsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("resolver")
        .definedBy("dev.jsan4j.resolver..")
        .layer("bundler")
        .definedBy("dev.jsan4j.bundler..")
        .layer("web")
        .definedBy("dev.jsan4j.web..")
        .layer("servlet")
        .definedBy("dev.jsan4j.servlet..")
        .layer("plugin")
        .definedBy("dev.jsan4j.maven..")
        .layer("cli")
        .definedBy("dev.jsan4j.cli..")
        .whereLayer("resolver")
        .mayNotAccessAnyLayer()
        .whereLayer("bundler")
        .mayOnlyAccessLayers("resolver")
        .whereLayer("web")
        .mayOnlyAccessLayers("resolver")
        .whereLayer("servlet")
        .mayOnlyAccessLayers("web", "resolver")
        .whereLayer("plugin")
        .mayOnlyAccessLayers("bundler", "resolver")
        .whereLayer("cli")
        .mayOnlyAccessLayers("bundler", "resolver")
        .check(product);
  }

  @Test
  void librariesLeavePrintingAndExitingToFrontEnds() {
    var libraries =
        noClasses().that().resideInAnyPackage("dev.jsan4j.resolver..", "dev.jsan4j.bundler..");
    libraries
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(product);
  }

  @Test
  void publicSignaturesNameNothingInternal() {
    assertThat(api().flatMap(ArchitectureIT::leaks)).isEmpty();
  }

  @Test
  void leakInATypeArgumentIsSeen() {
    assertThat(leaks(new ClassFileImporter().importClass(Leaky.class)))
        .containsExactly("Leaky shows Terminal");
  }

  /** What the rule above must refuse. */
  public interface Leaky {
    Map<String, List<? extends Terminal>> terminals();
  }

  // A type that joins this list joins the compatibility promise.
  @Test
  void librariesPublishOnlyTheseTypes() {
    assertThat(
            api()
                .filter(type -> type.getPackageName().matches(".*(resolver|bundler)"))
                .map(type -> type.getName().substring(type.getPackageName().length() + 1)))
        .containsExactlyInAnyOrder(
            "Resolver",
            "Resolver$Builder",
            "Page",
            "Order",
            "Cycle",
            "Cycle$Edge",
            "CyclePolicy",
            "Diagnostic",
            "Diagnostic$Severity",
            "JsanException",
            "Bundler",
            "Bundler$Builder",
            "Bundle",
            "JsanRuntime",
            "Report");
  }

  private static Stream<JavaClass> api() {
    return product.stream().filter(type -> isVisible(type) && !isInternal(type));
  }

  private static Stream<String> leaks(JavaClass type) {
    Set<JavaClass> shown = new HashSet<>();
    type.getSuperclass().ifPresent(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
    type.getInterfaces().forEach(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
    type.getTypeParameters().forEach(bound -> shown.addAll(bound.getAllInvolvedRawTypes()));
    for (JavaMember member : type.getMembers()) {
      if (isVisible(member)) {
        shown.addAll(member.getAllInvolvedRawTypes());
      }
    }
    return shown.stream()
        .filter(ArchitectureIT::isInternal)
        .map(leak -> type.getSimpleName() + " shows " + leak.getSimpleName());
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }
}
