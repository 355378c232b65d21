// Draws files as tiles whose areas are their sizes, nested by folder.

function bytes(count) {
  if (count < 1000) return `${count} B`;
  return count < 1e6 ? `${(count / 1e3).toFixed(1)} kB` : `${(count / 1e6).toFixed(2)} MB`;
}

/** A tree of folders, in which one that holds only another is joined to it. */
function folders(nodes, depth, name) {
  const parts = (node) => node.name.split("/");
  const children = nodes.filter((node) => parts(node).length === depth + 1).map((node) => ({ node, name: parts(node)[depth] }));
  const deeper = nodes.filter((node) => parts(node).length > depth + 1);
  for (const [folder, inside] of d3.group(deeper, (node) => parts(node)[depth])) {
    children.push(folders(inside, depth + 1, folder));
  }
  if (depth > 0 && children.length === 1) return { ...children[0], name: `${name}/${children[0].name}` };
  return { name, children };
}

class TreemapView {
  constructor(onSelect) {
    this.onSelect = onSelect;
    this.area = d3.select("#treemap");
  }

  draw(nodes, measure) {
    const { width, height } = this.area.node().getBoundingClientRect();
    const root = d3.hierarchy(folders(nodes.filter((node) => node[measure] > 0), 0, ""))
      .sum((item) => item.node?.[measure] ?? 0)
      .sort((a, b) => b.value - a.value);
    // The answer is kept, since rounding moves the edges after the padding is chosen.
    const roomy = (item) => (item.roomy ??= item.x1 - item.x0 > 44 && item.y1 - item.y0 > 44);
    d3.treemap().size([width, height]).round(true).paddingInner(1)
      .paddingOuter((item) => (item.depth > 0 && roomy(item) ? 2 : 0))
      .paddingTop((item) => (item.depth > 0 && roomy(item) ? 18 : 0))(root);
    const place = (boxes) => boxes
      .style("left", (item) => `${item.x0}px`).style("top", (item) => `${item.y0}px`)
      .style("width", (item) => `${item.x1 - item.x0}px`).style("height", (item) => `${item.y1 - item.y0}px`);
    const hues = d3.scaleOrdinal(d3.schemeTableau10);
    const hueOf = (item) => hues(item.data.node.name.includes("/") ? item.data.node.name.split("/")[0] : "");

    this.area.selectChildren().remove();
    this.area.selectAll(".folder").data(root.descendants().filter((item) => item.depth > 0 && item.children && roomy(item)))
      .join("div").attr("class", "folder").call(place).text((item) => `${item.data.name}/ ${bytes(item.value)}`);
    this.tiles = this.area.selectAll(".tile").data(root.leaves().filter((item) => item.data.node))
      .join("div").attr("class", "tile").call(place)
      .style("background", (item) => d3.interpolateRgb(hueOf(item), "white")(0.55))
      .attr("title", (item) => `${item.data.node.name}\n${bytes(item.value)}, ${d3.format(".1%")(item.value / root.value)}`)
      .on("click", (event, item) => this.onSelect(item.data.node));
    const labelled = this.tiles.filter((item) => item.x1 - item.x0 > 40 && item.y1 - item.y0 > 19);
    labelled.append("div").text((item) => item.data.name);
    labelled.filter((item) => item.y1 - item.y0 > 34).append("div").text((item) => bytes(item.value));
  }

  mark(selected, matches) {
    this.tiles
      .classed("selected", (item) => item.data.node === selected)
      .classed("dim", (item) => matches && !matches.has(item.data.node));
  }
}
