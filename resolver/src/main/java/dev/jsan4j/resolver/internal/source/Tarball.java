package dev.jsan4j.resolver.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsan4j.resolver.JsanException;
import dev.jsan4j.resolver.internal.base.DisplayText;
import dev.jsan4j.resolver.internal.base.Limits;
import dev.jsan4j.resolver.internal.diagnostic.Code;
import dev.jsan4j.resolver.internal.diagnostic.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a distribution's description, {@code lib} and static folder from a {@code .tar.gz}. No
 * other class of the resolver names commons-compress, so a run without an archive never loads it.
 */
public final class Tarball {
  /** Bytes that an entry's headers may take. The library holds them in memory. */
  private static final int HEADER_BYTES = 1 << 20;

  /** Takes each file by its path in the distribution. */
  public interface Sink {
    void accept(String path, byte[] content) throws IOException;
  }

  private interface Visitor {
    void visit(String name, TarArchiveEntry entry, InputStream content) throws IOException;
  }

  private final Path archive;

  public Tarball(Path archive) {
    this.archive = archive;
  }

  /**
   * Checks the whole archive, and only then hands over its files.
   *
   * @throws JsanException if it is broken, too large, no distribution, or has an entry that leaves
   *     it
   * @throws IOException if the sink fails
   */
  public void unpack(Sink sink) throws IOException {
    SortedSet<String> tops = new TreeSet<>();
    Map<String, TarArchiveEntry> unfit = new TreeMap<>();
    Set<String> withLib = new HashSet<>();
    read(
        (name, entry, content) -> {
          String inner = name.substring(name.indexOf('/') + 1);
          for (String top : List.of("", name.substring(0, name.length() - inner.length()))) {
            if (isMeta(name, top)) {
              tops.add(top);
            }
            if ((name + "/").startsWith(top + Distribution.LIB + "/")) {
              withLib.add(top);
            }
          }
          if (isSpecial(entry) || entry.getRealSize() > Limits.FILE_BYTES) {
            unfit.put(name, entry);
          }
        });
    tops.retainAll(withLib);
    if (tops.isEmpty()) {
      throw failure(
          Code.BAD_DISTRIBUTION,
          "this archive is no JSAN distribution: it must hold lib/ and META.json or META.yml, alone or in one folder");
    }
    String top = tops.first();
    unfit.forEach(
        (name, entry) -> {
          if (isWanted(name, top)) {
            throw isSpecial(entry)
                ? failure(
                    Code.BAD_DISTRIBUTION,
                    "the entry "
                        + Diagnostics.brief(name)
                        + " is a link or a device, which may lead out of the archive")
                : failure(
                    Code.LIMIT,
                    "the entry "
                        + Diagnostics.brief(name)
                        + " is larger than the limit of "
                        + (Limits.FILE_BYTES >> 20)
                        + " MB");
          }
        });
    String statics = staticDirIn(top);
    try {
      read(
          (name, entry, content) -> {
            boolean wanted =
                isWanted(name, top) || (statics != null && name.startsWith(top + statics + "/"));
            if (wanted && !entry.isDirectory() && !unfit.containsKey(name)) {
              byte[] bytes = content.readNBytes(Limits.FILE_BYTES);
              try {
                sink.accept(name.substring(top.length()), bytes);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(Diagnostics.reason(requireNonNull(e.getCause())), e);
    }
  }

  private @Nullable String staticDirIn(String top) {
    Map<String, byte[]> metas = new HashMap<>();
    read(
        (name, entry, content) -> {
          if (isMeta(name, top)) {
            metas.put(name.substring(top.length()), content.readNBytes(Limits.FILE_BYTES));
          }
        });
    String name = Distribution.METAS.stream().filter(metas::containsKey).findFirst().orElseThrow();
    return Distribution.read(requireNonNull(metas.get(name)), archive.resolve(name).normalize())
        .staticDir();
  }

  private static boolean isMeta(String name, String top) {
    return name.startsWith(top) && Distribution.METAS.contains(name.substring(top.length()));
  }

  private static boolean isWanted(String name, String top) {
    return isMeta(name, top) || (name + "/").startsWith(top + Distribution.LIB + "/");
  }

  private static boolean isSpecial(TarArchiveEntry entry) {
    return entry.isSymbolicLink()
        || entry.isLink()
        || entry.isFIFO()
        || entry.isBlockDevice()
        || entry.isCharacterDevice();
  }

  private void read(Visitor visitor) {
    try (InputStream file = Files.newInputStream(archive);
        LimitedStream bytes = new LimitedStream(new GZIPInputStream(file, 1 << 16));
        TarArchiveInputStream tar = new TarArchiveInputStream(bytes, UTF_8.name())) {
      long total = 0;
      int count = 0;
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        total += Math.min(Math.max(entry.getSize(), entry.getRealSize()), Limits.ARCHIVE_BYTES + 1);
        if (total > Limits.ARCHIVE_BYTES) {
          throw tooLarge();
        }
        if (++count > Limits.FILES) {
          throw failure(
              Code.LIMIT, "the archive has more entries than the limit of " + Limits.FILES);
        }
        bytes.allowed = bytes.count + entry.getSize() + HEADER_BYTES;
        visitor.visit(nameOf(entry), entry, tar);
      }
      // Read to the end, since gzip verifies its checksum only there.
      bytes.allowed = Long.MAX_VALUE;
      bytes.transferTo(OutputStream.nullOutputStream());
    } catch (FileSystemException e) {
      throw failure(Code.BAD_DISTRIBUTION, "cannot read the archive: " + Diagnostics.reason(e));
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw failure(
          Code.BAD_DISTRIBUTION,
          "cannot read the archive: it is damaged, cut short, or no .tar.gz");
    }
  }

  private String nameOf(TarArchiveEntry entry) {
    String name = entry.getName().replace('\\', '/');
    List<String> parts = new ArrayList<>(List.of(name.split("/", -1)));
    if (name.startsWith("/")
        || parts.contains("..")
        || name.indexOf(0) >= 0
        || name.matches("(?s)[A-Za-z]:.*")) {
      throw failure(
          Code.BAD_DISTRIBUTION,
          "the entry " + Diagnostics.brief(name) + " leads out of the archive");
    }
    parts.removeAll(List.of("", "."));
    return String.join("/", parts);
  }

  private JsanException tooLarge() {
    return failure(
        Code.LIMIT,
        "the archive unpacks to more than the limit of " + (Limits.ARCHIVE_BYTES >> 20) + " MB");
  }

  private JsanException failure(Code code, String message) {
    return Diagnostics.failure(code, archive, DisplayText.printable(message));
  }

  /** Enforces the limits on the bytes that are actually unpacked, since the headers may lie. */
  private final class LimitedStream extends ProxyInputStream {
    long count;
    long allowed = HEADER_BYTES;

    LimitedStream(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int n) throws IOException {
      count += Math.max(0, n);
      if (count > Limits.ARCHIVE_BYTES) {
        throw tooLarge();
      }
      if (count > allowed) {
        throw new IOException("a header is too long");
      }
    }
  }
}
