package dev.jsan4j.tasks.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.resolver.Option;
import dev.jsan4j.resolver.Project;
import dev.jsan4j.tasks.CheckTask;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewerSyntaxTest extends CheckCase {
  private List<String> findings(String target) {
    Project project = Project.in(dir).with(Option.ROOTS, ".").with(Option.TARGET, target);
    return brief(new CheckTask(project).run().diagnostics());
  }

  @Test
  void eachFileListsWhatIsNewerThanTheTarget() {
    file("a.js", "var a = window?.a;", "var b = /(?<=a)b/;", "let c = a?.b;");
    file(
        "b.mjs",
        "import('./c.mjs').then(String, import.meta.url); import('./d/' + out + '.mjs');",
        "await 0;");
    file("d/e.mjs", "export default 2;");
    file("c.mjs", "export default 1;");
    assertThat(findings("es5"))
        .containsExactly(
            "a.js:1 note too-new",
            "a.js:2 warning too-new",
            "a.js:3 error too-new",
            "b.mjs:2 error too-new");
    assertThat(findings("es2020")).containsExactly("b.mjs:2 note too-new");
    assertThat(findings("esnext")).isEmpty();
  }
}
