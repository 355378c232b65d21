package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.testdata.Site;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The resolver with only the libraries that a WAR gets. */
class WithoutOptionalLibrariesTest {
  /** Gives the files of the module A in a root, or the error. */
  public static final class Lookup implements Function<Path, String> {
    @Override
    public String apply(Path root) {
      try {
        return Resolver.builder().root(root).build().page().add("A").files().toString();
      } catch (JsanException e) {
        return e.getMessage();
      }
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void rootThatNeedsALibraryNamesTheDependencyToAdd(@TempDir Path dir) throws Exception {
    Site site =
        new Site(dir)
            .file("json/META.json", "{\"name\": \"A\"}")
            .file("json/lib/A.js", "")
            .file("yaml/META.yml", "name: A")
            .file("yaml/lib/A.js", "")
            .file("A-1.tar.gz", "");
    URL[] classPath =
        Stream.of(Lookup.class, Resolver.class, Node.class, JsonFactory.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader war = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      Function<Path, String> lookup =
          (Function<Path, String>)
              war.loadClass(Lookup.class.getName()).getConstructor().newInstance();
      assertThat(lookup.apply(site.path("json"))).endsWith("A.js]");
      assertThat(lookup.apply(site.path("yaml")))
          .contains("META.yml: error", "add the dependency org.snakeyaml:snakeyaml-engine");
      assertThat(lookup.apply(site.path("A-1.tar.gz")))
          .contains("A-1.tar.gz: error", "add the dependency org.apache.commons:commons-compress");
    }
  }
}
