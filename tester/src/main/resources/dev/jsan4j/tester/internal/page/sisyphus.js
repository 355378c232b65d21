// sisyphus. It is baked apart from the test, which imports it with a Harness that also reports here.

jsanTest.provide = (exports) => {
  const suites = [];
  function observe({ prefix, type, payload }) {
    if (prefix == "sisyphus:suite") {
      if (type == "prerun") suites.push(payload.description);
      else suites.pop();
    } else if (prefix == "sisyphus:test" && type == "result") {
      // A test prints as its source, which minifying changes, so its name is its position.
      const name = `${suites.join(" > ")} > ${payload.index + 1}`;
      if (payload.result === true) report("pass", name);
      else report("fail", name, { text: text(payload.test), stack: here(), ...values(true, payload.result) });
    }
  }
  const observing = (reporter) => (message) => {
    observe(message);
    const [next, ...rest] = reporter(message);
    return [observing(next), ...rest];
  };
  function Harness(options = {}) {
    return exports.Harness({ ...options, reporter: observing(options.reporter ?? exports.reporters.noop) });
  }
  jsanTest.imports.sisyphus = { ...exports, __esModule: true, Harness, default: Harness };
  adapter.hook = () => true;
  adapter.start = end;
};
