package dev.jsan4j.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Site;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs tar and sed")
class LibrariesTest {
  @RegisterExtension static final Server SERVER = new Server();

  @Test
  void distributionsLibraryAndCompilerServeOnePage(@TempDir Path dir)
      throws IOException, InterruptedException {
    Site site =
        new Site(dir)
            .file("js/Top.js", Sites.script("Top", "Loose", "Packed", "Installed", "Said"))
            .file("js/Said.say", "say it")
            .file("WEB-INF/Loose/META.json", "{\"name\": \"Loose\", \"requires\": {\"Packed\": 1}}")
            .file("WEB-INF/Loose/lib/Loose.js", Sites.script("Loose"))
            .file("Packed-1/META.json", "{\"name\": \"Packed\", \"version\": 1}")
            .file("Packed-1/lib/Packed.js", Sites.script("Packed"))
            .file("library/lib/Installed.js", Sites.script("Installed"));
    Process tar =
        new ProcessBuilder("tar", "czf", "WEB-INF/Packed-1.tar.gz", "Packed-1")
            .directory(dir.toFile())
            .start();
    assertThat(tar.waitFor()).isZero();
    App app =
        SERVER.deploy(
            dir,
            "jsan.roots=/js, /WEB-INF/Loose, /WEB-INF/Packed-1.tar.gz",
            "jsan.installBase=" + site.path("library"),
            "jsan.compilers=say=sed \"s,say it,trace.push('Said'),\", other=cat");
    assertThat(app.trace("Top")).isEqualTo("Loose Packed Installed Said Top");
  }

  @Test
  void definedValuesMayHoldCommas(@TempDir Path dir) {
    new Site(dir).file("js/Top.js", "trace.push(A.join(''), B);");
    App app = SERVER.deploy(dir, "jsan.defines=A=[1,\n2], B=\"x, C=y\",");
    assertThat(app.trace("Top")).isEqualTo("12 x, C=y");
  }
}
