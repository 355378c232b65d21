package dev.jsan4j.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.Resolver;
import dev.jsan4j.resolver.internal.Internals;
import dev.jsan4j.resolver.internal.Workspace;
import dev.jsan4j.resolver.internal.cache.Fingerprint;
import dev.jsan4j.resolver.internal.cache.Packer;
import dev.jsan4j.resolver.internal.cache.Stamp;
import dev.jsan4j.resolver.internal.cache.Unpacker;
import dev.jsan4j.resolver.internal.cache.Witness;
import dev.jsan4j.resolver.internal.scan.Unit;
import dev.jsan4j.resolver.internal.source.Disk;
import dev.jsan4j.resolver.internal.source.Listing;
import dev.jsan4j.resolver.internal.source.Probe;
import dev.jsan4j.resolver.internal.source.SmallFile;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the last good bake of an execution was told, read, wrote and said. While all of it holds,
 * another would change nothing.
 */
public final class LastBake {
  private static final String NAME = "bake";

  /** The ways in which a bake looks at a path. */
  private enum Look {
    FILE,
    FOLDER,
    PROBE
  }

  /** A file or folder as the bake saw it. */
  private record Seen(Path path, Look look, Stamp stamp, String digest) {
    static Seen of(Witness witness) {
      if (witness instanceof Listing listing) {
        String names = Values.key(listing.children().stream().map(Listing::nameOf).toList());
        return new Seen(
            listing.path,
            Look.FOLDER,
            listing.stamp(),
            listing.isReadable() + Fingerprint.of(names.getBytes(UTF_8)));
      }
      if (witness instanceof Probe probe) {
        return new Seen(probe.path, Look.PROBE, probe.stamp(), probe.findings());
      }
      return new Seen(
          witness.path,
          Look.FILE,
          witness.stamp(),
          witness instanceof Unit unit ? unit.hash : ((SmallFile) witness).content.hash());
    }

    boolean holds() {
      if (stamp.vouchesFor(Stamp.of(path))) {
        return true;
      }
      Disk disk = new Disk(false);
      Witness now =
          switch (look) {
            case FILE -> disk.file(path);
            case FOLDER -> disk.listing(path);
            case PROBE -> disk.probe(path);
          };
      return digest.equals(Seen.of(now).digest);
    }
  }

  private final String options;
  private final List<Seen> inputs;
  private final List<Seen> outputs;
  private final List<Message> messages;

  private LastBake(String options, List<Seen> inputs, List<Seen> outputs, List<Message> messages) {
    this.options = options;
    this.inputs = inputs;
    this.outputs = outputs;
    this.messages = messages;
  }

  /**
   * The record of a bake that has just ended. Archives are no part of its inputs, since the options
   * stand for them.
   */
  public static LastBake of(
      String options, Resolver resolver, List<Path> written, List<Message> messages) {
    Workspace workspace = Internals.workspace(resolver.page());
    List<Seen> inputs =
        Stream.concat(workspace.loader.units().stream(), workspace.disk.witnesses().stream())
            .filter(witness -> witness.path.getFileSystem().equals(FileSystems.getDefault()))
            .map(Seen::of)
            .toList();
    return new LastBake(
        options,
        inputs,
        written.stream().map(file -> Seen.of(new Disk(false).file(file))).toList(),
        messages);
  }

  /** The stored record, or one that is never current. */
  public static LastBake read(Status status) {
    Unpacker in = status.get(NAME);
    if (in == null) {
      return new LastBake("", List.of(), List.of(), List.of());
    }
    return new LastBake(
        in.text(),
        list(in, LastBake::readSeen),
        list(in, LastBake::readSeen),
        list(in, Message::read));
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
        Path.of(URI.create(in.text())), Look.valueOf(in.text()), Stamp.read(in), in.text());
  }

  public void write(Status status) {
    Packer out = new Packer().text(options);
    for (List<Seen> files : List.of(inputs, outputs)) {
      out.number(files.size());
      // A URI keeps the bytes of a name that the locale cannot spell.
      files.forEach(
          seen -> {
            seen.stamp.write(out.text(seen.path.toUri().toString()).text(seen.look.name()));
            out.text(seen.digest);
          });
    }
    out.number(messages.size());
    messages.forEach(message -> message.write(out));
    status.put(NAME, out);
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

  public List<Message> messages() {
    return messages;
  }
}
