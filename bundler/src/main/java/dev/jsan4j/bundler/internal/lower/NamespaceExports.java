package dev.jsan4j.bundler.internal.lower;

import dev.jsan4j.syntax.internal.tree.Node;
import dev.jsan4j.syntax.internal.tree.Stmt;
import dev.jsan4j.syntax.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@code export * as a from "b"} as an import and an export, in a file that is not linked.
 */
final class NamespaceExports extends Rewrite {
  NamespaceExports(Lowering lowering) {
    super(lowering);
  }

  @Override
  public List<Stmt> stmts(List<Stmt> list) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) instanceof Stmt.ExportAll export && export.name != null) {
        String local = lowering.fresh("namespace");
        Stmt.Alias alias = new Stmt.Alias(export.name, Nodes.name(local));
        list.set(i, new Stmt.Import(export.pos, new ArrayList<>(), Nodes.name(local), export.from));
        list.add(i + 1, new Stmt.ExportNames(Node.NOWHERE, Trees.list(alias), null));
      }
    }
    return list;
  }
}
