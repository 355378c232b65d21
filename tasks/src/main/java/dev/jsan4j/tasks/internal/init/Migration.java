package dev.jsan4j.tasks.internal.init;

import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.ClassPath;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Phrases;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import dev.jsan4j.resolver.internal.options.ProjectJson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What it takes to move an application to jsan4j.
 *
 * @param json the text of its project file
 * @param entries how many entries that has
 * @param edits what its build and pages need, as text for a person
 * @param diagnostics what was left out, and why
 */
public record Migration(String json, int entries, String edits, List<Diagnostic> diagnostics) {
  /**
   * Reads an application, and writes nothing.
   *
   * @throws JsanException if a build file or model is wrong, or nothing declares a file to bake
   */
  public static Migration of(BuildFiles build, ClassPath classPath) {
    AppFolders folders = new AppFolders(build);
    ProjectDraft draft = new ProjectDraft(build.base, classPath);
    Map<String, String> groups = WroModel.addAll(draft, build, folders);
    Edits edits = new Edits(draft);
    edits.addBuild(build, !groups.isEmpty());
    List<TemplatePage> pages = new ArrayList<>();
    for (Path file : folders.pages.keySet()) {
      try {
        pages.add(new TemplatePage(file));
      } catch (JsanException e) {
        draft.leaveOut(file, SourcePosition.NONE, "this page", e.diagnostics().get(0).message());
      }
    }
    PageEntries entries = new PageEntries(draft, folders, new TemplateUrls(pages), groups);
    for (TemplatePage page : pages) {
      edits.addPage(page, entries.add(page, requireNonNull(folders.pages.get(page.file))));
    }
    for (String name : List.of("webpack.config.js", "src/main/frontend/webpack.config.js")) {
      if (Files.exists(build.base.resolve(name))) {
        draft.leaveOut(
            build.base.resolve(name),
            SourcePosition.NONE,
            "webpack's entries",
            "its configuration is a program; add them to \"entries\"");
      }
    }
    draft.expandAmbiguousGlobs();
    List<Diagnostic> diagnostics = new ArrayList<>(draft.diagnostics);
    if (draft.entries.isEmpty()) {
      diagnostics.add(
          Problem.error(
                  Code.BAD_ENTRY,
                  SourcePosition.NONE,
                  "no page or wro.xml here names a file to bake",
                  hint(draft, folders))
              .in(null));
      throw new JsanException(diagnostics);
    }
    String json =
        ProjectJson.text(Map.of(Option.ROOTS, List.copyOf(draft.roots.keySet())), draft.entries);
    return new Migration(json, draft.entries.size(), edits.text(), diagnostics);
  }

  private static String hint(ProjectDraft draft, AppFolders folders) {
    return folders.modules.isEmpty()
        ? "read "
            + Phrases.count(folders.pages.size(), "page")
            + "; the project file can also be written by hand"
        : "run it in the module that has the pages: "
            + folders.modules.stream().map(draft::shown).collect(Collectors.joining(", "));
  }
}
