package dev.jsan4j.resolver.internal.model;

import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.diagnostic.Problem;
import dev.jsan4j.resolver.internal.diagnostic.SourcePosition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the graph needs to know of one file. It depends on the file's text and extension alone, and
 * dialects fill it in before it is shared.
 */
public final class Scan {
  /** In source order. */
  public final List<Request> requests = new ArrayList<>(0);

  public final List<Fact> facts = new ArrayList<>(0);
  public final List<Problem> problems = new ArrayList<>(0);

  /** Whether it is an ES module. */
  public boolean module;

  /** Whether it could not be read or parsed. Its requests are then those before the fault. */
  public boolean broken;

  /** The first fact with this key. */
  public @Nullable Fact fact(String key) {
    for (Fact fact : facts) {
      if (fact.key().equals(key)) {
        return fact;
      }
    }
    return null;
  }

  /** The value of each fact with this key. */
  public List<String> values(String key) {
    List<String> values = new ArrayList<>(0);
    for (Fact fact : facts) {
      if (fact.key().equals(key)) {
        values.add(fact.value());
      }
    }
    return values;
  }

  public void write(Packer out) {
    out.flag(module).flag(broken).number(requests.size());
    for (Request request : requests) {
      request.place().write(out.number(request.kind().ordinal()).text(request.target()));
      out.text(request.dialect()).text(request.detail());
    }
    out.number(facts.size());
    for (Fact fact : facts) {
      fact.place().write(out.text(fact.key()).text(fact.value()));
    }
    Problem.write(problems, out);
  }

  public static Scan read(Unpacker in) {
    Scan scan = new Scan();
    scan.module = in.flag();
    scan.broken = in.flag();
    for (int i = in.count(); i > 0; i--) {
      scan.requests.add(
          new Request(
              Request.Kind.values()[in.count()],
              in.text(),
              SourcePosition.read(in),
              in.text(),
              in.text()));
    }
    for (int i = in.count(); i > 0; i--) {
      scan.facts.add(new Fact(in.text(), in.text(), SourcePosition.read(in)));
    }
    scan.problems.addAll(Problem.read(in));
    return scan;
  }
}
