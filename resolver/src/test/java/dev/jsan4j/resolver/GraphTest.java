package dev.jsan4j.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsan4j.resolver.internal.model.Edge;
import dev.jsan4j.resolver.internal.model.Graph;
import dev.jsan4j.resolver.internal.model.Vertex;
import dev.jsan4j.resolver.internal.packages.PackageSite;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTest {
  @Test
  void builtGraphCannotBeChanged(@TempDir Path dir) {
    Graph graph =
        new PackageSite(dir).file("js/a.js", "import './main.js';").graph("import './a.js';");
    for (List<?> list :
        List.of(
            graph.entries,
            graph.all,
            graph.order,
            graph.steps,
            graph.diagnostics,
            graph.all.get(0).edges,
            graph.cycles,
            graph.cycles.get(0).edges())) {
      assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class);
    }
    for (Class<?> type : List.of(Graph.class, Edge.class, Vertex.class)) {
      assertThat(type.getDeclaredFields())
          .allMatch(field -> Modifier.isFinal(field.getModifiers()));
    }
  }
}
