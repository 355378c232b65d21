package dev.jsan4j.resolver.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ContentTest {
  private final Site site = new Site(Jimfs.newFileSystem(Configuration.unix()).getPath("/js"));
  private final Path file = site.file("a.js", "old").path("a.js");

  /** Reads the file while it is saved again, so many times over. */
  private FileContent readDuring(int saves) {
    AtomicInteger reads = new AtomicInteger();
    return FileContent.read(
        file,
        path -> {
          byte[] bytes = Files.readAllBytes(path);
          if (reads.incrementAndGet() <= saves) {
            site.file("a.js", "new" + "!".repeat(reads.get()));
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
          }
          return bytes;
        });
  }

  @Test
  void fileThatChangesWhileItIsReadIsReadAgain() {
    FileContent content = readDuring(1);
    assertThat(content.bytes()).asString(UTF_8).isEqualTo("new!\n");
    assertThat(new SmallFile(file, content).holds()).isTrue();
  }

  @Test
  void fileWithTheSameStampIsNotReadAgain() throws IOException {
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    SmallFile seen = new SmallFile(file, FileContent.read(file));
    // This file system has no change time, so only reading could reveal the edit.
    Files.setLastModifiedTime(Files.writeString(file, "new\n"), FileTime.fromMillis(0));
    assertThat(seen.holds()).isTrue();
  }

  @Test
  void fileThatKeepsChangingIsNeverCurrent() {
    assertThat(new SmallFile(file, readDuring(Integer.MAX_VALUE)).holds()).isFalse();
  }

  @Test
  void unreadableFileSaysWhyAndIsTriedAgain() throws IOException {
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    FileContent content =
        FileContent.read(
            file,
            path -> {
              throw new AccessDeniedException(path.toString());
            });
    assertThat(requireNonNull(content.failure()).in(file))
        .hasToString("/js/a.js: error: cannot read the file: permission denied");
    assertThat(new SmallFile(file, content).holds()).isFalse();
  }
}
