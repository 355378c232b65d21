// Places files in columns, each to the left of what it needs. D3's force layout pulls related files
// level with each other, and each column is then settled into rows so that no label hides another.

const BOX_HEIGHT = 20;
const ROW = 24;
const LANE = 5;
const MOST_LANES = 4000;
const COLUMN_GAP = 44;
const GROUP_GAP = 36;
const LONGEST_LABEL = 34;

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "12px system-ui, sans-serif";

/** Gives each node a label, x, y and width, and returns the size and the captions of the whole. */
function layOut(nodes, edges, pageWidth, pageHeight) {
  for (const node of nodes) {
    const letters = [...node.name];
    node.label = letters.length > LONGEST_LABEL ? "…" + letters.slice(1 - LONGEST_LABEL).join("") : node.name;
    if (node.files) node.label += ` (${node.files.length})`;
    node.width = Math.ceil(ruler.measureText(node.label).width) + 12;
  }
  const groups = connectedGroups(nodes, edges);
  const blocks = d3.sort(
    groups.filter((group) => group.edges.length > 0),
    (group) => !group.nodes.some((node) => node.cycle),
    (group) => -group.nodes.length,
  ).map(layOutGroup);
  const loose = groups.filter((group) => group.edges.length === 0).map((group) => group.nodes[0]);
  const cell = (d3.max(loose, (node) => node.width) ?? 0) + 12;
  // Rows as wide as the window's shape asks for let the whole be drawn largest.
  const area = d3.sum(blocks, (block) => (block.width + GROUP_GAP) * (block.height + GROUP_GAP)) + loose.length * cell * ROW;
  const shaped = Math.sqrt((area * Math.max(1, pageWidth)) / Math.max(1, pageHeight));
  const width = Math.max(pageWidth, shaped, d3.max(blocks, (block) => block.width) ?? 0);
  let x = 0;
  let y = 0;
  let bottom = 0;
  let right = 0;
  for (const block of blocks) {
    if (x > 0 && x + block.width > width) {
      x = 0;
      y = bottom + GROUP_GAP;
    }
    for (const part of block.parts) {
      part.x += x;
      part.y += y;
    }
    right = Math.max(right, x + block.width);
    bottom = Math.max(bottom, y + block.height);
    x += block.width + GROUP_GAP;
  }
  if (loose.length === 0) return { width: right, height: bottom, captions: [] };
  const top = bottom > 0 ? bottom + GROUP_GAP + ROW : ROW;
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
  const order = d3.sort(new Set(levels.values()), (level) => -level);
  const columnOf = new Map(order.map((level, i) => [level, i]));
  const columns = order.map(() => []);
  function body(column, height, node) {
    const made = { column, height, node, fx: 60 * column };
    columns[column].push(made);
    return made;
  }
  const bodies = new Map(group.nodes.map((node) => [node, body(columnOf.get(levels.get(node)), ROW, node)]));
  const links = route(group.edges, bodies, body);
  for (const column of columns) column.forEach((each, i) => (each.y = (i - column.length / 2) * ROW));
  const all = columns.flat();
  const simulation = d3.forceSimulation(all).force("link", d3.forceLink(links).distance(0)).stop();
  for (let round = 0; round < 40; round++) {
    simulation.tick(4);
    columns.forEach(settle);
  }
  const top = d3.min(all, (each) => each.y) - BOX_HEIGHT / 2;
  let x = 0;
  for (const column of columns) {
    const width = d3.max(column, (each) => each.node?.width);
    for (const each of column) {
      Object.assign(each.node ?? each, { x, y: Math.round(each.y - top - BOX_HEIGHT / 2), width });
    }
    x += width + COLUMN_GAP;
  }
  const parts = all.map((each) => each.node ?? each);
  return { parts, width: x - COLUMN_GAP / 3, height: d3.max(parts, (part) => part.y) + BOX_HEIGHT };
}

/**
 * Gives each arrow a lane between the rows of every column that it crosses, so that it passes behind
 * no file. Arrows to one file share their lanes. Returns the links that pull all this straight.
 */
function route(edges, bodies, body) {
  const links = [];
  let lanes = 0;
  for (const edge of edges) {
    const source = bodies.get(edge.from);
    let target = bodies.get(edge.to);
    edge.lanes = [];
    while (target.column > source.column + 1 && (target.lane || lanes++ < MOST_LANES)) {
      if (!target.lane) {
        target.lane = body(target.column - 1, LANE);
        links.push({ source: target.lane, target });
      }
      target = target.lane;
      edge.lanes.unshift(target);
    }
    if (source !== target) links.push({ source, target });
  }
  return links;
}

/** Moves a column's bodies as little as gives each its room, and keeps a cycle's members together. */
function settle(column) {
  for (const members of d3.group(column, (body) => body.node?.cycle ?? body).values()) {
    const middle = d3.mean(members, (body) => body.y);
    for (const body of members) body.y = middle;
  }
  column.sort((a, b) => a.y - b.y || a.index - b.index);
  const ends = d3.cumsum(column, (body) => body.height);
  const offset = (i) => ends[i] - column[i].height / 2;
  const runs = [];
  column.forEach((body, i) => {
    const run = { first: i, count: 1, sum: body.y - offset(i) };
    while (runs.length > 0 && runs.at(-1).sum / runs.at(-1).count > run.sum / run.count) {
      const before = runs.pop();
      Object.assign(run, { first: before.first, count: run.count + before.count, sum: run.sum + before.sum });
    }
    runs.push(run);
  });
  for (const { first, count, sum } of runs) {
    for (let i = first; i < first + count; i++) Object.assign(column[i], { y: sum / count + offset(i), vy: 0 });
  }
}
