package dev.jsan4j.maven.internal;

import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Diagnostic.Severity;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/**
 * The diagnostics of one execution. Each goes to the log once, and in an IDE to a marker on its
 * line.
 */
public final class Messages {
  private static final String MARKED = "marked";

  private final Log log;
  private final BuildContext context;
  private final File pom;
  private final Status status;
  private final Set<Message> all = new LinkedHashSet<>();

  public Messages(Log log, BuildContext context, File pom, Status status) {
    this.log = log;
    this.context = context;
    this.pom = pom;
    this.status = status;
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public void addAll(List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> add(Message.of(diagnostic)));
  }

  public void add(Message message) {
    if (!all.add(message)) {
      return;
    }
    // A line at a time, so that each has the log's prefix and a caret stays under its place.
    for (String line : message.logged().split("\n", -1)) {
      switch (message.severity()) {
        case ERROR -> log.error(line);
        case WARNING -> log.warn(line);
        case NOTE -> log.info(line);
      }
    }
  }

  public List<Message> all() {
    return List.copyOf(all);
  }

  public boolean inIde() {
    return context.getClass() != DefaultBuildContext.class;
  }

  public boolean failed() {
    return !errors().isEmpty();
  }

  private List<Message> errors() {
    return all.stream().filter(message -> message.severity() == Severity.ERROR).toList();
  }

  /** Replaces the markers of the last build, and fails this one if there was an error. */
  public void finish() throws MojoFailureException {
    // Outside an IDE the context would only log each message again.
    if (inIde()) {
      mark();
    }
    List<Message> errors = errors();
    if (!errors.isEmpty()) {
      throw new MojoFailureException(
          errors.get(0).logged().split("\n", 2)[0]
              + (errors.size() > 1
                  ? " (and " + count(errors.size() - 1, "more error") + " above)"
                  : ""));
    }
  }

  private void mark() {
    Unpacker last = status.get(MARKED);
    Set<String> files = new TreeSet<>();
    all.forEach(message -> files.add(fileOf(message).getPath()));
    Set<String> stale = new TreeSet<>(files);
    if (last != null) {
      stale.addAll(last.texts());
    }
    stale.forEach(file -> context.removeMessages(new File(file)));
    for (Message message : all) {
      if (message.severity() != Severity.NOTE) {
        context.addMessage(
            fileOf(message),
            message.line(),
            message.column(),
            message.marker(),
            message.severity() == Severity.ERROR
                ? BuildContext.SEVERITY_ERROR
                : BuildContext.SEVERITY_WARNING,
            null);
      }
    }
    if (!stale.isEmpty()) {
      status.put(MARKED, new Packer().texts(files));
    }
  }

  private File fileOf(Message message) {
    return message.file().isEmpty() ? pom : new File(message.file());
  }
}
