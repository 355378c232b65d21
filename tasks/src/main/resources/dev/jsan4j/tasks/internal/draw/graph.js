// Draws the graph, and moves and zooms it.

const MARGIN = 24;

/** Below this scale a label is too small to read, so choosing a file zooms in to it. */
const READABLE = 0.8;

class GraphView {
  constructor(onSelect) {
    this.onSelect = onSelect;
    this.svg = d3.select("#graph");
    this.svg.append("marker").attr("id", "arrow").attr("viewBox", "0 0 8 8").attr("refX", 8).attr("refY", 4)
      .attr("markerUnits", "userSpaceOnUse").attr("markerWidth", 7).attr("markerHeight", 7).attr("orient", "auto")
      .append("path").attr("d", "M0,0L8,4L0,8Z").attr("fill", "context-stroke");
    this.canvas = this.svg.append("g");
    this.zoom = d3.zoom().scaleExtent([0.02, 3]).clickDistance(4)
      .filter((event) => (event.type === "wheel" ? event.ctrlKey : !event.button))
      .on("zoom", (event) => {
        this.fitted = false;
        this.canvas.attr("transform", event.transform);
      });
    this.svg.call(this.zoom).on("dblclick.zoom", null).on("click", () => onSelect(null));
    this.svg.on("wheel.pan", (event) => {
      if (event.ctrlKey) return;
      event.preventDefault();
      const { k } = d3.zoomTransform(this.svg.node());
      this.zoom.translateBy(this.svg, -event.deltaX / k, -event.deltaY / k);
    }, { passive: false });
    d3.select("#zoom-in").on("click", () => this.zoom.scaleBy(this.svg, 1.3));
    d3.select("#zoom-out").on("click", () => this.zoom.scaleBy(this.svg, 1 / 1.3));
    d3.select("#zoom-fit").on("click", () => this.fit());
  }

  get window() {
    return this.svg.node().getBoundingClientRect();
  }

  draw(nodes, edges, notice) {
    this.size = layOut(nodes, edges, this.window.width - 2 * MARGIN, this.window.height - 2 * MARGIN);
    this.canvas.selectChildren().remove();
    const captions = notice ? [{ text: notice, y: -8 }] : this.size.captions;
    this.canvas.selectAll(".caption").data(captions).join("text")
      .attr("class", "caption").attr("y", (caption) => caption.y).text((caption) => caption.text);
    this.edges = this.canvas.append("g").selectAll("path").data(edges).join("path").attr("d", curve)
      .attr("class", (edge) => `edge ${edgeClass(edge)}`);
    this.nodes = this.canvas.append("g").selectAll("g").data(nodes).join("g")
      .attr("class", (node) => `node ${node.kind} ${cycleClass(node)}`)
      .attr("transform", (node) => `translate(${node.x},${node.y})`)
      .attr("tabindex", 0).attr("role", "button")
      .on("click keydown", (event, node) => {
        if (event.type === "keydown" && event.key !== "Enter") return;
        event.stopPropagation();
        this.onSelect(node);
      });
    this.nodes.append("title").text((node) => node.name);
    this.nodes.append("rect").attr("width", (node) => node.width).attr("height", BOX_HEIGHT).attr("rx", 4);
    this.nodes.append("text").attr("x", 6).attr("y", 14).text((node) => node.label);
    this.fit();
  }

  fit() {
    const { width, height } = this.window;
    const across = (width - 2 * MARGIN) / Math.max(1, this.size.width);
    const down = (height - 2 * MARGIN) / Math.max(1, this.size.height);
    const k = Math.max(0.001, Math.min(1.4, across, down));
    this.zoom.scaleExtent([Math.min(k, 0.02), 3]);
    const x = Math.max(MARGIN, (width - k * this.size.width) / 2);
    const y = Math.max(MARGIN, (height - k * this.size.height) / 2);
    this.svg.call(this.zoom.transform, d3.zoomIdentity.translate(x, y).scale(k));
    this.fitted = true;
  }

  /** Brings a node into view at a readable size, unless it is there. */
  reveal(node) {
    const at = d3.zoomTransform(this.svg.node());
    const [x, y] = at.apply([node.x, node.y]);
    if (at.k < READABLE) this.zoom.scaleTo(this.svg, READABLE);
    if (at.k < READABLE || x < 0 || y < 0 || x + node.width * at.k > this.window.width || y + ROW * at.k > this.window.height) {
      this.zoom.translateTo(this.svg, node.x + node.width / 2, node.y);
    }
  }

  /** Marks the selected file with its users and dependencies, or else what a search has found. */
  mark(file, neededFiles, userFiles, matchingFiles) {
    const selected = drawnAs(file);
    const [needed, users, matches] = [neededFiles, userFiles, matchingFiles]
      .map((files) => files && new Set([...files].map(drawnAs)));
    const related = (node) => (selected ? needed.has(node) || users.has(node) : !matches || matches.has(node));
    const side = (set, edge) => set.has(edge.from) && set.has(edge.to);
    this.nodes
      .classed("selected", (node) => node === selected)
      .classed("needs", (node) => needed.has(node))
      .classed("user", (node) => users.has(node) && !needed.has(node))
      .classed("match", (node) => matches?.has(node))
      .classed("dim", (node) => !related(node));
    this.edges
      .classed("needs", (edge) => edge.from === selected)
      .classed("user", (edge) => edge.to === selected)
      .classed("dim", (edge) => (selected ? !side(needed, edge) && !side(users, edge) : Boolean(matches)));
    // Arrows share lanes, where the last one drawn gives the colour.
    this.edges.filter(".dim").lower();
    this.edges.filter(".needs, .user").raise();
  }
}

function edgeClass(edge) {
  if (edge.inferred) return "inferred";
  return edge.dynamic ? "dynamic" : edge.from.cycle === edge.to.cycle ? cycleClass(edge.to) : "";
}

function cycleClass(node) {
  return !node.cycle ? "" : node.cycle.verdict === "harmful" ? "cycle harmful" : "cycle";
}

function curve({ from, to, lanes }) {
  const middle = BOX_HEIGHT / 2;
  if (from.x !== to.x) {
    const forward = from.x < to.x;
    return d3.line().curve(d3.curveBumpX)([
      [from.x + (forward ? from.width : 0), from.y + middle],
      ...lanes.flatMap(({ x, y, width }) => [[x, y + middle], [x + width, y + middle]]),
      [to.x + (forward ? 0 : to.width), to.y + middle],
    ]);
  }
  // Within a column, arrows go down on the right and up on the left.
  const down = from.y <= to.y;
  const x = from.x + (down ? from.width : 0);
  const bulge = x + (down ? 1 : -1) * Math.min(COLUMN_GAP, 20 + Math.abs(to.y - from.y) / 4);
  const [start, end] = from === to ? [from.y + 3, to.y + BOX_HEIGHT - 3] : [from.y + middle, to.y + middle];
  return `M${x},${start}C${bulge},${start} ${bulge},${end} ${x},${end}`;
}
