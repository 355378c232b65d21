package dev.jsan4j.tasks.internal.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.bundler.Bundler;
import dev.jsan4j.bundler.internal.write.EarlierBuilds;
import dev.jsan4j.resolver.Diagnostic;
import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Version;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.TrackedPath;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.model.ScannedFile;
import dev.jsan4j.resolver.internal.options.OptionValues;
import dev.jsan4j.resolver.internal.scan.Workspace;
import dev.jsan4j.resolver.internal.source.DiskView;
import dev.jsan4j.resolver.internal.source.FolderInfo;
import dev.jsan4j.resolver.internal.source.FolderListing;
import dev.jsan4j.resolver.internal.source.SmallFile;
import dev.jsan4j.resolver.internal.source.SourceFile;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options, inputs, outputs and diagnostics of an execution's last successful bake. While the
 * options and files are unchanged, the next bake can be skipped.
 */
public final class LastBake {

  /** The ways in which a bake looks at a path. */
  private enum Access {
    FILE,
    FOLDER,
    PROBE
  }

  /** A file or folder as the bake saw it. */
  private record Seen(Path path, Access access, Stamp stamp, String digest) {
    static Seen of(TrackedPath tracked) {
      if (tracked instanceof FolderListing listing) {
        String names =
            String.join("/", listing.children().stream().map(DisplayText::nameOf).toList());
        return new Seen(
            listing.path,
            Access.FOLDER,
            listing.stamp(),
            listing.isReadable() + Fingerprint.of(names.getBytes(UTF_8)));
      }
      if (tracked instanceof FolderInfo probe) {
        return new Seen(probe.path, Access.PROBE, probe.stamp(), probe.findings());
      }
      return new Seen(
          tracked.path,
          Access.FILE,
          tracked.stamp(),
          tracked instanceof ScannedFile scanned
              ? scanned.hash
              : ((SmallFile) tracked).content.hash());
    }

    boolean holds() {
      if (stamp.provesUnchanged(Stamp.of(path))) {
        return true;
      }
      DiskView disk = new DiskView(false);
      TrackedPath now =
          switch (access) {
            case FILE -> disk.file(path);
            case FOLDER -> disk.listing(path);
            case PROBE -> disk.folderInfo(path);
          };
      return digest.equals(Seen.of(now).digest);
    }
  }

  private final String options;
  private final List<Seen> inputs;
  private final List<Seen> outputs;
  private final List<Diagnostic> diagnostics;

  private LastBake(
      String options, List<Seen> inputs, List<Seen> outputs, List<Diagnostic> diagnostics) {
    this.options = options;
    this.inputs = inputs;
    this.outputs = outputs;
    this.diagnostics = diagnostics;
  }

  /**
   * The record of a bake that has just ended. Files inside archives are left out, since {@link
   * #optionsOf} covers each archive as a whole.
   */
  public static LastBake of(
      String options, Workspace workspace, List<Path> written, List<Diagnostic> diagnostics) {
    List<Seen> inputs = trackedBy(workspace).map(Seen::of).toList();
    return new LastBake(
        options,
        inputs,
        written.stream().map(file -> Seen.of(new DiskView(false).file(file))).toList(),
        diagnostics);
  }

  /** The files and folders on disk that a workspace has looked at. */
  public static Stream<TrackedPath> trackedBy(Workspace workspace) {
    return Stream.<TrackedPath>concat(
            workspace.loader.files().stream(), workspace.disk.trackedPaths().stream())
        .filter(tracked -> tracked.path.getFileSystem().equals(FileSystems.getDefault()));
  }

  /** The stored record, or one that is never current. */
  public static LastBake read(byte @Nullable [] stored) {
    if (stored == null) {
      return new LastBake("", List.of(), List.of(), List.of());
    }
    Unpacker in = new Unpacker(stored);
    return new LastBake(
        in.text(),
        list(in, LastBake::readSeen),
        list(in, LastBake::readSeen),
        list(in, LastBake::readDiagnostic));
  }

  private static <T> List<T> list(Unpacker in, Function<Unpacker, T> item) {
    List<T> items = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      items.add(item.apply(in));
    }
    return items;
  }

  private static Seen readSeen(Unpacker in) {
    return new Seen(
        Path.of(URI.create(in.text())), Access.valueOf(in.text()), Stamp.read(in), in.text());
  }

  private static Diagnostic readDiagnostic(Unpacker in) {
    Diagnostic.Severity severity = Diagnostic.Severity.valueOf(in.text());
    String code = in.text();
    String file = in.text();
    return new Diagnostic(
        severity,
        code,
        file.isEmpty() ? null : Path.of(file),
        in.count(),
        in.count(),
        in.text(),
        in.text(),
        in.text());
  }

  public byte[] toBytes() {
    Packer out = new Packer().text(options);
    for (List<Seen> files : List.of(inputs, outputs)) {
      out.number(files.size());
      // A URI keeps the bytes of a name that the locale cannot spell.
      files.forEach(
          seen -> {
            seen.stamp.write(out.text(seen.path.toUri().toString()).text(seen.access.name()));
            out.text(seen.digest);
          });
    }
    out.number(diagnostics.size());
    for (Diagnostic d : diagnostics) {
      out.text(d.severity().name()).text(d.code());
      out.text(d.file() == null ? "" : SourceFile.withJar(d.file()).toString());
      out.number(d.line()).number(d.column()).text(d.message()).text(d.excerpt()).text(d.hint());
    }
    return out.toBytes();
  }

  /**
   * Text that differs whenever an option, the place of a root, an archive or jsan4j itself does. An
   * archive counts by its stamp, so that none has to be opened.
   */
  public static String optionsOf(Project project) {
    Packer out = new Packer().text(Version.build()).text(Version.stampOf(Bundler.class));
    out.text(project.base().toString());
    for (Option option : Option.values()) {
      out.texts(project.values(option));
      for (String value :
          option.type() == Option.Type.PATHS ? project.values(option) : List.<String>of()) {
        String name = OptionValues.resourceName(option, value);
        out.text(describe(name == null ? Path.of(value) : project.classPath().resource(name)));
      }
    }
    project.groups().forEach((name, members) -> out.text(name).texts(members));
    Path previous = project.path(Option.PREVIOUS);
    if (previous != null) {
      out.text(describe(previous));
      EarlierBuilds.manifestsIn(previous).forEach(manifest -> out.text(describe(manifest)));
    }
    project.classPath().dependencies().forEach(jar -> out.text(describe(jar)));
    return Fingerprint.of(out.toBytes());
  }

  private static String describe(@Nullable Path path) {
    Stamp stamp = path == null || Files.isDirectory(path) ? Stamp.NONE : Stamp.of(path);
    return path + " " + stamp.size() + " " + stamp.modified() + " " + stamp.changed();
  }

  /**
   * Whether a bake with these options would write what is there. It parses nothing and opens no
   * jar.
   */
  public boolean isCurrent(String optionsNow) {
    return options.equals(optionsNow)
        && Stream.concat(outputs.stream(), inputs.stream()).allMatch(Seen::holds);
  }

  public List<Path> outputs() {
    return outputs.stream().map(Seen::path).toList();
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
