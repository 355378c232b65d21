// Places files in columns, each to the left of what it needs. D3's force layout pulls related files
// level with each other, and each column is then settled into rows so that no label hides another.

const BOX_HEIGHT = 20;
const ROW = 24;
const COLUMN_GAP = 44;
const GROUP_GAP = 36;
const LONGEST_LABEL = 34;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "12px system-ui, sans-serif";

/** Gives each node a label, x, y and width, and returns the size and the captions of the whole. */
function layOut(nodes, edges, pageWidth) {
  for (const node of nodes) {
    const letters = [...node.name];
    node.label = letters.length > LONGEST_LABEL ? "…" + letters.slice(1 - LONGEST_LABEL).join("") : node.name;
    node.width = Math.ceil(ruler.measureText(node.label).width) + 12;
  }
  const groups = connectedGroups(nodes, edges);
  const blocks = groups.filter((group) => group.edges.length > 0).map(layOutGroup);
  blocks.sort((a, b) => b.nodes.length - a.nodes.length);
  const width = Math.max(pageWidth, d3.max(blocks, (block) => block.width) ?? 0);
  let x = 0;
  let y = 0;
  let bottom = 0;
  let right = 0;
  for (const block of blocks) {
    if (x > 0 && x + block.width > width) {
      x = 0;
      y = bottom + GROUP_GAP;
    }
    for (const node of block.nodes) {
      node.x += x;
      node.y += y;
    }
    right = Math.max(right, x + block.width);
    bottom = Math.max(bottom, y + block.height);
    x += block.width + GROUP_GAP;
  }
  const loose = groups.filter((group) => group.edges.length === 0).map((group) => group.nodes[0]);
  if (loose.length === 0) return { width: right, height: bottom, captions: [] };
  const top = bottom > 0 ? bottom + GROUP_GAP + ROW : ROW;
  const cell = d3.max(loose, (node) => node.width) + 12;
  const rows = Math.ceil(loose.length / Math.max(1, Math.floor(width / cell)));
  loose.forEach((node, i) => {
    node.x = Math.floor(i / rows) * cell;
    node.y = top + (i % rows) * ROW;
  });
  return {
    width: Math.max(right, Math.ceil(loose.length / rows) * cell),
    height: top + rows * ROW,
    captions: [{ text: "With no declared dependency or user", y: top - 10 }],
  };
}

function connectedGroups(nodes, edges) {
  const links = new Map(nodes.map((node) => [node, []]));
  for (const edge of edges) {
    links.get(edge.from).push(edge);
    if (edge.to !== edge.from) links.get(edge.to).push(edge);
  }
  const seen = new Set();
  const groups = [];
  for (const start of nodes) {
    if (seen.has(start)) continue;
    const members = new Set([start]);
    const inside = new Set();
    for (const node of members) {
      seen.add(node);
      for (const edge of links.get(node)) {
        inside.add(edge);
        members.add(edge.from).add(edge.to);
      }
    }
    groups.push({ nodes: [...members], edges: [...inside] });
  }
  return groups;
}

/** Each node's distance from the right-hand column. The members of a cycle share one. */
function levelsOf({ nodes, edges }) {
  const unit = (node) => node.cycle ?? node;
  const between = edges.filter((edge) => unit(edge.from) !== unit(edge.to));
  const needs = d3.group(between, (edge) => unit(edge.from));
  const levels = new Map();
  function level(key) {
    if (!levels.has(key)) {
      // An import() can lead back to a file whose level is still open.
      levels.set(key, -1);
      levels.set(key, 1 + (d3.max(needs.get(key) ?? [], (edge) => level(unit(edge.to))) ?? -1));
    }
    return levels.get(key);
  }
  nodes.forEach((node) => level(unit(node)));
  // A file with more users than dependencies moves up to them, which shortens its arrows.
  const users = d3.group(between, (edge) => unit(edge.to));
  for (const key of d3.sort(levels.keys(), (each) => -levels.get(each))) {
    if ((users.get(key)?.length ?? 0) > (needs.get(key)?.length ?? 0)) {
      const nearest = d3.min(users.get(key), (edge) => levels.get(unit(edge.from)));
      levels.set(key, Math.max(levels.get(key), nearest - 1));
    }
  }
  return new Map(nodes.map((node) => [node, levels.get(unit(node))]));
}

function layOutGroup(group) {
  const levels = levelsOf(group);
  const bodies = new Map(group.nodes.map((node) => [node, { node, fx: -60 * levels.get(node) }]));
  const columns = d3.sort(d3.group(bodies.values(), (body) => body.fx), ([x]) => x).map(([, column]) => column);
  for (const column of columns) column.forEach((body, i) => (body.y = (i - column.length / 2) * ROW));
  const links = group.edges.filter((edge) => edge.from !== edge.to).map((edge) => ({
    source: bodies.get(edge.from),
    target: bodies.get(edge.to),
  }));
  const simulation = d3.forceSimulation([...bodies.values()]).force("link", d3.forceLink(links).distance(0)).stop();
  for (let round = 0; round < 40; round++) {
    simulation.tick(4);
    columns.forEach(settle);
  }
  const top = d3.min(bodies.values(), (body) => body.y);
  let x = 0;
  for (const column of columns) {
    const width = d3.max(column, (body) => body.node.width);
    for (const { node, y } of column) Object.assign(node, { x, y: Math.round(y - top), width });
    x += width + COLUMN_GAP;
  }
  return { nodes: group.nodes, width: x - COLUMN_GAP / 3, height: d3.max(group.nodes, (node) => node.y) + BOX_HEIGHT };
}

/** Moves a column's bodies as little as gives each a row, and keeps a cycle's members together. */
function settle(column) {
  for (const members of d3.group(column, (body) => body.node.cycle ?? body).values()) {
    const middle = d3.mean(members, (body) => body.y);
    for (const body of members) body.y = middle;
  }
  column.sort((a, b) => a.y - b.y || a.node.id - b.node.id);
  const runs = [];
  column.forEach((body, i) => {
    const run = { first: i, count: 1, sum: body.y - i * ROW };
    while (runs.length > 0 && runs.at(-1).sum / runs.at(-1).count > run.sum / run.count) {
      const before = runs.pop();
      Object.assign(run, { first: before.first, count: run.count + before.count, sum: run.sum + before.sum });
    }
    runs.push(run);
  });
  for (const { first, count, sum } of runs) {
    for (let i = first; i < first + count; i++) Object.assign(column[i], { y: sum / count + i * ROW, vy: 0 });
  }
}
