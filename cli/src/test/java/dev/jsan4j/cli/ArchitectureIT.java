package dev.jsan4j.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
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
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The order of the modules and of their packages, read from their jars. */
class ArchitectureIT {
  /** What each module may use, apart from itself. */
  private static final Map<String, String> NEEDS =
      Map.of(
          "syntax", "",
          "resolver", "syntax",
          "bundler", "syntax resolver",
          "tasks", "syntax resolver bundler",
          "tester", "syntax resolver bundler tasks",
          "web", "syntax resolver",
          "cli", "resolver bundler tasks",
          "maven", "resolver bundler tasks",
          "gradle", "resolver bundler tasks",
          "servlet", "resolver web");

  private static final Set<String> FRONT_ENDS = Set.of("cli", "maven", "gradle", "servlet");

  /**
   * Each module's packages below {@code internal}, from bottom to top. The public package stands
   * twice: its {@link #VALUES} lie low, and its entry points on top.
   */
  private static final Map<String, String> ORDER =
      Map.of(
          "syntax", "tree css scope parse",
          "resolver",
              "base values cache diagnostic text options source model dialect scan packages locate"
                  + " trace graph tags manifest public",
          "bundler", "values print edit lower minify chunk assets css link join write bake public",
          "tasks", "check draw rebuild cc init dist public",
          "tester", "find page report browser run",
          "web", "public",
          "cli", "internal public",
          "maven", "internal public",
          "gradle", "internal public",
          "servlet", "container values public internal jsp");

  private static final Set<String> VALUES =
      Set.of(
          "ClassPath",
          "Cycle",
          "CyclePolicy",
          "Diagnostic",
          "JsanException",
          "Option",
          "Order",
          "EcmaVersion",
          "JsanRuntime",
          "Report",
          "Mode");

  private static JavaClasses product;

  @BeforeAll
  static void read() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(at -> !at.contains("/test/") && !at.contains("/testdata/"))
            .importPackages("dev.jsan4j");
  }

  private static String moduleOf(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static int levelOf(JavaClass type) {
    String name = type.getPackageName();
    String layer = name.substring(name.lastIndexOf('.') + 1);
    // PageAccess is the libraries' way behind a Page, so the two need each other.
    if (!isInternal(type) || layer.equals("access")) {
      String outer = type.getName().substring(name.length() + 1).replaceFirst("\\$.*", "");
      layer = VALUES.contains(outer) ? "values" : "public";
    }
    int level = List.of(ORDER.get(moduleOf(type)).split(" ")).indexOf(layer);
    assertThat(level).as("the place of %s in the order", name).isNotNegative();
    return level;
  }

  /** The uses, of one class of the product by another, that a rule forbids. */
  private static Stream<String> uses(BiPredicate<JavaClass, JavaClass> forbidden) {
    return product.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.jsan4j."))
        .filter(
            use ->
                forbidden.test(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
        .map(use -> use.getOriginClass().getName() + " uses " + use.getTargetClass().getName())
        .distinct();
  }

  @Test
  void everyModuleIsRead() {
    Set<String> built = new HashSet<>(NEEDS.keySet());
    if (!Boolean.getBoolean("it.gradle")) {
      built.remove("gradle");
    }
    assertThat(product.stream().map(ArchitectureIT::moduleOf)).hasSameElementsAs(built);
  }

  @Test
  void moduleUsesOnlyThoseBelowIt() {
    assertThat(
            uses(
                (from, to) ->
                    !(moduleOf(from) + " " + NEEDS.get(moduleOf(from))).contains(moduleOf(to))))
        .isEmpty();
  }

  @Test
  void packageUsesOnlyThoseBeforeIt() {
    assertThat(
            uses((from, to) -> moduleOf(from).equals(moduleOf(to)) && levelOf(to) > levelOf(from)))
        .isEmpty();
  }

  @Test
  void frontEndUsesOnlyPublicTypes() {
    assertThat(
            uses(
                (from, to) ->
                    FRONT_ENDS.contains(moduleOf(from))
                        && !moduleOf(from).equals(moduleOf(to))
                        && isInternal(to)))
        .isEmpty();
  }

  @Test
  void codeThatRunsInAWarNeedsOnlyTheLibrariesThatItGets() {
    noClasses()
        .that()
        .haveNameMatching("dev\\.jsan4j\\.(syntax|resolver|web|servlet)\\..*")
        .and()
        .haveNameNotMatching(".*\\.(Tarball|Yaml)\\b.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.commons..", "org.snakeyaml..")
        .check(product);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(product.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void librariesLeavePrintingAndExitingToFrontEnds() {
    var libraries = noClasses().that().resideOutsideOfPackage("dev.jsan4j.cli..");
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
