package dev.jsan4j.resolver.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it gives Java no change time")
class StampTest {
  private static Stamp rewrite(Path file) throws IOException {
    return Stamp.of(
        Files.setLastModifiedTime(Files.writeString(file, "a"), FileTime.fromMillis(0)));
  }

  @Test
  @Timeout(60)
  void changeTimeTellsApartFilesOfOneSizeTimeAndKey(@TempDir Path dir) throws IOException {
    Stamp before = rewrite(dir.resolve("a.js"));
    Stamp after = before;
    // The change time moves only when the file system's clock ticks.
    while (after.changed() == before.changed()) {
      after = rewrite(dir.resolve("a.js"));
    }
    assertThat(after.modified()).isEqualTo(before.modified());
    assertThat(after.matches(before)).isFalse();
    Packer out = new Packer();
    after.write(out);
    assertThat(Stamp.read(new Unpacker(out.toBytes()))).isEqualTo(after);
  }
}
