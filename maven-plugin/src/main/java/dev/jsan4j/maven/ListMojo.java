package dev.jsan4j.maven;

import dev.jsan4j.maven.internal.BuildMessages;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.ListTask;
import dev.jsan4j.tasks.TextReport;
import dev.jsan4j.tasks.Wording;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Prints the files of each entry in the order in which they load. */
@Mojo(
    name = "list",
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class ListMojo extends ResolverMojo {
  /** Also writes the list to this file, as UTF-8. */
  @Parameter(property = "jsan.listFile")
  @Nullable File listFile;

  @Override
  void run(Project options, BuildMessages messages) {
    requireEntries(options);
    TextReport list = new ListTask(options).byEntry();
    messages.addAll(list.diagnostics());
    list.text().lines().forEach(line -> getLog().info(Wording.printable(line)));
    if (listFile != null && !messages.failed()) {
      list.writeTo(listFile.toPath());
    }
  }
}
