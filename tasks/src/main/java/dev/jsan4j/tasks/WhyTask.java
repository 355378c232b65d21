package dev.jsan4j.tasks;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.internal.check.CheckScope;
import dev.jsan4j.tasks.internal.check.DependencyChains;
import java.util.List;

/** Shows the shortest chain of declarations from each entry to a file. */
public final class WhyTask extends Task {
  /** A task that has read nothing yet. */
  public WhyTask(Project project) {
    super(project);
  }

  /**
   * A paragraph for each entry.
   *
   * @param target a module, a file, or what a file asks for in just those words, such as a package
   * @throws JsanException if there is no such thing, or a root or an entry is bad
   */
  public TextReport run(String target) {
    CheckScope subject = CheckScope.of(resolver(), project.pages(resolver()));
    List<Diagnostic> warnings = subject.warnings();
    Page wanted = project.with(Option.ENTRIES, target).page(resolver());
    return new TextReport(DependencyChains.explain(subject, wanted), warnings, workspace());
  }
}
