package dev.jsan4j.resolver.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiskCacheTest {
  private static final int CAPACITY = 1 << 20;
  private static final byte[] VALUE = "var a = 1;".getBytes(UTF_8);

  private final Site site = new Site(Jimfs.newFileSystem(Configuration.unix()).getPath("/cache"));
  private final DiskCache cache = new DiskCache(site.dir(), CAPACITY);

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(site.dir())) {
      return files.filter(file -> file.toString().endsWith(".entry")).toList();
    }
  }

  @Test
  void entryThatIsCutOrChangedAnywhereIsAMiss() throws IOException {
    cache.put("key", VALUE);
    Path file = entries().get(0);
    byte[] sound = Files.readAllBytes(file);
    for (int i = 0; i < sound.length; i++) {
      Files.write(file, Arrays.copyOf(sound, i));
      assertThat(cache.get("key")).isNull();
      byte[] garbled = sound.clone();
      garbled[i] ^= 1;
      Files.write(file, garbled);
      assertThat(cache.get("key")).isNull();
    }
    cache.put("key", VALUE);
    assertThat(cache.get("key")).isEqualTo(VALUE);
  }

  @Test
  void entryOfAnotherKeyIsAMiss() throws IOException {
    cache.put("one", VALUE);
    cache.put("two", VALUE);
    List<Path> files = entries();
    Files.copy(files.get(0), files.get(1), StandardCopyOption.REPLACE_EXISTING);
    assertThat(Arrays.asList(cache.get("one"), cache.get("two"))).containsOnlyOnce((byte[]) null);
  }

  @Test
  void folderThatCannotBeMadeKeepsNothing() {
    DiskCache blocked = new DiskCache(site.file("file").path("file/cache"), CAPACITY);
    blocked.put("key", VALUE);
    blocked.trim();
    assertThat(blocked.get("key")).isNull();
  }

  @Test
  void manyRunsStayWithinTheCapAndDropOnlyOldEntries() throws IOException {
    site.file("notes.txt", "mine");
    Set<Path> dated = new HashSet<>();
    for (int run = 0; run < 100; run++) {
      DiskCache process = new DiskCache(site.dir(), CAPACITY);
      process.put("key" + run, new byte[30_000]);
      process.trim();
      long total = 0;
      for (Path file : entries()) {
        total += Files.size(file);
        if (dated.add(file)) {
          Files.setLastModifiedTime(file, FileTime.fromMillis(run));
        }
      }
      assertThat(total).isLessThanOrEqualTo(CAPACITY);
    }
    assertThat(cache.get("key0")).isNull();
    assertThat(IntStream.range(80, 100)).allMatch(run -> cache.get("key" + run) != null);
    assertThat(site.path("notes.txt")).exists();
  }
}
