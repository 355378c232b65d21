package dev.jsan4j.tasks.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsan4j.resolver.internal.packages.Jars;
import dev.jsan4j.resolver.internal.text.Html;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Packs a release. The bytes depend on no clock, time zone, user or file mode. */
final class ReleaseFormats {
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int PLAIN = 0b110_100_100;
  private static final int EXECUTABLE = 0b111_101_101;

  private ReleaseFormats() {}

  static byte[] tarball(String top, SortedMap<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(bytes), UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        byte[] content = file.getValue();
        TarArchiveEntry entry = new TarArchiveEntry(top + "/" + file.getKey());
        entry.setSize(content.length);
        entry.setModTime(TIME.toInstant(ZoneOffset.UTC).toEpochMilli());
        entry.setUserName("");
        boolean program = content.length > 1 && content[0] == '#' && content[1] == '!';
        entry.setMode(program ? EXECUTABLE : PLAIN);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A jar with the installed files below {@code webjars/NAME/VERSION}. */
  static byte[] webJar(Description about, String group, Map<String, byte[]> installed) {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    entries.put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n".getBytes(UTF_8));
    String maven = "META-INF/maven/" + group + "/" + about.name();
    entries.put(maven + "/pom.xml", pom(about, group));
    // WebJars' locator reads the version from this file.
    entries.put(
        maven + "/pom.properties",
        "groupId=%s\nartifactId=%s\nversion=%s\n"
            .formatted(group, about.name(), about.version())
            .getBytes(UTF_8));
    String top = Jars.RESOURCES + "/webjars/" + about.name() + "/" + about.version() + "/";
    installed.forEach((path, content) -> entries.put(top + path, content));
    // A class loader finds a folder only if the jar has an entry for it.
    for (String path : List.copyOf(entries.keySet())) {
      for (int end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
        entries.put(path.substring(0, end + 1), new byte[0]);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] pom(Description about, String group) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          <groupId>%1$s</groupId>
          <artifactId>%2$s</artifactId>
          <version>%3$s</version>
          <name>%2$s</name>
          <description>%4$s</description>
          <licenses>
            <license>
              <name>%5$s</name>
            </license>
          </licenses>
        </project>
        """
        .formatted(
            group,
            about.name(),
            about.version(),
            Html.escape(about.text("abstract").replaceAll("\\p{Cntrl}", " ")),
            Html.escape(about.text("license").replaceAll("\\p{Cntrl}", " ")))
        .getBytes(UTF_8);
  }
}
