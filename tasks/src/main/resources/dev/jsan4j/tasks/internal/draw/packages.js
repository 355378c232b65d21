// Folds the files of each installed package into one node.

/** Gives each file of a package its `pack`: the node that stands for it while the package is folded. */
function findPackages(nodes) {
  return d3.groups(nodes.filter((node) => node.package), (node) => node.package).map(([name, files]) => {
    const pack = { name, kind: "package", files, folded: true };
    for (const file of files) file.pack = pack;
    return pack;
  });
}

/** The node that is drawn for a file. */
const drawnAs = (node) => (node?.pack?.folded ? node.pack : node);

/** The files that a node stands for. */
const filesOf = (node) => node.files ?? [node];

/** The nodes and edges to draw. Edges within a folded package go, and those that now coincide become one. */
function fold(nodes, edges) {
  const folded = edges
    .map((edge) => ({ ...edge, from: drawnAs(edge.from), to: drawnAs(edge.to) }))
    .filter((edge) => edge.from !== edge.to || !edge.from.files);
  const first = (same) => same.find((edge) => !edge.dynamic && !edge.inferred) ?? same[0];
  return {
    nodes: [...new Set(nodes.map(drawnAs))],
    edges: d3.flatRollup(folded, first, (edge) => edge.from, (edge) => edge.to).map((row) => row[2]),
  };
}
