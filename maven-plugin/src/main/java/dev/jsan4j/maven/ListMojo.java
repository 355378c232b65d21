package dev.jsan4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.internal.NamedEntry;
import dev.jsan4j.maven.internal.Messages;
import dev.jsan4j.maven.internal.Output;
import dev.jsan4j.maven.internal.Sources;
import dev.jsan4j.resolver.Page;
import dev.jsan4j.resolver.internal.Internals;
import dev.jsan4j.resolver.internal.cache.AtomicFiles;
import dev.jsan4j.resolver.internal.graph.Graph;
import dev.jsan4j.resolver.internal.report.Diagnostics;
import dev.jsan4j.resolver.internal.report.Place;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
  void run(Sources sources, Messages messages) {
    List<String> lines = new ArrayList<>();
    for (Page page : pages(sources.resolver())) {
      Graph graph = Internals.workspace(page).graph(Internals.entries(page));
      messages.addAll(graph.diagnostics);
      if (Diagnostics.failed(graph.diagnostics)) {
        continue;
      }
      String name = Internals.name(page);
      lines.add((name != null ? name : NamedEntry.nameOf(graph.entries.get(0))) + ":");
      graph.order.forEach(vertex -> lines.add("  " + layout().shown(vertex.file.shown())));
    }
    lines.forEach(line -> getLog().info(Place.printable(line)));
    if (listFile != null && !messages.failed()) {
      try {
        AtomicFiles.replace(listFile.toPath(), (String.join("\n", lines) + "\n").getBytes(UTF_8));
      } catch (IOException e) {
        throw Output.unwritable(listFile.toPath(), e);
      }
    }
  }
}
