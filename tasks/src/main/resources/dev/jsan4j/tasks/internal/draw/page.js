// Ties the views, the search and the side panel to one state. Names reach the page only as text.

/** More than a browser draws quickly. Beyond them the graph shows one file's neighbours at a time. */
const MOST_NODES = 1500;
const MOST_EDGES = 6000;
const MOST_LISTED = 300;

const data = JSON.parse(document.getElementById("data").textContent);
for (const node of data.nodes) Object.assign(node, { cycle: data.cycles[node.cycle] });
for (const edge of data.edges) Object.assign(edge, { from: data.nodes[edge.from], to: data.nodes[edge.to] });
for (const list of [...data.entries, ...data.cycles]) list.nodes = list.nodes.map((id) => data.nodes[id]);

const packages = findPackages(data.nodes);
const state = {
  view: "graph", measure: "minified", files: data.nodes, selected: null, focus: null, crowded: false,
  inferred: data.showInferred,
};
const graph = new GraphView(select);
const treemap = new TreemapView(select);
const panel = d3.select("#panel");
const search = document.getElementById("search");

function reachable(starts, next) {
  const found = new Set(starts);
  for (const node of found) next(node).forEach((other) => found.add(other));
  return found;
}
const neededBy = (nodes) => reachable(nodes, (node) => node.out.map((edge) => edge.to));
const usersOf = (nodes) => reachable(nodes, (node) => node.in.map((edge) => edge.from));
const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
const weigh = (nodes) =>
  `${bytes(d3.sum(nodes, (node) => node.minified))} minified, ${bytes(d3.sum(nodes, (node) => node.gzipped))} gzipped`;

/** Gives each file the edges that are switched on. */
function link() {
  for (const node of data.nodes) Object.assign(node, { out: [], in: [] });
  for (const edge of data.edges.filter((each) => state.inferred || !each.inferred)) {
    edge.from.out.push(edge);
    edge.to.in.push(edge);
  }
}

function draw() {
  link();
  d3.select("#inferred").property("checked", state.inferred);
  d3.select("#fold").property("checked", packages.every((pack) => pack.folded));
  d3.select("#edge-options").property("hidden", state.view === "sizes");
  const sizes = state.view === "sizes";
  d3.select("#graph-view").property("hidden", sizes);
  d3.selectAll("#sizes-view, #measures").property("hidden", !sizes);
  d3.selectAll("header button").attr("aria-pressed", function () {
    return this.id === `show-${state.view}` || this.id === state.measure;
  });
  d3.select("#totals").text(`${count(state.files.filter((node) => node.path).length, "file")}: ${weigh(state.files)}`);
  if (sizes) treemap.draw(state.files, state.measure);
  else drawGraph();
  mark();
}

function drawGraph() {
  let nodes = state.files;
  if (state.focus) {
    const related = d3.union(neededBy(filesOf(state.focus)), usersOf(filesOf(state.focus)));
    nodes = nodes.filter((node) => related.has(node));
  }
  const shown = new Set(nodes);
  const drawn = fold(nodes, nodes.flatMap((node) => node.out).filter((edge) => shown.has(edge.to)));
  state.crowded = drawn.nodes.length > MOST_NODES || drawn.edges.length > MOST_EDGES;
  if (!state.crowded) {
    graph.draw(drawn.nodes, drawn.edges);
    return;
  }
  const centre = drawnAs(state.selected ?? nodes[0]);
  const near = ["from", "to"].flatMap((end) => drawn.edges.filter((edge) => edge[end] === centre).slice(0, MOST_LISTED));
  graph.draw([...new Set([centre, ...near.flatMap((edge) => [edge.from, edge.to])])], near,
    "Too many to draw at once: these are one file's neighbours. Click or search to move on.");
}

function mark() {
  const { selected } = state;
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  // A module's dotted name finds its path.
  const has = (name, word) => name.includes(word) || name.replaceAll("/", ".").includes(word);
  const matches = words.length === 0 ? null
    : new Set(state.files.filter((node) => words.every((word) => has(node.name.toLowerCase(), word))));
  const chosen = selected ? filesOf(selected) : [];
  if (state.view === "sizes") treemap.mark(selected, matches);
  else graph.mark(selected, neededBy(chosen), usersOf(chosen), matches);
  panel.property("scrollTop", 0).selectChildren().remove();
  if (selected?.files) describePackage(selected);
  else if (selected) describeFile(selected);
  else if (matches) list(count(matches.size, "file") + " found", [...matches]);
  else describeBundle();
}

function select(node) {
  state.selected = node;
  const hidden = node && !node.files && !state.files.includes(node);
  if (hidden) {
    document.getElementById("bundle").selectedIndex = 0;
    state.files = data.nodes;
  }
  const refocus = state.focus && node && node !== state.focus;
  if (refocus) state.focus = node;
  if (hidden || refocus || (node && state.crowded)) draw();
  else mark();
  if (node && state.view === "graph") graph.reveal(drawnAs(node));
}

function focusOn(node) {
  state.focus = node;
  state.view = "graph";
  draw();
  if (state.selected) graph.reveal(drawnAs(state.selected));
}

