package dev.jsan4j.resolver.internal.dialect;

import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.model.Match;
import dev.jsan4j.resolver.internal.model.ParsedFile;
import dev.jsan4j.resolver.internal.model.Request;
import dev.jsan4j.resolver.internal.model.Scan;
import dev.jsan4j.resolver.internal.model.Target;
import dev.jsan4j.resolver.internal.source.DiskSnapshot;
import dev.jsan4j.resolver.internal.source.FileType;
import dev.jsan4j.resolver.internal.source.Roots;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** The {@link Directives} of Sprockets and of Grails's asset-pipeline. */
public final class DirectiveDialect implements Dialect {
  @Override
  public String name() {
    return Directives.DIALECT;
  }

  @Override
  public void scan(ParsedFile file, Scan scan) {
    Directives.read(file.text(), file.program().comments, scan);
    for (Request request : scan.requests) {
      if (scan.module && request.kind() == Request.Kind.FOLLOWER) {
        scan.problems.add(
            Problem.warning(
                Code.BAD_DIRECTIVE,
                request.place(),
                "this file is an ES module, so it runs after the scripts that follow require_self",
                "list them in a classic script, or make them modules and import them"));
        return;
      }
    }
  }

  @Override
  public List<Match> expand(Request request, SourceFile from, Roots roots, DiskSnapshot snapshot) {
    List<Match> matches = new ArrayList<>();
    for (Target target : new DirectiveSearch(request, from, roots, snapshot).targets()) {
      matches.add(new Match(request, target));
    }
    return matches;
  }

  @Override
  public String declaration(String module, String path) {
    String name = FileType.stem(path, FileType.Kind.JAVASCRIPT);
    return "//= require " + (name.contains(" ") || name.contains(",") ? '"' + name + '"' : name);
  }

  @Override
  public boolean needsGlobalScope() {
    return true;
  }

  @Override
  public boolean listsInOrder() {
    return true;
  }
}
