// tape. It is baked apart from the test, so that it alone sees the stand-ins for Node.js.

const tasks = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => tasks.shift()();

/** Unlike a chain of timers, which browsers slow to 4 ms each, messages come at once. */
function nextTick(task, ...args) {
  tasks.push(() => task(...args));
  channel.port2.postMessage(0);
}

jsanTest.process = { browser: true, env: {}, argv: [], platform: "browser", cwd: () => "/", nextTick };

const open = [];

jsanTest.provide = (exports) => {
  const tape = (jsanTest.imports.tape = exports.default ?? exports);
  // Without this, tape would end before a module with a top-level await has defined its tests.
  tape.wait?.();
  const harness = tape.getHarness({ stream: { on() {}, once() {}, emit() {}, write() {}, end() {} } });
  const names = new Map();
  const follow = (row) => {
    if (row.type == "test") {
      names.set(row.id, row.parent === undefined ? row.name : `${names.get(row.parent)} > ${row.name}`);
      open.push(row.id);
      if (row.skip) report("skip", names.get(row.id));
    } else if (row.type == "end") {
      open.splice(open.indexOf(row.test) >>> 0, 1);
    } else if (row.type == "assert") {
      const status = row.skip ? "skip" : row.ok ? "pass" : row.todo ? "todo" : "fail";
      report(status, `${names.get(row.test)} > ${text(row.name)}`, row.ok ? {} : {
        text: row.operator,
        stack: stackOf(row.error),
        ...(("expected" in row || "actual" in row) && values(row.expected, row.actual)),
      });
    }
  };
  // A stream starts the tests. Releases before 5.11 send it only those that are defined after it.
  const results = harness._results;
  results._isRunning = true;
  harness.createStream({ objectMode: true }).on("data", follow);
  harness.onFinish(end);
  adapter.hook = () => true;
  adapter.start = () => {
    results._isRunning = false;
    harness.run?.();
  };
  adapter.pending = () => `"${names.get(open[open.length - 1])}" has not met its plan or called end()`;
};