function list(title, nodes, remark = () => "", parent = panel) {
  const heading = title && parent.append("h3").text(title);
  const items = parent.append("ul").selectAll("li").data(nodes.slice(0, MOST_LISTED)).join("li");
  items.append("button").text((node) => node.name).on("click", (event, node) => select(node));
  items.append("span").text(remark);
  if (nodes.length > MOST_LISTED) parent.append("p").attr("class", "soft").text(`and ${nodes.length - MOST_LISTED} more`);
  return heading;
}

function describeCycle(cycle) {
  const box = panel.append("div").attr("class", `verdict ${cycle.verdict}`);
  for (const line of [cycle.summary, ...cycle.details]) box.append("p").text(line);
  list("", cycle.nodes, undefined, box);
}

function describeFile(node) {
  panel.append("h2").text(node.name);
  panel.append("p").attr("class", "soft").text(node.minified === undefined
    ? node.path ? "It does not parse." : { missing: "No root has it.", url: "A URL.", global: "A global." }[node.kind]
    : weigh([node]));
  const all = [...neededBy([node])];
  if (all.length > 1) panel.append("p").attr("class", "soft").text(`With all that it needs (${all.length - 1}): ${weigh(all)}`);
  panel.append("button").attr("class", "action").attr("id", "focus").attr("aria-pressed", Boolean(state.focus))
    .text("Only related files").on("click", () => focusOn(state.focus ? null : node));
  panel.append("button").attr("class", "action").text("Close").on("click", reset);
  if (node.cycle) describeCycle(node.cycle);
  const how = (edge) => (edge.inferred ? `${edge.inferred}, ` : edge.standalone ? "by URL, " : edge.dynamic ? "import(), " : "");
  const lineIn = (edges) => (other, i) => `${how(edges[i])}line ${edges[i].line}`;
  list(`Needs ${node.out.length}`, node.out.map((edge) => edge.to), lineIn(node.out)).attr("class", "needs");
  list(`Used by ${node.in.length}`, node.in.map((edge) => edge.from), lineIn(node.in)).attr("class", "user");
}

function describePackage(pack) {
  const files = state.files.filter((node) => node.pack === pack);
  panel.append("h2").text(pack.name);
  panel.append("p").attr("class", "soft").text(weigh(files));
  panel.append("button").attr("class", "action").attr("id", "unfold").text("Show its files").on("click", () => {
    pack.folded = false;
    state.selected = null;
    focusOn(null);
  });
  panel.append("button").attr("class", "action").text("Close").on("click", reset);
  const users = new Set(files.flatMap((file) => file.in.map((edge) => edge.from)).filter((node) => node.pack !== pack));
  list(`Used by ${users.size}`, [...users]).attr("class", "user");
  list(count(files.length, "file"), files, (file) => bytes(file[state.measure] ?? 0));
}

function describeBundle() {
  panel.append("p").attr("class", "soft").text("Click a file for its users and dependencies.");
  if (state.focus) panel.append("button").attr("class", "action").text("Show all files").on("click", reset);
  const cycles = [...new Set(state.files.map((node) => node.cycle))].filter(Boolean);
  if (cycles.length > 0) panel.append("h3").text(count(cycles.length, "cycle"));
  d3.sort(cycles, (cycle) => cycle.verdict !== "harmful").slice(0, MOST_LISTED).forEach(describeCycle);
  const missing = state.files.filter((node) => node.kind === "missing");
  if (missing.length > 0) list("Missing", missing, (node) => count(node.in.length, "user"));
  const heaviest = d3.sort(state.files.filter((node) => node[state.measure]), (node) => -node[state.measure]);
  list(`Heaviest, ${state.measure}`, heaviest.slice(0, 10), (node) => bytes(node[state.measure]));
}

function reset() {
  state.selected = null;
  if (state.focus) focusOn(null);
  else mark();
}

function change(changes) {
  Object.assign(state, changes);
  draw();
}

d3.select("#bundle")
  .on("change", (event) => {
    const entry = data.entries[event.target.selectedIndex - 1];
    // An inferred edge loads nothing, and may lead to a file of another bundle.
    const declared = (node) => node.out.filter((edge) => !edge.inferred).map((edge) => edge.to);
    change({ files: entry ? d3.sort(reachable(entry.nodes, declared), (node) => node.id) : data.nodes, selected: null, focus: null });
  })
  .selectAll("option").data(["All files", ...data.entries.map((entry) => entry.name)]).join("option").text((name) => name);
for (const view of ["graph", "sizes"]) d3.select(`#show-${view}`).on("click", () => change({ view }));
for (const measure of ["minified", "gzipped"]) d3.select(`#${measure}`).on("click", () => change({ measure }));
d3.select("#inferred").on("change", (event) => change({ inferred: event.target.checked }));
d3.select("#inferred-option").property("hidden", !data.edges.some((edge) => edge.inferred));
d3.select("#fold").on("change", (event) => {
  for (const pack of packages) pack.folded = event.target.checked;
  change({ selected: null, focus: null });
});
d3.select("#fold-option").property("hidden", packages.length === 0);
search.addEventListener("input", reset);
search.addEventListener("keydown", (event) => event.key === "Enter" && panel.select("li button").node()?.click());
addEventListener("keydown", (event) => event.key === "Escape" && reset());
addEventListener("resize", () => (state.view === "sizes" ? draw() : graph.fitted && graph.fit()));
draw();
