package dev.jsan4j.resolver.internal.locate;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import dev.jsan4j.resolver.internal.model.Entry;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.options.ProjectFile;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the members of a project file's entries. Each is looked up in the roots, and only then from
 * the file's folder, which a packed application does not have.
 */
public final class GroupMembers {
  private final Workspace workspace;
  private final ProjectFile file;
  private final DiskSnapshot snapshot;
  private final NameLocator names;
  private final Globs globs;

  public GroupMembers(Workspace workspace, ProjectFile file) {
    this.workspace = workspace;
    this.file = file;
    snapshot = new DiskSnapshot(workspace.disk);
    names = new NameLocator(workspace, snapshot);
    globs = new Globs(workspace, file.folder);
  }

  /**
   * What an entry adds to a page, with its globs expanded.
   *
   * @throws JsanException at the line of each member that names no file
   */
  public List<Entry> of(String group) {
    Set<Entry> entries = new LinkedHashSet<>();
    List<Diagnostic> errors = new ArrayList<>();
    checkRoots();
    for (ProjectFile.Item member : file.groups.getOrDefault(group, List.of())) {
      try {
        if (Components.isTask(member.text(), file.folder)) {
          entries.addAll(Components.of(member.text(), file.folder, workspace));
        } else if (Globs.isPattern(member.text())) {
          entries.addAll(globs.inPathOrder(member.text()));
        } else {
          entries.add(find(member.text()));
        }
      } catch (JsanException e) {
        e.diagnostics().forEach(error -> errors.add(placed(error, member)));
      }
    }
    Diagnostics.throwIfFailed(errors);
    return List.copyOf(entries);
  }

  /** A bad root would otherwise show as one missing file for each member. */
  private void checkRoots() {
    List<Diagnostic> problems = workspace.roots.problems(snapshot);
    problems.removeIf(problem -> problem.code().equals(Code.VERSION.id()));
    for (ProjectFile.Item root : file.items.getOrDefault(Option.ROOTS, List.of())) {
      problems.replaceAll(
          problem ->
              problem.isError()
                      && problem.message().contains(root.text().replaceAll("^[./]+|/$", ""))
                  ? placed(problem, root)
                  : problem);
    }
    Diagnostics.throwIfFailed(problems);
  }

  private Entry find(String member) {
    if (!(names.locate(member) instanceof Target.Missing missing)) {
      return new Entry(member, null);
    }
    Path path = OptionValues.path(file.folder, member);
    // The listing is tracked, so that a watch sees the file appear.
    snapshot.listing(path.toAbsolutePath().normalize().resolveSibling(""));
    if (Files.isRegularFile(path)) {
      return new Entry(path.toString(), path);
    }
    throw Diagnostics.failure(missing.code(), null, missing.message(), missing.hint());
  }

  private Diagnostic placed(Diagnostic error, ProjectFile.Item item) {
    return error.file() != null
        ? error
        : file.at(Code.of(error.code()), item.offset(), error.message(), error.hint());
  }
}
