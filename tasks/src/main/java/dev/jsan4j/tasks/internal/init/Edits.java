package dev.jsan4j.tasks.internal.init;

import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.text.Html;
import dev.jsan4j.resolver.internal.text.Uris;
import dev.jsan4j.tasks.internal.init.PageEntries.Replacement;
import dev.jsan4j.tasks.internal.init.PageTag.Kind;
import java.nio.file.Path;
import java.util.List;

/** Words the edits that an application's build and pages need. */
final class Edits {
  private final StringBuilder text = new StringBuilder();
  private final ProjectDraft draft;

  Edits(ProjectDraft draft) {
    this.draft = draft;
  }

  String text() {
    return text.toString();
  }

  private void heading(Path file) {
    text.append('\n').append(DisplayText.printable(draft.shown(file))).append('\n');
  }

  private void step(String instruction, String code) {
    text.append("  ").append(DisplayText.printable(instruction)).append('\n');
    code.lines()
        .forEach(line -> text.append("      ").append(DisplayText.printable(line)).append('\n'));
  }

  void addBuild(BuildFiles build, boolean usedWro) {
    List<String> declared = build.declared();
    boolean javax =
        declared.stream()
                .noneMatch(each -> each.matches("jakarta\\.(servlet|platform):.*:(?![48]\\.).*"))
            && (declared.stream().anyMatch(each -> each.matches("javax(\\.servlet[\\w.]*)?:.*"))
                || build.pom.all("parent").stream()
                    .anyMatch(
                        parent ->
                            parent.textAt("groupId").equals("org.springframework.boot")
                                && parent.textAt("version").matches("[12]\\..*")));
    boolean boot = declared.stream().anyMatch(each -> each.startsWith("org.springframework.boot:"));
    String library =
        javax ? "jsan-servlet-javax" : boot ? "jsan-spring-boot-starter" : "jsan-servlet";
    String version = Version.number();
    if (build.pom.exists()) {
      heading(build.base.resolve("pom.xml"));
      step(
          "Add to <dependencies>:",
          """
          <dependency>
            <groupId>dev.jsan4j</groupId>
            <artifactId>%s</artifactId>
            <version>%s</version>
          </dependency>
          """
              .formatted(library, version));
      step(
          "Add to <build><plugins>:",
          """
          <plugin>
            <groupId>dev.jsan4j</groupId>
            <artifactId>jsan-maven-plugin</artifactId>
            <version>%s</version>
            <executions><execution><goals><goal>bake</goal></goals></execution></executions>
          </plugin>
          """
              .formatted(version));
    } else if (build.gradle != null) {
      heading(build.gradle);
      step("Add to plugins { }:", "id(\"dev.jsan4j\") version \"" + version + "\"");
      step(
          "Add to dependencies { }:",
          "implementation(\"dev.jsan4j:" + library + ":" + version + "\")");
    } else {
      text.append("\nThere is no Maven or Gradle build here.\n");
      step("Bake with:", "jsan bake --out-dir dist");
    }
    if (usedWro) {
      step("Remove wro4j's plugin, filter and dependencies once no page asks for its files.", "");
    }
  }

  void addPage(TemplatePage page, List<Replacement> replacements) {
    if (replacements.isEmpty()) {
      return;
    }
    heading(page.file);
    TemplateLanguage language = TemplateLanguage.of(page, draft.shown(page.file));
    if (!language.declaration.isEmpty()) {
      step(
          language == TemplateLanguage.JSP ? "Add at the top:" : "Add to the top element:",
          language.declaration);
    }
    for (Replacement each : replacements) {
      boolean styles = each.kind() == Kind.STYLESHEET;
      int first = page.place(each.tags().get(0).start()).line();
      int last = page.place(each.tags().get(each.tags().size() - 1).end() - 1).line();
      String instruction =
          "Replace "
              + Phrases.count(each.tags().size(), styles ? "stylesheet tag" : "script tag")
              + (first == last ? " on line " + first : " on lines " + first + "-" + last)
              + " with:";
      if (language == TemplateLanguage.STATIC) {
        addStatic(page, each, instruction);
      } else {
        step(instruction, language.code(each.entry(), each.kind()));
      }
    }
  }

  /** A page that no server renders cannot ask for hashed names, so it gets a file beside it. */
  private void addStatic(TemplatePage page, Replacement replacement, String instruction) {
    String entry = replacement.entry();
    String stem = entry.substring(entry.lastIndexOf('/') + 1) + ".bundle";
    step(
        instruction,
        replacement.kind() == Kind.STYLESHEET
            ? "<link rel=\"stylesheet\"" + Html.attribute("href", Uris.encode(stem + ".css")) + ">"
            : "<script"
                + Html.attribute("src", Uris.encode(stem + ".js"))
                + (replacement.kind() == Kind.SCRIPT ? "" : " defer")
                + "></script>");
    boolean scripts =
        draft.entries.getOrDefault(entry, List.of()).stream()
            .anyMatch(member -> !member.endsWith(".css"));
    if (!scripts || replacement.kind() != Kind.STYLESHEET) {
      String output = draft.shown(page.file.resolveSibling(stem + (scripts ? ".js" : ".css")));
      step(
          "The page is static, so bake it under that fixed name:",
          "jsan bake -o " + shellWord(output) + " " + shellWord(entry));
    }
  }

  private static String shellWord(String word) {
    return word.matches("\\w[\\w./-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
